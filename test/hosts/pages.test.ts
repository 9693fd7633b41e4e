import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { FUNCTIONS } from "../../functions/catalog";
import { builtSite, useChromium } from "../support/chromium";
import { officeJs } from "../support/office-fake/script";
import { readCells } from "../support/xlsx";
import { INPUTS, smallFiling } from "./books";

/** A book as a script. These have no row heights, which JSON could not carry. */
const script = (book) => JSON.stringify(book).replaceAll('"rowHeights":{}', '"rowHeights":new Map()');

describe("The built pages, in Chromium", () => {
  const site = useChromium();
  afterEach(() => assert.deepEqual(site.faults, []));

  it("register the functions with Excel and show the pane, having fetched under 300 KB gzipped", async () => {
    const page = await site.open("taskpane.html", { officeJs: officeJs() });
    await page.getByRole("radio").first().waitFor();
    assert.equal(await page.evaluate("Object.keys(CustomFunctions.registered).length"), FUNCTIONS.length);
    const fetched = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
    const folder = await builtSite();
    const ours = fetched.map((url) => new URL(url)).filter(({ hostname }) => hostname === "127.0.0.1");
    const bytes = ours.reduce((sum, { pathname }) => sum + gzipSync(readFileSync(join(folder, pathname))).length, 0);
    assert.ok(ours.length >= 2 && bytes < 300_000, `${bytes} bytes in ${ours.length} files`);
    await page.close();
  });

  it("follow links, explain a function's error and download an .xlsx in the workbench", async () => {
    const page = await site.open("index.html");
    const book = smallFiling();
    book.sheets[0].cells[0].link = "Checks";
    await page.locator("#grid canvas").first().waitFor();
    await page.evaluate(
      `workbench.host.addSheets(${script(INPUTS)}).then(() => workbench.host.writeFiling(${script(book)}))`,
    );

    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.evaluate(`workbench.host.download(${script(book)}, "filing.xlsx")`),
    ]);
    const saved = readCells(readFileSync(await download.path()));
    assert.deepEqual([...saved.keys()], ["Summary", "B-1 Owner's losses", "Checks", "Losses", "Losscost record"]);
    assert.equal(saved.get("Losses").at(-1).value, 400);

    await page.locator("canvas[id^=univer-sheet-main-canvas]").click({ position: { x: 80, y: 30 } });
    await page.waitForFunction('workbench.workbook.getActiveSheet().getSheetName() === "Checks"');

    await page.evaluate(`void workbench.workbook.getActiveSheet().getRange("A1").setValue('=CREDSQRT("many",100)')`);
    await page.locator("#hint", { hasText: 'volume is the text "many"' }).waitFor();
    await page.close();
  });
});

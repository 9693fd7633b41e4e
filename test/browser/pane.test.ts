import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { exampleSheet, FUNCTIONS } from "../../functions/catalog";
import { rowsOf } from "../../functions/example-sheet";
import { cellAddress } from "../../src/formula/address";
import { gridOfSheet } from "../../src/tables/input-sheets";
import { OUTLINES } from "../../taskpane/review/outlines.data";
import { useChromium } from "../support/chromium";
import { readCells } from "../support/xlsx";
import { BARE_TRIANGLE, SMALL_REVIEW } from "../taskpane/small-review";
import { Workbench } from "./workbench";

/** The grid takes minutes over the liability filing on a slow machine. */
const LONGEST_BUILD = 600_000;

describe("The task pane, in the workbench", () => {
  const site = useChromium();
  afterEach(() => assert.deepEqual(site.faults, []));

  describe("with the auto example", () => {
    let bench: Workbench;
    let downloaded: Buffer;
    before(async () => (bench = await Workbench.open(site)));
    after(() => bench?.page.close());

    it("loads it, takes a table from the selection, and previews ISO's changes before writing them", async () => {
      await bench.press("Oregon commercial auto, 2019");
      const experience = await bench.table("Experience");
      await bench.press("Leave out", experience);
      await bench.see("List 1 problem to fix");
      await bench.select("Experience", "A3:H34");
      await bench.press("Use selection", experience);
      await bench.press("Next: see the changes");
      assert.deepEqual(await bench.previewed("TTT liability").allTextContents(), ["+8.7%", "+8.7%"]);
      assert.equal(await bench.previewed("Overall").last().textContent(), "+6.4%");
      assert.ok(!(await bench.sheetNames()).includes("Summary"));
    });

    it("builds the filing, and lands on a summary that reads +6.4%", async () => {
      await bench.press("Build the filing");
      assert.equal(await bench.selection(), "Summary!A1");
      assert.equal((await bench.shownBeside("Summary", "Overall")).at(-1), "+6.4%");
      assert.equal(await bench.pane.getByRole("alert").count(), 0);
    });

    it("follows an edited loss, in the summary and in the preview alike", async () => {
      await bench.type("Experience", "G6", "18000000");
      await bench.previewed("Overall").last().filter({ hasNotText: "+6.4%" }).waitFor();
      const previewed = await bench.previewed("Overall").allTextContents();
      assert.ok(parseFloat(previewed[1]) > 6.4);
      assert.deepEqual((await bench.shownBeside("Summary", "Overall")).slice(-2), previewed);
    });

    it("downloads the filing with the edited loss", async () => {
      const [file] = await Promise.all([bench.page.waitForEvent("download"), bench.press("Download .xlsx")]);
      downloaded = readFileSync(await file.path());
      const sheets = readCells(downloaded);
      assert.equal(file.suggestedFilename(), "Oregon commercial auto CA-2019-BRLA1.xlsx");
      assert.ok(sheets.get("Experience").some(({ value }) => value === 18_000_000));
      assert.ok(sheets.get("Summary").some(({ formula }) => formula));
    });

    it("takes that file as a prior review, but not one that is cut short", async () => {
      const choose = (bytes: Buffer) =>
        bench.pane.locator("input[type=file]").setInputFiles({ name: "prior.xlsx", mimeType: "", buffer: bytes });
      await bench.press(/^Compare with a prior review/);
      await choose(downloaded.subarray(0, 1000));
      await bench.see("prior.xlsx is damaged");
      await choose(downloaded);
      await bench.see("Comparing with prior.xlsx");
      await bench.see("A rebuild is due.");
    });
  });

  describe("with a stranger's own data", () => {
    let bench: Workbench;
    const overall = (change: string) => bench.previewed("Overall").filter({ hasText: change }).first().waitFor();
    before(async () => (bench = await Workbench.open(site)));
    after(() => bench?.page.close());

    it("finds the tables that share one sheet under a title, and says what is missing", async () => {
      const { Settings, Coverages, "Loss types": lossTypes, "Year weights": weights } = SMALL_REVIEW;
      await bench.paste("O'Neil's data", 0, 0, [
        ["Van study"],
        [],
        ...Settings,
        [],
        ...Coverages,
        [],
        ...lossTypes,
        [],
        ...weights,
      ]);
      await bench.press("Find my tables in this workbook");
      await bench.see("O'Neil's data!A12:F13, 1 row");
      await bench.see("Missing", await bench.table("Experience"));
      await bench.see("Would add loss development");
    });

    it("takes a table from one of its cells, and matches the columns that have other names", async () => {
      const [, earlier, latest] = SMALL_REVIEW.Experience;
      const headings = ["CLASS ", "coverage", "Year ending", "Premium at ISO level", "Count", "Losses"];
      await bench.paste("Exp", 2, 1, [headings, earlier.with(3, "$1,000,000"), latest.with(5, "1,OOO,000")]);
      await bench.select("Exp", "C4");
      const experience = await bench.table("Experience");
      await bench.press("Use selection", experience);
      await experience.getByLabel("Your name for Aggregate loss cost").selectOption("Premium at ISO level");
      await experience.getByLabel("Your name for Claims").selectOption("Count");
      await bench.see("List 1 problem to fix");
    });

    it("refuses a mistyped number, selects its cell on a click, and previews once it is retyped", async () => {
      await bench.press("List 1 problem to fix");
      await bench.see('Losses is "1,OOO,000", which is not a number.');
      assert.ok(await bench.pane.getByRole("button", { name: "Build the filing" }).isDisabled());
      await bench.press("Exp!G5");
      await bench.page.waitForFunction('workbench.workbook.getActiveRange().getA1Notation() === "G5"');
      await bench.type("Exp", "G5", "1000000");
      await overall("+6.7%");
      await bench.press("Build the filing");
      assert.equal((await bench.shownBeside("Summary", "Overall")).at(-1), "+6.7%");
    });

    it("adds a bare triangle, with its class typed in the pane, and says that a rebuild is due", async () => {
      await bench.paste("Paid", 0, 0, [["Paid losses"], [], ...BARE_TRIANGLE]);
      await bench.select("Paid", "A3:D7");
      await bench.press("2. Tables");
      const triangles = await bench.table("Triangles");
      await bench.press("Use selection", triangles);
      for (const [column, name] of Object.entries({ Class: "Vans", "Loss type": "Collision", Basis: "State" })) {
        await triangles.getByLabel(`${column} for every row`).fill(name);
        await bench.page.keyboard.press("Enter");
      }
      await bench.press("Next: see the changes");
      await overall("+14.4%");
      await bench.see("A rebuild is due.");
    });

    it("warns before a rebuild discards an overtyped formula, and keeps the user's own formula working", async () => {
      const row = (await bench.shown("Summary")).findIndex(([label]) => label === "Overall") + 1;
      await bench.type("Sheet1", "A1", `=ROUND(Summary!C${row},3)`);
      await bench.type("Summary", `B${row}`, "5");
      await bench.press("Rebuild");
      await bench.see(`Summary!B${row}`, bench.pane.getByRole("alertdialog"));
      await bench.press("Cancel");
      assert.equal((await bench.shownBeside("Summary", "Overall"))[0], "5");

      await bench.press("Rebuild");
      await bench.press("Rebuild anyway");
      assert.deepEqual(await bench.shownBeside("Summary", "Overall"), ["1,000,000", "+14.4%", "+14.4%"]);
      assert.match((await bench.shown("Sheet1"))[0][0], /^(0\.144|\+14\.4%)$/);
      assert.equal(await bench.pane.getByText("A rebuild is due.").count(), 0);
    });

    it("hears from Checks that a rebuild is due when a name is changed", async () => {
      await bench.type("O'Neil's data", "A13", "Lorries");
      await bench.see("The Checks sheet says what.");
      await bench.type("O'Neil's data", "A13", "Vans");
      await bench.pane.getByText("A rebuild is due.").waitFor({ state: "detached" });
    });

    it("passes the self-check beside the filing, and leaves the workbook as it was", async () => {
      const before = [await bench.sheetNames(), await bench.shown("Summary")];
      await bench.openTab("Self-check");
      await bench.press("Run the self-check");
      const report = await bench.pane.getByLabel("Report").inputValue();
      assert.deepEqual(
        report.match(/^[A-Z]+: [^.]+/gm),
        ["PASSED: Example filing", "PASSED: Functions", "PASSED: Blank cells", "PASSED: Clean-up"],
        report,
      );
      assert.deepEqual([await bench.sheetNames(), await bench.shown("Summary")], before);
    });

    it("removes the filing, and only the filing", async () => {
      await bench.openTab("Review");
      await bench.press("Remove filing");
      await bench.see("Sheet1!A1", bench.pane.getByRole("alertdialog"));
      await bench.press("Remove");
      assert.deepEqual((await bench.sheetNames()).sort(), ["Exp", "O'Neil's data", "Paid", "Sheet1"]);
    });
  });

  describe("with the functions", () => {
    let bench: Workbench;
    before(async () => (bench = await Workbench.open(site)));
    after(() => bench?.page.close());

    it("finds one by a word of its help, and inserts its live example", async () => {
      await bench.openTab("Functions");
      await bench.pane.getByRole("searchbox").fill("latest five without highest");
      await bench.press("Insert example");
      assert.deepEqual(await bench.shownBeside("BEST3OF5 example", "Result"), ["1.213"]);
    });

    it("answers each when it is typed into a cell", async () => {
      for (const entry of FUNCTIONS) {
        const sheet = exampleSheet(entry);
        const { row, column, formula } = sheet.cells.find((cell) => cell.formula);
        await bench.paste(entry.name, 0, 0, gridOfSheet(sheet).values.slice(0, row));
        await bench.type(entry.name, cellAddress(row, column), formula);
        const shown = await bench.shown(entry.name);
        const { result, places } = entry.example;
        const rounded = (cell) => (cell === "" || isNaN(cell) ? cell : Number(Number(cell).toFixed(places)));
        const found = rowsOf(result).map((cells, down) =>
          cells.map((_, across) => rounded(shown[row + down]?.[column + across] ?? "")),
        );
        assert.deepEqual(found, rowsOf(result), formula);
      }
    });
  });

  it("makes one live exhibit from a bare triangle, and never writes over the last", async () => {
    const bench = await Workbench.open(site);
    await bench.paste("Sheet1", 0, 0, [["Paid losses"], [], ...BARE_TRIANGLE]);
    await bench.select("Sheet1", "C5");
    await bench.press("Make one exhibit from it");
    await bench.press("Use selection");
    await bench.see("Sheet1!A3:D7");
    await bench.pane.getByLabel("Tail factor").fill("one");
    await bench.see("which is not a number");
    await bench.pane.getByLabel("Tail factor").fill("1.5");
    await bench.press("Add the exhibit");
    // The latest losses come to 10,600, and only the last year's 4,000 develop further, by 1.1.
    assert.deepEqual(await bench.shownBeside("Loss development", "Total"), ["10,600", "16,500"]);

    await bench.type("Sheet1", "B7", "5000");
    await bench.pane.getByLabel("Tail factor").fill("1");
    await bench.press("Add the exhibit");
    assert.deepEqual(await bench.shownBeside("Loss development", "Total"), ["11,600", "18,150"]);
    assert.deepEqual(await bench.shownBeside("Loss development (2)", "Total"), ["11,600", "12,100"]);
    await bench.page.close();
  });

  const examples = OUTLINES.flatMap((review) => review.examples.map(({ title }) => ({ title, review })));
  for (const { title, review } of examples.slice(1)) {
    it(`builds ${title} in the workbench, with the previewed changes and no error`, async () => {
      const bench = await Workbench.open(site);
      bench.page.setDefaultTimeout(LONGEST_BUILD);
      await bench.pane.getByRole("radio", { name: review.name, exact: true }).check();
      await bench.press(title);
      await bench.press("Next: see the changes");
      // The effect on a company's book has an exhibit of its own.
      const lines = bench.pane.getByRole("row").filter({ hasNotText: "Company book" });
      const previewed = await lines.getByRole("cell").filter({ hasText: "%" }).allTextContents();
      await bench.press("Build the filing");
      const summary = (await bench.shown("Summary")).flat();
      assert.ok(previewed.length > 0);
      assert.deepEqual(
        previewed.filter((change) => !summary.includes(change)),
        [],
      );
      assert.deepEqual(await bench.shownBeside("Checks", "Checks that fail"), ["0"]);
      assert.equal(await bench.pane.getByRole("alert").count(), 0);
      await bench.page.close();
    }).timeout(LONGEST_BUILD);
  }
});

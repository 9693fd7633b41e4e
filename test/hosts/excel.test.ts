import assert from "node:assert/strict";
import { parseAddress } from "../../src/hosts/references";
import type { Book } from "../../src/workbook/book";
import { type FakeExcel, OfficeError } from "../support/office-fake";
import { INPUTS, sheetOf, smallFiling } from "./books";
import { excelDesk } from "./desks";

const REBUILT = smallFiling(["East", "North", "South"], "B-2 Losses");

function snapshot({ workbook }: FakeExcel) {
  return {
    sheets: workbook.sheets.map((sheet) => [sheet.name, sheet.visibility, sheet.contents()]),
    names: workbook.names.items.map(({ name, formula }) => [name, formula]),
  };
}

/** A workbook with a filing, and a formula and a name of the user's that point at it. */
async function deskInUse(options?) {
  const desk = excelDesk(options);
  await desk.host.addSheets(INPUTS);
  await desk.host.writeFiling(smallFiling());
  desk.type("Sheet1", "A1", "='B-1 Owner''s losses'!B4");
  desk.defineName("South", "'B-1 Owner''s losses'!$B$4");
  desk.excel.syncs.length = 0;
  return desk;
}

async function written(book: Book) {
  const { excel, host } = excelDesk();
  await host.writeFiling(book);
  return excel.workbook.findSheet(book.sheets[0].name);
}

describe("The Excel host", () => {
  const { warn } = console;
  before(() => (console.warn = () => undefined));
  after(() => (console.warn = warn));

  describe("when something is in the way", () => {
    const obstacles: [string, string, (excel: FakeExcel, on: boolean) => void][] = [
      ["a protected workbook", "protected", ({ workbook }, on) => (workbook.protection.protected = on)],
      ["a read-only workbook", "protected", ({ workbook }, on) => (workbook.readOnly = on)],
      [
        "a protected sheet that points at the filing",
        "protected",
        ({ workbook }, on) => (workbook.sheets[0].protection.protected = on),
      ],
      ["cell-edit mode", "editing a cell", (excel, on) => (excel.editingCell = on)],
      [
        "manual calculation",
        "manual calculation",
        ({ workbook }, on) => (workbook.application.calculationMode = on ? "Manual" : "Automatic"),
      ],
    ];
    for (const [what, obstacle, set] of obstacles) {
      it(`explains ${what}, changes nothing, and succeeds when tried again`, async () => {
        const { excel, host, formulaAt } = await deskInUse();
        const before = snapshot(excel);
        set(excel, true);
        await assert.rejects(host.writeFiling(REBUILT), { name: "HostError", obstacle, message: /then try again\.$/ });
        assert.deepEqual(snapshot(excel), before);
        set(excel, false);
        await host.writeFiling(REBUILT);
        assert.equal(formulaAt("Sheet1", "A1"), "='B-2 Losses'!B5");
      });
    }

    const failures = {
      "is refused": () => Promise.reject(new OfficeError("InactiveWorkbook")),
      "is carried out but reported as failed": async (run) => {
        run();
        throw new OfficeError("GeneralException");
      },
      "is never answered": () => new Promise<void>(() => undefined),
    };
    for (const [what, fail] of Object.entries(failures)) {
      it(`rebuilds wholly or not at all, whichever request ${what}`, async () => {
        const clean = await deskInUse();
        await clean.host.writeFiling(REBUILT);
        let refusals = 0;
        for (let failing = 1; failing <= clean.excel.syncs.length; failing++) {
          const { excel, host } = await deskInUse({ patience: 20 });
          const before = snapshot(excel);
          excel.intercept = (run, count) => (count === failing ? fail(run) : run());
          await host.writeFiling(REBUILT).catch((error) => {
            refusals++;
            assert.equal(error.name, "HostError");
            assert.deepEqual(snapshot(excel), before, `request ${failing}`);
          });
          await host.writeFiling(REBUILT);
          assert.deepEqual(snapshot(excel), snapshot(clean.excel), `request ${failing}, tried again`);
        }
        assert.ok(refusals >= 8);
      });
    }

    it("recovers when Excel falls silent for good, wherever that happens", async () => {
      const clean = await deskInUse();
      await clean.host.writeFiling(REBUILT);
      for (let failing = 1; failing <= clean.excel.syncs.length; failing++) {
        const { excel, host, reopen } = await deskInUse({ patience: 10 });
        excel.intercept = (run, count) => (count >= failing ? new Promise(() => undefined) : run());
        await host.writeFiling(REBUILT).catch(({ obstacle }) => assert.equal(obstacle, "no answer"));
        excel.intercept = (run) => run();
        assert.equal((await reopen().readUserSheets()).grids.length, 2);
        await reopen().writeFiling(REBUILT);
        assert.deepEqual(snapshot(excel), snapshot(clean.excel), `request ${failing}`);
      }
    });
  });

  it("reads a table without its total row, and refuses a selection of several blocks", async () => {
    const { excel, host } = await deskInUse();
    const worksheet = excel.workbook.findSheet("Losses");
    excel.workbook.tables.items.push({
      name: "Table1",
      showTotals: true,
      worksheet,
      getRange: () => worksheet.getRange("A1:B6"),
    });
    assert.deepEqual((await host.readUserSheets()).tables, [
      { name: "Table1", sheet: "Losses", area: parseAddress("A1:B5") },
    ]);
    excel.workbook.selected = [worksheet.getRange("A1:A2"), worksheet.getRange("B4")];
    await assert.rejects(host.readSelection(), { obstacle: "bad selection" });
  });

  it("reads and writes dates in the 1904 system", async () => {
    const { excel, host } = excelDesk();
    excel.workbook.date1904 = true;
    const formats = ["m/d/yyyy", '0 "days"', "[Red]0"];
    await host.addSheets({
      sheets: [sheetOf("Dates", [formats.map((numberFormat) => ({ value: 36_526, style: { numberFormat } }))])],
    });
    const { values, date1904 } = await host.readSheet("Dates");
    assert.deepEqual([values, date1904], [[[35_064, 36_526, 36_526]], true]);
  });

  it("follows Office's theme, and is light where there is none", () => {
    const { excel, host } = excelDesk();
    const themes = ["#FFFFFF", "#262626", undefined].map((background) => {
      excel.background = background;
      return host.theme();
    });
    assert.deepEqual(themes, ["light", "dark", "light"]);
  });

  it("writes formats, sizes, merges, links, notes and the print set-up", async () => {
    const heading = { bold: true, fill: "#1F3F6B", align: "center", wrap: true, borderBottom: "#000000" };
    const rows = [
      [{ value: "Contents", link: "O'Neil", note: "Click", style: heading }, { style: heading }],
      [
        { value: 0.064, style: { numberFormat: "+0.0%" } },
        { value: 1, style: heading },
      ],
    ];
    const sheet = await written({
      sheets: [
        sheetOf("Page", rows, {
          rowHeights: new Map([[0, 30]]),
          merges: [parseAddress("A1:B1")],
          frozen: { rows: 1, columns: 1 },
          print: { landscape: true, repeatRows: 1, breaks: [40] },
        }),
      ],
    });
    const plain = { "font.name": "Arial", "font.size": 10, columnWidth: 66.75, rowHeight: 14 };
    assert.deepEqual(sheet.formatAt("A2"), plain);
    assert.deepEqual(sheet.formatAt("B1"), {
      ...plain,
      rowHeight: 30,
      "font.bold": true,
      "fill.color": "#1F3F6B",
      horizontalAlignment: "Center",
      wrapText: true,
      "borders.getItem(EdgeBottom)": true,
      "borders.getItem(EdgeBottom).style": "Continuous",
      "borders.getItem(EdgeBottom).color": "#000000",
    });
    assert.deepEqual([...sheet.numberFormats], [["1,0", "+0.0%"]]);
    assert.equal(sheet.cells.get("0,0").value, "Contents");
    assertHolds(sheet.settings, {
      "A1.link": "'O''Neil'!A1",
      "A1.prompt": { showPrompt: true, title: "", message: "Click" },
      "A1:B1.merged": true,
      "freezePanes.freezeAt(A1)": true,
      "pageLayout.orientation": "Landscape",
      "pageLayout.zoom": { horizontalFitToPages: 1, verticalFitToPages: 0 },
      "pageLayout.setPrintTitleRows($1:$1)": true,
      "breaks.add(A41)": true,
    });
  });

  it("draws native charts on the sheet's own cells", async () => {
    const chart = {
      type: "line",
      title: "Trend",
      frame: parseAddress("E1:K15"),
      categories: parseAddress("A1:A2"),
      categoryFormat: "0",
      valueFormat: "#,##0",
      series: [
        { name: "Actual", values: parseAddress("B1:B2"), color: "#111111", look: "points" },
        { name: "Fitted", values: parseAddress("C1:C2"), color: "#222222", look: "solid" },
      ],
    } as const;
    const sheet = await written({
      sheets: [
        sheetOf(
          "Trend",
          [
            [2018, 5, 5.1],
            [2019, 6, 5.9],
          ],
          { charts: [chart] },
        ),
      ],
    });
    assertHolds(sheet.chartSettings[0], {
      type: "LineMarkers",
      "setPosition(E1,K15)": true,
      "series.getItemAt(0).setValues(B1:B2)": true,
      "series.getItemAt(0).format.line.lineStyle": "None",
      "series.add(Fitted).setValues(C1:C2)": true,
      "series.add(Fitted).setXAxisValues(A1:A2)": true,
      "series.add(Fitted).format.line.color": "#222222",
    });
  });

  it("splits a long sheet and its reading into requests under 2 MB", async () => {
    const formula = `=${Array(12).fill("$A$1*1.05").join("+")}`;
    const { excel, host } = excelDesk();
    await host.writeFiling({ sheets: [sheetOf("Sweeps", Array(400).fill(Array(90).fill({ formula })))] });
    assert.deepEqual((await host.findLosses()).overtyped, []);
    assert.equal(excel.workbook.findSheet("Sweeps").cells.size, 36_000);
    assert.ok(excel.syncs.every(({ request, answer }) => request < 2e6 && answer < 2e6));
  });
});

describe("The fake of Office.js", () => {
  const run = (work) =>
    excelDesk() && Excel.run(({ workbook }) => work(workbook.worksheets.getItem("Sheet1"), workbook.context));

  it("throws on a read that was not loaded and synced", async () => {
    await assert.rejects(
      run((sheet) => sheet.load("name").name),
      { code: "PropertyNotLoaded" },
    );
  });

  it("refuses an array of the wrong shape, an invented property and an oversized request", async () => {
    await assert.rejects(
      run((sheet) => void (sheet.getRange("A1:B1").formulas = [[1]])),
      { code: "InvalidArgument" },
    );
    await assert.rejects(
      run((sheet) => void (sheet.colour = "red")),
      { code: "ApiNotFound" },
    );
    const vast = Array(200).fill(["x".repeat(30_000)]);
    await assert.rejects(
      run((sheet) => void (sheet.getRange("A1:A200").formulas = vast)),
      { code: "RequestPayloadSizeLimitExceeded" },
    );
  });

  it("takes strings as if they were typed", async () => {
    const values = await run(async (sheet, context) => {
      const range = sheet.getRange("A1:E1");
      range.formulas = [["007", "2000-01-01", "TRUE", "5%", "'007"]];
      range.load("values");
      await context.sync();
      return range.values;
    });
    assert.deepEqual(values, [[7, 36_526, true, 0.05, "007"]]);
  });
});

function assertHolds(actual: object, expected: object) {
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, actual[key]])), expected);
}

import assert from "node:assert/strict";
import ExcelJS from "@protobi/exceljs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { openXlsx } from "../../src/hosts/xlsx/read";
import { writeXlsx } from "../../src/hosts/xlsx/write";
import type { BookChart, BookSheet } from "../../src/workbook/book";
import { needsLibreOffice, overtype, readCells, recalculate, resave, valueAt } from "../support/libreoffice";
import { differences } from "../support/tie-out";

const ODD_NAME = "O'Neil & Co!";
const ODD_TEXTS = ["=1+1", "007", " <a> & $& _x0041_ \u0007", "TRUE"];
const PLAIN = {};
const RULED = { numberFormat: "0.000", bold: true, fill: "#FFF2CC", borderBottom: "#8496B0", align: "center" } as const;

function sheetOf(name: string, parts: Partial<BookSheet>): BookSheet {
  const print = { landscape: false, repeatRows: 0, breaks: [] };
  const empty = { cells: [], columnWidths: [], rowHeights: new Map(), merges: [], charts: [], landmarks: [] };
  return { name, key: name, kind: "filing", hidden: false, frozen: { rows: 0, columns: 0 }, print, ...empty, ...parts };
}

function chartOf(type: BookChart["type"], top: number): BookChart {
  const column = (left: number) => ({ top: 0, bottom: 1, left, right: left });
  const series = [{ name: "Fitted", values: column(1), color: "#1F3864", look: "solid" as const }];
  const frame = { top, left: 0, bottom: top + 15, right: 6 };
  return { type, title: type, frame, categories: column(0), categoryFormat: "0", valueFormat: "0.0", series };
}

const BOOK = {
  sheets: [
    sheetOf("Exhibit", {
      cells: [
        { row: 0, column: 0, value: 3.75, formula: "='O''Neil & Co!'!A2*3", style: RULED },
        { row: 1, column: 0, value: "", formula: '=IF(A1<0,"x","")', style: PLAIN },
        { row: 1, column: 1, value: "007", formula: '="00"&7', style: PLAIN, link: ODD_NAME },
        { row: 2, column: 0, value: 4, formula: "=CEILING.MATH(A1)", style: PLAIN, note: "Rounded up." },
      ],
      columnWidths: [20, 8],
      rowHeights: new Map([[3, 30]]),
      merges: [{ top: 0, left: 0, bottom: 0, right: 1 }],
      frozen: { rows: 1, columns: 0 },
      print: { landscape: true, repeatRows: 1, breaks: [2] },
      charts: [chartOf("line", 25), chartOf("stacked column", 5)],
      tabColor: "#C00000",
    }),
    sheetOf(ODD_NAME, {
      hidden: true,
      cells: [
        ...ODD_TEXTS.map((value, column) => ({ row: 0, column, value, style: PLAIN })),
        { row: 1, column: 0, value: 1.25, style: PLAIN },
      ],
    }),
  ],
};

describe("Writing an .xlsx file", () => {
  let file: Uint8Array;
  before(async () => (file = await writeXlsx(BOOK)));

  it("stores every result as it is, and keeps text as text", () => {
    const [exhibit, odd] = [...readCells(file).values()];
    assert.deepEqual(
      exhibit.map(({ value }) => value),
      [3.75, "", "007", 4],
    );
    assert.deepEqual(
      odd.map(({ value, formula }) => formula ?? value),
      [...ODD_TEXTS, 1.25],
    );
  });

  it("gives another reader the styles, sizes, merges and print set-up", async () => {
    const withoutCharts = await writeXlsx({ sheets: BOOK.sheets.map((sheet) => ({ ...sheet, charts: [] })) });
    const [sheet, odd] = (await new ExcelJS.Workbook().xlsx.load(withoutCharts)).worksheets;
    const { numFmt, font, fill, border, alignment } = sheet.getCell("A1");
    assert.deepEqual(
      [numFmt, font.bold, font.name, fill.fgColor.argb, border.bottom.color.argb, alignment.horizontal],
      ["0.000", true, "Arial", "FFFFF2CC", "FF8496B0", "center"],
    );
    const { orientation, fitToWidth, fitToHeight, printTitlesRow } = sheet.pageSetup;
    assert.deepEqual([orientation, fitToWidth, fitToHeight, printTitlesRow], ["landscape", 1, 0, "1:1"]);
    assert.deepEqual(
      [sheet.model.merges, sheet.getRow(4).height, sheet.views[0].ySplit, sheet.properties.tabColor.argb, odd.state],
      [["A1:B1"], 30, 1, "FFC00000", "hidden"],
    );
  });

  it("refuses a value that is not finite", async () => {
    const sheets = [sheetOf("Bad", { cells: [{ row: 1, column: 1, value: NaN, style: PLAIN }] })];
    await assert.rejects(writeXlsx({ sheets }), /Bad!B2 has no finite value/);
  });

  describe("in LibreOffice", () => {
    needsLibreOffice();

    it("recalculates to the stored results, and follows an overtyped cell", async () => {
      const edited = overtype(file, [{ place: { sheet: ODD_NAME, row: 1, column: 0 }, value: 2 }]);
      const [same, changed] = await recalculate(file, edited);
      assert.deepEqual(differences(readCells(file), same), []);
      assert.equal(valueAt(changed, { sheet: "Exhibit", row: 0, column: 0 }), 6);
    });

    it("keeps its charts, link, note and page break, and can be read again", async () => {
      const [saved] = await resave(file);
      const xml = Object.values(unzipSync(saved))
        .map((part) => strFromU8(part))
        .join("");
      for (const kept of [
        /<c:lineChart>/,
        /<c:grouping val="stacked"/,
        /<hyperlink ref="B2"/,
        /Rounded up\./,
        /<brk id="2"/,
      ]) {
        assert.ok(kept.test(xml), String(kept));
      }
      assert.deepEqual(openXlsx("saved.xlsx", saved)[1].read().values, [ODD_TEXTS, [1.25]]);
    });
  });
});

describe("Reading an .xlsx file", () => {
  async function saved(rows: unknown[][], date1904 = false) {
    const workbook = new ExcelJS.Workbook();
    workbook.properties.date1904 = date1904;
    workbook.addWorksheet("Data").addRows(rows);
    return new Uint8Array(await workbook.xlsx.writeBuffer());
  }
  const read = (file: Uint8Array) => openXlsx("book.xlsx", file)[0].read();

  it("gives each kind of cell that another program writes", async () => {
    const rich = { richText: [{ text: "Light " }, { text: "trucks", font: { bold: true } }] };
    const row = [0, null, "01", true, rich, new Date("2020-01-01"), { formula: "1+1", result: 2 }];
    assert.deepEqual(read(await saved([[], row])).values, [[], [0, null, "01", true, "Light trucks", 43831, 2]]);
  });

  it("never takes an error, or a formula that was not calculated, for a blank", async () => {
    const row = [{ error: "#REF!" }, { formula: "1/0", result: { error: "#DIV/0!" } }, { formula: "A9" }];
    assert.deepEqual(read(await saved([row])).values, [
      [{ error: "#REF!" }, { error: "#DIV/0!" }, { error: "never calculated" }],
    ]);
  });

  it("knows the 1904 date system", async () => {
    const { date1904, values } = read(await saved([[new Date("2020-01-01")]], true));
    assert.deepEqual([date1904, values], [true, [[42369]]]);
  });

  it("reads prefixed XML whose cells have no addresses", async () => {
    const parts = unzipSync(await saved([[1]]));
    const cells = '<x:c t="d"><x:v>2020-01-01</x:v></x:c><x:c t="str"><x:f>""</x:f><x:v/></x:c><x:c><x:v>5</x:v></x:c>';
    parts["xl/worksheets/sheet1.xml"] = strToU8(
      `<x:worksheet xmlns:x="x"><x:sheetData><x:row>${cells}</x:row></x:sheetData></x:worksheet>`,
    );
    assert.deepEqual(read(zipSync(parts)).values, [["2020-01-01", null, 5]]);
  });

  it("names a file that is cut short or is something else", async () => {
    for (const file of [(await saved([[1]])).slice(0, 900), strToU8("Class,Claims"), new Uint8Array()]) {
      assert.throws(() => read(file), /book\.xlsx is damaged or is not an \.xlsx workbook/);
    }
  });
});

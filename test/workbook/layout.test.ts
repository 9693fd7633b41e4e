import assert from "node:assert/strict";
import { auto } from "../../src/reviews/auto";
import { claimSheetName } from "../../src/workbook/layout/names";
import { printSetup } from "../../src/workbook/layout/pages";
import { build, placeOf } from "../support/filing";
import { Tables } from "../support/tables";

describe("The layout of a filing", () => {
  let book;
  before(() => ({ book } = build(auto, Tables.ofExample("auto-2019"))));
  const sheet = (name) => book.sheets.find((each) => each.name.includes(name));

  it("opens with the summary and a table of contents that links to every sheet shown", () => {
    assert.deepEqual(
      book.sheets.slice(0, 2).map(({ name }) => name),
      ["Summary", "Contents"],
    );
    const links = new Set(sheet("Contents").cells.map(({ link }) => link));
    assert.deepEqual(
      book.sheets.filter(({ name, hidden }) => !hidden && !links.has(name)).map(({ name }) => name),
      ["Contents"],
    );
  });

  it("numbers a column and prints its derivation under its heading, frozen and repeated in print", () => {
    const { row, column } = placeOf(book, "TTT liability territories", "", "104", "Experience ratio");
    const { cells, frozen, print } = sheet("TTT liability territories");
    const above = cells.filter((cell) => cell.column === column && cell.row < row).map(({ value }) => value);
    assert.deepEqual(above, ["(4)", "Experience ratio", "= (3) / (2)"]);
    assert.deepEqual([frozen.rows, print.repeatRows], [row, row]);
  });

  it("uses only functions that Excel 2016 has, none of them volatile", () => {
    const allowed =
      "ABS AND AVERAGE COLUMNS COUNT COUNTBLANK COUNTIF DATE DAY EXP FIXED IF IFERROR INDEX INT INTERCEPT ISNUMBER LARGE LN MAX MIN " +
      "MONTH N NA OR PRODUCT ROUND ROUNDUP ROW ROWS RSQ SLOPE SQRT SUM SUMPRODUCT TRIM TRIMMEAN YEAR";
    const formulas = book.sheets.flatMap(({ cells }) =>
      cells.map(({ formula = "" }) => formula.replace(/"[^"]*"|'[^']*'/g, "")),
    );
    const used = new Set(formulas.flatMap((formula) => formula.match(/[A-Z][A-Z.]*(?=\()/g) ?? []));
    assert.deepEqual(
      [...used].filter((name) => !allowed.split(" ").includes(name)),
      [],
    );
  });

  it("makes any text a sheet name that Excel accepts, and never one that is taken", () => {
    const taken = new Set(["summary"]);
    assert.equal(claimSheetName("SUMMARY", taken), "SUMMARY (2)");
    assert.equal(claimSheetName("'O'Neil [x]/y'", taken), "O'Neil x y");
    assert.equal(claimSheetName("History", taken), "History (2)");
    assert.deepEqual(
      [1, 2].map(() => claimSheetName("x".repeat(60), taken).length),
      [31, 31],
    );
  });

  it("breaks a page before a block that would be cut, taking its title along", () => {
    const extents = [
      { top: 0, height: 500 },
      { top: 36, height: 14, keepsWithNext: true },
      { top: 37, height: 300 },
    ];
    assert.deepEqual(printSetup(extents, 90, { rows: 3, height: 42 }), {
      landscape: false,
      repeatRows: 3,
      breaks: [36],
    });
    assert.equal(printSetup(extents, 200, { rows: 3, height: 42 }).landscape, true);
  });
});

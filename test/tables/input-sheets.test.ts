import assert from "node:assert/strict";
import { cleanCopy, gridOfSheet } from "../../src/tables/input-sheets";
import { templateCsv, templateSheets } from "../../src/tables/templates";
import { CLEAN, CSV, readFiles, readGrids, said, SPECS, valuesOf } from "./fixture";

describe("The clean copy of the tables", () => {
  const copy = cleanCopy(SPECS, readFiles({ classes: `Our classes\n\n${CSV.classes}` }));
  const entryOf = (table: string, key: string) => copy.reading.tables.get(table)?.rows[0].entries[key];
  const formatOf = (table: string, key: string) => {
    const { sheet, row, column } = entryOf(table, key).place;
    const { cells } = copy.sheets.find(({ name }) => name === sheet);
    return cells.find((cell) => cell.row === row && cell.column === column).style.numberFormat;
  };

  it("comes with the very reading that its sheets would give", () => {
    assert.deepEqual(copy.reading, readGrids(copy.sheets.map(gridOfSheet)));
    assert.deepEqual(valuesOf(copy.reading), CLEAN);
  });

  it("has a cell to overtype for a selection that was not given", () => {
    assert.deepEqual(entryOf("settings", "expenseRatio").place, { sheet: "Settings", row: 6, column: 1 });
  });

  it("keeps the decimals that the figures were given with", () => {
    const formats = [
      formatOf("territories", "relativity"),
      formatOf("classes", "trend"),
      formatOf("classes", "claims"),
    ];
    assert.deepEqual(formats, ["#,##0.000", "0.0%", "#,##0"]);
  });

  it("knows the cell that each figure came from", () => {
    assert.deepEqual(copy.originOf(entryOf("classes", "claims").place), { sheet: "classes.csv", row: 3, column: 1 });
  });
});

describe("A template", () => {
  const sheets = templateSheets(SPECS, "Small");

  it("marks the required columns, and has a note on each", () => {
    const headings = sheets[1].cells.filter(({ row }) => row === 2);
    assert.deepEqual(
      headings.slice(0, 3).map(({ value }) => value),
      ["Class *", "Claims *", "Adjust for wind"],
    );
    assert.equal(headings[1].note, "Their count. A number, at least 0. Required.");
    assert.ok(headings.every(({ note }) => note));
  });

  it("left blank, asks for the required tables and settings alone", () => {
    const blankFiles = Object.fromEntries(SPECS.map((spec) => [spec.name, templateCsv(spec, "Small")]));
    for (const reading of [readGrids(sheets.map(gridOfSheet)), readFiles(blankFiles)]) {
      assert.deepEqual(
        reading.problems.map(({ message }) => message),
        [
          "Effective date is blank.",
          "Basic limit is blank.",
          "The table Classes has no rows.",
          "The table Experience has no rows.",
        ],
      );
    }
  });

  it("reads back once it is filled", () => {
    const grids = sheets.map(gridOfSheet);
    const [settings, ...tables] = Object.values(CLEAN);
    settings[0].forEach((value, index) => (grids[0].values[3 + index][1] = value));
    tables.forEach((rows, index) => grids[index + 1].values.splice(3, rows.length, ...rows));
    grids[4].values[2].splice(4); // The ages that are not needed.
    const reading = readGrids(grids);
    assert.deepEqual(said(reading), []);
    assert.deepEqual(valuesOf(reading), CLEAN);
  });
});

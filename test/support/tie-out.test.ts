import assert from "node:assert/strict";
import { differences, errorCells, publishedFigures, untiedFigures } from "./tie-out";
import type { Cell, Cells } from "./xlsx";

/** A number in brackets is a formula's result; anything else is a constant. */
function workbook(...sheets: (Cell["value"] | [number])[][][]): Cells {
  const cellsOf = (rows: (typeof sheets)[0]) =>
    rows.flatMap((cells, row) =>
      cells.map((held, column): Cell =>
        Array.isArray(held) ? { row, column, value: held[0], formula: "=X" } : { row, column, value: held },
      ),
    );
  return new Map(sheets.map((rows, index) => [`Sheet${index + 1}`, cellsOf(rows)]));
}

const FIGURES = [
  { block: "Indication", row: "2018-06-30", column: "Ratio", printed: "1.005" },
  { block: "Indication", row: "2018-06-30", column: "Change", printed: "-8.7%" },
  { block: "Indication", row: "Territory / 07", column: "Losses", printed: "1200", slack: "2" },
  { block: "Indication", row: "Total", column: "Ratio", printed: "1.005" },
];
const untied = (cells: Cells) => untiedFigures(cells, FIGURES).map((line) => line.split(" | ")[2].split(" =")[0]);
const [YEAR, TERRITORY, TOTAL] = [
  [43281, [1.0045], [-0.08749]],
  ["07 Coast", [1202.4]],
  ["Total", [1.005]],
];

describe("The tie-out", () => {
  it("ties formulas that show the printed digits", () => {
    assert.deepEqual(untied(workbook([YEAR, TERRITORY, TOTAL])), []);
  });

  it("fails a figure that is one digit out, or past its slack", () => {
    assert.deepEqual(untied(workbook([[43281, [1.0044], [-0.087]], [7, [1202.5]], TOTAL])), ["Ratio", "Losses"]);
  });

  it("fails a constant", () => {
    assert.deepEqual(untied(workbook([YEAR, [7, 1200], TOTAL])), ["Losses"]);
  });

  it("fails figures that are out of order", () => {
    assert.equal(untied(workbook([[43281, [-0.087], [1.005]], TERRITORY, TOTAL, TOTAL])).length, 1);
  });

  it("fails a figure on the row of another code", () => {
    assert.deepEqual(untied(workbook([YEAR, ["08 Hills", [1200]], TOTAL])), ["Losses"]);
  });

  it("fails a block that is spread over two sheets", () => {
    assert.deepEqual(untied(workbook([YEAR, TOTAL], [TERRITORY])), ["Losses"]);
  });

  it("lets a cell serve only one figure", () => {
    assert.deepEqual(untied(workbook([YEAR, TERRITORY])), ["Ratio"]);
  });

  it("finds error cells, and stored results that differ", () => {
    assert.deepEqual(errorCells(new Map([["A", [{ row: 0, column: 1, value: "#N/A", error: true }]]])), ["A!B1 #N/A"]);
    assert.deepEqual(differences(workbook([[[1], [2]]]), workbook([[[1 + 1e-12], [2.001]]])), [
      "Sheet1!B1 =X is 2.001, not 2",
    ]);
  });

  it("reads every published figure, and ties none to an empty workbook", () => {
    assert.equal(untiedFigures(new Map(), publishedFigures("auto-2019")).length, 3038);
  });
});

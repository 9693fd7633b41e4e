/** What the Self-check writes, and what it then expects to read. */
import { exampleSheet, type FunctionEntry, FUNCTIONS } from "../../functions/catalog";
import { exampleArguments, rowsOf } from "../../functions/example-sheet";
import { prepare, type Review } from "../../src/filing";
import { at } from "../../src/methods/lists";
import { gridOfSheet, inputSheets } from "../../src/tables/input-sheets";
import { readTables } from "../../src/tables/read";
import type { Reading } from "../../src/tables/reading";
import { wholeGrid } from "../../src/tables/grid";
import type { BookCell, BookSheet } from "../../src/workbook/book";
import { layOut, renamed } from "../state/books";
import type { Report } from "../state/tasks";
import type { Expected } from "./compare";

export interface Probe {
  sheet: BookSheet;
  expected: Expected[];
}

/** An example's input sheets and its filing, whose formulas refer to those sheets alone. */
export async function filingProbes(review: Review, example: Reading, takenNames: string[], report: Report) {
  const inputs = renamed(inputSheets(example).map(scratch), takenNames);
  const sources = [...example.tables.keys()].map((name, index) => [
    name,
    [{ region: wholeGrid(gridOfSheet(at(inputs, index))) }],
  ]);
  const { filing, problems } = prepare(review, readTables(review.tables, Object.fromEntries(sources)));
  if (!filing) throw new Error(problems[0]?.message);
  const book = await layOut(filing, [...takenNames, ...inputs.map(({ name }) => name)], report);
  return [...book.sheets, ...inputs].map((sheet): Probe => ({
    sheet,
    expected: sheet.cells.filter(({ value }) => value !== null),
  }));
}

/** Each function's example, with every cell of its result. */
export function functionProbes(takenNames: string[], prefix?: string): Probe[] {
  const sheets = renamed(
    FUNCTIONS.map((entry) => scratch(exampleSheet(entry, prefix))),
    takenNames,
  );
  return sheets.map((sheet, index) => ({ sheet, expected: resultCells(at(FUNCTIONS, index), sheet) }));
}

export const BLANK_PROBE = { row: 0, column: 1 };

/** The average of a 1 and an empty cell, which is 1 only where the empty cell does not arrive as 0. */
export function blankProbe(takenNames: string[], prefix = ""): BookSheet {
  const cells: BookCell[] = [
    { row: 0, column: 0, value: 1, style: {} },
    { ...BLANK_PROBE, value: null, formula: `=${prefix && `${prefix}.`}BEST3OF5(A1:A2)`, style: {} },
  ];
  const sheet = { ...exampleSheet(at(FUNCTIONS, 0)), name: "blanks", key: "blanks", cells };
  return at(renamed([scratch(sheet)], takenNames), 0);
}

function resultCells(entry: FunctionEntry, { cells }: BookSheet): Expected[] {
  const result = rowsOf(entry.implementation(...exampleArguments(entry)));
  return cells
    .filter(({ formula }) => formula)
    .flatMap(({ row, column }) =>
      result.flatMap((values, down) =>
        values.map((value, across) => ({ row: row + down, column: column + across, value })),
      ),
    );
}

function scratch(sheet: BookSheet): BookSheet {
  return { ...sheet, name: `Check ${sheet.name}` };
}

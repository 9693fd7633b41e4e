/** What the Self-check writes, and what it then expects to read. */
import { exampleSheet, type FunctionEntry, FUNCTIONS } from "../../functions/catalog";
import { exampleArguments, rowsOf } from "../../functions/example-sheet";
import { at } from "../../src/methods/lists";
import { gridOfSheet, inputSheets } from "../../src/tables/input-sheets";
import type { Reading, Sources } from "../../src/tables/reading";
import { wholeGrid } from "../../src/tables/grid";
import type { BookCell, BookSheet } from "../../src/workbook/book";
import { renamed } from "../state/books";
import type { Expected } from "./compare";

export interface Probe {
  sheet: BookSheet;
  expected: Expected[];
}

/** An example's input sheets under free names, and the way to read its tables from those alone. */
export function scratchInputs(example: Reading, takenNames: string[]): { inputs: BookSheet[]; sources: Sources } {
  const inputs = renamed(inputSheets(example).map(scratch), takenNames);
  const sources = [...example.tables.keys()].map((name, index) => [
    name,
    [{ region: wholeGrid(gridOfSheet(at(inputs, index))) }],
  ]);
  return { inputs, sources: Object.fromEntries(sources) };
}

export function everyValue(sheet: BookSheet): Probe {
  return { sheet, expected: sheet.cells.filter(({ value }) => value !== null) };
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

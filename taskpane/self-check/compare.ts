import { cellAddress } from "../../src/formula/address";
import { type Grid, type RawValue, valueAt } from "../../src/tables/grid";
import type { BookCell, BookSheet } from "../../src/workbook/book";

/** Two engines may add in another order. Nothing that a filing shows is as fine as this. */
const RELATIVE_TOLERANCE = 1e-9;

export type Expected = Pick<BookCell, "row" | "column" | "value">;

/** A line for each cell that does not hold what we expect. */
export function differences(expected: Expected[], grid: Grid): string[] {
  return expected.flatMap(({ row, column, value }) => {
    const found = valueAt(grid, row, column);
    return agree(value, found) ? [] : `${grid.name}!${cellAddress(row, column)} is ${show(found)}, not ${show(value)}`;
  });
}

/** So that what is read back can only have been calculated by the host. */
export function withoutResults(sheet: BookSheet): BookSheet {
  return { ...sheet, cells: sheet.cells.map((cell) => (cell.formula ? { ...cell, value: null } : cell)) };
}

export function show(value: RawValue): string {
  return typeof value === "object" ? (value?.error ?? "blank") : JSON.stringify(value);
}

function agree(ours: Expected["value"], theirs: RawValue): boolean {
  if (typeof ours !== "number" || typeof theirs !== "number") return (ours ?? "") === (theirs ?? "");
  return Math.abs(ours - theirs) <= RELATIVE_TOLERANCE * Math.max(1, Math.abs(ours));
}

import type { Area } from "../workbook/book";

/** What a cell holds. A date is its serial number, a blank is null, and an error is never mistaken for either. */
export type RawValue = number | string | boolean | null | { error: string };

/** Cells as they were read from a sheet or a file. Every cell outside `values` is taken to be blank. */
export interface Grid {
  /** The sheet's name, or the file's. */
  name: string;
  /** Where `values[0][0]` stands, counting from zero. */
  top: number;
  left: number;
  values: RawValue[][];
  /** Whether serial numbers count from 1904. */
  date1904?: boolean;
  /** Whether the file is known to write 1,5 for one and a half. It is "unsure" when it might, and nothing shows. */
  decimalComma?: boolean | "unsure";
  /** A text file holds one table, and each row of `values` is as long as its line. */
  file?: boolean;
}

/** The part of a grid that holds a table. The grid reaches at least two rows and one column further, where it can. */
export interface Region {
  grid: Grid;
  area: Area;
}

export function valueAt(grid: Grid, row: number, column: number): RawValue {
  return grid.values[row - grid.top]?.[column - grid.left] ?? null;
}

export function wholeGrid(grid: Grid): Region {
  const width = grid.values.reduce((widest, row) => Math.max(widest, row.length), 0);
  const { top, left } = grid;
  return { grid, area: { top, left, bottom: top + grid.values.length - 1, right: left + width - 1 } };
}

export function isBlank(raw: RawValue): boolean {
  return raw === null || (typeof raw === "string" && raw.trim() === "");
}

/** The cells of one row of a region, from its left edge. */
export function rowOf({ grid, area }: Region, row: number): RawValue[] {
  const cells: RawValue[] = [];
  for (let column = area.left; column <= area.right; column++) cells.push(valueAt(grid, row, column));
  return cells;
}

/** Without the part where the grid holds nothing, as when whole columns were selected. */
export function clipped({ grid, area }: Region): Region {
  const held = wholeGrid(grid).area;
  const [top, left] = [Math.max(area.top, held.top), Math.max(area.left, held.left)];
  const [bottom, right] = [Math.min(area.bottom, held.bottom), Math.min(area.right, held.right)];
  return { grid, area: { top, left, bottom, right } };
}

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
  /** Whether the file is known to write 1,5 for one and a half. */
  decimalComma?: boolean;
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

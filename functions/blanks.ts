import { type Grid, isBlank, isLine } from "./cells";

/**
 * Some builds of Excel pass an empty cell as 0. These rules say which zeros of a range may be such cells. The function
 * is then worked out both ways, and gives an answer only if the two agree.
 */
export interface ZeroRule {
  /** The range without the zeros that its shape shows to be empty cells. */
  settle?(grid: Grid): Grid;
  /** Which of the zeros that remain may be empty cells. */
  doubts(grid: Grid): (row: number, column: number) => boolean;
}

/** One empty cell that arrives as such shows that this build of Excel keeps blanks apart from zeros. */
export function holdsEmptyCell(grid: Grid): boolean {
  return grid.some((row) => row.includes(null) || row.includes(undefined));
}

/** For a list that ends at its last figure: the zeros that run from there to the end of the range. */
export const TRAILING_ZEROS: ZeroRule = {
  doubts(grid) {
    const cells = grid.flat();
    const last = cells.findLastIndex((cell) => cell !== 0);
    return (row, column) => last >= 0 && row + column > last;
  },
};

/** For a range that may have gaps: every zero, unless the range shows its gaps as "". */
export const ANY_ZERO: ZeroRule = {
  doubts(grid) {
    if (!grid.some((row) => row.some(isBlank))) return () => true;
    return isLine(grid) ? TRAILING_ZEROS.doubts(grid) : () => false;
  },
};

/** With fewer columns, the corner of a triangle is one cell, which could as well be a true zero. */
const NARROWEST_TRIANGLE = 3;

/** For a triangle: nothing has been observed beyond the latest diagonal. Other zeros are as in any range. */
export const TRIANGLE_ZEROS: ZeroRule = {
  ...ANY_ZERO,
  settle(grid) {
    if (isLine(grid) || (grid[0]?.length ?? 0) < NARROWEST_TRIANGLE) return grid;
    const diagonal = grid.reduce((latest, cells, row) => {
      const last = cells.findLastIndex((cell) => cell !== 0 && !isBlank(cell));
      return last < 0 ? latest : Math.max(latest, row + last);
    }, 0);
    const reachesFirstAge = diagonal < grid.length;
    return reachesFirstAge ? withoutZeros(grid, (row, column) => row + column > diagonal) : grid;
  },
};

export function withoutZeros(grid: Grid, chosen: (row: number, column: number) => boolean): Grid {
  return grid.map((cells, row) => cells.map((cell, column) => (cell === 0 && chosen(row, column) ? null : cell)));
}

export function findZero(grid: Grid, chosen: (row: number, column: number) => boolean): [number, number] | undefined {
  for (const [row, cells] of grid.entries()) {
    const column = cells.includes(0) ? cells.findIndex((cell, index) => cell === 0 && chosen(row, index)) : -1;
    if (column >= 0) return [row, column];
  }
  return undefined;
}

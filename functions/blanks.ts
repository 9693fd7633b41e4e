import { at } from "../src/methods/lists";
import { FunctionError, type Grid, isBlank, isLine, isOneCell, placeIn, type Result } from "./cells";

type Chosen = (row: number, column: number) => boolean;

/**
 * Some builds of Excel pass an empty cell as 0. These rules say which zeros of a range may be such cells. The function
 * is then worked out both ways, and gives an answer only if the two agree.
 */
export interface ZeroRule {
  /** The range without the zeros that its shape shows to be empty cells. */
  settle?(grid: Grid): Grid;
  /** Which of the zeros that remain may be empty cells. */
  doubts(grid: Grid): Chosen;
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
      // A zero just before a "" was observed: the "" is what marks the end of its row.
      const last = cells.findLastIndex((cell, column) => (cell === 0 ? cells[column + 1] === "" : !isBlank(cell)));
      return last < 0 ? latest : Math.max(latest, row + last);
    }, 0);
    const reachesFirstAge = diagonal < grid.length;
    return reachesFirstAge ? withoutZeros(grid, (row, column) => row + column > diagonal) : grid;
  },
};

/** Finding the very zero that matters takes a run for each. In a larger range the message names the first. */
const MOST_CELLS_SEARCHED = 2500;

/** Runs a function on its arguments, unless a zero that may be an empty cell would change the answer. */
export function runMindingZeros(
  parameters: readonly { name: string; zeros?: ZeroRule }[],
  given: readonly Grid[],
  run: (grids: readonly Grid[]) => Result,
): Result {
  if (!parameters.some(({ zeros }) => zeros) || given.some(showsEmptyCells)) return run(given);
  const grids = given.map((grid, index) => parameters[index]?.zeros?.settle?.(grid) ?? grid);
  const result = run(grids);
  for (const [index, { name, zeros }] of parameters.entries()) {
    if (!zeros) continue;
    const grid = at(grids, index);
    const doubts = zeros.doubts(at(given, index));
    const matters = (chosen: Chosen) => !gives(result, () => run(grids.with(index, withoutZeros(grid, chosen))));
    const first = findZero(grid, doubts);
    if (!first || !matters(doubts)) continue;

    const mattersAlone: Chosen = (row, column) => doubts(row, column) && matters((r, c) => r === row && c === column);
    const [row, column] = (grid.flat().length <= MOST_CELLS_SEARCHED && findZero(grid, mattersAlone)) || first;
    throw new FunctionError(
      `${placeIn(name, grid, row, column)} is 0 or empty: Excel may pass both as 0. If it is 0, extend the range by ` +
        `an empty ${isLine(grid) ? "cell" : "row"}. If that fails or it is empty, also pass IF(range="","",range).`,
    );
  }
  return result;
}

/** Shows that this build of Excel keeps blanks apart from zeros. An omitted argument does not: it is null on all. */
function showsEmptyCells(grid: Grid): boolean {
  return !isOneCell(grid) && grid.some((row) => row.includes(null) || row.includes(undefined));
}

function gives(result: Result, attempt: () => Result): boolean {
  try {
    return JSON.stringify(attempt()) === JSON.stringify(result);
  } catch (error) {
    if (error instanceof FunctionError) return false;
    throw error;
  }
}

function withoutZeros(grid: Grid, chosen: Chosen): Grid {
  return grid.map((cells, row) => cells.map((cell, column) => (cell === 0 && chosen(row, column) ? null : cell)));
}

function findZero(grid: Grid, chosen: Chosen): [number, number] | undefined {
  for (const [row, cells] of grid.entries()) {
    const column = cells.includes(0) ? cells.findIndex((cell, index) => cell === 0 && chosen(row, index)) : -1;
    if (column >= 0) return [row, column];
  }
  return undefined;
}

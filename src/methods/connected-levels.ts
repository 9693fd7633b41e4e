import { at } from "./lists";
import type { Variable } from "./minimum-bias";

/** Two cells that no chain of shared levels joins, in the two variables named. All count from 0. */
export interface Split {
  variables: [number, number];
  cells: [number, number];
}

/**
 * Looks for two variables whose levels fall into separate groups, as when class A is written only in the north and
 * class B only in the south. No fit can then tell one variable's effect from the other's. Only cells with weight count.
 */
export function findSplit(variables: readonly Variable[], weights: readonly number[]): Split | undefined {
  for (let first = 0; first < variables.length; first++) {
    for (let second = first + 1; second < variables.length; second++) {
      const cells = unjoinedCells(at(variables, first), at(variables, second), weights);
      if (cells) return { variables: [first, second], cells };
    }
  }
  return undefined;
}

/** Union-find over the levels of both variables, the second's numbered after the first's. */
function unjoinedCells(first: Variable, second: Variable, weights: readonly number[]): [number, number] | undefined {
  const parents = Int32Array.from({ length: first.levelCount + second.levelCount }, (_, level) => level);
  const root = (start: number) => {
    let level = start;
    while (parents[level] !== level) level = parents[level] = parents[parents[level] as number] as number;
    return level;
  };
  const groupOf = (cell: number) => root(first.levelOfCell[cell] as number);

  let groups = parents.length;
  for (let cell = 0; cell < weights.length && groups > 1; cell++) {
    if (weights[cell] === 0) continue;
    const [one, other] = [groupOf(cell), root(first.levelCount + (second.levelOfCell[cell] as number))];
    if (one !== other) groups--;
    parents[other] = one;
  }
  if (groups === 1) return undefined;
  const anchor = weights.findIndex((weight) => weight > 0);
  const stranger = weights.findIndex((weight, cell) => weight > 0 && groupOf(cell) !== groupOf(anchor));
  return stranger < 0 ? undefined : [anchor, stranger];
}

/** The totals that ISO's three-way balance fit needs. A sweep passes over the cells twice, not nine times. */

interface Levels {
  levelOfCell: Int32Array;
  levelCount: number;
}

interface Valued extends Levels {
  values: Float64Array;
}

/**
 * For each variable in turn, what gives its levels' totals of weight times the other two variables' values. The first
 * two share one total by pair of their levels, so call the three in order. Undefined where pairs outnumber cells.
 */
export function threeWayTotals([first, second, third, fourth]: Valued[], cellWeights: readonly number[]) {
  if (!first || !second || !third || fourth) return undefined;
  const width = second.levelCount;
  const levelCount = first.levelCount * width;
  if (levelCount > cellWeights.length) return undefined;

  const weights = new Float64Array(cellWeights);
  const levelOfCell = first.levelOfCell.map((level, cell) => level * width + (second.levelOfCell[cell] as number));
  const pairs = { levelOfCell, levelCount, values: new Float64Array(levelCount) };
  const ofPairs = ({ levelCount: count, values }: Valued, levelOf: (pair: number) => number): Valued => ({
    levelOfCell: new Int32Array(levelCount).map((_, pair) => levelOf(pair)),
    levelCount: count,
    values,
  });
  const [rows, columns] = [ofPairs(first, (pair) => Math.floor(pair / width)), ofPairs(second, (pair) => pair % width)];

  let byPair: Float64Array;
  return [
    () => totalAgainst(rows, columns, (byPair = totalAgainst(pairs, third, weights))),
    () => totalAgainst(columns, rows, byPair),
    () => {
      first.values.forEach((row, at) =>
        second.values.forEach((column, to) => (pairs.values[at * width + to] = row * column)),
      );
      return totalAgainst(third, pairs, weights);
    },
  ];
}

function totalAgainst({ levelOfCell, levelCount }: Levels, other: Valued, weights: Float64Array): Float64Array {
  const totals = new Float64Array(levelCount);
  const { values, levelOfCell: otherLevel } = other;
  for (let cell = 0; cell < weights.length; cell++) {
    const value = values[otherLevel[cell] as number] as number;
    (totals[levelOfCell[cell] as number] as number) += (weights[cell] as number) * value;
  }
  return totals;
}

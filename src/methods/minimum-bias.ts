import { at } from "./lists";
import { NoAnswer } from "./no-answer";
import { threeWayTotals } from "./three-way-totals";

export const BIAS_METHODS = ["balance", "least squares", "chi-square", "additive"] as const;
export type BiasMethod = (typeof BIAS_METHODS)[number];

/** A rating variable: each cell's level, numbered from 0. */
export interface Variable {
  levelOfCell: Int32Array;
  levelCount: number;
}

export interface Cells {
  variables: readonly Variable[];
  relativities: readonly number[];
  weights: readonly number[];
}

interface Fitted extends Variable {
  values: Float64Array;
  /** The totals, over each level's cells, of weight and of weight times relativity. */
  weights: Float64Array;
  observed: Float64Array;
  /** 1 where the latest update had something to go on. */
  known: Uint8Array;
}

export const MOST_SWEEPS = 10_000;
/** A large fit gets fewer sweeps, so that one that will never settle does not hold Excel up for long. */
const MOST_CELL_UPDATES = 300_000_000;
const FEWEST_SWEEPS = 200;
/** Without a tolerance, the fit has converged when no level moves by this part of the largest. */
const CONVERGED = 1e-11;

/**
 * Bailey's minimum bias fit: the relativities of each variable's levels. Every level starts at its one-way mean, and
 * a sweep updates the variables in order, each from the newest values of the others. The start and the order fix how
 * the scale is shared among the variables, so both follow ISO.
 */
export function minimumBias(cells: Cells, method: BiasMethod, tolerance?: number): number[][] {
  const others = new Float64Array(cells.weights.length).fill(1);
  const variables = cells.variables.map((variable) => oneWay(variable, cells, others, method));
  const shortcuts = method === "balance" ? threeWayTotals(variables, cells.weights) : undefined;
  const affordable = Math.floor(MOST_CELL_UPDATES / (others.length * variables.length));
  const sweeps = Math.max(FEWEST_SWEEPS, Math.min(MOST_SWEEPS, affordable));
  for (let sweep = 0; sweep < sweeps; sweep++) {
    let [moved, largest, scale] = [0, 0, 1];
    for (const [index, variable] of variables.entries()) {
      const before = variable.values.slice();
      const rest = variables.filter((other) => other !== variable);
      if (shortcuts) setLevels(variable, variable.observed, at(shortcuts, index)(), 1);
      else update(variable, combine(others, rest, method), cells, method);
      if (method === "least squares") scale = rescaleToAverageOne(variable);
      variable.values.forEach((value, level) => {
        moved = Math.max(moved, Math.abs(value - at(before, level)));
        largest = Math.max(largest, Math.abs(value));
      });
    }
    if (!Number.isFinite(moved)) break;
    if (tolerance === undefined ? moved <= CONVERGED * largest : moved < tolerance) {
      // Rescaling took the overall level out of the fit. It goes back in, so that products are fitted values.
      multiplyKnown(at(variables, 0), scale);
      return variables.map(({ values }) => [...values]);
    }
  }
  throw new NoAnswer(
    `The fit of relativities does not converge in ${sweeps} sweeps. ` +
      "Merge levels that have few cells or little weight, or give a wider tolerance.",
  );
}

// The loops over cells index their arrays directly, one plain loop to a job: they are the whole cost of a large fit.

function oneWay(variable: Variable, cells: Cells, ones: Float64Array, method: BiasMethod): Fitted {
  const weights = totalByLevel(variable, cells.weights, ones);
  const observed = totalByLevel(variable, cells.weights, cells.relativities);
  const { levelOfCell, levelCount } = variable;
  const [values, known] = [new Float64Array(levelCount), new Uint8Array(levelCount)];
  const fitted = { levelOfCell, levelCount, weights, observed, values, known };
  // Added effects start from nothing, so that the first variable alone carries the overall level.
  if (method !== "additive") setLevels(fitted, observed, weights, 1);
  return fitted;
}

/** Each level's sum of weight times amount. */
function totalByLevel({ levelOfCell, levelCount }: Variable, weights: readonly number[], amounts: ArrayLike<number>) {
  const totals = new Float64Array(levelCount);
  for (let cell = 0; cell < levelOfCell.length; cell++) {
    (totals[levelOfCell[cell] as number] as number) += (weights[cell] as number) * (amounts[cell] as number);
  }
  return totals;
}

/** Fills `others` with what the variables other than the one being updated make of each cell. */
function combine(others: Float64Array, variables: Fitted[], method: BiasMethod): Float64Array {
  if (variables.length === 0) others.fill(method === "additive" ? 0 : 1);
  variables.forEach((variable, index) =>
    (index === 0 ? copy : method === "additive" ? add : multiply)(others, variable),
  );
  return others;
}

function copy(cells: Float64Array, { values, levelOfCell }: Fitted): void {
  for (let cell = 0; cell < cells.length; cell++) cells[cell] = values[levelOfCell[cell] as number] as number;
}

function add(cells: Float64Array, { values, levelOfCell }: Fitted): void {
  for (let cell = 0; cell < cells.length; cell++)
    (cells[cell] as number) += values[levelOfCell[cell] as number] as number;
}

function multiply(cells: Float64Array, { values, levelOfCell }: Fitted): void {
  for (let cell = 0; cell < cells.length; cell++)
    (cells[cell] as number) *= values[levelOfCell[cell] as number] as number;
}

function update(variable: Fitted, others: Float64Array, cells: Cells, method: BiasMethod): void {
  if (method === "least squares") return updateLeastSquares(variable, others, cells);
  const expected = totalByLevel(variable, cells.weights, others);
  if (method === "balance") return setLevels(variable, variable.observed, expected, 1);
  if (method === "additive") {
    const unexplained = variable.observed.map((total, level) => total - at(expected, level));
    return setLevels(variable, unexplained, variable.weights, 0);
  }
  for (let cell = 0; cell < others.length; cell++) {
    const other = others[cell] as number;
    others[cell] = other > 0 ? (cells.relativities[cell] as number) ** 2 / other : 0;
  }
  setLevels(variable, totalByLevel(variable, cells.weights, others), expected, 1);
  variable.values.set(variable.values.map(Math.sqrt));
}

function updateLeastSquares(variable: Fitted, others: Float64Array, { weights, relativities }: Cells): void {
  const numerators = new Float64Array(variable.levelCount);
  const denominators = new Float64Array(variable.levelCount);
  for (let cell = 0; cell < others.length; cell++) {
    const level = variable.levelOfCell[cell] as number;
    const other = others[cell] as number;
    const weighted = (weights[cell] as number) ** 2 * other;
    (numerators[level] as number) += weighted * (relativities[cell] as number);
    (denominators[level] as number) += weighted * other;
  }
  setLevels(variable, numerators, denominators, 1);
}

function setLevels({ values, known }: Fitted, numerators: Float64Array, denominators: Float64Array, neutral: number) {
  denominators.forEach((denominator, level) => {
    known[level] = denominator === 0 ? 0 : 1;
    values[level] = denominator === 0 ? neutral : at(numerators, level) / denominator;
  });
}

/** Returns the average that it took out. */
function rescaleToAverageOne(variable: Fitted): number {
  let [total, weight] = [0, 0];
  variable.values.forEach((value, level) => {
    const counted = at(variable.known, level) * at(variable.weights, level);
    total += counted * value;
    weight += counted;
  });
  if (total === 0) return 1;
  multiplyKnown(variable, weight / total);
  return total / weight;
}

function multiplyKnown({ values, known }: Fitted, factor: number): void {
  values.set(values.map((value, level) => (known[level] ? value * factor : value)));
}

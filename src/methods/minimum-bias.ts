import { at } from "./lists";
import { NoAnswer } from "./no-answer";

export const BIAS_METHODS = ["balance", "least squares", "chi-square", "additive"] as const;
export type BiasMethod = (typeof BIAS_METHODS)[number];

/** A rating variable: each cell's level, numbered from 0. */
export interface Variable {
  levelOfCell: Int32Array;
  levelCount: number;
}

export interface Cells {
  variables: readonly Variable[];
  relativities: Float64Array;
  weights: Float64Array;
}

interface Fitted extends Variable {
  values: Float64Array;
  /** The total weight of each level's cells. */
  weights: Float64Array;
  /** 1 where the latest update had something to go on. */
  known: Uint8Array;
}

export const MOST_SWEEPS = 10_000;
/** Without a tolerance, the fit has converged when no level moves by this part of the largest. */
const CONVERGED = 1e-12;

/**
 * Bailey's minimum bias fit: the relativities of each variable's levels. Every level starts at its one-way mean, and
 * a sweep updates the variables in order, each from the newest values of the others. The start and the order fix how
 * the scale is shared among the variables, so both follow ISO.
 */
export function minimumBias(cells: Cells, method: BiasMethod, tolerance?: number): number[][] {
  const variables = cells.variables.map((variable) => oneWay(variable, cells, method));
  const others = new Float64Array(cells.weights.length);
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    let [moved, largest, scale] = [0, 0, 1];
    for (const variable of variables) {
      const before = variable.values.slice();
      combineOthers(others, variables, variable, method);
      update(variable, others, cells, method);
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
    `The fit of relativities does not converge in ${MOST_SWEEPS} sweeps. ` +
      "Merge levels that have few cells or little weight, or give a wider tolerance.",
  );
}

function oneWay(variable: Variable, cells: Cells, method: BiasMethod): Fitted {
  const { levelOfCell, levelCount } = variable;
  const weights = new Float64Array(levelCount);
  for (let cell = 0; cell < levelOfCell.length; cell++) {
    add(weights, levelOfCell[cell] as number, cells.weights[cell] as number);
  }
  const fitted = { ...variable, weights, values: new Float64Array(levelCount), known: new Uint8Array(levelCount) };
  // Added effects start from nothing, so that the first variable alone carries the overall level.
  if (method !== "additive") update(fitted, new Float64Array(levelOfCell.length).fill(1), cells, "balance");
  return fitted;
}

// The loops over cells index typed arrays directly: they are the whole cost of a large fit.

function combineOthers(others: Float64Array, variables: Fitted[], left: Fitted, method: BiasMethod): void {
  const adding = method === "additive";
  others.fill(adding ? 0 : 1);
  for (const { values, levelOfCell } of variables.filter((variable) => variable !== left)) {
    for (let cell = 0; cell < others.length; cell++) {
      const value = values[levelOfCell[cell] as number] as number;
      others[cell] = adding ? (others[cell] as number) + value : (others[cell] as number) * value;
    }
  }
}

function update(variable: Fitted, others: Float64Array, { relativities, weights }: Cells, method: BiasMethod): void {
  const { levelOfCell, levelCount, values, known } = variable;
  const numerators = new Float64Array(levelCount);
  const denominators = new Float64Array(levelCount);
  for (let cell = 0; cell < others.length; cell++) {
    const level = levelOfCell[cell] as number;
    const weight = weights[cell] as number;
    const relativity = relativities[cell] as number;
    const other = others[cell] as number;
    if (method === "balance") {
      add(numerators, level, weight * relativity);
      add(denominators, level, weight * other);
    } else if (method === "least squares") {
      add(numerators, level, weight * weight * relativity * other);
      add(denominators, level, weight * weight * other * other);
    } else if (method === "additive") {
      add(numerators, level, weight * (relativity - other));
      add(denominators, level, weight);
    } else if (other > 0) {
      add(numerators, level, (weight * relativity * relativity) / other);
      add(denominators, level, weight * other);
    }
  }
  denominators.forEach((denominator, level) => {
    const quotient = at(numerators, level) / denominator;
    known[level] = denominator === 0 ? 0 : 1;
    if (denominator === 0) values[level] = method === "additive" ? 0 : 1;
    else values[level] = method === "chi-square" ? Math.sqrt(quotient) : quotient;
  });
}

function add(totals: Float64Array, level: number, amount: number): void {
  totals[level] = (totals[level] as number) + amount;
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

import { round } from "./rounding";

/** A figure, or null where nothing was observed. Zero is a figure. */
export type Observation = number | null;

/** For an index that the caller has made sure of. */
export function at<T>(list: ArrayLike<T>, index: number): T {
  const item = list[index];
  if (item === undefined) throw new RangeError(`A list of ${list.length} has no item ${index}.`);
  return item;
}

export function observed(values: readonly Observation[]): number[] {
  return values.filter((value) => value !== null);
}

export function columnsOf<T>(rows: readonly (readonly T[])[]): T[][] {
  return at(rows, 0).map((_, column) => rows.map((row) => at(row, column)));
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function product(values: readonly number[]): number {
  return values.reduce((total, value) => total * value, 1);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

export function weightedMean(values: readonly number[], weights: readonly number[]): number {
  return sum(values.map((value, index) => value * at(weights, index))) / sum(weights);
}

/** Without `digits` a figure is carried unrounded. */
export function roundIfAsked(value: number, digits?: number): number {
  return digits === undefined ? value : round(value, digits);
}

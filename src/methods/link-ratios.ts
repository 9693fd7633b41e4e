import { at, type Observation, roundIfAsked } from "./lists";

/** Cumulative amounts: a row for each year, oldest first, and a column for each age. */
export type Triangle = readonly (readonly Observation[])[];

export interface Link {
  earlier: number;
  later: number;
  ratio: number;
}

/** One year's step from the age in column `age` to the next. There is none over a zero, but a ratio of zero counts. */
export function linkOf(year: readonly Observation[], age: number, digits?: number): Link | null {
  const earlier = year[age];
  const later = year[age + 1];
  if (!earlier || typeof later !== "number") return null;
  return { earlier, later, ratio: roundIfAsked(later / earlier, digits) };
}

/** Calls `step` for each age but the last. */
export function eachStep<T>(triangle: Triangle, step: (age: number) => T): T[] {
  return at(triangle, 0)
    .slice(1)
    .map((_, age) => step(age));
}

export function linkRatios(triangle: Triangle, digits?: number): Observation[][] {
  return triangle.map((year) => eachStep(triangle, (age) => linkOf(year, age, digits)?.ratio ?? null));
}

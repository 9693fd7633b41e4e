import { mean } from "./lists";
import { NoAnswer } from "./no-answer";

/** ISO's three schedules, oldest year first. */
const SHORT = [0.3, 0.7];
const MIDDLE = [0.2, 0.3, 0.5];
const LONG = [0.1, 0.15, 0.2, 0.25, 0.3];

/** The more claims, the fewer years are needed. A mean that only equals its threshold does not pass it. */
export function yearWeights(claims: readonly number[], standard: number, threshold: number): number[] {
  const passes = (schedule: number[], bar: number) => mean(claims.slice(-schedule.length)) > bar;
  const wanted = passes(SHORT, standard) ? SHORT : passes(MIDDLE, threshold) ? MIDDLE : LONG;
  const schedule = [wanted, MIDDLE, SHORT].find(({ length }) => length <= claims.length);
  if (!schedule) throw new NoAnswer("claims has one year, but the shortest schedule of weights needs two.");
  return [...claims.slice(schedule.length).fill(0), ...schedule];
}

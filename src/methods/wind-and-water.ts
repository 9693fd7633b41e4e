import { at, mean, sum } from "./lists";
import { round } from "./rounding";

/** Each year's total losses, with its own wind and water losses replaced by the long-term normal. */
export function windAdjustedLosses(windLosses: readonly number[], totalLosses: readonly number[]): number[] {
  const years = totalLosses.map((total, year) => {
    const wind = at(windLosses, year);
    const other = total - wind;
    return { total, other, ratio: other === 0 ? 0 : round(wind / other, 3) };
  });
  const normalRatio = round(mean(years.map(({ ratio }) => ratio)), 3);
  return years.map(({ total, other, ratio }) => total + round(other * round(normalRatio - ratio, 3), 0));
}

const CAP = { multiple: 10, leastMedian: 0.05 };

/** A territory's mean yearly ratio of wind to other losses. Given the state's median ratio, freak years are capped. */
export function longTermWindRatio(yearlyRatios: readonly number[], statewideMedian?: number): number {
  const cap = statewideMedian === undefined ? Infinity : CAP.multiple * Math.max(statewideMedian, CAP.leastMedian);
  return mean(yearlyRatios.map((ratio) => Math.min(ratio, cap)));
}

/** Shares the statewide provision among territories in proportion to their expected wind losses. */
export function territoryWindProvisions(expectedWindLosses: readonly number[], provision: number): number[] {
  const statewide = sum(expectedWindLosses);
  return expectedWindLosses.map((expected) => (provision * expected) / statewide);
}

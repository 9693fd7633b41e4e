import { type Observation, sum } from "./lists";
import { NoAnswer } from "./no-answer";
import { round } from "./rounding";

export interface ExcessYear {
  premium: number;
  losses: number;
  /** These two are given where they were worked month by month. Otherwise the annual formula applies. */
  normalLosses: Observation;
  stateExcessRatio: Observation;
}

export interface ExcessRules {
  /** The loss ratio above which a year's losses are excess. */
  cutoff?: number;
  /** The most that a year's state excess ratio can approach. The rest is the region's. */
  stateLimit?: number;
  regionalComponent?: number;
}

/** The factor that loads normal losses for the long-term level of excess ones. Every ratio has three places. */
export function excessMultiplier(years: readonly ExcessYear[], rules: ExcessRules): number {
  const split = years.map((year) => splitYear(year, rules));
  const normal = sum(split.map(({ normalRatio }) => normalRatio));
  if (normal === 0) throw new NoAnswer("losses has no normal losses to load.");
  const stateComponent = round(sum(split.map(({ stateExcess }) => stateExcess)) / normal, 3);
  return round((1 + stateComponent) * (1 + (rules.regionalComponent ?? 0)), 3);
}

function splitYear({ premium, losses, ...given }: ExcessYear, { cutoff, stateLimit }: ExcessRules) {
  const normal = given.normalLosses ?? (cutoff === undefined ? losses : Math.min(losses, round(cutoff * premium, 0)));
  const normalRatio = round(normal / premium, 3);
  if (losses <= normal) return { normalRatio, stateExcess: 0 };
  // ISO subtracts the rounded ratios.
  const excess = round(losses / premium, 3) - normalRatio;
  const limited = stateLimit === undefined ? excess : (stateLimit * excess) / (excess + stateLimit);
  return { normalRatio, stateExcess: given.stateExcessRatio ?? round(limited, 3) };
}

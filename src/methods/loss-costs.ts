import { at, sum, weightedMean } from "./lists";
import { ceilingToStep, floorToStep, GUARD_PLACES, round } from "./rounding";

/** ISO's bands: an amount below `limit` has `places` decimals. From the last limit on it has none. */
export const BANDS = [
  { limit: 0.25, places: 3 },
  { limit: 10, places: 2 },
  { limit: 100, places: 1 },
];

export interface Caps {
  upper: number;
  lower: number;
}

export interface Capped {
  lossCost: number;
  flag: "U" | "L" | "";
}

function placesOf(amount: number): number {
  const guarded = round(amount, GUARD_PLACES);
  return BANDS.find(({ limit }) => guarded < limit)?.places ?? 0;
}

export function roundLossCost(amount: number): number {
  return round(amount, placesOf(amount));
}

/** Rounds first. A limit is rounded towards the inside, so that no published change passes its cap. */
export function capLossCost(proposed: number, current: number, caps: Caps): Capped {
  const rounded = roundLossCost(proposed);
  const highest = round(current * (1 + caps.upper), GUARD_PLACES);
  const lowest = round(current * (1 + caps.lower), GUARD_PLACES);
  if (rounded > highest) return { lossCost: floorToStep(highest, 10 ** -placesOf(highest)), flag: "U" };
  if (rounded < lowest) return { lossCost: ceilingToStep(lowest, 10 ** -placesOf(lowest)), flag: "L" };
  return { lossCost: rounded, flag: "" };
}

export interface ClassLossCosts {
  proposed: readonly number[];
  current: readonly number[];
  weights: readonly number[];
}

/** The factor that gives back, in one pass, what rounding and capping took from the selected change. */
export function buildBackFactor({ proposed, current, weights }: ClassLossCosts, change: number, caps: Caps): number {
  if (sum(weights) === 0) return 1;
  const achieved = current.map((present, index) => capLossCost(at(proposed, index), present, caps).lossCost / present);
  return (1 + change) / weightedMean(achieved, weights);
}

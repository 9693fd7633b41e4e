import { floorToStep, roundToStep } from "./rounding";

/**
 * The square-root rule, rounded down to a step. Any volume at all earns the minimum.
 * `squareRootCredibility(500, 1082, 0.05)` is 0.65.
 */
export function squareRootCredibility(volume: number, standard: number, step = 0, minimum = 0): number {
  if (volume >= standard) return 1;
  const exact = Math.sqrt(volume / standard);
  return Math.max(step > 0 ? floorToStep(exact, step) : exact, volume > 0 ? minimum : 0);
}

/** P / (P + K), to the nearest step. No volume has no credibility, even where K is 0. */
export function bayesianCredibility(volume: number, k: number, step = 0): number {
  const exact = volume === 0 ? 0 : volume / (volume + k);
  return step > 0 ? Math.min(1, roundToStep(exact, step)) : exact;
}

/** Empirical Bayes credibility. The 3 / C allows for the complement being estimated from the same C classes. */
export function classCredibilities(volumes: readonly number[], k: number): number[] {
  const correction = Math.min(1, 3 / volumes.length);
  return volumes.map((volume) => correction + (1 - correction) * bayesianCredibility(volume, k));
}

export function credibilityWeighted(observed: number, complement: number, credibility: number): number {
  return credibility * observed + (1 - credibility) * complement;
}

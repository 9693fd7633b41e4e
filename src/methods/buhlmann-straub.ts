import { bayesianCredibility, credibilityWeighted } from "./credibility";
import { at, sum, weightedMean } from "./lists";
import { NoAnswer } from "./no-answer";

type ClassesByYear = readonly (readonly number[])[];

export interface ClassEstimate {
  credibility: number;
  estimate: number;
}

/** Bühlmann-Straub with the unbiased estimators of both variances. A year without weight was not observed. */
export function buhlmannStraub(ratios: ClassesByYear, weights: ClassesByYear): ClassEstimate[] {
  const all = ratios.map((yearly, index) => summarize(yearly, at(weights, index)));
  const classes = all.filter(({ weight }) => weight > 0);
  const degreesOfFreedom = sum(classes.map(({ years }) => years - 1));
  if (classes.length < 2 || degreesOfFreedom === 0) {
    throw new NoAnswer("ratios needs two classes (rows) with weight, one of them with two years (columns).");
  }
  const means = classes.map(({ mean }) => mean);
  const volumes = classes.map(({ weight }) => weight);
  const overall = weightedMean(means, volumes);
  const within = sum(classes.map(({ squares }) => squares)) / degreesOfFreedom;
  const spread = sum(classes.map(({ weight, mean }) => weight * (mean - overall) ** 2));
  const between = (spread - (classes.length - 1) * within) / (sum(volumes) - weightedMean(volumes, volumes));

  // Classes that differ by no more than chance, or only by binary noise, earn no credibility.
  if (between <= (overall * 1e-14) ** 2) return all.map(() => ({ credibility: 0, estimate: overall }));
  const credibilityOf = (weight: number) => bayesianCredibility(weight, within / between);
  const complement = weightedMean(means, volumes.map(credibilityOf));
  return all.map(({ weight, mean }) => {
    const credibility = credibilityOf(weight);
    return { credibility, estimate: credibilityWeighted(mean, complement, credibility) };
  });
}

function summarize(ratios: readonly number[], weights: readonly number[]) {
  const weight = sum(weights);
  const mean = weight > 0 ? weightedMean(ratios, weights) : 0;
  const squares = sum(ratios.map((ratio, year) => at(weights, year) * (ratio - mean) ** 2));
  return { weight, mean, squares, years: weights.filter((each) => each > 0).length };
}

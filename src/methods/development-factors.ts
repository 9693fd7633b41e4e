import { BEST_THREE_OF_FIVE, withoutExtremes } from "./best-three-of-five";
import { bondyFill } from "./bondy";
import { eachStep, type Link, linkOf, type Triangle } from "./link-ratios";
import { at, mean, roundIfAsked, sum } from "./lists";
import { NoAnswer } from "./no-answer";

export const AVERAGES = ["best3of5", "simple", "volume", "geometric", "bondy"] as const;
export type Average = (typeof AVERAGES)[number];

export interface Averaging {
  average: Average;
  /** How many of the latest ratios are taken. */
  latest?: number;
  /** How many of those go at each end. */
  drop?: number;
  /** Rounds the ratios, and then their average. */
  digits?: number;
}

/** A factor for each step from one age to the next. A step without a ratio has 1. */
export function developmentFactors(triangle: Triangle, averaging: Averaging): number[] {
  const { average, digits } = averaging;
  const isIso = average === "best3of5" || average === "bondy";
  const defaults = isIso ? BEST_THREE_OF_FIVE : { latest: Infinity, drop: 0 };
  const { latest = defaults.latest, drop = defaults.drop } = averaging;

  const windows = eachStep(triangle, (age) => latestLinks(triangle, age, latest, digits));
  if (windows.every((links) => links.length === 0)) {
    throw new NoAnswer("triangle has no link ratio: no year has an amount other than 0 followed by another amount.");
  }
  const factors: number[] = [];
  for (const [age, links] of windows.entries()) {
    if (average === "bondy" && age >= 2) {
      const ratio = roundIfAsked(bondyFill(at(factors, age - 2), at(factors, age - 1)), digits);
      while (links.length < latest) links.push({ earlier: 1, later: ratio, ratio });
    }
    const kept = isIso && links.length < latest ? links : withoutExtremes(links, drop, ({ ratio }) => ratio);
    factors.push(kept.length === 0 ? 1 : roundIfAsked(averageOf(kept, average, age), digits));
  }
  return factors;
}

function latestLinks(triangle: Triangle, age: number, count: number, digits?: number): Link[] {
  const links: Link[] = [];
  for (let year = triangle.length - 1; year >= 0 && links.length < count; year--) {
    const link = linkOf(triangle[year] ?? [], age, digits);
    if (link) links.push(link);
  }
  return links.reverse();
}

function averageOf(links: readonly Link[], average: Average, age: number): number {
  const noAverage = (why: string) =>
    new NoAnswer(`triangle has no ${average} average from column ${age + 1} to ${age + 2}: ${why}. Try "simple".`);
  if (average === "volume") {
    if (links.some(({ earlier }) => earlier < 0)) throw noAverage("a negative amount cannot serve as a weight");
    return sum(links.map(({ later }) => later)) / sum(links.map(({ earlier }) => earlier));
  }
  const ratios = links.map(({ ratio }) => ratio);
  if (average !== "geometric") return mean(ratios);
  if (ratios.some((ratio) => ratio <= 0)) throw noAverage("a ratio is 0 or negative, so it has no logarithm");
  return Math.exp(mean(ratios.map(Math.log)));
}

import { monthsBetween } from "../../formula/dates";
import type { Expr } from "../../formula/expr";
import { average, weightedMean } from "../../formula/lists";
import { fromSerial } from "../../methods/calendar";
import type { Data, Row } from "../../tables/data";
import type { Input } from "../../tables/inputs";
import { sortedBy } from "../../tables/rows";
import type { Filing } from "../../workbook/filing";
import { type coverages, experience, type propertySettings } from "./statewide/tables";

export type Coverage = Row<typeof coverages>;
export type Year = Row<typeof experience>;

export function declareParts(filing: Filing) {
  return {
    scope: filing.part("A", "Scope of the revision"),
    indications: filing.part("B", "Statewide evaluations"),
    relativities: filing.part("B", "Relativities"),
    histories: filing.part("C", "Level histories"),
    modifications: filing.part("C", "Package modification factors"),
    trend: filing.part("C", "Trend"),
    averageTrend: filing.part("C", "Average loss trend"),
    development: filing.part("C", "Loss development"),
    excess: filing.part("C", "Excess losses"),
    credibility: filing.part("C", "Credibility"),
    experience: filing.part("D", "Unadjusted experience and expense"),
    pages: filing.part("E", "Revised loss costs"),
    supplement: filing.part("F", "Supplement"),
  };
}

/** What every exhibit of the review works from. */
export interface Property {
  filing: Filing;
  data: Data;
  settings: Row<typeof propertySettings>;
  parts: ReturnType<typeof declareParts>;
}

export function isOf({ coverage }: { coverage: string }) {
  return (row: { coverage: string }) => row.coverage === coverage;
}

/** Oldest first. */
export function yearsOf(data: Data, coverage: Coverage): Year[] {
  return sortedBy(data.rows(experience).filter(isOf(coverage)), (year) => year.yearEnding);
}

/** For matching rows of different tables. */
export function calendarYear(date: Input): number {
  return fromSerial(date.fixed).year;
}

/** For a tab: "Basic Group II" is "BG II", and "Special Causes of Loss" is "SCL". */
export function shortName({ coverage }: Coverage): string {
  const [, words = "", numeral = ""] = /^(.*?)( [IVX\d]+)?$/.exec(coverage) ?? [];
  const initials = words.match(/\b[A-Z]/g) ?? [];
  return initials.length > 1 ? initials.join("") + numeral : coverage;
}

/** Time is counted to the nearest half month. A period ends at the start of the day after its last. */
export function monthsFrom(from: Expr, to: Expr): Expr {
  return monthsBetween(from, to).times(2).round().over(2);
}

/** The weighted mean, or the plain one where the weights are all 0. */
export function meanBy(values: readonly Expr[], weights: readonly Expr[], places?: number): Expr {
  const mean = weightedMean(values, weights, { ifNoWeight: average(values) });
  return places === undefined ? mean : mean.round(places);
}

/** The change that a factor stands for, to 0.1%. */
export function asChange(factor: Expr): Expr {
  return factor.round(3).minus(1).guarded();
}

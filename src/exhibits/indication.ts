import type { Expr } from "../formula/expr";
import { sum, sumProduct } from "../formula/lists";
import { ifKnown } from "../formula/logic";
import { blend } from "../formula/math";
import type { Cell } from "../workbook/cell";
import { CHANGE, DATE, FACTOR, PERCENT, WHOLE } from "../workbook/formats";
import type { Lines, Section } from "../workbook/section";

export interface Experience<Year> {
  /** Oldest first. */
  years: readonly Year[];
  ending: (year: Year) => Expr;
  lossCosts: (year: Year) => Expr;
  losses: (year: Year) => Expr;
  /** A dash leaves the year out. */
  weight: (year: Year) => Expr;
  /** A last column that counts claims or occurrences. */
  counts?: [heading: string, of: (year: Year) => Expr];
  /** Auto and property round each year's weight × ratio before adding; general liability rounds the sum. */
  roundEachProduct: boolean;
  /** Names the weights on Checks. */
  name: string;
}

/** The experience ratio of each year, and their weighted average as the first of the lines beneath. */
export function weighExperience<Year>(section: Section, experience: Experience<Year>) {
  const table = section.table(experience.years);
  table.label("Year ending", experience.ending, DATE);
  const lossCosts = table.column("Aggregate loss costs at current level", WHOLE, experience.lossCosts);
  const losses = table.column("Adjusted losses and LAE", WHOLE, experience.losses);
  const ratios = table.column("Experience ratio", FACTOR, (year) => losses(year).over(lossCosts(year)).round(3));
  const weights = table.column("Year weight", PERCENT, experience.weight);
  const counts = experience.counts && table.column(experience.counts[0], WHOLE, experience.counts[1]);
  const weighted = (year: Year) => ifKnown([weights(year)], ratios(year).times(weights(year)).round(3));
  const total = experience.roundEachProduct
    ? sum(table.column("Weighted ratio", FACTOR, weighted, { unnumbered: true }).cells)
    : sumProduct(ratios.cells, weights.cells);

  const lines = section.lines();
  const average = lines.line("Weighted experience ratio", FACTOR, total.round(3));
  section.filing.reconcile(`${experience.name}: the year weights add to 100%`, PERCENT, sum(weights.cells), 1);
  return { lines, average, lossCosts, losses, ratios, counts };
}

export interface Weighting {
  average: Expr;
  expected: Expr;
  credibility: Expr;
}

/** The credibility-weighted ratio, rounded once, and the change that it indicates. */
export function indicate(lines: Lines, { average, expected, credibility }: Weighting): { factor: Cell; change: Cell } {
  const factor = lines.line("Credibility-weighted ratio", FACTOR, blend(credibility, average, expected).round(3));
  return { factor, change: lines.line("Indicated change", CHANGE, factor.minus(1).round(3), { strong: true }) };
}

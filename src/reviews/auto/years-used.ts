import { nameOf } from "../../exhibits/auto/coverages";
import { type Expr, literal } from "../../formula/expr";
import { average } from "../../formula/lists";
import { NOTHING, when } from "../../formula/logic";
import { Tail } from "../../formula/lookup";
import type { Data, Row } from "../../tables/data";
import type { OptionalInput } from "../../tables/inputs";
import { firstOf, lastOf, sortedBy } from "../../tables/rows";
import { decimals, PLAIN, WHOLE } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import type { Coverage, Year } from "./context";
import { yearWeights } from "./tables";

type Period = Row<typeof yearWeights>;

export interface YearsUsed {
  /** A dash for a year that is left out. */
  weight(year: Year): Expr;
  /** Adds up a column, oldest year first, over the years used. */
  sumOver(cells: readonly Expr[]): Expr;
  standard: Expr;
}

/** The more claims, the shorter the period. Where the data is too short for a period, the longest that it fills is used. */
export function yearsUsed(section: Section, data: Data, coverage: Coverage, years: Year[]): YearsUsed {
  const all = sortedBy(data.rows(yearWeights), (period) => period.yearsUsed);
  const periods = all.filter((period) => period.yearsUsed.fixed <= years.length);
  if (periods.length === 0) {
    const message = `${nameOf(coverage)} has fewer years of experience than the shortest period, ${firstOf(all).yearsUsed.fixed}.`;
    data.stop(lastOf(years).yearEnding, message, "Add years, or shorten the period in Year weights.");
  }

  const lines = section.lines();
  const standard = lines.line("Claims for full credibility", WHOLE, coverage.standard);
  const thresholds = [standard, lines.line("Claims for the middle period", WHOLE, coverage.threshold)];
  const tests = periods.slice(0, -1).map(({ yearsUsed: length }, index) => {
    const claims = average(years.slice(-length.fixed).map((year) => year.claims));
    const mean = lines.line(`Mean claims of the latest ${length.fixed} years`, decimals(1), claims);
    const threshold = thresholds[index] ?? standard;
    return { length, passes: mean.isAbove(threshold), note: `${length.fixed} if ${mean} > ${threshold}, else ` };
  });
  const longest = lastOf(periods).yearsUsed;
  const length = tests.reduceRight<Expr>((longer, test) => when(test.passes, test.length, longer), longest);
  const note =
    tests.length > 0 ? tests.map((test) => test.note).join("") + longest.fixed : "The only period that the data fills";
  const used = lines.line("Years used", PLAIN, length, { note, strong: true });

  return {
    standard,
    sumOver: (cells) => new Tail(cells, literal(years.length + 1).minus(used)).sum(),
    weight(year) {
      const yearsBack = years.length - 1 - years.indexOf(year);
      const weightIn = (period: Period) =>
        (yearsBack < period.yearsUsed.fixed && weightsOf(period)[yearsBack]?.given) || NOTHING;
      return periods
        .slice(0, -1)
        .reduceRight(
          (longer, period) => when(used.equals(period.yearsUsed), weightIn(period), longer),
          weightIn(lastOf(periods)),
        );
    },
  };
}

/** From the latest year backwards. */
export function weightsOf(row: Period): OptionalInput[] {
  return [
    row.year1,
    row.year2,
    row.year3,
    row.year4,
    row.year5,
    row.year6,
    row.year7,
    row.year8,
    row.year9,
    row.year10,
  ];
}

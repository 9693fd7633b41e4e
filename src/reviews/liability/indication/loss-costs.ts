import { selectOrRefuse } from "../../../exhibits/selection";
import { type Expr, literal } from "../../../formula/expr";
import { sum } from "../../../formula/lists";
import { groupBy } from "../../../tables/rows";
import { type Cell, inSentence } from "../../../workbook/cell";
import { DATE, FACTOR, WHOLE } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Development } from "./development";
import { endingOf, type Scope, type Year } from "./scope";
import { aggregateLossCosts } from "./tables";
import type { Trends } from "./trends";

export interface LossCosts {
  trended(year: Year): Cell;
  /** The same without the exposure trend factor, unrounded. */
  untrended(year: Year): Expr;
}

/** Aggregate loss costs at current level: developed, trended and at package level. */
export function trendedLossCosts(
  scope: Scope,
  section: Section,
  development: Development | undefined,
  trends: Trends,
): LossCosts {
  const { data, name, years } = scope;
  const lines = [...groupBy(scope.reviewed(data.rows(aggregateLossCosts)), (row) => row.policyType).values()].flat();
  type Line = (typeof lines)[number];
  const label = (line: Line, what: string) => `${name} ${inSentence(line.policyType)} ${what}, ${endingOf(line)}`;
  const developmentOf = (line: Line) =>
    selectOrRefuse(section, data, {
      label: label(line, "exposure development"),
      format: FACTOR,
      selection: line.development,
      calculated: development ? development.factorOf(line) : literal(1),
      lacking: "the premium triangle does not have this year",
    });
  const trendOf = (line: Line) =>
    selectOrRefuse(section, data, {
      label: label(line, "exposure trend factor"),
      format: FACTOR,
      selection: line.trend,
      calculated: trends.exposureFactor(line.year),
      lacking: "no exposure group of the subline has a Share of loss costs",
    });

  const table = section.table(lines, { band: (line) => line.policyType });
  table.label("Year ending", (line) => line.yearEnding, DATE);
  const current = table.column("Loss costs at current level", WHOLE, (line) => line.lossCosts);
  const developed = table.column("Exposure development factor", FACTOR, (line) =>
    scope.assume("Development", `${line.policyType} exposure development`, FACTOR, developmentOf(line), line.year),
  );
  const trend = table.column("Exposure trend factor", FACTOR, (line) =>
    scope.assume("Trend", `${line.policyType} exposure trend factor`, FACTOR, trendOf(line), line.year),
  );
  const ipmf = table.column("Average IPMF", FACTOR, (line) => line.ipmf.shown(1));
  const trended = table.column("Trended loss costs", WHOLE, (line) =>
    current(line).times(developed(line)).times(trend(line)).times(ipmf(line)).round(),
  );

  const linesOf = (year: Year) => lines.filter((line) => line.year === year);
  const totals = section.table(years, { title: "All policy types" });
  totals.label("Year ending", (year) => year.yearEnding, DATE);
  const total = totals.column("Trended loss costs", WHOLE, (year) => sum(linesOf(year).map(trended)), { strong: true });

  section.note("IPMF is the implicit package modification factor.");
  if (!development && lines.some((line) => !line.development.isMade)) {
    scope.filing.caution(
      `${name} has no premium triangle, so its exposure is developed only where a factor is selected.`,
    );
  }
  if (lines.some((line) => line.development.isMade)) {
    scope.filing.caution(`${name}: the premium triangles do not move an exposure development factor that is selected.`);
  }
  if (lines.some((line) => line.trend.isMade)) {
    scope.filing.caution(
      `${name}: selected exposure trend factors do not follow a change of date or of index. Retype them after ` +
        "such a change, or clear them and give the exposure groups their shares of loss costs.",
    );
  }
  return {
    trended: total,
    untrended: (year) => sum(linesOf(year).map((line) => current(line).times(developed(line)).times(ipmf(line)))),
  };
}

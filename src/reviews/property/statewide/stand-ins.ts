/** Approximations for a company that has no amounts trended record by record. They are ours, and not ISO's. */
import { earnedOnLevel, type LevelHistory } from "../../../exhibits/on-level";
import { monthOf } from "../../../formula/dates";
import type { Expr } from "../../../formula/expr";
import { ifKnown, NOTHING } from "../../../formula/logic";
import { blend, onePlus } from "../../../formula/math";
import { FACTOR, WHOLE } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Column, Table } from "../../../workbook/table";
import { PROPERTY_TYPES, type PropertyType } from "../columns";
import { calendarYear, meanBy, monthsFrom, type Year } from "../context";
import type { CoverageTrends } from "../trend";
import type { ExternalTrend } from "../trend/external";
import { type Basis, yearTable } from "./basis";

/** A dash where the tables do not allow one. */
export type StandIn = (year: Year) => Expr;

export function trendedLossesStandIn(
  sheet: Section,
  basis: Basis,
  trends: CoverageTrends,
  { costs }: ExternalTrend,
): StandIn {
  if (!costs) return () => NOTHING;
  const section = sheet.section("Trended losses, approximated");
  const table = yearTable(section, basis.years);
  const incurred = table.column("Incurred losses", WHOLE, (year) => year.incurred.shown());
  const factor = factorByShares(table, basis, "Trend factor", (type, year) => {
    const { external = NOTHING, severity } = trends(type);
    const costFactor = (back: number) => costs.currentCostFactor(type, calendarYear(year.yearEnding) - back);
    const current = blend(monthOf(year.yearEnding).over(12), costFactor(0), costFactor(1));
    return current.times(costs.projectionFactor(external)).times(onePlus(severity).toThe(basis.period(year)));
  });
  section.note(
    "A trend factor is the current cost factor of the two calendar years spanned, times the projection factor and " +
      "the formula severity adjustment. Unlike trending record by record, it takes no account of deductibles.",
  );
  const trended = (year: Year) => ifKnown([incurred(year)], incurred(year).times(factor(year)).round());
  return table.column("Trended losses", WHOLE, trended, { strong: true });
}

export function lossCostsStandIn(
  sheet: Section,
  basis: Basis,
  trends: CoverageTrends,
  history?: LevelHistory,
): StandIn {
  const earned = (type: PropertyType, year: Year) => trends(type).premium.earnedFactor?.(calendarYear(year.yearEnding));
  const years = basis.years.filter((year) => PROPERTY_TYPES.every((type) => earned(type, year)));
  if (years.length === 0) return () => NOTHING;

  const section = sheet.section("Loss costs at current level, approximated");
  const earning = { years, ending: (year: Year) => year.yearEnding, months: monthsFrom };
  const levels = history && earnedOnLevel(sheet.section("On-level factors"), history, earning);
  const table = yearTable(section, years);
  const unadjusted = table.column("Unadjusted loss costs", WHOLE, (year) => year.unadjusted.shown());
  const onLevel = table.column("On-level factor", FACTOR, (year) => levels?.(year) ?? 1);
  const factor = factorByShares(table, basis, "Earned premium factor", earned);
  const current = (year: Year) => unadjusted(year).times(onLevel(year)).times(factor(year)).round();
  const lossCosts = table.column("At current level", WHOLE, (year) => ifKnown([unadjusted(year)], current(year)), {
    strong: true,
  });
  section.note("Re-rating each policy and applying package factors, as ISO does, can give quite different figures.");
  if (!history) section.note("No level history is given, so the on-level factors are 1.");
  return (year) => lossCosts.find(year) ?? NOTHING;
}

function factorByShares(
  table: Table<Year>,
  basis: Basis,
  group: string,
  factorOf: (type: PropertyType, year: Year) => Expr | undefined,
): Column<Year> {
  const factors = PROPERTY_TYPES.map((type) =>
    table.column(type.name, FACTOR, (year) => factorOf(type, year), { group }),
  );
  const mean = (year: Year) =>
    meanBy(
      factors.map((factor) => factor(year)),
      basis.sharesOf(year),
      3,
    );
  return table.column("Average", FACTOR, mean, { group, note: "By the shares of losses" });
}

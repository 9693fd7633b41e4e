import { isSameCoverage, nameOf } from "../../exhibits/auto/coverages";
import { yearsBackLabel } from "../../exhibits/periods";
import { windAndWater } from "../../exhibits/wind-and-water";
import { yearsBetween } from "../../formula/dates";
import { type Expr, literal } from "../../formula/expr";
import { onePlus } from "../../formula/math";
import { dateText, words } from "../../formula/text";
import { fromSerial } from "../../methods/calendar";
import type { Cell } from "../../workbook/cell";
import type { Assumption } from "../../workbook/findings";
import { CHANGE, DATE, FACTOR, WHOLE } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import type { Column } from "../../workbook/table";
import { type Auto, type Coverage, isPhysicalDamage, lossColumn, type LossType, type Year } from "./context";
import { development } from "./development";
import { lawFactors } from "./law-changes";
import { windAndWaterLosses } from "./tables";

/** From the average accident date to a year past the effective date, which is also the span of OCN trend. */
export function projectionPeriod({ settings }: Auto, year: Year): Expr {
  return yearsBetween(year.yearEnding.plus(1), settings.effectiveDate).plus(1.5).round(3);
}

export interface Loading {
  coverage: Coverage;
  lossType: LossType;
  years: Year[];
  expenseFactor: Expr;
  trend: Expr;
}

export interface TrendedLosses {
  trend: Cell;
  periods: Column<Year>;
  /** Unrounded. */
  trended: Column<Year>;
}

/** One loss type's losses, loaded for expense, developed and trended. */
export function trendedLosses(auto: Auto, section: Section, loading: Loading): TrendedLosses {
  const { coverage, lossType, years } = loading;
  const assume = (group: Assumption["group"], what: string, format: string, figure: Expr) =>
    auto.filing.assume({ group, coverage: nameOf(coverage), label: `${lossType.lossType} ${what}`, format }, figure);
  const lawFactor = lawFactors(auto, lossType, years);
  const toUltimate = development(auto, lossType);

  const table = section.table(years);
  table.label("Year ending", (year) => year.yearEnding, DATE);
  const reported = table.column("Losses", WHOLE, reportedLosses(auto, loading));
  const losses = lawFactor
    ? table.column("Losses under the new law", WHOLE, (year) => reported(year).times(lawFactor(year)).round(), {
        note: `= ${reported} × law factor`,
      })
    : reported;
  const expense = assume("LAE", "LAE factor", FACTOR, loading.expenseFactor);
  const loaded = table.column("LAE factor", FACTOR, () => expense);
  const factor = table.column("Development factor", FACTOR, (year, index) =>
    assume(
      "Development",
      `development, ${yearsBackLabel(years.length - 1 - index)}`,
      FACTOR,
      toUltimate?.(year) ?? literal(1),
    ),
  );
  const developed = table.column("Developed losses and LAE", WHOLE, (year) => {
    const exact = losses(year).times(loaded(year)).times(factor(year));
    return isPhysicalDamage(coverage) ? exact : exact.round();
  });
  const periods = table.column("Projection period", FACTOR, (year) => projectionPeriod(auto, year), {
    note: "In years",
  });
  const trendFactor = table.column("Trend factor", FACTOR);
  const trended = table.column("Trended losses and LAE", WHOLE, undefined, { strong: true });
  const trend = section
    .lines()
    .line("Annual loss trend", CHANGE, assume("Trend", "annual loss trend", CHANGE, loading.trend));
  trendFactor.fill((year) => onePlus(trend).toThe(periods(year)).round(3));
  trended.fill((year) => developed(year).times(trendFactor(year)));

  section.note(
    words`Losses are trended from the middle of each year to a year after ${dateText(auto.settings.effectiveDate)}.`,
  );
  if (!toUltimate) section.note("No triangle was given, so these losses are not developed.");
  return { trend, periods, trended };
}

/** Losses left blank come from the wind and water exhibit. */
function reportedLosses({ data, parts }: Auto, { coverage, lossType }: Loading): (year: Year) => Expr {
  const column = lossColumn(lossType);
  const history = column === "losses" ? data.rows(windAndWaterLosses).filter(isSameCoverage(coverage)) : [];
  const name = nameOf(coverage);
  const smoothed =
    history.length > 0
      ? windAndWater(parts.wind.exhibit(`${name} wind`, `${name} wind and water`), data, history)
      : undefined;
  return (year) => {
    const adjusted = smoothed?.get(fromSerial(year.yearEnding.fixed).year);
    return adjusted ? year[column].or(adjusted) : data.need(year[column], `${name} needs losses for this year`);
  };
}

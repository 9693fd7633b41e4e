import { isSameCoverage, nameOf } from "../../exhibits/auto/coverages";
import { SQUARE_ROOT_STEPS } from "../../exhibits/credibility";
import { indicate, weighExperience } from "../../exhibits/indication";
import { yearsBetween } from "../../formula/dates";
import type { Expr } from "../../formula/expr";
import { average, max, min, sum, weightedMean } from "../../formula/lists";
import { onlyIf } from "../../formula/logic";
import { onePlus } from "../../formula/math";
import { dateText, words } from "../../formula/text";
import { firstOf, lastOf, sortedBy } from "../../tables/rows";
import type { Cell } from "../../workbook/cell";
import { CENTS, CHANGE, DATE, FACTOR, WHOLE } from "../../workbook/formats";
import type { Lines, Section } from "../../workbook/section";
import { type Auto, type Coverage, credibilityFormat, isPhysicalDamage, type LossType, type Year } from "./context";
import { projectionPeriod, type TrendedLosses, trendedLosses } from "./losses";
import { experience, lossTypes } from "./tables";
import type { Trends } from "./trend";
import { type YearsUsed, yearsUsed } from "./years-used";

export interface Indication {
  coverage: Coverage;
  /** The latest year's aggregate loss cost, after OCN trend. */
  lossCosts: Cell;
  credibility: Cell;
  indicated: Cell;
  /** A change, or "N.C.". */
  filed: Cell;
}

export interface Support {
  expenseFactor: (lossType: LossType) => Expr;
  trends: Trends;
}

/** One coverage's statewide indication, with the build-up of its losses and loss costs beneath. */
export function indication(auto: Auto, coverage: Coverage, { expenseFactor, trends }: Support): Indication {
  const { filing, data, settings } = auto;
  const name = nameOf(coverage);
  const types = data.rows(lossTypes).filter(isSameCoverage(coverage));
  const years = sortedBy(data.rows(experience).filter(isSameCoverage(coverage)), (year) => year.yearEnding);
  filing.years.push(...years.map((year) => ({ coverage: name, ending: year.yearEnding.fixed })));

  const sheet = auto.parts.indications.exhibit(`${name} indication`, `${name}: statewide indication`);
  const used = yearsUsed(sheet.section("Years used"), data, coverage, years);
  const basis = sheet.section("Expected ratio and credibility");
  const losses = types.map((lossType) => {
    const trend = trends.annualLossTrend(coverage, lossType);
    const loading = { coverage, lossType, years, trend, expenseFactor: expenseFactor(lossType) };
    return trendedLosses(auto, sheet.section(`${lossType.lossType} losses`), loading);
  });
  const exposure = isPhysicalDamage(coverage)
    ? trendedLossCosts(
        auto,
        sheet.section("Aggregate loss costs"),
        coverage,
        years,
        trends.ocnTrend(coverage, firstOf(types)),
      )
    : undefined;

  const { lines, average, lossCosts, counts } = weighExperience(sheet, {
    name,
    years,
    ending: (year) => year.yearEnding,
    lossCosts: (year) => exposure?.trended(year) ?? year.lossCosts,
    losses: (year) => sum(losses.map(({ trended }) => trended(year))).round(),
    weight: used.weight,
    counts: ["Claims", (year) => year.claims],
    roundEachProduct: true,
  });
  const support = basis.lines();
  const netTrend = onePlus(combinedTrend(support, types, losses, used));
  const sincePrior = yearsBetween(settings.priorEffectiveDate, settings.effectiveDate);
  const period = support.line(
    "Years of trend",
    CENTS,
    min([sincePrior, firstOf(losses).periods(lastOf(years))]).round(2),
    {
      note: "Between the effective dates, at most the latest year's projection period",
    },
  );
  const claims = support.line("Claims in the years used", WHOLE, used.sumOver(counts?.cells ?? []));
  const byTable = SQUARE_ROOT_STEPS.credibility(claims, used.standard, settings.step);

  const expected = lines.line(
    "Expected experience ratio",
    FACTOR,
    (exposure ? netTrend.over(onePlus(exposure.trend)) : netTrend).toThe(period).round(3),
  );
  const credibility = lines.line(
    "Credibility",
    credibilityFormat(auto),
    onlyIf(claims.isAbove(0), max([byTable, settings.minimumCredibility.or(0)]), 0),
    {
      note: "= sqrt[claims / claims for full credibility], down to a step, at least the minimum",
    },
  );
  const { change: indicated } = indicate(lines, { average, expected, credibility });
  const filed = lines.line(
    "Filed change",
    CHANGE,
    sheet.select(`${name} filed change`, CHANGE, coverage.filed, indicated),
    { strong: true },
  );
  sheet.note(
    words`The expected ratio carries the loss costs of ${dateText(settings.priorEffectiveDate)} forward by trend alone.`,
  );
  return { coverage, lossCosts: lossCosts(lastOf(years)), credibility, indicated, filed };
}

function combinedTrend(lines: Lines, types: LossType[], losses: TrendedLosses[], used: YearsUsed): Expr {
  const trends = losses.map(({ trend }) => trend);
  if (losses.length === 1) return lines.line("Annual loss trend", CHANGE, firstOf(trends));
  const weights = losses.map(({ trended }, index) =>
    lines.line(`${types[index]?.lossType} losses in the years used`, WHOLE, used.sumOver(trended.cells), {
      note: "Trended",
    }),
  );
  const combined = weightedMean(trends, weights, { ifNoWeight: average(trends) }).round(3);
  return lines.line("Annual loss trend", CHANGE, combined, {
    note: "The loss types' trends, weighted by those losses",
  });
}

function trendedLossCosts(auto: Auto, section: Section, coverage: Coverage, years: Year[], ocnTrend: Expr) {
  const table = section.table(years);
  table.label("Year ending", (year) => year.yearEnding, DATE);
  const current = table.column("Loss costs at current level", WHOLE, (year) => year.lossCosts);
  const period = table.column("Projection period", FACTOR, (year) => projectionPeriod(auto, year), {
    note: "In years",
  });
  const factor = table.column("Trend factor", FACTOR);
  const trended = table.column("Trended loss costs", WHOLE, undefined, { strong: true });
  const assumption = { group: "Trend", coverage: nameOf(coverage), label: "OCN trend", format: CHANGE } as const;
  const trend = section.lines().line("OCN trend", CHANGE, auto.filing.assume(assumption, ocnTrend));
  factor.fill((year) => onePlus(trend).toThe(period(year)).round(3));
  trended.fill((year) => current(year).times(factor(year)).round());
  section.note(
    words`Loss costs are trended from the start of each year to six months after ${dateText(auto.settings.effectiveDate)}.`,
  );
  return { trend, trended };
}

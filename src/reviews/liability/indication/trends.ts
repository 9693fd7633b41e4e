/** The trend summary: what was fitted, what was selected, and the factors that follow for each year. */
import { selectOrRefuse } from "../../../exhibits/selection";
import { monthsBetween } from "../../../formula/dates";
import type { Expr } from "../../../formula/expr";
import { sum } from "../../../formula/lists";
import { ifKnown } from "../../../formula/logic";
import { onePlus } from "../../../formula/math";
import { dateText, words } from "../../../formula/text";
import type { OptionalInput } from "../../../tables/inputs";
import { firstOf, itemAt, lastOf } from "../../../tables/rows";
import { type Cell, inSentence } from "../../../workbook/cell";
import { CHANGE, DATE, FACTOR, PERCENT } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import { type ExposureGroup, exposureTrends } from "./exposure-trend";
import { fitLengths, fitName, frequencyFit, severityFits } from "./loss-trend";
import type { Scope, Year } from "./scope";
import { BODILY_INJURY, DEVELOPED_TYPES, MEDICAL_PAYMENTS } from "./tables";

/** From the day after a year ends: six months back to its middle, and twelve on from the assumed effective date. */
const MONTHS_BEYOND = 18;

export interface Trends {
  assumedDate: Cell;
  /** In years. */
  period(year: Year): Cell;
  /** Annual, by loss type. */
  severity: Map<string, Cell>;
  frequency: Cell;
  severityFactor(lossType: string, year: Year): Cell | undefined;
  frequencyFactor(year: Year): Cell;
  /** Undefined where no exposure group has a share of loss costs. */
  exposureFactor(year: Year): Cell | undefined;
}

/** An exposure group that has a share of loss costs. */
interface SharedGroup {
  share: Cell;
  trend(year: Year): Cell;
}

/** `lossTypes` are those of the losses that enter the indication. */
export function trends(scope: Scope, sheet: Section, lossTypes: string[]): Trends {
  const groups = exposureTrends(scope);
  const exposure = exposureSummary(scope, sheet.section("Annual exposure trends"), groups);
  const severity = severitySummary(scope, sheet.section("Annual severity trends"), lossTypes.map(trendedAs));
  const frequency = frequencySummary(scope, sheet.section("Annual frequency trend"));

  const section = sheet.section("Trend factors");
  const assumed = scope.subline.assumedDate.or(scope.settings.effectiveDate);
  const assumedDate = section.lines().line("Assumed effective date", DATE, assumed, { note: "Input" });
  const table = section.table(scope.years);
  const ending = table.label("Year ending", (year) => year.yearEnding, DATE);
  const isAhead = assumedDate.isAtLeast(ending(lastOf(scope.years)));
  scope.filing.require(`${scope.name}: the experience ends by the assumed effective date`, isAhead);
  const yearsOfTrend = (year: Year) => monthsBetween(ending(year).plus(1), assumedDate).plus(MONTHS_BEYOND).over(12);
  const period = table.column("Trend period", FACTOR, yearsOfTrend, { note: "In years" });
  const factors = (heading: string, trend: Expr) =>
    table.column(heading, FACTOR, (year) => onePlus(trend).toThe(period(year)).round(3), {
      note: `= (1 + trend)^${period}`,
    });
  const severityFactors = new Map([...severity].map(([type, trend]) => [type, factors(`${type} severity`, trend)]));
  const frequencyFactor = factors("Frequency", frequency);
  const inflation = (year: Year) => overShares(exposure, year, (trend) => onePlus(trend).toThe(period(year)).minus(1));
  const exposureFactor =
    exposure.length === 0
      ? undefined
      : table.column("Exposure", FACTOR, (year) => whereKnown(exposure, year, onePlus(inflation(year)).round(3)), {
          note: `= 1 + sum[share × ((1 + trend)^${period} - 1)]`,
        });
  section.note(words`Each period runs from the middle of its year to a year after ${dateText(assumedDate)}.`);
  return {
    assumedDate,
    period,
    severity,
    frequency,
    severityFactor: (lossType, year) => severityFactors.get(trendedAs(lossType))?.(year),
    frequencyFactor,
    exposureFactor: (year) => exposureFactor?.(year),
  };
}

function trendedAs(lossType: string): string {
  return lossType === MEDICAL_PAYMENTS ? BODILY_INJURY : lossType;
}

function exposureSummary(scope: Scope, section: Section, groups: ExposureGroup[]): SharedGroup[] {
  if (groups.length === 0) return [];
  const table = section.table(scope.years, { numbered: false });
  table.label("Year ending", (year) => year.yearEnding, DATE);
  const shared = groups.flatMap(({ name, share, annualFactor }) => {
    const trend = table.column(name, CHANGE, (year) =>
      ifKnown([annualFactor(year)], annualFactor(year).minus(1).round(3)),
    );
    return share ? { share, trend } : [];
  });
  if (shared.length === 0) return [];

  const footer = table.footer("Share of loss costs", { plain: true });
  const weighted = shared.map(({ share, trend }) => ({ share: footer.set(trend, share, PERCENT), trend }));
  const total = sum(weighted.map(({ share }) => share)).guarded();
  scope.filing.require(`${scope.name}: the exposure groups' shares add to 100% at most`, total.isAtMost(1));
  const combined = (year: Year) =>
    whereKnown(
      weighted,
      year,
      overShares(weighted, year, (trend) => trend),
    );
  if (weighted.length > 1) table.column("Combined", CHANGE, combined);
  return weighted;
}

/** The sum over the groups of share × some function of the year's annual trend. */
function overShares(groups: SharedGroup[], year: Year, of: (trend: Cell) => Expr) {
  const terms = groups.map(({ share, trend }) => share.times(of(trend(year))));
  return terms.reduce((total, term) => total.plus(term));
}

function whereKnown(groups: SharedGroup[], year: Year, figure: Expr): Expr {
  return ifKnown(
    groups.map(({ trend }) => trend(year)),
    figure,
  );
}

function severitySummary(scope: Scope, section: Section, needed: string[]): Map<string, Cell> {
  const { bodilyInjuryTrend, propertyDamageTrend, fringeTrend } = scope.subline;
  const selections = [bodilyInjuryTrend, propertyDamageTrend, fringeTrend];
  const fits = severityFits(scope);
  const names = fits.size > 0 ? fitLengths(scope).map(fitName) : [];
  const table = section.table(names, { numbered: false });
  table.label("", (name) => name);
  const footer = table.footer("Selected");

  const selected = new Map<string, Cell>();
  DEVELOPED_TYPES.forEach((lossType, index) => {
    const selection = itemAt(selections, index);
    const own = fits.get(lossType);
    const long = own?.get(firstOf(names));
    if (!needed.includes(lossType) && !long && !selection.given) return;
    const column = table.column(lossType, CHANGE, (name) => own?.get(name));
    const trend = select(scope, section, `${lossType} severity trend`, selection, long, "Severity");
    selected.set(lossType, footer.set(column, trend));
  });
  section.note("Medical payments follow bodily injury, and deductible coverage follows full coverage.");
  return selected;
}

function frequencySummary(scope: Scope, section: Section): Cell {
  const fit = frequencyFit(scope);
  const lines = section.lines();
  const fitted = fit && lines.line(fitName(Infinity), CHANGE, fit, { unnumbered: true });
  const trend = select(scope, section, "Frequency trend", scope.subline.frequencyTrend, fitted, "Frequency");
  return lines.line("Selected", CHANGE, trend, { unnumbered: true, strong: true, note: "" });
}

function select(
  scope: Scope,
  section: Section,
  what: string,
  selection: OptionalInput,
  fit: Expr | undefined,
  table: string,
) {
  const trend = selectOrRefuse(section, scope.data, {
    label: `${scope.name} ${inSentence(what)}`,
    format: CHANGE,
    selection,
    calculated: fit?.round(3),
    lacking: `${table} has too few points to fit`,
  });
  return scope.assume("Trend", what, CHANGE, trend);
}

/** Exponential fits to occurrence severity and frequency. */
import { monthsApart } from "../../../exhibits/periods";
import { LogSeries } from "../../../exhibits/trend-fit";
import { firstOf, lastOf } from "../../../tables/rows";
import { type Cell, inSentence } from "../../../workbook/cell";
import { CENTS, CHANGE, DATE, FACTOR, WHOLE } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Column, Table } from "../../../workbook/table";
import { byDate, type Dated, type Scope } from "./scope";
import { DEVELOPED_TYPES, frequency, severity } from "./tables";

const PER_MILLION = 1_000_000;

/** Annual trends by the name of their fit. */
export type Fits = Map<string, Cell>;

export function fitName(years: number): string {
  return years === Infinity ? "All-year fit" : `${years}-year fit`;
}

/** In years. The first, the long fit, is the one that stands unless a trend is selected. */
export function fitLengths({ settings }: Scope): number[] {
  const others = [settings.middleFit, settings.shortFit].flatMap((years) => years.given?.fixed ?? []);
  return [...new Set([settings.longFit.given?.fixed ?? Infinity, ...others])];
}

/** By loss type, for those that have data. */
export function severityFits(scope: Scope): Map<string, Fits> {
  const sheet = scope.exhibit("Severity", "occurrence severity trend");
  const fits = new Map<string, Fits>();
  for (const lossType of DEVELOPED_TYPES) {
    const points = byDate(scope.own(scope.data.rows(severity)).filter((row) => row.lossType === lossType));
    if (points.length === 0) continue;
    const section = sheet.section(lossType);
    const table = section.table(points);
    const dates = table.label("Year ending", (point) => point.yearEnding, DATE);
    const losses = table.column("Ultimate paid losses and ALAE", WHOLE, (point) => point.losses);
    const occurrences = table.column("Ultimate occurrences", WHOLE, (point) => point.occurrences);
    const actual = table.column("Severity", WHOLE, (point) => losses(point).over(occurrences(point)).round());
    const title = `${scope.name} ${inSentence(lossType)} severity`;
    fits.set(lossType, fitCurves(section, { title, table, dates, actual, lengths: fitLengths(scope), places: 0 }));
  }
  return fits;
}

/** The annual trend of a fit through all the points, if there are two or more. */
export function frequencyFit(scope: Scope): Cell | undefined {
  const points = byDate(scope.own(scope.data.rows(frequency)));
  if (points.length === 0) return undefined;
  const section = scope.exhibit("Frequency", "occurrence frequency trend");
  const table = section.table(points);
  const dates = table.label("Year ending", (point) => point.yearEnding, DATE);
  const lossCosts = table.column("Loss costs at current level", WHOLE, (point) => point.lossCosts);
  const occurrences = table.column("Ultimate occurrences", WHOLE, (point) => point.occurrences);
  const actual = table.column("Frequency", CENTS, (point) =>
    occurrences(point).over(lossCosts(point)).times(PER_MILLION).round(2),
  );
  section.note("Frequency is in occurrences per million of loss costs.");
  const title = `${scope.name} frequency`;
  return fitCurves(section, { title, table, dates, actual, lengths: [Infinity], places: 2 }).get(fitName(Infinity));
}

interface Curves<Point> {
  title: string;
  table: Table<Point>;
  dates: Column<Point>;
  actual: Column<Point>;
  /** A fit goes through the points that lie less than this many years before the latest. */
  lengths: number[];
  places: number;
}

function fitCurves<Point extends Dated>(section: Section, curves: Curves<Point>): Fits {
  const { title, table, dates, actual, lengths, places } = curves;
  const points = table.rows;
  const fits: Fits = new Map();
  if (points.length < 2) return fits;
  const months = points.map((point) => monthsApart(firstOf(points).yearEnding, point.yearEnding));
  const logs = new LogSeries(section.filing, `${title}, by month`, actual.cells, 12, months);
  const [rSquared, annual] = [table.footer("R-squared", { plain: true }), table.footer("Annual trend")];

  for (const years of lengths) {
    const covered = points.slice(months.findIndex((month) => lastOf(months) - month < years * 12));
    if (covered.length < 2) continue;
    const fit = logs.fit(covered.length);
    const fitted = table.column(fitName(years), actual.format, (_, index) => fit.fitted(index)?.round(places), {
      note: `${fit.points} points`,
    });
    rSquared.set(fitted, fit.rSquared.round(3), FACTOR);
    fits.set(fitted.heading, annual.set(fitted, fit.annualChange, CHANGE));
    if (fits.size > 1) continue;
    const series = [
      { name: actual.heading, values: covered.map(actual), look: "points" as const },
      { name: fitted.heading, values: covered.map(fitted) },
    ];
    section.chart({ type: "line", title, categories: covered.map(dates), series });
  }
  section.note(`Each fit is a least-squares line through the logarithms of ${actual}, and R-squared is that line's.`);
  return fits;
}

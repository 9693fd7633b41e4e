import type { Expr } from "../formula/expr";
import type { Data } from "../tables/data";
import type { Input } from "../tables/inputs";
import { firstOf, groupBy, lastOf, sortedBy } from "../tables/rows";
import { decimalsOf } from "../workbook/formats";
import type { Section } from "../workbook/section";
import { CHART_COLORS } from "../workbook/styles";
import type { Column, Table } from "../workbook/table";
import { labelPeriods, monthsApart, requireSpacing } from "./periods";
import { LogSeries } from "./trend-fit";

export interface Point {
  date: Input;
  value: Expr;
}

/** Evenly spaced points, oldest first. */
export interface Series {
  /** As its columns are headed: "State", or "500 deductible". */
  name: string;
  points: Point[];
  pointsPerYear: number;
}

/** `what` names the series in a message. The last two dates give the spacing. */
export function seriesOf(data: Data, name: string, what: string, unsorted: readonly Point[]): Series {
  const points = sortedBy(unsorted, (point) => point.date);
  const dates = points.map((point) => point.date);
  const before = dates.at(-2) ?? data.stop(lastOf(dates), `There is only one point of ${what}.`, "Give two or more.");
  const months = monthsApart(before, lastOf(dates));
  if (months < 1) data.stop(lastOf(dates), `The points of ${what} are less than a month apart.`, "Correct the date.");
  requireSpacing(data, dates, months, what);
  return { name, points, pointsPerYear: 12 / months };
}

/** Several series side by side, a row for each date that any has. Rows are the dates' serial numbers. */
export class SeriesTable {
  readonly table: Table<number>;
  readonly dates: Column<number>;

  constructor(section: Section, series: readonly Series[]) {
    const dates = series.flatMap(({ points }) => points.map((point) => point.date));
    const byDate = groupBy(
      sortedBy(dates, (date) => date),
      (date) => date.fixed,
    );
    this.table = section.table([...byDate.keys()]);
    this.dates = labelPeriods(this.table, (date) => firstOf(byDate.get(date) ?? []));
  }

  /** The series' values, to the decimals that they were given with. */
  actual({ name, points }: Series, heading = "Actual"): Column<number> {
    const values = new Map(points.map(({ date, value }) => [date.fixed, value]));
    const format = decimalsOf(points.map(({ value }) => value.number));
    return this.table.column(heading, format, (date) => values.get(date), { group: name || undefined });
  }
}

export interface Fitting {
  /** Names the fits on the working sheet and titles the chart. */
  title: string;
  series: readonly Series[];
  /** How many of the latest points the curve that is shown goes through. All, if not given. */
  points?: number;
}

/** Actual and fitted values of each series, with their chart. */
export function fittedSeries(
  section: Section,
  { title, series, points }: Fitting,
): { name: string; logs: LogSeries }[] {
  const shown = new SeriesTable(section, series);
  const curves = series.map((each) => {
    const { name } = each;
    const dates = each.points.map(({ date }) => date.fixed);
    const actual = shown.actual(each);
    const logs = new LogSeries(
      section.filing,
      [title, name].filter(Boolean).join(", "),
      dates.map(actual),
      each.pointsPerYear,
    );
    const fit = logs.fit(points);
    const options = { group: actual.group, note: `${fit.points}-point exponential fit` };
    const fitted = shown.table.column("Fitted", actual.format, (date) => fit.fitted(dates.indexOf(date)), options);
    return { name, logs, actual, fitted };
  });

  // A dash would be drawn as zero, so the chart covers the dates that every curve has.
  const { rows } = shown.table;
  const charted = rows.slice(1 + rows.findLastIndex((date) => curves.some(({ fitted }) => !fitted.find(date))));
  section.chart({
    type: "line",
    title,
    categories: charted.map(shown.dates),
    series: curves.flatMap(({ name, actual, fitted }, index) => {
      const color = CHART_COLORS[index % CHART_COLORS.length];
      return [
        { name: name || "Actual", values: charted.map(actual), look: "points" as const, color },
        { name: name ? `${name}, fitted` : "Fitted", values: charted.map(fitted), color },
      ];
    }),
  });
  return curves;
}

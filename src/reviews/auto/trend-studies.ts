/** The studies behind a trend selection. Each returns the figure that a blank selection takes. */
import { fittedSeries, type Series, SeriesTable } from "../../exhibits/trend";
import { average, sum } from "../../formula/lists";
import type { Expr } from "../../formula/expr";
import type { Row } from "../../tables/data";
import { sortedBy } from "../../tables/rows";
import type { Cell } from "../../workbook/cell";
import { CHANGE, decimals, PERCENT, WHOLE } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import type { deductibleMix } from "./tables";
import type { Study } from "./trend-series";

/** One fit of each series. Returns their annual changes. */
export function annualChanges(section: Section, title: string, series: Series[], points?: number): Cell[] {
  const curves = fittedSeries(section, { title, series, points });
  const lines = section.lines();
  return curves.map(({ name, logs }) =>
    lines.line(name ? `${name}: annual change` : "Annual change", CHANGE, logs.fit(points).annualChange.round(3)),
  );
}

/** Fits of several lengths through each series. Returns the mean of all their annual changes. */
export function fitsOfSeveralLengths(
  section: Section,
  title: string,
  { series }: Study,
  lengths: number[],
  withRSquared = false,
): Expr {
  const curves = fittedSeries(section, { title, series, points: Math.max(...lengths) });
  const longest = Math.max(...series.map(({ points }) => points.length));
  const table = section.table(
    lengths.map((points) => ({ points })),
    { numbered: false },
  );
  table.label("Fit", ({ points }) => `Latest ${Math.min(points, longest)} points`);
  const changes = curves.flatMap(({ name, logs }) => {
    const options = { group: name || undefined };
    if (withRSquared)
      table.column("R-squared", decimals(4), ({ points }) => logs.fit(points).rSquared.round(4), options);
    return table.column("Annual change", CHANGE, ({ points }) => logs.fit(points).annualChange.round(3), options).cells;
  });
  return average(changes)
    .round(3)
    .describedAs(() => "mean of the annual changes");
}

/** Changes over a year, at the latest date and its anniversaries; with `fromFirst`, also at the first that has one. */
export function frequencyChanges(section: Section, { series }: Study, fromFirst: boolean): void {
  const shown = new SeriesTable(section, series);
  for (const each of series) {
    const { points, pointsPerYear } = each;
    const dates = points.map(({ date }) => date.fixed);
    const frequency = shown.actual(each, "Frequency");
    const change = (date: number) => {
      const index = dates.indexOf(date);
      const yearEarlier = dates[index - pointsPerYear];
      const isShown = (dates.length - 1 - index) % pointsPerYear === 0 || (fromFirst && index === pointsPerYear);
      return yearEarlier && isShown ? frequency(date).over(frequency(yearEarlier)).minus(1).round(3) : undefined;
    };
    shown.table.column("Change", CHANGE, change, { group: frequency.group, note: "Over a year earlier" });
  }
  section.note("For information: the frequency trend is selected, and is 0% where no selection is made.");
}

export function lossesLeftOut(section: Section, mix: Row<typeof deductibleMix>[], highestStudied: number): void {
  const rows = sortedBy(mix, (row) => row.deductible);
  const table = section.table(rows);
  table.label("Deductible", (row) => row.deductible, WHOLE);
  const shares = table.column("Share of losses", PERCENT, (row) => row.share);
  table.footer("Left out").set(shares, sum(rows.filter((row) => row.deductible.fixed > highestStudied).map(shares)));
  section.note("Losses on deductibles above the highest one studied are left out of the trend data.");
}

import { fittedSeries, type Point, type Series, seriesOf } from "../../exhibits/trend";
import type { Data } from "../../tables/data";
import { number, table } from "../../tables/declare";
import { firstOf, sortedBy } from "../../tables/rows";
import { CHANGE, decimals } from "../../workbook/formats";
import { singleExhibit } from "./define";
import { periodColumn, readBare, WrongShape } from "./read-bare";
import { numbered, splitHeadings, transposed, withPlainYears } from "./selection";

export const trend = singleExhibit({
  id: "trend",
  name: "Trend",
  help: "Select evenly spaced values, oldest first, with their dates or years if you have them. A row or a column will do.",
  options: [
    { key: "points", label: "Points fitted (blank for all)", kind: "number", bounds: [2, 10_000] },
    { key: "pointsPerYear", label: "Points a year (if there are no dates)", kind: "number", bounds: [0.1, 366] },
  ],

  read(region, lines) {
    const width = lines[0]?.length ?? 0;
    const split = splitHeadings(width > 2 && lines.length <= 2 ? transposed(lines) : lines);
    const isBare = split.body[0]?.length === 1;
    const body = isBare ? numbered(split.body) : withPlainYears(split.body);
    const columns = {
      date: periodColumn(body, { heading: "Period ending" }),
      value: number("Value", "", { above: 0 }),
    };
    const spec = table({ name: "series", help: "", key: ["date"], columns });
    const data = readBare(region, { spec, headings: isBare ? undefined : split.headings, body });
    return { data, rows: data.rows(spec) };
  },

  compose(section, data, rows, { values }) {
    const points = values.points === undefined ? undefined : Math.round(Number(values.points));
    const series =
      firstOf(rows).date.spec.kind === "date"
        ? seriesOf(data, "", "the series", rows)
        : undated(data, rows, values.pointsPerYear);
    const fit = firstOf(fittedSeries(section, { title: "Trend", series: [series], points })).logs.fit(points);
    const lines = section.lines();
    lines.line("R-squared", decimals(4), fit.rSquared.round(4), { note: "Of the line through the logarithms" });
    const change = lines.line("Annual change", CHANGE, fit.annualChange.round(3), { strong: true });
    section.filing.outcomes.push({ label: "Annual change", indicated: change });
  },
});

function undated(data: Data, rows: Point[], pointsPerYear: string | number | undefined): Series {
  const points = sortedBy(rows, (point) => point.date);
  const first = firstOf(points).date;
  const gap = points.find(({ date }, index) => date.fixed !== first.fixed + index);
  if (gap) data.stop(gap.date, `The year before ${gap.date.fixed} is missing.`, "Give every year.");
  if (points.length < 2) throw new WrongShape("The selection has only one value.");
  if (first.heading === "Year") return { name: "", points, pointsPerYear: 1 };
  if (pointsPerYear === undefined) throw new WrongShape("Without dates, the number of points a year is needed.");
  return { name: "", points, pointsPerYear: Number(pointsPerYear) };
}

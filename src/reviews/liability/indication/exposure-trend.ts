/** Average annual inflation in each exposure group, from each experience year to the period of the new loss costs. */
import { SeriesTable } from "../../../exhibits/trend";
import { addMonths, dateOf, monthOf, yearOf, yearsBetween } from "../../../formula/dates";
import { type Expr, literal } from "../../../formula/expr";
import { sum, sumProductWhere, weightedMean } from "../../../formula/lists";
import { all, ifKnown, isNumber, onlyIf } from "../../../formula/logic";
import { ceiling, onePlus } from "../../../formula/math";
import { toIsoDate } from "../../../methods/calendar";
import type { Row } from "../../../tables/data";
import type { Input } from "../../../tables/inputs";
import { firstOf, groupBy, itemAt } from "../../../tables/rows";
import type { Cell } from "../../../workbook/cell";
import { CENTS, CHANGE, DATE, decimalsOf, FACTOR, PERCENT } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Table } from "../../../workbook/table";
import { byDate, type Scope, type Year } from "./scope";
import { exposureGroups, exposureIndices } from "./tables";

/** Policies written over a year are in force, on average, in the year that ends this long after the first. */
const MONTHS_TO_END_POINT = 18;

type Member = Row<typeof exposureGroups>;

export interface ExposureGroup {
  name: string;
  share: Input | undefined;
  /** Such as 1.029. A dash if a date is overtyped so that the indices no longer reach the end point. */
  annualFactor(year: Year): Expr;
}

/** One index, from the end of one experience year to the end point. */
interface Span {
  member: Member;
  year: Year;
}

interface Indices {
  start(span: Span): Cell;
  end(member: Member): Expr;
  endPoint: Cell;
}

export function exposureTrends(scope: Scope): ExposureGroup[] {
  const groups = groupBy(scope.own(scope.data.rows(exposureGroups)), (row) => row.group);
  if (groups.size === 0) return [];
  const sheet = scope.exhibit("Exposure trend", "average annual exposure trends");
  const indices = showIndices(scope, endPoint(scope, sheet));

  const trends = [...groups].map(([name, members]) => ({
    name,
    share: members.flatMap((member) => member.share.given ?? [])[0],
    annualFactor: (members.length === 1 ? ofOneIndex : ofSeveralIndices)(scope, sheet.section(name), members, indices),
  }));
  const reaches = all(trends.map((group) => isNumber(group.annualFactor(firstOf(scope.years)))));
  scope.filing.require(`${scope.name}: the exposure indices reach the end point`, reaches);
  return trends;
}

function endPoint({ subline, settings }: Scope, section: Section): Cell {
  const lines = section.lines();
  const revision = subline.indexDate.or(subline.assumedDate.or(settings.effectiveDate));
  const effective = lines.line("Revision assumed on", DATE, revision, { note: "Input" });
  const last = lines.line("Last day of 18 months", DATE, addMonths(effective, MONTHS_TO_END_POINT).minus(1), {
    note: `From ${effective}`,
  });
  const nextQuarter = dateOf(yearOf(last), ceiling(monthOf(last).over(3)).times(3).plus(1), 1);
  return lines.line("End point: year ending", DATE, nextQuarter.minus(1), {
    note: `The quarter end on or after ${last}`,
  });
}

function showIndices(scope: Scope, endPoint: Cell): Indices {
  const { data } = scope;
  const section = scope.exhibit("Indices", "exposure indices");
  const byIndex = groupBy(byDate(scope.own(data.rows(exposureIndices))), (row) => row.index);
  const { table, dates } = new SeriesTable(
    section,
    [...byIndex].map(([name, rows]) => {
      const points = rows.map(({ yearEnding, value }) => ({ date: yearEnding, value }));
      return { name, points, pointsPerYear: 4 };
    }),
  );
  const columns = new Map(
    [...byIndex].map(([name, rows]) => {
      const format = decimalsOf([0.001, ...rows.map((row) => row.value.number)]);
      const marked = (row: (typeof rows)[number]) => (row.projected === "Yes" ? `"P "${format}` : format);
      const values = new Map(rows.map((row) => [row.yearEnding.fixed, { content: row.value, format: marked(row) }]));
      return [name, table.column(name, format, (date) => values.get(date))];
    }),
  );
  section.note("Each value is for the year that ends on that date. P marks a projection.");

  const valueAt = (member: Member, date: number) =>
    columns.get(member.index)?.find(date) ??
    data.stop(
      [member, "index"],
      `${scope.name}: the index ${member.index} has no value for the year ending ${toIsoDate(date)}.`,
      "Add that quarter to Exposure indices.",
    );
  return {
    endPoint,
    start: ({ member, year }) => valueAt(member, year.yearEnding.fixed),
    end(member) {
      valueAt(member, endPoint.number);
      const value = sumProductWhere(dates.cells, endPoint, columns.get(member.index)?.cells ?? []);
      return onlyIf(value.isAbove(0), value);
    },
  };
}

/** Adds the columns that measure each span, and returns the annual factors. */
function measure(table: Table<Span>, { start, end, endPoint }: Indices) {
  const midpoint = (ending: Expr) => addMonths(ending.plus(1), -6);
  const from = table.column("Starting midpoint", DATE, ({ year }) => midpoint(year.yearEnding), { note: "" });
  const to = table.column("Ending midpoint", DATE, () => midpoint(endPoint), { note: "" });
  const first = table.column("Starting index", FACTOR, start);
  const last = table.column("Ending index", FACTOR, ({ member }) => end(member), { note: "At the end point" });
  const change = table.column("Change", FACTOR, (span) => ifKnown([last(span)], last(span).over(first(span)).round(3)));
  const years = table.column("Years", CENTS, (span) => yearsBetween(from(span), to(span)), {
    note: `From ${from} to ${to}`,
  });
  const annual = (span: Span) =>
    ifKnown(
      [change(span)],
      change(span)
        .toThe(literal(1).over(years(span)))
        .round(3),
    );
  return table.column("Annual factor", FACTOR, annual, { strong: true });
}

function ofOneIndex(scope: Scope, section: Section, [member]: [Member, ...Member[]], indices: Indices) {
  const spans = scope.years.map((year) => ({ member, year }));
  const table = section.table(spans);
  table.label("Year ending", ({ year }) => year.yearEnding, DATE);
  const annual = measure(table, indices);
  section.note(`This group follows the index ${member.index}.`);
  return (year: Year) => annual(itemAt(spans, scope.years.indexOf(year)));
}

function ofSeveralIndices(scope: Scope, section: Section, members: Member[], indices: Indices) {
  const spans = members.map((member) => ({ member, year: firstOf(scope.years) }));
  const measured = section.table(spans, { across: true });
  measured.label("Index", ({ member }) => member.index);
  const annual = measure(measured, indices);
  const change = measured.column("Annual trend", CHANGE, (span) =>
    ifKnown([annual(span)], annual(span).minus(1).round(3)),
  );

  const table = section.table(spans);
  table.label("Index", ({ member }) => member.index);
  const weight = table.column("Weight", PERCENT, ({ member }) =>
    scope.data.need(member.weight, "its group has several indices"),
  );
  const trend = table.column("Annual trend", CHANGE, change);
  const footer = table.footer("Weighted");
  const total = footer.set(weight, sum(weight.cells));
  const mean = footer.set(trend, ifKnown(trend.cells, weightedMean(trend.cells, weight.cells, { places: 3, total })));
  section.note("These indices are measured from the oldest experience year, and their trend stands for every year.");
  return () => ifKnown([mean], onePlus(mean));
}

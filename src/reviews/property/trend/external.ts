import { fittedSeries } from "../../../exhibits/trend";
import type { Expr } from "../../../formula/expr";
import { average } from "../../../formula/lists";
import { ifKnown, NOTHING } from "../../../formula/logic";
import { blend, onePlus } from "../../../formula/math";
import { dateText, words } from "../../../formula/text";
import type { Data, Row } from "../../../tables/data";
import { firstOf, groupBy, itemAt, lastOf, sortedBy } from "../../../tables/rows";
import { DATE, decimals, decimalsOf, FACTOR, PLAIN } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Column } from "../../../workbook/table";
import { PROPERTY_TYPES, type PropertyType } from "../columns";
import { calendarYear, monthsFrom, type Property } from "../context";
import { costIndices, propertyTypes } from "./tables";

type Period = Row<typeof costIndices>;
type Indices = Record<PropertyType["key"], Column<Period>>;

export const FINE_CHANGE = "+0.00%;-0.00%;0.00%";

export interface ExternalTrend {
  /** Annual. Undefined without indices or a selection. */
  rate(type: PropertyType): Expr | undefined;
  /** Undefined without a full year of indices. */
  costs?: {
    /** From a calendar year, or the nearest that the indices cover, to their last quarter. */
    currentCostFactor(type: PropertyType, year: number): Expr;
    /** From that quarter to the average date of loss. */
    projectionFactor(rate: Expr): Expr;
  };
}

export function selectionsFor(data: Data, type: PropertyType) {
  return data.rows(propertyTypes).find((row) => row.type === type.name);
}

export function quartersOf(data: Data): Period[] {
  const quarters = data.rows(costIndices).filter((row) => row.period === "Quarter");
  return sortedBy(quarters, (row) => row.ending);
}

/** ISO's Table 21. */
export function externalTrend(review: Property): ExternalTrend {
  const { data, parts, settings } = review;
  const quarters = quartersOf(data);
  const sheet = parts.trend.exhibit("External trend", "External trend");
  if (quarters.length === 0) return selectedOnly(sheet, data);

  const costs = parts.trend.exhibit("Cost indices", "Cost indices and current cost factors");
  const indices = quarterlyIndices(costs.section("Quarterly indices"), review, quarters);
  const table = sheet.table(PROPERTY_TYPES, { across: true });
  table.label("", (type) => type.name);
  const fits = new Map(
    PROPERTY_TYPES.map((type) => {
      const points = selectionsFor(data, type)?.quarters.given?.fixed;
      const values = quarters.map((row) => ({ date: row.ending, value: indices[type.key](row) }));
      const series = [{ name: "", points: values, pointsPerYear: 4 }];
      const curves = fittedSeries(sheet.section(type.name), { title: `${type.name} index`, series, points });
      return [type, firstOf(curves).logs.fit(points)];
    }),
  );
  const fitted = table.column("Fitted annual rate", FINE_CHANGE, (type) => fits.get(type)?.annualChange.round(4), {
    note: "Of the exponential fit",
  });
  table.column("R squared", FACTOR, (type) => fits.get(type)?.rSquared.round(3), { note: "Of the logarithms" });
  const rate = table.column("Annual rate", FINE_CHANGE, (type) => select(sheet, data, type, fitted(type)));

  const lastDay = lastOf(quarters).ending;
  const projection = monthsFrom(lastDay.plus(1), settings.effectiveDate).plus(13.5);
  const months = table.column("Months of projection", decimals(1), () => projection, { note: "" });
  const project = (annual: Expr, type: PropertyType = PROPERTY_TYPES[0]) =>
    onePlus(annual).toThe(months(type).over(12)).round(4);
  table.column("Projection factor", decimals(4), (type) => project(rate(type), type), { strong: true });
  sheet.note(
    words`The projection runs from the middle of the quarter ending ${dateText(lastDay)} to the average date of loss, a year after ${dateText(settings.effectiveDate)}.`,
  );

  const currentCostFactor = currentCostFactors(costs.section("Current cost factors"), review, indices);
  return { rate, costs: currentCostFactor && { currentCostFactor, projectionFactor: (annual) => project(annual) } };
}

function select(section: Section, data: Data, type: PropertyType, calculated: Expr): Expr {
  const selection = selectionsFor(data, type)?.external;
  return selection ? section.select(`${type.name} external trend`, FINE_CHANGE, selection, calculated) : calculated;
}

function selectedOnly(section: Section, data: Data): ExternalTrend {
  const selected = PROPERTY_TYPES.filter((type) => selectionsFor(data, type)?.external.given);
  if (selected.length === 0) return { rate: () => undefined };
  const table = section.table(selected, { across: true });
  table.label("", (type) => type.name);
  return { rate: table.column("Annual rate", FINE_CHANGE, (type) => select(section, data, type, NOTHING)).find };
}

function timeElementIndex({ settings }: Property, row: Period, retail: Expr, manufacturers: Expr): Expr {
  const weight = settings.retailWeight.given;
  if (!weight) return row.timeElement.shown();
  return row.timeElement.or(ifKnown([retail, manufacturers], blend(weight, retail, manufacturers).round(3)));
}

function quarterlyIndices(section: Section, review: Property, quarters: Period[]): Indices {
  const table = section.table(quarters);
  table.label("Quarter ending", (row) => row.ending, DATE);
  const index = (heading: string, key: "buildings" | "contents") =>
    table.column(heading, decimalsOf(quarters.map((row) => row[key].number)), (row) => row[key]);
  const buildings = index("Buildings", "buildings");
  const contents = index("Contents", "contents");
  const manufacturers = table.column("Manufacturers' sales", FACTOR, (row) => row.manufacturers.shown());
  const retail = table.column("Retail sales", FACTOR, (row) => row.retail.shown());
  const blended = (row: Period) => timeElementIndex(review, row, retail(row), manufacturers(row));
  const timeElement = table.column("Time element", FACTOR, blended, {
    note: `Input, else ${retail} and ${manufacturers} blended`,
  });
  return { buildings, contents, timeElement };
}

function currentCostFactors(section: Section, review: Property, indices: Indices) {
  const periods = groupBy(review.data.rows(costIndices), (row) => calendarYear(row.ending));
  const annual = (year: number) => periods.get(year)?.find((row) => row.period === "Year");
  const quarters = (year: number) => sortedBy(periods.get(year) ?? [], (row) => row.ending);
  const years = [...periods.keys()].filter((year) => annual(year) ?? quarters(year).length === 4).sort((a, b) => a - b);
  if (years.length === 0) return undefined;

  const table = section.table(years);
  table.label("Year", (year) => year, PLAIN);
  const averageOf = ({ key }: PropertyType, year: number) => {
    const row = annual(year);
    if (!row) return average(quarters(year).map(indices[key])).round(key === "timeElement" ? 3 : 1);
    return key === "timeElement"
      ? timeElementIndex(review, row, row.retail.shown(), row.manufacturers.shown())
      : row[key];
  };
  const averages = PROPERTY_TYPES.map((type) => {
    const options = { group: "Calendar year average", note: "" };
    return [type, table.column(type.name, indices[type.key].format, (year) => averageOf(type, year), options)] as const;
  });
  const factors = averages.map(([type, mean]) => {
    const latest = lastOf(indices[type.key].cells);
    const options = { group: "Current cost factor", note: `= last quarter / ${mean}`, strong: true };
    return table.column(type.name, FACTOR, (year) => latest.over(mean(year)).round(3), options);
  });
  section.note("A year's average is as given, or else the mean of its four quarters.");

  return (type: PropertyType, wanted: number) => {
    const nearest = years.reduce((best, year) => (Math.abs(year - wanted) < Math.abs(best - wanted) ? year : best));
    return itemAt(factors, PROPERTY_TYPES.indexOf(type))(nearest);
  };
}

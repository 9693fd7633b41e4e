import { dateOf, monthOf } from "../../../formula/dates";
import { type Expr, literal } from "../../../formula/expr";
import { NOTHING } from "../../../formula/logic";
import { oneMinus, onePlus } from "../../../formula/math";
import { dateText, words } from "../../../formula/text";
import type { Data } from "../../../tables/data";
import type { Input, OptionalInput } from "../../../tables/inputs";
import { firstOf, lastOf, sortedBy, unique } from "../../../tables/rows";
import { CHANGE, decimals, FACTOR, PLAIN } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Column, Table } from "../../../workbook/table";
import { PROPERTY_TYPES, type PropertyType } from "../columns";
import { type Coverage, monthsFrom, type Property, shortName, yearsOf } from "../context";
import { experience } from "../statewide/tables";
import { lossTrendOf } from "./adjustments";
import { selectionsFor } from "./external";
import { EXPOSURE, insuranceTrend } from "./tables";

/** The trend in amounts of insurance. Without a series, a selected rate may still stand. */
export interface Growth {
  rate?: Expr;
  /** Brings what was earned in an experience year to the average date of writing. */
  earnedFactor?(year: number): Expr | undefined;
}
export type Growths = (type: PropertyType) => Growth;

/** The annual written increases, by year in ascending order. */
type Increases = Map<number, Input>;

interface Series {
  increases(type: PropertyType): Increases;
  rate(type: PropertyType): Expr | undefined;
  /** Of the latest experience year, whose month decides how writings are earned. */
  yearEnding: Expr;
}

/** ISO's Table 24A. */
export function exposureTrend(review: Property): Growths {
  const { data, parts } = review;
  const section = parts.trend.exhibit("Exposure trend", "Exposure trend");
  const increases = (type: PropertyType) => increasesOf(data, EXPOSURE, type);
  const rate = (type: PropertyType) =>
    select(section, `${type.name} exposure trend`, selectionsFor(data, type)?.exposure, lastIncrease(increases(type)));
  const { yearEnding } = lastOf(sortedBy(data.rows(experience), (year) => year.yearEnding));
  return growths(section, review, { increases, rate, yearEnding });
}

/** ISO's Tables 24B to 24D. */
export function premiumTrend(review: Property, coverage: Coverage, exposure: Growths): Growths {
  const { data, filing, parts } = review;
  const name = coverage.coverage;
  const section = parts.trend.exhibit(`${shortName(coverage)} premium trend`, `${name}: premium trend`);
  const own = (type: PropertyType) => increasesOf(data, name, type);
  const increases = (type: PropertyType) => (own(type).size > 0 ? own(type) : increasesOf(data, EXPOSURE, type));
  const rate = (type: PropertyType) => {
    const label = `${type.name} premium trend`;
    const calculated = lastIncrease(own(type)) ?? exposure(type).rate;
    const selection = lossTrendOf(data, coverage, type)?.premium;
    const selected = select(section, `${name} ${label.toLowerCase()}`, selection, calculated);
    if (selected && own(type).size === 0) section.note(`${type.name} has no series of its own, and follows exposure.`);
    return selected && filing.assume({ group: "Trend", coverage: name, label, format: CHANGE }, selected);
  };
  return growths(section, review, { increases, rate, yearEnding: lastOf(yearsOf(data, coverage)).yearEnding });
}

function select(section: Section, label: string, selection?: OptionalInput, calculated?: Expr): Expr | undefined {
  if (!selection || !(calculated ?? selection.given)) return calculated;
  return section.select(label, CHANGE, selection, calculated ?? NOTHING);
}

function increasesOf(data: Data, series: string, { key }: PropertyType): Increases {
  const rows = data.rows(insuranceTrend).filter((row) => row.series === series);
  return new Map(
    sortedBy(rows, (row) => row.year).flatMap((row) => (row[key].given ? [[row.year.fixed, row[key].given]] : [])),
  );
}

function lastIncrease(increases: Increases): Input | undefined {
  return [...increases.values()].at(-1);
}

function growths(section: Section, { settings }: Property, series: Series): Growths {
  const rates = new Map(PROPERTY_TYPES.map((type) => [type, series.rate(type)]));
  if (![...rates.values()].some(Boolean)) return () => ({});
  const yearsWith = (type: PropertyType) => [...series.increases(type).keys()];
  const types = PROPERTY_TYPES.filter((type) => yearsWith(type).length > 0);
  const years = unique(types.flatMap((type) => [firstOf(yearsWith(type)) - 1, ...yearsWith(type)]));
  const table = section.table(
    years.sort((a, b) => a - b),
    { numbered: false },
  );
  const calendar = table.label("Year", (year) => year, PLAIN);

  const terms = section.table(PROPERTY_TYPES, { across: true });
  terms.label("", (type) => type.name);
  const rate = terms.column("Projection rate", CHANGE, (type) => rates.get(type), {
    note: "Selected, else the last year's increase",
  });
  if (types.length === 0) return (type) => ({ rate: rate.find(type) });
  const toWriting = (year: number) => monthsFrom(dateOf(calendar(year), 7, 1), settings.effectiveDate).plus(6);
  const months = terms.column("Months of projection", decimals(1), (type) =>
    types.includes(type) ? toWriting(lastOf(yearsWith(type))) : undefined,
  );
  const part = monthOf(series.yearEnding).over(12);
  const oldest = terms.column("Share written two years before", FACTOR, () => oneMinus(part).toThe(2).over(2));
  const newest = terms.column("Share written in the same year", FACTOR, () => part.toThe(2).over(2));
  section.note(
    words`A written factor compounds the increases of the later years. A projected one adds ${rate.toString()} for ${months.toString()} months, from 1 July of the last year to six months after ${dateText(settings.effectiveDate)}.`,
  );
  section.note(`An earned factor averages three years' projected factors: by ${oldest}, the remainder, and ${newest}.`);

  const earned = new Map(
    types.map((type) => {
      const projection = onePlus(rate(type)).toThe(months(type).over(12));
      const earning = { projection, oldest: oldest(type), newest: newest(type) };
      return [type, factors(table, type.name, series.increases(type), earning)];
    }),
  );
  return (type) => ({ rate: rate.find(type), earnedFactor: earned.get(type)?.find });
}

/** Returns the earned factors. */
function factors(
  table: Table<number>,
  group: string,
  increases: Increases,
  { projection, oldest, newest }: Record<"projection" | "oldest" | "newest", Expr>,
): Column<number> {
  const years = [...increases.keys()];
  const increase = table.column("Increase", CHANGE, (year) => increases.get(year), { group });
  const written = table.column("Written", FACTOR, undefined, { group });
  written.set(lastOf(years), literal(1));
  for (const year of years.toReversed())
    written.set(
      year - 1,
      written(year)
        .times(onePlus(increase(year)))
        .round(3),
    );
  const projected = table.column("Projected", FACTOR, (year) => written.find(year)?.times(projection).round(3), {
    group,
  });
  const earned = (year: number) => {
    const [first, last] = [projected.find(year - 2), projected.find(year)];
    if (!first || !last) return undefined;
    const middle = oneMinus(oldest)
      .minus(newest)
      .times(projected(year - 1));
    return oldest.times(first).plus(middle).plus(newest.times(last)).round(3);
  };
  return table.column("Earned", FACTOR, earned, { group, strong: true });
}

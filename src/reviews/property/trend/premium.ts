import { dateOf, monthOf } from "../../../formula/dates";
import { type Expr, literal } from "../../../formula/expr";
import { NOTHING } from "../../../formula/logic";
import { oneMinus, onePlus } from "../../../formula/math";
import { dateText, words } from "../../../formula/text";
import type { Data } from "../../../tables/data";
import type { Input, OptionalInput } from "../../../tables/inputs";
import { firstOf, lastOf, sortedBy } from "../../../tables/rows";
import { CHANGE, decimals, FACTOR, PLAIN } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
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

/** ISO's Table 24A. */
export function exposureTrend(review: Property): Growths {
  const { data, parts } = review;
  const sheet = parts.trend.exhibit("Exposure trend", "Exposure trend");
  const yearEnding = lastOf(sortedBy(data.rows(experience), (year) => year.yearEnding)).yearEnding;
  return byType((type) => {
    const section = sheet.section(type.name);
    const increases = increasesOf(data, EXPOSURE, type);
    const selection = selectionsFor(data, type)?.exposure;
    const rate = select(section, `${type.name} exposure trend`, selection, [...increases.values()].at(-1));
    return rate ? growth(section, review, { increases, rate, yearEnding }) : {};
  });
}

/** ISO's Tables 24B to 24D. */
export function premiumTrend(review: Property, coverage: Coverage, exposure: Growths): Growths {
  const { data, filing, parts } = review;
  const name = coverage.coverage;
  const sheet = parts.trend.exhibit(`${shortName(coverage)} premium trend`, `${name}: premium trend`);
  const { yearEnding } = lastOf(yearsOf(data, coverage));
  return byType((type) => {
    const own = increasesOf(data, name, type);
    const section = sheet.section(own.size > 0 ? type.name : `${type.name}, from the exposure series`);
    const calculated = [...own.values()].at(-1) ?? exposure(type).rate;
    const label = `${type.name} premium trend`;
    const selection = lossTrendOf(data, coverage, type)?.premium;
    const selected = select(section, `${name} ${label.toLowerCase()}`, selection, calculated);
    if (!selected) return {};
    const rate = filing.assume({ group: "Trend", coverage: name, label, format: CHANGE }, selected);
    return growth(section, review, {
      increases: own.size > 0 ? own : increasesOf(data, EXPOSURE, type),
      rate,
      yearEnding,
    });
  });
}

function byType(growthOf: Growths): Growths {
  const growths = new Map(PROPERTY_TYPES.map((type) => [type, growthOf(type)]));
  return (type) => growths.get(type) ?? {};
}

function select(section: Section, label: string, selection?: OptionalInput, calculated?: Expr): Expr | undefined {
  if (!selection || !(calculated ?? selection.given)) return calculated;
  return section.select(label, CHANGE, selection, calculated ?? NOTHING);
}

export function increasesOf(data: Data, series: string, { key }: PropertyType): Increases {
  const rows = data.rows(insuranceTrend).filter((row) => row.series === series);
  return new Map(
    sortedBy(rows, (row) => row.year).flatMap((row) => (row[key].given ? [[row.year.fixed, row[key].given]] : [])),
  );
}

function growth(
  section: Section,
  { settings }: Property,
  given: { increases: Increases; rate: Expr; yearEnding: Expr },
) {
  const { increases, yearEnding } = given;
  const years = [...increases.keys()];
  if (years.length === 0) return { rate: section.lines().line("Projection rate", CHANGE, given.rate) };

  const [start, last] = [firstOf(years) - 1, lastOf(years)];
  const table = section.table([start, ...years]);
  const calendar = table.label("Year", (year) => year, PLAIN);
  const increase = table.column("Annual written increase", CHANGE, (year) => increases.get(year));
  const written = table.column("Written factor", FACTOR, undefined, { note: "Increases of the later years" });
  const projected = table.column("Projected factor", FACTOR);
  const earned = table.column("Earned factor", FACTOR, undefined, {
    note: `${projected} over three years`,
    strong: true,
  });

  const lines = section.lines();
  const rate = lines.line("Projection rate", CHANGE, given.rate);
  const toWriting = monthsFrom(dateOf(calendar(last), 7, 1), settings.effectiveDate).plus(6);
  const months = lines.line("Months of projection", decimals(1), toWriting);
  const part = monthOf(yearEnding).over(12);
  const oldest = lines.line("Share written two years before", FACTOR, oneMinus(part).toThe(2).over(2));
  const newest = lines.line("Share written in the same year", FACTOR, part.toThe(2).over(2));

  written.set(last, literal(1));
  for (const year of years.toReversed())
    written.set(
      year - 1,
      written(year)
        .times(onePlus(increase(year)))
        .round(3),
    );
  projected.fill((year) =>
    written(year)
      .times(onePlus(rate).toThe(months.over(12)))
      .round(3),
  );
  earned.fill((year) => {
    if (year < start + 2) return undefined;
    const middle = oneMinus(oldest)
      .minus(newest)
      .times(projected(year - 1));
    return oldest
      .times(projected(year - 2))
      .plus(middle)
      .plus(newest.times(projected(year)))
      .round(3);
  });
  section.note(
    words`The projection runs from 1 July ${last} to the average date of writing, six months after ${dateText(settings.effectiveDate)}.`,
  );
  return { rate, earnedFactor: earned.find };
}

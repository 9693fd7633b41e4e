import { literal } from "../../../formula/expr";
import { sum } from "../../../formula/lists";
import { ratio } from "../../../formula/logic";
import { dateText, words } from "../../../formula/text";
import type { Cell } from "../../../workbook/cell";

import { DATE, FACTOR, PERCENT } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Column, Table } from "../../../workbook/table";
import { PROPERTY_TYPES } from "../columns";
import { type Coverage, monthsFrom, type Property, shortName, type Year, yearsOf } from "../context";

/** A coverage's experience years, with what every exhibit weighs and trends them by. */
export interface Basis {
  coverage: Coverage;
  /** Oldest first. */
  years: Year[];
  /** They add to 1. */
  weights: Column<Year>;
  /** In years, from the middle of the accident year to the average date of loss. */
  period: Column<Year>;
  /** A column for each property type. */
  shares: Column<Year>[];
  sharesOf(year: Year): Cell[];

  /** The sheet of the statewide evaluation, and its section for the adjusted losses. */
  sheet: Section;
  losses: Section;
}

export function yearTable(section: Section, years: Year[]): Table<Year> {
  const table = section.table(years);
  table.label("Year ending", (year) => year.yearEnding, DATE);
  return table;
}

export function basisOf({ data, filing, parts, settings }: Property, coverage: Coverage): Basis {
  const name = coverage.coverage;
  const years = yearsOf(data, coverage);
  filing.years.push(...years.map((year) => ({ coverage: name, ending: year.yearEnding.fixed })));
  const sheet = parts.indications.exhibit(`${shortName(coverage)} evaluation`, `${name}: statewide evaluation`);
  const losses = sheet.section("Adjusted losses");

  const section = sheet.section("Weights and trend periods");
  const table = yearTable(section, years);
  const given = table.column("Weight given", PERCENT, (year) => year.weight.shown(0));
  const equal = literal(1).over(years.length);
  const weights = table.column("Year weight", PERCENT, (year) => ratio(given(year), sum(given.cells), equal));
  const months = (year: Year) => monthsFrom(year.yearEnding.plus(1), settings.effectiveDate).plus(18);
  const period = table.column("Years of trend", FACTOR, (year) => months(year).over(12));
  const shares = PROPERTY_TYPES.map(({ key, name: heading }) =>
    table.column(heading, PERCENT, (year) => year[key].shown(0), { group: "Share of losses" }),
  );
  section.note(
    words`Trend runs from the middle of each year to the average date of loss, a year after ${dateText(settings.effectiveDate)}.`,
  );
  const sharesOf = (year: Year) => shares.map((share) => share(year));
  return { coverage, years, weights, period, shares, sharesOf, sheet, losses };
}

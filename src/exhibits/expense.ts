import type { Expr } from "../formula/expr";
import { average, sum } from "../formula/lists";
import { ratio } from "../formula/logic";
import type { Input } from "../tables/inputs";
import { firstOf, sortedBy } from "../tables/rows";
import type { Cell } from "../workbook/cell";
import { FACTOR, PERCENT, PLAIN, WHOLE } from "../workbook/formats";
import type { Section } from "../workbook/section";

type Amount<Year> = [heading: string, of: (year: Year) => Expr];

export interface Expensing<Year> {
  year: (year: Year) => Input;
  /** What the expense is a ratio to. Two or more are added. */
  base: Amount<Year>[];
  expense: Amount<Year>;
  /** Shows 1.161 in place of 16.1%. */
  asFactor?: boolean;
  /** Rounds each year's ratio before it is averaged, and the averages too. */
  places?: number;
  /** Plain means of the latest years' ratios, or of all. */
  averages: { label: string; latest?: number }[];
}

/** Loss adjustment expense by calendar year, years across. Returns the averages, in the order asked for. */
export function expenseRatios<Year>(section: Section, years: readonly Year[], expensing: Expensing<Year>): Cell[] {
  const { base, expense, asFactor, places, averages } = expensing;
  const table = section.table(sortedBy(years, expensing.year), { across: true });
  table.label("Calendar year", expensing.year, PLAIN);
  const amount = ([heading, of]: Amount<Year>) => table.column(heading, WHOLE, of);
  const parts = base.map(amount);
  const losses =
    parts.length === 1
      ? firstOf(parts)
      : amount(["Losses and allocated expense", (year) => sum(parts.map((part) => part(year)))]);
  const spent = amount(expense);
  const ratios = table.column(asFactor ? "Factor" : "Ratio", asFactor ? FACTOR : PERCENT, (year) =>
    ratio(asFactor ? losses(year).plus(spent(year)) : spent(year), losses(year), asFactor ? 1 : 0, places),
  );
  return averages.map(({ label, latest = years.length }) => {
    const mean = average(ratios.cells.slice(-latest));
    return table.footer(label).set(ratios, places === undefined ? mean : mean.round(places));
  });
}

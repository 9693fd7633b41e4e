import { toIsoDate } from "../methods/calendar";
import type { Data } from "../tables/data";
import type { Input } from "../tables/inputs";
import { DATE, PLAIN } from "../workbook/formats";
import type { Column, Table } from "../workbook/table";

/** Labels rows by their dates, or by their years where the table has plain years. */
export function labelPeriods<Row>(table: Table<Row>, periodOf: (row: Row) => Input): Column<Row> {
  const spec = table.rows.map(periodOf)[0]?.spec;
  return table.label(spec?.heading ?? "", periodOf, spec?.kind === "date" ? DATE : PLAIN);
}

const DAYS_IN_MONTH = 365.25 / 12;

/** For the filing's shape only. A formula counts months with `monthsBetween`. */
export function monthsApart(earlier: Input, later: Input): number {
  return Math.round((later.fixed - earlier.fixed) / DAYS_IN_MONTH);
}

/** Refuses ascending dates that are not `months` apart, since the method counts them by position. */
export function requireSpacing(data: Data, dates: Input[], months: number, what: string): void {
  dates.forEach((date, index) => {
    const before = dates[index - 1];
    if (!before || monthsApart(before, date) === months) return;
    data.refuse(
      date,
      `In ${what}, ${toIsoDate(date.fixed)} is not ${months} months after ${toIsoDate(before.fixed)}.`,
      "Add the missing rows, or correct the date.",
    );
  });
}

/** "latest year", "2nd latest year", and so on. It names a year alike in any review. */
export function yearsBackLabel(yearsBack: number): string {
  return `${["", "2nd ", "3rd "][yearsBack] ?? `${yearsBack + 1}th `}latest year`;
}

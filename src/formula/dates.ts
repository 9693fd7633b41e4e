import { fromSerial, toSerial } from "../methods/calendar";
import { type Expr, numeric, type Operand } from "./expr";
import { min } from "./lists";

export const yearOf = (date: Operand) => numeric("YEAR", [date], (serial) => fromSerial(serial).year);
export const monthOf = (date: Operand) => numeric("MONTH", [date], (serial) => fromSerial(serial).month);
export const dayOf = (date: Operand) => numeric("DAY", [date], (serial) => fromSerial(serial).day);

/** Months and days past their end roll over. */
export const dateOf = (year: Operand, month: Operand, day: Operand) => numeric("DATE", [year, month, day], toSerial);

/** A fixed date that means the same day in the 1900 and the 1904 systems. */
export function dateLiteral(serial: number): Expr {
  const { year, month, day } = fromSerial(serial);
  return dateOf(year, month, day);
}

/** On thirty-day months. DAYS360 is not used because engines differ on it at the end of February. */
export function monthsBetween(from: Expr, to: Expr): Expr {
  const day = (date: Expr) => min([dayOf(date), 30]);
  const years = yearOf(to).minus(yearOf(from));
  return years
    .times(12)
    .plus(monthOf(to))
    .minus(monthOf(from))
    .plus(day(to).minus(day(from)).over(30));
}

export function yearsBetween(from: Expr, to: Expr): Expr {
  return monthsBetween(from, to).over(12);
}

export function addMonths(date: Expr, months: Operand): Expr {
  return dateOf(yearOf(date), monthOf(date).plus(months), dayOf(date));
}

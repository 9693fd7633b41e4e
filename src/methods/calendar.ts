/** Dates are Excel's serial numbers in the 1900 system, from March 1900 on. */
export interface CalendarDate {
  year: number;
  month: number;
  day: number;
}

const DAY = 86_400_000;
const SERIAL_OF_1970 = 25_569;

/** Months and days past their end roll over, as in Excel's DATE. */
export function toSerial(year: number, month: number, day: number): number {
  return Date.UTC(year, month - 1, day) / DAY + SERIAL_OF_1970;
}

export function fromSerial(serial: number): CalendarDate {
  const date = new Date((Math.floor(serial) - SERIAL_OF_1970) * DAY);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** 43831 is "2020-01-01". */
export function toIsoDate(serial: number): string {
  return new Date((Math.floor(serial) - SERIAL_OF_1970) * DAY).toISOString().slice(0, 10);
}

import { fromSerial, toSerial } from "../methods/calendar";
import type { RawValue } from "./grid";
import type { Fault } from "./numbers";
import { quoted, tidy } from "./spelling";

export type DateOrder = "month first" | "day first";

const MONTHS = "January February March April May June July August September October November December".split(" ");
const [EARLIEST, LATEST] = [toSerial(1920, 1, 1), toSerial(2120, 1, 1)];
const DAYS_FROM_1900_TO_1904 = 1462;
const CURE = "Type a date such as 2024-06-30.";

const TIME = /[T ]\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?([AP]M)?(Z|[-+]\d\d:?\d\d)?$/i;
const YEAR_FIRST = /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})$|^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})$|^(\d{1,2})[/.](\d{1,2})[/.](\d\d)$/;
const DAY_THEN_NAME = /^(\d{1,2})(?:st|nd|rd|th)?[- ]?([a-z]{3,})\.?,?[- ]?(\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]{3,})\.? (\d{1,2})(?:st|nd|rd|th)?,? (\d{4})$/i;

/** The order that a date such as 6/30/2016 gives away. */
export function orderShownBy(raw: RawValue): DateOrder | undefined {
  const [first = 0, second = 0] = typeof raw === "string" ? (partsOf(YEAR_LAST, raw)?.map(Number) ?? []) : [];
  if (first > 12 === second > 12) return undefined;
  return first > 12 ? "day first" : "month first";
}

/** The serial number in the 1900 system. `order` settles a date such as 3/4/2020. */
export function parseDate(raw: string | number, order: DateOrder | undefined, date1904 = false): number | Fault {
  const text = tidy(String(raw));
  const onDay = (year = "", month = "", day = "") => serialOf(raw, year, Number(month), Number(day));
  const monthOf = (name = "") =>
    `${MONTHS.findIndex((month) => month.toLowerCase().startsWith(name.toLowerCase())) + 1}`;

  let parts = partsOf(YEAR_FIRST, text);
  if (parts) return onDay(parts[0], parts[1], parts[2]);
  if ((parts = partsOf(DAY_THEN_NAME, text))) return onDay(parts[2], monthOf(parts[1]), parts[0]);
  if ((parts = partsOf(NAME_THEN_DAY, text))) return onDay(parts[2], monthOf(parts[0]), parts[1]);
  if ((parts = partsOf(YEAR_LAST, text))) {
    const [monthFirst, dayFirst] = [onDay(parts[2], parts[0], parts[1]), onDay(parts[2], parts[1], parts[0])];
    if (order) return order === "month first" ? monthFirst : dayFirst;
    if (typeof monthFirst !== "number") return dayFirst;
    if (typeof dayFirst !== "number" || dayFirst === monthFirst) return monthFirst;
    const is = `is ${quoted(raw)}, which may be ${spelt(monthFirst)} or ${spelt(dayFirst)}`;
    return {
      is,
      cure: "No other date shows whether the month or the day comes first. Type it year first: 2024-06-30.",
    };
  }

  if (/^(19|20)\d\d$/.test(text)) return { is: `is ${text}, a year and not a date`, cure: CURE };
  const serial = /^\d+(\.\d+)?$/.test(text) ? Math.floor(Number(text)) + (date1904 ? DAYS_FROM_1900_TO_1904 : 0) : 0;
  return serial >= EARLIEST && serial < LATEST ? serial : notADate(raw);
}

function partsOf(pattern: RegExp, text: string): string[] | undefined {
  return pattern.exec(tidy(text).replace(TIME, ""))?.slice(1).filter(Boolean);
}

function serialOf(raw: RawValue, yearText: string, month: number, day: number): number | Fault {
  const century = yearText.length > 2 ? 0 : Number(yearText) < 50 ? 2000 : 1900;
  const serial = toSerial(century + Number(yearText), month, day);
  const found = fromSerial(serial);
  return found.month === month && found.day === day && serial >= EARLIEST && serial < LATEST ? serial : notADate(raw);
}

function notADate(raw: RawValue): Fault {
  return { is: `is ${quoted(raw)}, which is not a date`, cure: CURE };
}

function spelt(serial: number): string {
  const { year, month, day } = fromSerial(serial);
  return `${MONTHS[month - 1]} ${day}, ${year}`;
}

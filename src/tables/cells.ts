import { toIsoDate } from "../methods/calendar";
import { parseDate, type DateOrder } from "./dates";
import type { ColumnSpec, NumberColumn } from "./declare";
import { isBlank, type Grid, type RawValue } from "./grid";
import { counted, LIMITS } from "./limits";
import { parseNumber, type Fault } from "./numbers";
import type { Entry } from "./reading";
import { listed, quoted, tidy, wordKey } from "./spelling";

/** How one file or sheet writes its numbers and dates. */
export interface Conventions extends Pick<Grid, "decimalComma" | "date1904"> {
  dateOrder?: DateOrder;
}

const ERROR_TEXT = /^\s*(#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|##+)|Err:\d{3})\s*$/;
const NOT_GIVEN = /^\s*(n\/?a|null)\s*$/i;
const YES_OR_NO = new Map(Object.entries({ true: "yes", y: "yes", false: "no", n: "no" }));

/** What one cell means in its column. A blank is null here, whether or not the column allows one. */
export function understand(column: ColumnSpec, raw: RawValue, conventions: Conventions): Entry["value"] | Fault {
  if (raw === null || isBlank(raw)) return null;
  if (typeof raw === "object" || (typeof raw === "string" && ERROR_TEXT.test(raw))) {
    return { is: `holds the error ${quoted(raw)}`, cure: "Mend its formula, or type the value." };
  }
  if (typeof raw === "string" && raw.length > LIMITS.textLength) {
    return { is: `is longer than ${counted(LIMITS.textLength, "character")}`, cure: "Shorten it." };
  }
  if (column.kind === "text" || column.kind === "choice") {
    if (!column.oneOf) return tidy(String(raw)) || null;
    const word = wordAmong(column.oneOf, raw);
    return word ?? { is: `is ${quoted(raw)}, which is not one of its choices`, cure: `Type ${listed(column.oneOf)}.` };
  }
  return figure(column, raw, conventions);
}

/** Whether a formula that refers to the cell gets the value. Excel compares words without regard to case. */
export function isLive(column: ColumnSpec, raw: RawValue, value: Entry["value"]): boolean {
  if (raw === value || (raw === "" && value === null)) return true;
  if (column.kind === "text" || typeof raw !== "string" || typeof value !== "string") return false;
  return raw.toLowerCase() === value.toLowerCase();
}

export function isFault(understood: Entry["value"] | Fault): understood is Fault {
  return typeof understood === "object" && understood !== null;
}

/** A figure as a message shows it. */
export function shown(column: ColumnSpec, value: Entry["value"]): string {
  if (typeof value !== "number") return value ?? "";
  if (column.kind === "date") return toIsoDate(value);
  return column.kind === "percent" ? `${Number((value * 100).toPrecision(12))}%` : String(value);
}

/** The column's bounds in words, such as "at least 0 and at most 1". Empty if it has none. */
export function boundsOf(column: NumberColumn): string {
  const bounds = { above: column.above, "at least": column.min, "at most": column.max };
  if (column.min !== undefined && column.min > (column.above ?? -Infinity)) bounds.above = undefined;
  return Object.entries(bounds)
    .flatMap(([words, bound]) =>
      bound === undefined || !Number.isFinite(bound) ? [] : `${words} ${shown(column, bound)}`,
    )
    .join(" and ");
}

function figure(column: NumberColumn, raw: string | number | boolean, conventions: Conventions) {
  const word = column.words && wordAmong(column.words, raw);
  if (word) return word;
  if (typeof raw === "string" && NOT_GIVEN.test(raw)) return null;

  const typed = typeof raw === "boolean" ? String(raw).toUpperCase() : raw;
  let value: number | Fault;
  if (column.kind === "date") value = parseDate(typed, conventions.dateOrder, conventions.date1904);
  else value = typeof typed === "number" ? typed : parseNumber(typed, conventions.decimalComma);

  if (typeof value !== "number") {
    return column.words ? { ...value, cure: `${value.cure} It may also be ${listed(column.words)}` } : value;
  }
  return outOfBounds(column, value, raw) ?? value;
}

function outOfBounds(column: NumberColumn, value: number, raw: RawValue): Fault | undefined {
  const { min = -Infinity, max = Infinity, above = -Infinity } = column;
  const fits = (figure: number) => figure >= min && figure <= max && figure > above;
  if (!(Math.abs(value) < 1e15)) return { is: `is ${quoted(raw)}, which is too large`, cure: "Correct the figure." };
  if (column.whole && !Number.isInteger(value)) return { is: `is ${value}`, cure: "Type a whole number." };
  if (fits(value)) return undefined;
  if (column.kind === "percent" && !String(raw).includes("%") && fits(value / 100)) {
    const cure = `If ${value}% is meant, type it with its % sign. It must be ${boundsOf(column)}.`;
    return { is: `is ${value}, which means ${shown(column, value)}`, cure };
  }
  return { is: `is ${shown(column, value)}`, cure: `It must be ${boundsOf(column)}.` };
}

function wordAmong(words: readonly string[], raw: RawValue): string | undefined {
  if (typeof raw === "string" && words.includes(raw)) return raw;
  const key = wordKey(raw);
  return words.find((word) => wordKey(word) === key) ?? words.find((word) => wordKey(word) === YES_OR_NO.get(key));
}

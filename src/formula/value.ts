/** A spreadsheet error. It is a value, so that the branch of an IF that is not taken may hold one. */
export class Failure {
  constructor(readonly code: "#DIV/0!" | "#VALUE!" | "#NUM!" | "#N/A") {}
}

/** What was asked for would pass one of Excel's limits, or ours. */
export class TooLarge extends Error {
  static readonly cure = "Combine some classes, territories or levels, or review them in several parts.";
}

/** Null is a blank cell. */
export type Value = number | string | boolean | null | Failure;

/** What a cell with nothing to show holds. Sums and averages pass over it; arithmetic on it fails. */
export const DASH = "–";

export const DIVISION_BY_ZERO = new Failure("#DIV/0!");
export const WRONG_TYPE = new Failure("#VALUE!");
export const OUT_OF_RANGE = new Failure("#NUM!");
export const NOT_AVAILABLE = new Failure("#N/A");

export function firstFailure(values: Value[]): Failure | undefined {
  return values.find((value) => value instanceof Failure);
}

/** Applies arithmetic as a spreadsheet does: errors spread, text fails, and a blank is zero. */
export function calculate(values: Value[], apply: (...numbers: number[]) => Value): Value {
  const [a, b] = values;
  // By far the commonest case, and quicker than a spread.
  if (values.length === 2 && typeof a === "number" && typeof b === "number") return finite(apply(a, b));
  for (const value of values) {
    if (value instanceof Failure) return value;
    if (typeof value === "string") return WRONG_TYPE;
  }
  return finite(apply(...values.map(Number)));
}

export function finite(value: Value): Value {
  return typeof value === "number" && !Number.isFinite(value) ? OUT_OF_RANGE : value;
}

const COLLATOR = new Intl.Collator("en", { sensitivity: "accent" });

/** Orders two values as a spreadsheet does: numbers on 15 digits and before all text, text in any letter case. */
export function compare(left: Value, right: Value): number {
  const a = left ?? (typeof right === "string" ? "" : 0);
  const b = right ?? (typeof left === "string" ? "" : 0);
  if (a === b) return 0;
  if (typeof a === "string" && typeof b === "string") return COLLATOR.compare(a, b);
  if (typeof a === "string" || typeof b === "string") return typeof a === "string" ? 1 : -1;
  const [x, y] = [Number(a), Number(b)];
  return Math.abs(x - y) > Math.abs(x) * 1e-13 ? x - y : Number(x.toPrecision(15)) - Number(y.toPrecision(15));
}

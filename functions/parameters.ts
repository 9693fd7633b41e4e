import { toSerial } from "../src/methods/calendar";
import type { ZeroRule } from "./blanks";
import { type Grid, isBlank, isLeftOut, refuse } from "./cells";

/** One argument of a function: its help, and how it is checked and read. */
export type Parameter<T> = { help: string; optional?: boolean; isDate?: boolean } & (
  | { range: false; read(cell: unknown, name: string): T }
  | {
      range: true;
      read(grid: Grid, name: string): T;
      /** What a blank cell of the range means, for the docs. */
      blank: string;
      zeros?: ZeroRule;
    }
);

/** The numbers that an argument allows. `wanted` follows "must be". */
export interface Domain {
  wanted: string;
  allows(value: number): boolean;
}

export const NUMBER: Domain = { wanted: "a number", allows: () => true };
export const NOT_NEGATIVE: Domain = { wanted: "a number, 0 or more", allows: (value) => value >= 0 };
export const POSITIVE: Domain = { wanted: "a number above 0", allows: (value) => value > 0 };
export const FRACTION: Domain = { wanted: "a number from 0 to 1", allows: (value) => value >= 0 && value <= 1 };
export const PROPER_FRACTION: Domain = {
  wanted: "a number above 0 and below 1",
  allows: (value) => value > 0 && value < 1,
};
export const CHANGE: Domain = { wanted: "a change above -100%, such as 5%", allows: (value) => value > -1 };

/** The lower end keeps out a year typed in place of a date: as a serial number, 2024 is a day in 1905. */
const [FIRST_DATE, END_OF_DATES] = [toSerial(1910, 1, 1), toSerial(10_000, 1, 1)];
export const DATE: Domain = {
  wanted: "a date from 1910 on, such as DATE(2026,7,1)",
  allows: (value) => value >= FIRST_DATE && value < END_OF_DATES,
};

export function wholeNumber(least: number, most = Infinity): Domain {
  return {
    wanted: most === Infinity ? `a whole number, ${least} or more` : `a whole number from ${least} to ${most}`,
    allows: (value) => Number.isInteger(value) && value >= least && value <= most,
  };
}

export function isIn(domain: Domain, cell: unknown): cell is number {
  return typeof cell === "number" && Number.isFinite(cell) && domain.allows(cell);
}

export function number(help: string, domain: Domain): Parameter<number> {
  return {
    help,
    range: false,
    isDate: domain === DATE,
    read: (cell, name) => (isIn(domain, cell) ? cell : refuse(name, cell, domain.wanted)),
  };
}

/** One of a few words. Capitals, spaces and hyphens do not matter. */
export function choice<const T extends string>(help: string, words: readonly T[]): Parameter<T> {
  const plain = (word: string) => word.toLowerCase().replace(/[\s-]/g, "");
  const byPlain = new Map(words.map((word) => [plain(word), word]));
  const wanted = `one of ${words.map((word) => `"${word}"`).join(", ")}`;
  return {
    help,
    range: false,
    read: (cell, name) => (typeof cell === "string" && byPlain.get(plain(cell))) || refuse(name, cell, wanted),
  };
}

/** Left out, or given as one blank cell, it reads as undefined. */
export function optional<T>(parameter: Parameter<T>): Parameter<T | undefined> {
  if (!parameter.range) {
    const read = (cell: unknown, name: string) => (isBlank(cell) ? undefined : parameter.read(cell, name));
    return { ...parameter, optional: true, read };
  }
  const read = (grid: Grid, name: string) => (isLeftOut(grid) ? undefined : parameter.read(grid, name));
  return { ...parameter, optional: true, read };
}

export const digits = optional(number("Decimal places to round to. Unrounded if omitted.", wholeNumber(0, 15)));

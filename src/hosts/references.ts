import { columnLetters, quoteSheet } from "../formula/address";
import type { Area } from "../workbook/book";
import type { SheetArea } from "./host";

export const LAST_ROW = 1_048_575;
export const LAST_COLUMN = 16_383;

/** A reference that names its sheet, as it stands in a formula. */
export interface Reference {
  sheet: string;
  /** Such as "$A$1:B2", "A:C" or "#REF!". Empty when a defined name follows the sheet's. */
  address: string;
}

const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const ADDRESS = String.raw`(?:${CELL}(?::${CELL})?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)(?![\w(!])|#REF!`;
const TEXT = String.raw`"(?:[^"]|"")*"`;
/** Another workbook's name, or a table's column. */
const BRACKETED = String.raw`\[[^\]]*\][\p{L}\p{N}_.]*`;
const SHEET = String.raw`'((?:[^']|'')+)'|(?<![#\p{L}\p{N}_.])([\p{L}\p{N}_.]+)`;
const TOKEN = new RegExp(`${TEXT}|${BRACKETED}|(?:${SHEET})!(${ADDRESS}|)`, "gu");

/** Rewrites the references that name a sheet, and no text in quotes. Undefined leaves one as it is. */
export function replaceReferences(formula: string, replace: (reference: Reference) => string | undefined): string {
  if (!formula.includes("!")) return formula;
  return formula.replace(TOKEN, (token, quoted: string | undefined, bare: string | undefined, address: string) => {
    const sheet = quoted?.replaceAll("''", "'") ?? bare;
    return sheet === undefined ? token : (replace({ sheet, address }) ?? token);
  });
}

export function referencesIn(formula: string): Reference[] {
  const found: Reference[] = [];
  replaceReferences(formula, (reference) => void found.push(reference));
  return found;
}

export function printReference({ sheet, address }: Reference): string {
  return `${quoteSheet(sheet)}!${address}`;
}

/** Undefined for "#REF!" and anything else that is no address. */
export function parseAddress(address: string): Area | undefined {
  const [first, last = first] = address.split(":").map((corner) => /^\$?([A-Z]+)?\$?(\d+)?$/.exec(corner));
  if (!address || !first || !last) return undefined;
  const column = (letters: string) => [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return {
    top: first[2] ? Number(first[2]) - 1 : 0,
    left: first[1] ? column(first[1]) : 0,
    bottom: last[2] ? Number(last[2]) - 1 : LAST_ROW,
    right: last[1] ? column(last[1]) : LAST_COLUMN,
  };
}

/** The first range that a formula names. */
export function parseSheetArea(formula: string): SheetArea | undefined {
  const [reference] = referencesIn(formula);
  const area = reference && parseAddress(reference.address);
  return area && { sheet: reference.sheet, area };
}

/** Another area in the form of an address, whose dollar signs it keeps. */
export function readdress(address: string, { top, left, bottom, right }: Area): string {
  const corner = (text: string, row: number, column: number) =>
    text.replace(/[A-Z]+/, columnLetters(column)).replace(/\d+/, String(row + 1));
  return address
    .split(":")
    .map((text, index) => (index === 0 ? corner(text, top, left) : corner(text, bottom, right)))
    .join(":");
}

export function absoluteReference({ sheet, area }: SheetArea): string {
  return printReference({ sheet, address: readdress("$A$1:$A$1", area) });
}

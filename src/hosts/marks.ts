import type { Place } from "../formula/address";
import type { RawValue } from "../tables/grid";
import type { BookSheet } from "../workbook/book";
import { replaceReferences } from "./references";
import { cellsOf, type Contents } from "./spreadsheet";

/** A short digest of each cell as it was written, by which overtyping shows. A row is its marks joined by commas. */
export type Marks = string[];

export function marksOf(sheet: BookSheet): Marks {
  const rows: string[][] = [];
  for (const { row, column, value, formula } of sheet.cells) (rows[row] ??= [])[column] = mark(value, formula);
  return Array.from(rows, (row: string[] = []) => row.join(",").replace(/,+$/, ""));
}

/** The cells that were changed, cleared or filled since they were marked. */
export function findOvertyped(marks: Marks, now: Contents): Place[] {
  const written = marks.map((row) => row.split(","));
  const found: Place[] = [];
  for (const { sheet, row, column, value, formula } of cellsOf(now)) {
    if (mark(value, formula) !== (written[row]?.[column] ?? "")) found.push({ sheet, row, column });
  }
  return found;
}

/** Saved workbooks hold these marks: a change to how they are made needs a new version of the record. */
function mark(value: RawValue, formula: string | undefined): string {
  if (formula !== undefined) return `f${digest(skeleton(formula))}`;
  if (value === null || value === "") return "";
  return `c${digest(typeof value === "number" ? value.toPrecision(13) : JSON.stringify(value))}`;
}

const SPELLING = /"(?:[^"]|"")*"|[A-Z_][\w.]*|(\d*\.?\d+(?:E[+-]?\d+)?)|([\s$@])/gi;

/**
 * A formula without what a spreadsheet changes unasked: how numbers are spelt, and references to other sheets,
 * which move whenever the user inserts a row in a table or renames its sheet.
 */
function skeleton(formula: string): string {
  return replaceReferences(formula, () => "#REF!")
    .replace(/#REF!(\$?[A-Z]+\$?\d+(:\$?[A-Z]+\$?\d+)?)?/g, "!")
    .replace(SPELLING, (token, number?: string, ignored?: string) =>
      ignored ? "" : number ? Number(number).toPrecision(13) : token,
    );
}

/** FNV-1a, cut to four characters. */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return ((hash >>> 0) % 36 ** 4).toString(36);
}

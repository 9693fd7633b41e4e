import { areaAddress, cellAddress, quoteSheet } from "../../formula/address";
import type { BookCell, BookSheet } from "../../workbook/book";
import type { Batch } from "./batch";

const CHARACTERS_PER_BLOCK = 300_000;
const CHARACTERS_PER_BLANK = 8;
const DAYS_FROM_1900_TO_1904 = 1462;
const LONGEST_PROMPT = 255;

export interface Destination {
  date1904: boolean;
  /** Points a formula at the names that the new sheets have while they are being written. */
  adapt(formula: string): string;
}

export async function writeCells(batch: Batch, sheet: Excel.Worksheet, { cells }: BookSheet, to: Destination) {
  // A link brings a text and a look of its own, so it goes first and is written over.
  for (const { row, column, link, note } of cells) {
    if (link === undefined && note === undefined) continue;
    await batch.reserve(4, [link, note]);
    const range = sheet.getRange(cellAddress(row, column));
    if (link) range.hyperlink = { documentReference: `${quoteSheet(link)}!A1`, textToDisplay: link };
    // Notes need a far newer Excel than prompts do.
    if (note) range.dataValidation.prompt = { showPrompt: true, title: "", message: shorten(note) };
  }

  const right = cells.reduce((last, { column }) => Math.max(last, column), 0);
  for (const block of blocksOf(cells, right + 1)) {
    const [top, bottom] = [block[0]?.row ?? 0, block.at(-1)?.row ?? 0];
    const grid = <Item>(blank: Item, item: (cell: BookCell) => Item) => {
      const rows = Array.from({ length: bottom - top + 1 }, () => Array<Item>(right + 1).fill(blank));
      for (const cell of block) rows[cell.row - top]?.splice(cell.column, 1, item(cell));
      return rows;
    };
    const entries = grid<number | string>("", (cell) => entry(cell, to));
    // Left to itself, Excel gives a formula the format of a cell that it refers to.
    const formats = grid<string | null>(
      null,
      ({ style, formula }) => style.numberFormat ?? (formula ? "General" : null),
    );
    await batch.reserve(3, [entries, formats]);
    const range = sheet.getRange(areaAddress({ top, left: 0, bottom, right }));
    // In this order, since a formula entered in a cell formatted as text stays text.
    range.formulas = entries;
    range.numberFormat = formats;
  }
}

/** Excel takes a string as if it were typed. The apostrophe keeps "007", "1-4" and "=1+1" as text. */
function entry({ value, formula, style }: BookCell, { date1904, adapt }: Destination): number | string {
  if (formula) return adapt(formula);
  if (typeof value !== "number") return value ? `'${value}` : "";
  return date1904 && showsDate(style.numberFormat) ? value - DAYS_FROM_1900_TO_1904 : value;
}

function showsDate(numberFormat = ""): boolean {
  return /[dy]/i.test(numberFormat.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ""));
}

/** Whole rows, so many at a time as make a modest request. The blanks between cells are sent too, and count. */
function* blocksOf(cells: BookCell[], width: number): Generator<BookCell[]> {
  let block: BookCell[] = [];
  let characters = 0;
  for (const cell of cells) {
    const newRows = cell.row - (block.at(-1) ?? cell).row;
    characters += newRows * width * CHARACTERS_PER_BLANK;
    if (newRows > 0 && characters > CHARACTERS_PER_BLOCK) {
      yield block;
      [block, characters] = [[], 0];
    }
    block.push(cell);
    characters += (cell.formula ?? String(cell.value)).length + (cell.style.numberFormat?.length ?? 0);
  }
  if (block.length > 0) yield block;
}

function shorten(note: string): string {
  return note.length > LONGEST_PROMPT ? `${note.slice(0, LONGEST_PROMPT - 1)}…` : note;
}

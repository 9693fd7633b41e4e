import { FONT, ROW_HEIGHT } from "../book";
import { shownLength, WORDS } from "../formats";
import { style } from "../styles";
import { type PanelRow, type Slot, valueOf } from "./panel";
import { textWidth, wrappedLines } from "./text-width";

/** Widths are in Excel's units, about a digit each, and heights in points. */
const NARROWEST = 8;
const WIDEST_TEXT = 48;
const NARROWEST_NOTE = 30;
const NARROWEST_SHEET = 88;
const MOST_STRETCH = 6;
/** Room for a figure to grow by a digit when an input is overtyped. */
const PADDING = 1.6;
const HEADING_LINES = 3;
/** The least gap between neighbouring headings. */
const GUTTER = 0.8;

/** Widens columns until these rows fit. */
export function widen(widths: number[], rows: PanelRow[]): void {
  for (const { slots } of rows) {
    for (const slot of slots) {
      if (slot.fit === "run on" || slot.span === Infinity) continue;
      let wanted = (slot.span ?? 1) > 1 ? 0 : slot.fit === "whole" ? lengthOf(slot) + PADDING : wrappedWidth(slot);
      if (wanted > WIDEST_TEXT) {
        Object.assign(slot, { fit: "wrap", style: style(slot.style, { wrap: true }) });
        wanted = WIDEST_TEXT;
      }
      widths[slot.column] = Math.max(widths[slot.column] ?? NARROWEST, Math.ceil(wanted));
    }
  }
  for (let column = 0; column < widths.length; column++) widths[column] ??= NARROWEST;
}

/** Spreads a narrow sheet's columns towards the width of the page, and parts headings that would touch. */
export function loosen(widths: number[], headings: PanelRow[]): void {
  const spare = Math.floor((NARROWEST_SHEET - spanWidth(widths, 0, Infinity)) / widths.length);
  const slots = headings.flatMap((row) => row.slots).filter((slot) => slot.fit === "wrap" && (slot.span ?? 1) === 1);
  widths.forEach((least, column) => {
    const start = least + Math.max(0, Math.min(spare, MOST_STRETCH));
    const own = slots.filter((slot) => slot.column === column && slot.style.bold);
    const isClear = (width: number) =>
      own.every((slot) => Math.max(...linesOf(slot, width + 2 * GUTTER)) <= width - GUTTER);
    widths[column] = [start, start + 1, start + 2, start + 3].find(isClear) ?? start;
  });
}

/** Adds a last column where titles and notes would otherwise run past the edge of the page. */
export function padRight(widths: number[], rows: PanelRow[]): void {
  let reach = NARROWEST_SHEET;
  for (const slot of rows.flatMap((row) => row.slots)) {
    if (slot.fit !== "run on" && slot.span !== Infinity) continue;
    const wanted = slot.fit === "run on" ? lengthOf(slot) : Math.min(lengthOf(slot) + PADDING, NARROWEST_NOTE);
    reach = Math.max(reach, spanWidth(widths, 0, slot.column) + wanted);
  }
  const shortfall = Math.ceil(reach - spanWidth(widths, 0, Infinity));
  if (shortfall > 0) widths.push(Math.max(shortfall, 2));
}

export function spanWidth(widths: number[], first: number, span: number): number {
  return widths.slice(first, first + span).reduce((total, width) => total + width, 0);
}

export function heightOf({ slots }: PanelRow, widths: number[]): number {
  let height = ROW_HEIGHT;
  for (const slot of slots) {
    const lineHeight = (slot.style.fontSize ?? FONT.size) * 1.3;
    const lines = slot.fit === "wrap" ? linesOf(slot, spanWidth(widths, slot.column, slot.span ?? 1)).length : 1;
    height = Math.max(height, Math.ceil(lines * lineHeight + 1));
  }
  return height;
}

export function lengthOf(slot: Slot): number {
  const value = valueOf(slot.content);
  return typeof value === "string"
    ? textWidth(value, slot.style)
    : shownLength(value, slot.style.numberFormat ?? WORDS);
}

function wrappedWidth(slot: Slot): number {
  const value = valueOf(slot.content);
  const words =
    typeof value === "string" ? value.split(" ").map((word) => textWidth(word, slot.style)) : [lengthOf(slot)];
  return Math.max(...words, lengthOf(slot) / HEADING_LINES) + PADDING;
}

function linesOf(slot: Slot, width: number): number[] {
  const value = valueOf(slot.content);
  return typeof value === "string" ? wrappedLines(value, slot.style, width) : [lengthOf(slot)];
}

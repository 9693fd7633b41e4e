import { FONT, ROW_HEIGHT } from "../book";
import { shownLength, WORDS } from "../formats";
import { style } from "../styles";
import { type PanelRow, type Slot, valueOf } from "./panel";

/** Widths are in characters of the body font, and heights in points. */
const NARROWEST = 8;
const WIDEST_TEXT = 48;
const NARROWEST_NOTE = 30;
const NARROWEST_SHEET = 84;
/** Room for a figure to grow by a digit when an input is overtyped. */
const PADDING = 2;
const HEADING_LINES = 3;

/** Widens columns until these rows fit. */
export function widen(widths: number[], rows: PanelRow[]): void {
  for (const { slots } of rows) {
    for (const slot of slots) {
      if (slot.fit === "run on" || slot.span === Infinity) continue;
      if (slot.fit === "whole" && typeof valueOf(slot.content) === "string" && lengthOf(slot) > WIDEST_TEXT) {
        Object.assign(slot, { fit: "wrap", style: style(slot.style, { wrap: true }) });
        widths[slot.column] = Math.max(widths[slot.column] ?? 0, WIDEST_TEXT);
      }
      const wanted = (slot.span ?? 1) > 1 ? 0 : slot.fit === "whole" ? lengthOf(slot) + PADDING : wrappedWidth(slot);
      widths[slot.column] = Math.max(widths[slot.column] ?? NARROWEST, Math.ceil(wanted));
    }
  }
  for (let column = 0; column < widths.length; column++) widths[column] ??= NARROWEST;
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
    const lines = slot.fit === "wrap" ? linesOf(slot, spanWidth(widths, slot.column, slot.span ?? 1)) : 1;
    height = Math.max(height, Math.ceil(lines * lineHeight + 1));
  }
  return height;
}

export function lengthOf(slot: Slot): number {
  const value = valueOf(slot.content);
  return shownLength(value, slot.style.numberFormat ?? WORDS) * (typeof value === "string" ? letterWidth(slot) : 1.04);
}

/** Against a digit of the body font. Most letters are narrower than one. */
function letterWidth({ style: { bold, fontSize = FONT.size } }: Slot): number {
  return (fontSize / FONT.size) * (bold ? 1.02 : 0.92);
}

function wordLengths(slot: Slot): number[] {
  const value = valueOf(slot.content);
  return typeof value === "number" ? [lengthOf(slot)] : value.split(" ").map((word) => word.length * letterWidth(slot));
}

function wrappedWidth(slot: Slot): number {
  return Math.min(WIDEST_TEXT, Math.max(...wordLengths(slot), lengthOf(slot) / HEADING_LINES) + PADDING);
}

function linesOf(slot: Slot, width: number): number {
  const room = width - 1;
  const space = letterWidth(slot) / 2;
  let lines = 1;
  let used = -space;
  for (const word of wordLengths(slot)) {
    if (used > 0 && used + space + word > room) [lines, used] = [lines + 1, -space];
    used += space + word;
    for (; used > room; used -= room) lines++;
  }
  return lines;
}

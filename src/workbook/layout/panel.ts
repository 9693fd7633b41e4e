import type { Style } from "../book";
import { type Cell, type Content, InputCell, OptionalLink } from "../cell";
import { WORDS } from "../formats";
import { type Chart, Selected } from "../section";
import { COLORS, style } from "../styles";

/** A block turned into rows of styled slots, ready to be stacked on a sheet. */
export interface Panel {
  rows: PanelRow[];
  /** How many of the rows are titles and headings. */
  headRows: number;
  /** For landmarks. */
  title?: string;
  columns?: [label: string, column: number][];
  chart?: Chart;
  startsPage?: boolean;
  /** For a title, or for what footnotes follow: neither should end a page. */
  keepsWithNext?: boolean;
  /** How many columns name the rows. */
  labelColumns?: number;
}

export interface PanelRow {
  slots: Slot[];
  label?: string;
}

export interface Slot {
  column: number;
  content: Content | null;
  style: Style;
  /** Whether the column grows to hold it, it wraps, or it runs on over the empty cells beside it. */
  fit: "whole" | "wrap" | "run on";
  /** How many columns it is merged over. Infinity reaches the sheet's right edge. */
  span?: number;
}

export function runOn(content: Content, look: Style, column = 0): Slot {
  return { column, content, style: look, fit: "run on" };
}

export function titleRows(title: string | undefined, look: Style): PanelRow[] {
  return title ? [{ slots: [runOn(title, look)] }] : [];
}

/** Words are set in a little, or they would touch the figures on their left. */
export const AFTER_FIGURES: Style = { numberFormat: 'General;-General;General;"  "@', align: "left" };

const looks = new Map<string, Style[]>();

export interface Emphasis {
  isLabel?: boolean;
  bold?: boolean;
  ruled?: boolean;
}

/** Inputs and selections are coloured as such. */
export function cellSlot(cell: Cell, column: number, { isLabel, bold, ruled }: Emphasis = {}): Slot {
  const { content, format, link } = cell;
  const isInput = !isLabel && (cell.isInput || content instanceof InputCell || content instanceof OptionalLink);
  const isSelected = content instanceof Selected;
  const key = [isLabel, bold, ruled, isInput, isSelected, link].reduce((bits, flag) => bits * 2 + (flag ? 1 : 0), 0);
  const ofFormat = looks.get(format) ?? [];
  const look =
    ofFormat[key] ??
    style(
      { numberFormat: format, align: isLabel ? "left" : "right" },
      !isLabel && format === WORDS && AFTER_FIGURES,
      bold && { bold },
      ruled && { borderTop: COLORS.rule },
      isInput && { color: COLORS.input },
      isSelected && { fill: COLORS.selection },
      link && { color: COLORS.link, underline: true },
    );
  ofFormat[key] = look;
  looks.set(format, ofFormat);
  return { column, content: cell, style: look, fit: "whole" };
}

export function valueOf(content: Content | null): number | string {
  const value = typeof content === "object" ? content?.value : content;
  if (typeof value === "number" || typeof value === "string") return value;
  if (value === undefined || value === null) return "";
  throw new Error(`A cell must hold a number or text, not ${JSON.stringify(value)}.`);
}

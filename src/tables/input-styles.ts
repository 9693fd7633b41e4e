import type { Style } from "../workbook/book";
import { DATE, decimals, PLAIN } from "../workbook/formats";
import { COLORS, style, STYLES } from "../workbook/styles";
import { isSelection, type ColumnSpec } from "./declare";
import type { Entry } from "./reading";

const FAINT_RULE = "#D9DEE8";

export const TAB_COLOR = "#E0B000";
export const LABEL = style({ borderBottom: FAINT_RULE });

const TEXT = "@";
const MOST_DECIMALS = 10;

export function headingStyle(align: Style["align"]): Style {
  return style(STYLES.header, { borderBottom: COLORS.rule, align });
}

/** Figures are blue, as inputs are by custom, and the cells that take a selection are shaded. */
export function inputStyle(column: ColumnSpec, entries: Entry[], align = alignmentOf(column)): Style {
  return style({
    numberFormat: formatOf(column, entries),
    color: column.kind === "text" ? undefined : COLORS.input,
    fill: isSelection(column) ? COLORS.selection : undefined,
    borderBottom: FAINT_RULE,
    align,
  });
}

function alignmentOf(column: ColumnSpec): Style["align"] {
  return column.kind === "text" ? "left" : column.kind === "choice" || column.kind === "date" ? "center" : "right";
}

/** Shows every decimal that was given. Names are formatted as text, so that 01 stays 01 when it is typed. */
function formatOf(column: ColumnSpec, entries: Entry[]): string | undefined {
  if (column.kind === "text" || column.kind === "choice") return TEXT;
  if (column.kind === "date") return column.format ?? DATE;
  const figures = entries.filter(({ value }) => typeof value === "number");
  const isPercent = column.kind === "percent";
  if (figures.length === 0) return column.format ?? (isPercent ? "0.0#%" : undefined);
  if (column.format) return column.format;

  const places = figures.reduce((most, entry) => Math.max(most, placesOf(entry, isPercent)), 0);
  if (isPercent) return `${decimals(Math.max(places, isSelection(column) ? 1 : 0)).replace("#,##", "")}%`;
  const years = /year$/i.test(column.heading) && figures.every(({ value }) => Number(value) < 2200);
  return years && places === 0 ? PLAIN : decimals(places);
}

/** The trailing zeros of "0.500" count. */
function placesOf({ value, raw }: Entry, isPercent: boolean): number {
  const scaled = Number(value) * (isPercent ? 100 : 1);
  const needed = Number.isInteger(scaled) ? 0 : scaled.toFixed(MOST_DECIMALS).replace(/^.*\.|0+$/g, "").length;
  if (typeof raw !== "string" || raw.includes("%") !== isPercent) return needed;
  const typed = /[.,](\d+)\D*$/.exec(raw)?.[1]?.length ?? 0;
  const thousands = typed === 3 && Math.abs(scaled) >= 1000 && needed === 0;
  return thousands ? 0 : Math.min(MOST_DECIMALS, Math.max(needed, typed));
}

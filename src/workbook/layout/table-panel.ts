import { toIsoDate } from "../../methods/calendar";
import type { Style } from "../book";
import { type Cell, numberedHeading } from "../cell";
import { DATE, WORDS } from "../formats";
import { COLORS, style, STYLES } from "../styles";
import type { Column, Footer, Table } from "../table";
import { columnDerivation } from "./derivation";
import { AFTER_FIGURES, cellSlot, type Panel, type PanelRow, runOn, type Slot, titleRows, valueOf } from "./panel";

const RULE_ABOVE: Style = { borderTop: COLORS.rule };
const RULE_BELOW: Style = { borderBottom: COLORS.rule };

export function tablePanel<Row>(table: Table<Row>): Panel {
  const { title, across } = table.options;
  const { head, body, columns } = across ? acrossRows(table) : downRows(table);
  for (const slot of head.at(-1)?.slots ?? []) slot.style = style(slot.style, RULE_BELOW);
  const above = [...titleRows(title, STYLES.blockTitle), ...head];
  const labelColumns = across ? 1 : table.columns.findIndex((column) => !column.isLabel);
  return { rows: [...above, ...body], headRows: above.length, title, columns, labelColumns };
}

type Arranged = { head: PanelRow[]; body: PanelRow[]; columns: [string, number][] };

function downRows<Row>(table: Table<Row>): Arranged {
  const { columns, rows, footers, options } = table;
  const headRow = (look: Style, texts: (string | undefined)[]): PanelRow[] => {
    const slots = columns.map((column, index): Slot => {
      const aligned = style(
        look,
        { align: column.isLabel ? "left" : "right" },
        !column.isLabel && column.format === WORDS && AFTER_FIGURES,
      );
      return { column: index, content: texts[index] || null, style: aligned, fit: "wrap" };
    });
    return texts.some(Boolean) ? [{ slots }] : [];
  };
  const numbers = columns.map((column) => (column.number ? column.toString() : undefined));
  const headings = columns.map((column) => column.heading);
  const notes = columns.map((column) => noteOf(column, table));
  const head = [
    ...groupRow(columns),
    ...headRow(style(STYLES.header, { bold: false }), numbers),
    ...headRow(STYLES.header, headings),
    ...headRow(STYLES.headerNote, notes),
  ];

  const body: PanelRow[] = [];
  const footersAfter = new Map<Row | undefined, Footer<Row>[]>();
  for (const footer of footers) {
    footersAfter.set(footer.options.after, [...(footersAfter.get(footer.options.after) ?? []), footer]);
  }
  let band: string | undefined;
  const addFooters = (row: Row | undefined) =>
    footersAfter.get(row)?.forEach((footer, index) => {
      const label = [row === undefined ? "" : band, footer.label].filter(Boolean).join(" / ");
      body.push({ slots: footerSlots(footer, columns, index === 0), label });
    });
  for (const row of rows) {
    const heading = options.band?.(row);
    if (heading !== band) body.push(...titleRows(heading, STYLES.band));
    band = heading;
    const isTotal = options.isTotal?.(row);
    const slots = columns.flatMap((column, index) => {
      const cell = column.shown(row);
      return cell ? cellSlot(cell, index, { isLabel: column.isLabel, bold: isTotal || column.strong }) : [];
    });
    body.push({ slots, label: [band, ...labelsOf(table, row)].filter(Boolean).join(" / ") });
    addFooters(row);
  }
  addFooters(undefined);
  return { head, body, columns: columns.map((column, index) => [fullHeading(column), index]) };
}

/** Each run of neighbouring columns of one group gets one merged heading. */
function groupRow<Row>(columns: Column<Row>[]): PanelRow[] {
  if (!columns.some((column) => column.group)) return [];
  const slots: Slot[] = [];
  columns.forEach(({ group }, column) => {
    const last = slots.at(-1);
    if (last?.span && group && last.content === group) last.span++;
    else {
      const look = style(STYLES.header, { align: "center" }, group !== undefined && RULE_BELOW);
      slots.push({ column, content: group ?? null, style: look, fit: "wrap", span: 1 });
    }
  });
  return [{ slots }];
}

function footerSlots<Row>(footer: Footer<Row>, columns: Column<Row>[], ruled: boolean): Slot[] {
  const bold = !footer.options.plain;
  const look = style(bold && { bold }, ruled && RULE_ABOVE);
  const hasRoomBeside = columns[1]?.isLabel && !footer.cells.has(columns[1]);
  return columns.flatMap((column, index): Slot | [] => {
    const cell = footer.cells.get(column);
    if (cell) return cellSlot(cell, index, { isLabel: column.isLabel, bold, ruled });
    if (index === 0) return { column: 0, content: footer.label, style: look, fit: hasRoomBeside ? "run on" : "whole" };
    return ruled ? { column: index, content: null, style: look, fit: "whole" } : [];
  });
}

function acrossRows<Row>(table: Table<Row>): Arranged {
  const { columns, rows, footers } = table;
  const right = style(STYLES.header, { align: "right" });
  const cellsOf = (column: Column<Row>) => [
    ...rows.map((row) => column.shown(row)),
    ...footers.map((footer) => footer.cells.get(column)),
  ];

  const labels = columns.filter((column) => column.isLabel);
  const head = labels.map((column): PanelRow => {
    const slots = cellsOf(column).map((cell, index): Slot => {
      const footer = column === labels.at(-1) ? footers[index - rows.length] : undefined;
      const look = cell ? style(right, { numberFormat: cell.format }) : right;
      return { column: index + 1, content: cell ?? footer?.label ?? null, style: look, fit: "wrap" };
    });
    return { slots: [{ column: 0, content: column.heading || null, style: STYLES.header, fit: "whole" }, ...slots] };
  });

  const body = columns
    .filter((column) => !column.isLabel)
    .map((column): PanelRow => {
      const bold = column.strong;
      const heading = numberedHeading({ number: column.number, heading: fullHeading(column) });
      const note = noteOf(column, table);
      const slots = cellsOf(column).flatMap((cell, index) => (cell ? cellSlot(cell, index + 1, { bold }) : []));
      slots.unshift({ ...runOn(heading, style(bold && { bold })), fit: "whole" });
      if (note) slots.push(derivationSlot(note, rows.length + footers.length + 1));
      return { slots, label: fullHeading(column) };
    });
  const names = [...rows.map((row) => labelsOf(table, row).join(" / ")), ...footers.map((footer) => footer.label)];
  return { head, body, columns: names.map((name, index) => [name, index + 1]) };
}

/** A derivation to the right of its line. */
export function derivationSlot(note: string, column: number): Slot {
  return { column, content: `  ${note}`, style: STYLES.derivation, fit: "wrap", span: Infinity };
}

function noteOf<Row>(column: Column<Row>, { rows, options }: Table<Row>): string | undefined {
  return column.isLabel || options.numbered === false ? column.note : columnDerivation(column, rows);
}

function fullHeading<Row>({ group, heading }: Column<Row>): string {
  return group ? `${group}: ${heading}` : heading;
}

function labelsOf<Row>(table: Table<Row>, row: Row): string[] {
  const text = (cell: Cell) => (cell.format === DATE && cell.number ? toIsoDate(cell.number) : String(valueOf(cell)));
  return table.columns.flatMap((column) => (column.isLabel && column.shown(row) ? text(column(row)) : []));
}

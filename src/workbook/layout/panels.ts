import type { Text } from "../../formula/expr";
import { dateText, words } from "../../formula/text";
import { numberedHeading } from "../cell";
import { Lines, type Section } from "../section";
import type { Sheet } from "../sheet";
import { style, STYLES } from "../styles";
import { Table } from "../table";
import { derivation } from "./derivation";
import { lengthOf, loosen, padRight, spanWidth, widen } from "./measure";
import { cellSlot, type Panel, type PanelRow, runOn, type Slot, titleRows } from "./panel";
import { derivationSlot, tablePanel } from "./table-panel";

const CHART_ROWS = 16;

/** A sheet as a stack of panels, the title block first, with column widths that hold them all. */
export function panelsOf(sheet: Sheet, alarm: Text): { panels: Panel[]; widths: number[] } {
  const blocks = sheet.sections.flatMap((section) => section.blocks);
  const widths: number[] = [];

  // Tables set the columns; single figures then go in the first column that clears their labels.
  const tables = new Map(blocks.filter((block) => block instanceof Table).map((table) => [table, tablePanel(table)]));
  for (const panel of tables.values()) widen(widths, panel.rows);
  loosen(
    widths,
    [...tables.values()].flatMap((panel) => panel.rows.slice(0, panel.headRows)),
  );
  const figureColumn = columnClearOf(blocks.filter((block) => block instanceof Lines).flatMap(labelSlots), widths);

  const sectionPanels = (section: Section): Panel[] => {
    const panels = section.blocks.map((block): Panel => {
      if (block instanceof Table) return tables.get(block) ?? tablePanel(block);
      if (!(block instanceof Lines)) return { rows: Array(CHART_ROWS).fill({ slots: [] }), headRows: 0, chart: block };
      const panel = linesPanel(block, figureColumn);
      widen(widths, panel.rows);
      return panel;
    });
    for (const panel of panels) panel.title = [section.title, panel.title].filter(Boolean).join(": ");
    const filled = panels.filter((panel) => panel.rows.length > panel.headRows);
    const heading = titleRows(filled.length + section.notes.length > 0 ? section.title : undefined, STYLES.section);
    // With no figures above them, notes are the section's own text.
    const look = section.title && filled.length === 0 ? STYLES.paragraph : STYLES.footnote;
    const notes = section.notes.map((content): PanelRow => ({
      slots: [{ column: 0, content, style: look, fit: "wrap", span: Infinity }],
    }));
    const figures = filled.filter((panel) => !panel.chart);
    const last = figures.at(-1);
    if (last && notes.length > 0) last.keepsWithNext = true;
    return [
      { rows: heading, headRows: heading.length, keepsWithNext: true, startsPage: section.startsPage },
      ...figures,
      { rows: notes, headRows: 0 },
      ...filled.filter((panel) => panel.chart),
    ].filter((panel) => panel.rows.length > 0);
  };

  const panels = [titleBlock(sheet, alarm), ...sheet.sections.flatMap(sectionPanels)];
  padRight(
    widths,
    panels.flatMap((panel) => panel.rows),
  );
  return { panels, widths };
}

function titleBlock(sheet: Sheet, alarm: Text): Panel {
  const { title, effectiveDate } = sheet.filing.masthead;
  const masthead = effectiveDate ? words`${title}. Effective ${dateText(effectiveDate)}` : title;
  const slots = [
    runOn(masthead, STYLES.masthead),
    runOn(sheet.number ? `Exhibit ${sheet.number}. ${sheet.title}` : sheet.title, STYLES.title),
    runOn(alarm, STYLES.alarm),
  ];
  return { rows: slots.map((slot) => ({ slots: [slot] })), headRows: slots.length, keepsWithNext: true };
}

function labelSlots({ lines }: Lines): Slot[] {
  return lines.map(({ cell, strong }) => runOn(numberedHeading(cell.caption), style(strong && { bold: true })));
}

function columnClearOf(labels: Slot[], widths: number[]): number {
  const longest = Math.ceil(labels.reduce((most, label) => Math.max(most, lengthOf(label) + 1), 0));
  const column = widths.findIndex((_, index) => index > 0 && spanWidth(widths, 0, index) >= longest);
  if (column > 0 || labels.length === 0) return column;
  const shortfall = longest - spanWidth(widths, 0, Infinity);
  if (shortfall > 0) widths.push(shortfall);
  return widths.length;
}

function linesPanel(block: Lines, column: number): Panel {
  const labels = labelSlots(block);
  const head = titleRows(block.title, STYLES.blockTitle);
  const rows = block.lines.map(({ cell, strong, note = derivation(cell) }, index): PanelRow => {
    const slots = [
      labels[index] ?? [],
      cellSlot(cell, column, { bold: strong }),
      note ? derivationSlot(note, column + 1) : [],
    ];
    return { slots: slots.flat(), label: cell.caption.heading };
  });
  return { rows: [...head, ...rows], headRows: head.length, title: block.title, columns: [["Value", column]] };
}

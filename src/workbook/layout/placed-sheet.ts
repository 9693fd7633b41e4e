import { Expr, type Text } from "../../formula/expr";
import { formulaOf } from "../../formula/print";
import { type Area, type BookCell, type BookChart, type BookSheet, type Landmark, ROW_HEIGHT } from "../book";
import { Cell } from "../cell";
import { WORDS } from "../formats";
import type { Chart } from "../section";
import type { Sheet } from "../sheet";
import { CHART_COLORS } from "../styles";
import { heightOf, spanWidth } from "./measure";
import { distinct } from "./names";
import { printSetup } from "./pages";
import { type Panel, type PanelRow, type Slot, valueOf } from "./panel";
import { panelsOf } from "./panels";

/** Wider than this, a sheet scrolls sideways on most screens, so its row labels are frozen too. */
const SCREEN_WIDTH = 150;
const WIDEST_PRINTED = 300;
const WIDEST_CHART = 100;

/** A sheet whose every cell has its place. Formulas can be written once all the sheets that they refer to have. */
export class PlacedSheet {
  private readonly widths: number[];
  private readonly rows: PanelRow[] = [];
  private readonly panels: (Panel & { top: number })[];

  constructor(
    private readonly sheet: Sheet,
    alarm: Text,
  ) {
    const { panels, widths } = panelsOf(sheet, alarm);
    this.widths = widths;
    this.panels = panels.map((panel) => {
      const top = this.rows.length;
      for (const row of panel.rows) this.rows.push(row);
      if (panel.rows.length > panel.headRows) this.rows.push({ slots: [] });
      return { ...panel, top };
    });
    this.rows.forEach(({ slots }, row) => {
      for (const { content, column } of slots) if (content instanceof Cell) Object.assign(content, { row, column });
    });
  }

  write(key: string, tabColor?: string): BookSheet {
    const { sheet, widths, rows, panels } = this;
    const heights = rows.map((row) => heightOf(row, widths));
    const heightOver = (top: number, end?: number) => heights.slice(top, end).reduce((total, each) => total + each, 0);
    const width = spanWidth(widths, 0, Infinity);
    const frozen = this.frozen(width);
    const extents = panels.map((panel, index) => ({ ...panel, height: heightOver(panel.top, panels[index + 1]?.top) }));

    const area = this.printArea();
    const printed = extents.filter(({ top }) => top <= (area?.bottom ?? Infinity));
    const printedWidth = spanWidth(widths, 0, (area?.right ?? Infinity) + 1);

    return {
      name: sheet.name,
      key,
      kind: "filing",
      hidden: sheet.hidden,
      tabColor,
      cells: rows.flatMap(({ slots }, row) => slots.map((slot) => this.cell(slot, row))),
      columnWidths: widths,
      rowHeights: new Map([...heights.entries()].filter(([, height]) => height !== ROW_HEIGHT)),
      merges: rows.flatMap(({ slots }, row) => slots.flatMap((slot) => this.merge(slot, row))),
      frozen,
      print: { ...printSetup(printed, printedWidth, { rows: frozen.rows, height: heightOver(0, frozen.rows) }), area },
      charts: panels.flatMap(({ chart, top, rows }) => (chart ? this.chart(chart, top, rows.length) : [])),
      landmarks: this.landmarks(),
    };
  }

  /** A working sheet is printed only down to the first block too wide to read, such as the sweeps of a fit. */
  private printArea(): Area | undefined {
    const { sheet, panels, widths } = this;
    const rightOf = ({ rows }: Panel) => rows.reduce((most, { slots }) => Math.max(most, slots.at(-1)?.column ?? 0), 0);
    const tooWide = panels.findIndex((panel) => spanWidth(widths, 0, rightOf(panel) + 1) > WIDEST_PRINTED);
    if (tooWide < 0 || sheet.hidden || !sheet.filing.workings.sheets.includes(sheet)) return undefined;
    const kept = panels.slice(0, tooWide);
    const last = kept.findLast((panel) => panel.rows.length > panel.headRows);
    const roomForTitle = widths.findIndex((_, column) => spanWidth(widths, 0, column + 1) >= WIDEST_CHART);
    return (
      last && {
        top: 0,
        left: 0,
        bottom: last.top + last.rows.length - 1,
        right: Math.max(roomForTitle, ...kept.map(rightOf)),
      }
    );
  }

  /** A table's headings stay in view only if they hold for the whole sheet. */
  private frozen(width: number): BookSheet["frozen"] {
    const [title, first] = this.panels;
    const tables = this.panels.filter((panel) => panel.labelColumns !== undefined);
    const rows = first && tables.length === 1 && tables[0] === first ? first.top + first.headRows : title?.rows.length;
    const columns = width > SCREEN_WIDTH ? Math.min(2, ...tables.map((table) => table.labelColumns ?? 0)) : 0;
    return { rows: rows ?? 0, columns: Math.max(columns, 0) };
  }

  private cell({ content, column, style }: Slot, row: number): BookCell {
    const source = content instanceof Cell ? content.content : content;
    const cell: BookCell = { row, column, value: content === null || content === "" ? null : valueOf(content), style };
    if (source instanceof Expr) cell.formula = formulaOf(source, this.sheet);
    else if (source === "") cell.value = null;
    if (content instanceof Cell && content.link) cell.link = content.link.name;
    return cell;
  }

  private merge({ column, span = 1 }: Slot, row: number): Area[] {
    const right = Math.min(column + span, this.widths.length) - 1;
    return right > column ? [{ top: row, bottom: row, left: column, right }] : [];
  }

  private chart({ type, title, categories, series }: Chart, top: number, height: number): BookChart {
    const fitting = this.widths.filter((_, index) => spanWidth(this.widths, 0, index + 1) <= WIDEST_CHART);
    return {
      type,
      title,
      // A chart that starts on a page break leaves a hairline on the page before.
      frame: { top: top + 1, bottom: top + height - 1, left: 0, right: Math.max(fitting.length - 1, 0) },
      categories: areaOf(categories),
      categoryFormat: categories[0]?.format ?? WORDS,
      valueFormat: series[0]?.values[0]?.format ?? WORDS,
      series: series.map(({ name, values, look = "solid", color }, index) => ({
        name,
        values: areaOf(values),
        look,
        color: color ?? CHART_COLORS[index % CHART_COLORS.length] ?? "",
      })),
    };
  }

  private landmarks(): Landmark[] {
    const labelled = this.panels.filter((panel) => panel.columns);
    return distinct(labelled.map((panel) => [panel.title ?? "", panel])).map(
      ([title, { rows, columns = [], top }]) => ({
        title,
        rows: distinct(rows.flatMap(({ label }, index) => (label === undefined ? [] : [[label, top + index]]))),
        columns: distinct(columns),
      }),
    );
  }
}

function areaOf(cells: readonly Cell[]): Area {
  const [first, last] = [cells[0], cells.at(-1)];
  if (!first || !last) throw new Error("A chart has a series with no cells.");
  return { top: first.row, left: first.column, bottom: last.row, right: last.column };
}

import { areaAddress, columnLetters } from "../../formula/address";
import { groupBy } from "../../tables/rows";
import { type Area, type BookCell, type BookSheet, FONT, ROW_HEIGHT, type Style } from "../../workbook/book";
import type { Batch } from "./batch";

/** Excel cuts an address at 8,192 characters. */
const AREAS_PER_CALL = 400;
const ALIGN = { left: "Left", center: "Center", right: "Right" } as const;
const VERTICAL_ALIGN = { top: "Top", center: "Center", bottom: "Bottom" } as const;

type Format = Excel.RangeFormat;

/** How each part of a style is set, but for the number format, which goes with the values. */
const SETTERS: { [Part in keyof Style]?: (format: Format, value: NonNullable<Style[Part]>) => void } = {
  bold: ({ font }) => (font.bold = true),
  italic: ({ font }) => (font.italic = true),
  underline: ({ font }) => (font.underline = "Single"),
  fontSize: ({ font }, size) => (font.size = size),
  color: ({ font }, color) => (font.color = color),
  fill: ({ fill }, color) => (fill.color = color),
  align: (format, align) => (format.horizontalAlignment = ALIGN[align]),
  verticalAlign: (format, align) => (format.verticalAlignment = VERTICAL_ALIGN[align]),
  wrap: (format) => (format.wrapText = true),
  borderTop: (format, color) => drawLine(format.borders.getItem("EdgeTop"), color),
  borderBottom: (format, color) => drawLine(format.borders.getItem("EdgeBottom"), color),
};

function drawLine(border: Excel.RangeBorder, color: string): void {
  border.style = "Continuous";
  border.color = color;
}

export async function writeFormats(batch: Batch, sheet: Excel.Worksheet, model: BookSheet): Promise<void> {
  async function formatAll(addresses: string[], set: (format: Format) => void) {
    for (let first = 0; first < addresses.length; first += AREAS_PER_CALL) {
      const address = addresses.slice(first, first + AREAS_PER_CALL).join(",");
      await batch.reserve(6, address);
      set(sheet.getRanges(address).format);
    }
  }

  async function formatPart<Part extends keyof Style>(part: Part) {
    for (const [value, cells] of groupBy(model.cells, ({ style }) => style[part])) {
      if (!value) continue;
      // A border is drawn on the edge of an area, so its rows are not joined.
      const areas = part.startsWith("border") ? runsOf(cells) : stack(runsOf(cells));
      await formatAll(areas.map(areaAddress), (format) => SETTERS[part]?.(format, value));
    }
  }

  await batch.reserve(12);
  const { font } = sheet.getRange().format;
  font.name = FONT.name;
  font.size = FONT.size;
  sheet.showGridlines = model.kind === "input";
  if (model.tabColor) sheet.tabColor = model.tabColor;
  freeze(sheet, model.frozen);

  for (const part of Object.keys(SETTERS) as (keyof Style)[]) await formatPart(part);

  for (const [width, columns] of groupBy([...model.columnWidths.entries()], ([, characters]) => characters)) {
    const addresses = columns.map(([column]) => `${columnLetters(column)}:${columnLetters(column)}`);
    await formatAll(addresses, (format) => (format.columnWidth = toPoints(width)));
  }
  await formatAll([`1:${(model.cells.at(-1)?.row ?? 0) + 1}`], (format) => (format.rowHeight = ROW_HEIGHT));
  for (const [height, rows] of groupBy([...model.rowHeights], ([, points]) => points)) {
    const addresses = rows.map(([row]) => `${row + 1}:${row + 1}`);
    await formatAll(addresses, (format) => (format.rowHeight = height));
  }
  for (const area of model.merges) {
    await batch.reserve(2);
    sheet.getRange(areaAddress(area)).merge(false);
  }
}

/** A digit is 7 pixels wide, a column has 5 more, and a pixel is three quarters of a point. */
function toPoints(characters: number): number {
  return (characters * 7 + 5) * 0.75;
}

function freeze(sheet: Excel.Worksheet, { rows, columns }: BookSheet["frozen"]): void {
  if (rows && columns) sheet.freezePanes.freezeAt(sheet.getRangeByIndexes(0, 0, rows, columns));
  else if (rows) sheet.freezePanes.freezeRows(rows);
  else if (columns) sheet.freezePanes.freezeColumns(columns);
}

/** Joins cells that stand side by side. */
function runsOf(cells: BookCell[]): Area[] {
  const runs: Area[] = [];
  for (const { row, column } of cells) {
    const last = runs.at(-1);
    if (last?.top === row && last.right === column - 1) last.right = column;
    else runs.push({ top: row, left: column, bottom: row, right: column });
  }
  return runs;
}

/** Joins runs that stand one above another. */
function stack(runs: Area[]): Area[] {
  const lowest = new Map<string, Area>();
  return runs.filter((run) => {
    const columns = `${run.left} ${run.right}`;
    const above = lowest.get(columns);
    if (above?.bottom !== run.top - 1) return lowest.set(columns, run);
    above.bottom = run.bottom;
    return false;
  });
}

import {
  type ICellData,
  type IStyleData,
  type IWorksheetData,
  BooleanNumber,
  BorderStyleTypes,
  CellValueType,
  HorizontalAlign,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";
import { type BookCell, type BookSheet, FONT, ROW_HEIGHT, type Style } from "../../workbook/book";

export const BLANK_SHEET = { rowCount: 1000, columnCount: 40 };
export const PIXELS = { perCharacter: 7, padding: 5, perPoint: 4 / 3 };

const ALIGN = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
const VERTICAL_ALIGN = { top: VerticalAlign.TOP, center: VerticalAlign.MIDDLE, bottom: VerticalAlign.BOTTOM };

/** A sheet as Univer stores it. `styleId` names a style in the workbook's table of them. */
export function sheetData(sheet: BookSheet, styleId: (style: Style) => string): Partial<IWorksheetData> {
  const cellData: Record<number, Record<number, ICellData>> = {};
  for (const cell of sheet.cells) (cellData[cell.row] ??= {})[cell.column] = cellOf(cell, styleId(cell.style));
  const { rows, columns } = sheet.frozen;
  const height = (points: number) => Math.round(points * PIXELS.perPoint);
  return {
    name: sheet.name,
    hidden: flag(sheet.hidden),
    tabColor: sheet.tabColor ?? "",
    showGridlines: flag(sheet.kind === "input"),
    rowCount: Math.max(BLANK_SHEET.rowCount, (sheet.cells.at(-1)?.row ?? 0) + 100),
    columnCount: Math.max(BLANK_SHEET.columnCount, sheet.columnWidths.length + 10),
    defaultRowHeight: height(ROW_HEIGHT),
    cellData,
    columnData: sheet.columnWidths.map((width) => ({ w: Math.round(width * PIXELS.perCharacter + PIXELS.padding) })),
    rowData: Object.fromEntries(
      [...sheet.rowHeights].map(([row, points]) => [row, { h: height(points), ia: flag(false) }]),
    ),
    mergeData: sheet.merges.map((area) => ({
      startRow: area.top,
      startColumn: area.left,
      endRow: area.bottom,
      endColumn: area.right,
    })),
    freeze: { ySplit: rows, xSplit: columns, startRow: rows || -1, startColumn: columns || -1 },
  };
}

function cellOf({ value, formula, link, note }: BookCell, style: string): ICellData {
  const cell: ICellData = { s: style };
  if (formula) cell.f = formula;
  if (value !== null)
    Object.assign(cell, { v: value, t: typeof value === "number" ? CellValueType.NUMBER : CellValueType.STRING });
  if (link ?? note) cell.custom = { link, note };
  return cell;
}

export function styleData(style: Style): IStyleData {
  const line = (rgb?: string) => (rgb ? { s: BorderStyleTypes.THIN, cl: { rgb } } : undefined);
  return {
    ff: FONT.name,
    fs: style.fontSize ?? FONT.size,
    bl: flag(style.bold),
    it: flag(style.italic),
    ul: { s: flag(style.underline) },
    ...(style.numberFormat && { n: { pattern: style.numberFormat } }),
    ...(style.color && { cl: { rgb: style.color } }),
    ...(style.fill && { bg: { rgb: style.fill } }),
    ...(style.align && { ht: ALIGN[style.align] }),
    vt: VERTICAL_ALIGN[style.verticalAlign ?? "bottom"],
    ...(style.wrap && { tb: WrapStrategy.WRAP }),
    ...((style.borderTop ?? style.borderBottom) && { bd: { t: line(style.borderTop), b: line(style.borderBottom) } }),
  };
}

/** The reverse of `styleData`, for what a download keeps of the user's own formats. */
export function styleOf({ n, bl, it, fs, cl, bg, ht, tb, bd }: IStyleData): Style {
  const color = (rgb: unknown) => (typeof rgb === "string" && /^#[\da-f]{6}$/i.test(rgb) ? rgb : undefined);
  return {
    numberFormat: n?.pattern,
    bold: bl === BooleanNumber.TRUE,
    italic: it === BooleanNumber.TRUE,
    fontSize: fs,
    color: color(cl?.rgb),
    fill: color(bg?.rgb),
    align: (["left", "center", "right"] as const).find((align) => ALIGN[align] === ht),
    wrap: tb === WrapStrategy.WRAP,
    borderTop: color(bd?.t?.cl.rgb),
    borderBottom: color(bd?.b?.cl.rgb),
  };
}

function flag(on: boolean | undefined): BooleanNumber {
  return on ? BooleanNumber.TRUE : BooleanNumber.FALSE;
}

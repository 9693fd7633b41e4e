import type { FWorksheet } from "@univerjs/sheets/facade";
import { FUNCTIONS } from "../../../functions/catalog";
import type { RawValue } from "../../tables/grid";
import type { BookCell, BookSheet, Style } from "../../workbook/book";
import { cellsOf } from "../spreadsheet";
import { readContents, toArea, usedArea } from "./read-sheet";
import { PIXELS, styleOf } from "./sheet-data";

/** Excel does not bind a custom function that another program wrote, so such a cell is saved as its value. */
const OUR_FUNCTION = new RegExp(String.raw`\b(${FUNCTIONS.map(({ name }) => name).join("|")})\(`, "i");

/** A sheet of the grid as it now stands, to be saved in a file. */
export function toBookSheet(sheet: FWorksheet): BookSheet {
  const { bottom = 0, right = 0 } = usedArea(sheet) ?? {};
  const model = sheet.getSheet();
  const styles = new Map<string, Style>();
  function styleAt(row: number, column: number): Style {
    const style = styleOf(model.getComposedCellStyle(row, column));
    const key = JSON.stringify(style);
    styles.set(key, styles.get(key) ?? style);
    return styles.get(key) ?? style;
  }

  const cells = [...cellsOf(readContents(sheet, { top: 0, left: 0, bottom, right }))]
    .filter(({ row, column }) => model.getCellRaw(row, column))
    .map(({ row, column, value, formula }): BookCell => {
      const kept = formula && !OUR_FUNCTION.test(formula) && { formula };
      const note = model.getCellRaw(row, column)?.custom?.note;
      return { row, column, ...content(value), ...kept, style: styleAt(row, column), note };
    });
  const { xSplit, ySplit } = sheet.getFreeze();
  return {
    name: sheet.getSheetName(),
    key: sheet.getSheetId(),
    kind: "input",
    hidden: sheet.isSheetHidden(),
    tabColor: sheet.getTabColor() || undefined,
    cells,
    columnWidths: Array.from(
      { length: right + 1 },
      (_, column) => Math.max(0, sheet.getColumnWidth(column) - PIXELS.padding) / PIXELS.perCharacter,
    ),
    rowHeights: new Map(
      Array.from({ length: bottom + 1 }, (_, row) => [row, sheet.getRowHeight(row) / PIXELS.perPoint]),
    ),
    merges: model.getMergeData().map(toArea),
    frozen: { rows: ySplit, columns: xSplit },
    print: { landscape: true, repeatRows: ySplit, breaks: [] },
    charts: [],
    landmarks: [],
  };
}

/** A book holds numbers and text. Anything else is kept as the formula that gives it. */
function content(value: RawValue): Pick<BookCell, "value" | "formula"> {
  if (value === null || typeof value === "number" || typeof value === "string") return { value };
  const text = typeof value === "boolean" ? String(value).toUpperCase() : value.error;
  return { value: text, formula: `=${text}` };
}

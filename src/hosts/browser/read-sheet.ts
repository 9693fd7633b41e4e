import { ERROR_TYPE_SET, FormulaDataModel } from "@univerjs/engine-formula";
import type { FWorksheet } from "@univerjs/sheets/facade";
import { CellValueType, type ICellData, type IRange, type Nullable, ObjectMatrix } from "@univerjs/core";
import type { RawValue } from "../../tables/grid";
import type { Area } from "../../workbook/book";
import type { Contents } from "../spreadsheet";

const ERRORS: ReadonlySet<string> = ERROR_TYPE_SET;

function rawValue(cell: Nullable<ICellData>): RawValue {
  const value = cell?.v ?? cell?.p?.body?.dataStream.replace(/\r?\n$/, "") ?? null;
  if (value === null || value === "") return null;
  if (cell?.t === CellValueType.BOOLEAN) return Boolean(Number(value));
  if (cell?.t === CellValueType.NUMBER) return Number(value);
  return typeof value === "string" && ERRORS.has(value) ? { error: value } : value;
}

export function toArea({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return { top: startRow, left: startColumn, bottom: endRow, right: endColumn };
}

/** Univer keeps what formulas spill apart from the sheet's own cells. */
function spilledCells(sheet: FWorksheet): ObjectMatrix<Nullable<ICellData>> {
  const spills = sheet.getInject().get(FormulaDataModel).getArrayFormulaCellData();
  return new ObjectMatrix(spills[sheet.getWorkbook().getUnitId()]?.[sheet.getSheetId()] ?? {});
}

export function usedArea(sheet: FWorksheet): Area | undefined {
  const used = { top: Infinity, left: Infinity, bottom: -1, right: -1 };
  for (const cells of [sheet.getSheet().getCellMatrix(), spilledCells(sheet)]) {
    cells.forValue((row, column, cell) => {
      if (!cell?.f && !cell?.si && rawValue(cell) === null) return;
      used.top = Math.min(used.top, row);
      used.left = Math.min(used.left, column);
      used.bottom = Math.max(used.bottom, row);
      used.right = Math.max(used.right, column);
    });
  }
  return used.bottom < 0 ? undefined : used;
}

export function readContents(sheet: FWorksheet, { top, left, bottom, right }: Area): Contents {
  const [model, spilled] = [sheet.getSheet(), spilledCells(sheet)];
  const each = <Result>(read: (row: number, column: number, cell: Nullable<ICellData>) => Result) =>
    Array.from({ length: bottom - top + 1 }, (_, down) =>
      Array.from({ length: right - left + 1 }, (_, across) =>
        read(top + down, left + across, model.getCellRaw(top + down, left + across)),
      ),
    );
  return {
    name: sheet.getSheetName(),
    top,
    left,
    values: each((row, column, cell) => rawValue(cell) ?? rawValue(spilled.getValue(row, column))),
    // A formula that was filled down is stored once, and its copies hold only its id.
    formulas: each((row, column, cell) => cell?.f || (cell?.si ? sheet.getRange(row, column).getFormula() : undefined)),
  };
}

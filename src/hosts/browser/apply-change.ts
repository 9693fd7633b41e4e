import type { FWorkbook } from "@univerjs/sheets/facade";
import { InsertSheetMutation, RemoveSheetMutation, SetRangeValuesMutation } from "@univerjs/sheets";
import type { FUniver } from "@univerjs/core/facade";
import { generateRandomId, type IStyleData, mergeWorksheetSnapshotWithDefault } from "@univerjs/core";
import type { Style } from "../../workbook/book";
import type { OnProgress } from "../host";
import type { Change } from "../spreadsheet";
import { sheetData, styleData } from "./sheet-data";

/**
 * Sheets are made ready one at a time, while the page stays alive, and then change places in one step.
 * Mutations do that, since Univer's commands would search every formula again for each sheet removed.
 */
export async function applyChange(univer: FUniver, workbook: FWorkbook, change: Change, onProgress?: OnProgress) {
  const styles: Record<string, IStyleData> = {};
  const styleIds = new Map<Style, string>();
  function styleId(style: Style): string {
    const id = styleIds.get(style) ?? generateRandomId(8);
    styleIds.set(style, id);
    styles[id] ??= styleData(style);
    return id;
  }

  const added = [];
  for (const sheet of change.add) {
    added.push(mergeWorksheetSnapshotWithDefault({ id: generateRandomId(), ...sheetData(sheet, styleId) }));
    onProgress?.({ done: added.length, of: change.add.length, sheet: sheet.name });
    await new Promise((resume) => setTimeout(resume));
  }

  const unitId = workbook.getId();
  const mutate = (id: string, parameters: object) => univer.syncExecuteCommand(id, { unitId, ...parameters });
  const removed = workbook.getSheets().filter((sheet) => change.remove.includes(sheet.getSheetName()));
  const staying = workbook
    .getSheets()
    .find((sheet) => !change.remove.includes(sheet.getSheetName()) && !sheet.isSheetHidden());
  const position = removed[0]?.getIndex() ?? workbook.getNumSheets();

  if (removed.length > 0) staying?.activate();
  for (const sheet of removed)
    mutate(RemoveSheetMutation.id, { subUnitId: sheet.getSheetId(), subUnitName: sheet.getSheetName() });
  workbook.addStyles(styles);
  added.forEach((sheet, index) => mutate(InsertSheetMutation.id, { index: position + index, sheet }));
  for (const { sheet, row, column, formula } of change.cells) {
    const cellValue = { [row]: { [column]: { f: formula, si: null, v: null } } };
    mutate(SetRangeValuesMutation.id, { subUnitId: workbook.getSheetByName(sheet)?.getSheetId(), cellValue });
  }
  for (const { name, formula } of change.names) workbook.getDefinedName(name)?.setRef(formula);
}

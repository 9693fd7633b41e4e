import { IDefinedNamesService, RemoveDefinedNameMutation, SetDefinedNameMutation } from "@univerjs/engine-formula";
import type { FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import type { FUniver } from "@univerjs/core/facade";
import { noSuchSheet } from "../create-host";
import { HostError, type SheetArea } from "../host";
import type { Spreadsheet } from "../spreadsheet";
import { applyChange } from "./apply-change";
import { readContents, toArea, usedArea } from "./read-sheet";

const SETTING = "losscost";

/** The mutations that change what cells hold, or which sheets there are. Recalculated values arrive as the first. */
const CHANGES =
  /^sheet\.mutation\.(set-range-values|move-|reorder-range|(insert|remove)-(row|col|sheet)|set-worksheet-name)/;

export function univerSpreadsheet(univer: FUniver, workbook: FWorkbook): Spreadsheet {
  const calculated = watchCalculation(univer, workbook);

  function sheetNamed(name: string): FWorksheet {
    const sheet = workbook.getSheetByName(name);
    if (!sheet) throw noSuchSheet(name);
    return sheet;
  }

  const read = (areas: SheetArea[]) => areas.map(({ sheet, area }) => readContents(sheetNamed(sheet), area));

  return {
    name: "workbench",
    theme: () => (univer.isDarkMode() ? "dark" : "light"),
    tables: async () => [],
    readContents: async (areas) => read(areas),

    async readValues(areas) {
      await calculated();
      return read(areas).map(({ name, top, left, values }) => ({ name, top, left, values }));
    },

    async sheets() {
      // What is used depends on what formulas spill.
      await calculated();
      return workbook
        .getSheets()
        .map((sheet) => ({ name: sheet.getSheetName(), hidden: sheet.isSheetHidden(), used: usedArea(sheet) }));
    },

    async selection() {
      const sheet = workbook.getActiveSheet();
      const [range, another] = sheet.getSelection()?.getActiveRangeList() ?? [];
      if (!range || another) throw new HostError("bad selection", "Select one block of cells, then try again.");
      return { sheet: sheet.getSheetName(), area: toArea(range.getRange()) };
    },

    async show(name, { top, left, bottom, right } = { top: 0, left: 0, bottom: 0, right: 0 }) {
      const sheet = sheetNamed(name);
      if (sheet.isSheetHidden()) sheet.showSheet();
      sheet.activate();
      sheet.getRange(top, left, bottom - top + 1, right - left + 1).activate();
    },

    onChange(listener) {
      const listening = workbook.onCommandExecuted(({ id }) => void (CHANGES.test(id) && listener()));
      return () => listening.dispose();
    },

    names: async () =>
      workbook
        .getDefinedNames()
        .map((name) => ({ name: name.getName(), formula: name.getFormulaOrRefString().replace(/^=?/, "=") })),

    loadSetting: async () => workbook.getWorkbook().getCustomMetadata()?.[SETTING],

    async saveSetting(text, prefix, names) {
      // By mutations, which stay out of the user's undo history.
      const unitId = workbook.getId();
      const present = workbook.getActiveSheet().getInject().get(IDefinedNamesService).getDefinedNameMap(unitId);
      for (const old of Object.values(present ?? {}).filter(({ name }) => name.startsWith(prefix))) {
        univer.syncExecuteCommand(RemoveDefinedNameMutation.id, { ...old, unitId });
      }
      for (const { name, formula } of names) {
        const builder = workbook.newDefinedNameBuilder().setName(name).setRef(formula.slice(1)).setHidden(true);
        univer.syncExecuteCommand(SetDefinedNameMutation.id, builder.setScopeToWorkbook().build());
      }
      workbook.getWorkbook().setCustomMetadata({ ...workbook.getWorkbook().getCustomMetadata(), [SETTING]: text });
    },

    apply: (change, onProgress) => applyChange(univer, workbook, change, onProgress),
  };
}

/** Longer than Univer waits between a change and the calculation that follows it. */
const LULL_MILLISECONDS = 30;

/** Gives a function that waits until no calculation is running or about to. */
function watchCalculation(univer: FUniver, workbook: FWorkbook): () => Promise<void> {
  let [running, stirred] = [false, true];
  workbook.onCommandExecuted(({ id }) => void (stirred ||= CHANGES.test(id)));
  univer.getFormula().calculationStart(() => (running = true));
  univer.getFormula().calculationEnd(() => ([running, stirred] = [false, true]));
  return async () => {
    while (running || stirred) {
      stirred = false;
      await new Promise((resume) => setTimeout(resume, LULL_MILLISECONDS));
    }
  };
}

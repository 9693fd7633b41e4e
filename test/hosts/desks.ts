import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import "@univerjs/engine-formula/facade";
import { FUniver } from "@univerjs/core/facade";
import { LocaleType, Univer } from "@univerjs/core";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import "@univerjs/sheets/facade";
import { UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import "@univerjs/sheets-formula/facade";
import { FUNCTIONS } from "../../functions/catalog";
import { univerFunction } from "../../src/hosts/browser/functions";
import { BLANK_SHEET } from "../../src/hosts/browser/sheet-data";
import { workbenchHost } from "../../src/hosts/browser/workbench-host";
import { excelHost } from "../../src/hosts/excel/excel-host";
import type { Host } from "../../src/hosts/host";
import type { Book } from "../../src/workbook/book";
import { FakeExcel } from "../support/office-fake";

/** A host, and what a user can do by hand in the workbook beside it. Each starts with one empty sheet, Sheet1. */
export interface Desk {
  host: Host;
  type(sheet: string, address: string, entry: string | number): void;
  formulaAt(sheet: string, address: string): string | undefined;
  select(sheet: string, address: string): void;
  activeSheet(): string;
  addSheet(name: string): void;
  renameSheet(name: string, to: string): void;
  deleteSheet(name: string): void;
  insertRows(sheet: string, before: number, count: number): void;
  defineName(name: string, reference: string): void;
  formulaOfName(name: string): string;
  /** The host of a new pane on the same workbook, saved and opened again. */
  reopen(): Host;
  close(): void;
}

export function excelDesk(options?: Parameters<typeof excelHost>[0]): Desk & { excel: FakeExcel } {
  const excel = new FakeExcel().install();
  const { workbook } = excel;
  const sheet = workbook.worksheets.getItem;
  return {
    excel,
    host: excelHost(options),
    type: (name, address, entry) => (sheet(name).getRange(address).formulas = [[entry]]),
    formulaAt: (name, address) => sheet(name).getRange(address).formulas[0][0],
    select: (name, address) => sheet(name).getRange(address).select(),
    activeSheet: () => workbook.active.name,
    addSheet: (name) => workbook.worksheets.add(name),
    renameSheet: (name, to) => (sheet(name).name = to),
    deleteSheet: (name) => sheet(name).delete(),
    insertRows: (name, before, count) => sheet(name).insertRows(before, count),
    defineName: (name, reference) => workbook.names.add(name, `=${reference}`),
    formulaOfName: (name) => workbook.names.getItem(name).formula,
    reopen: () => excelHost(options),
    close: () => undefined,
  };
}

function openUniver(snapshot) {
  const univer = new Univer({ locale: LocaleType.EN_US, locales: { [LocaleType.EN_US]: {} } });
  univer.registerPlugin(UniverFormulaEnginePlugin, { function: FUNCTIONS.map((entry) => univerFunction(entry)) });
  univer.registerPlugin(UniverSheetsPlugin);
  univer.registerPlugin(UniverSheetsFormulaPlugin);
  const api = FUniver.newAPI(univer);
  return { univer, api, workbook: api.createWorkbook(snapshot) };
}

/** The workbench's own Univer, without its user interface. */
export function workbenchDesk(): Desk & { downloads: Book[]; undo(): void } {
  let open = openUniver({ sheets: { first: { id: "first", name: "Sheet1", ...BLANK_SHEET } } });
  const downloads: Book[] = [];
  const host = () => workbenchHost(open.api, open.workbook, async (book) => void downloads.push(book));
  const sheet = (name: string) => open.workbook.getSheetByName(name);
  return {
    downloads,
    undo: () => open.workbook.undo(),
    host: host(),
    type: (name, address, entry) =>
      sheet(name)
        .getRange(address)
        .setValue(entry === "" ? { v: null, f: null } : entry),
    formulaAt: (name, address) => sheet(name).getRange(address).getFormula(),
    select: (name, address) => sheet(name).activate().getRange(address).activate(),
    activeSheet: () => open.workbook.getActiveSheet().getSheetName(),
    addSheet: (name) => open.workbook.insertSheet(name),
    renameSheet: (name, to) => sheet(name).setName(to),
    deleteSheet: (name) => open.workbook.deleteSheet(sheet(name)),
    insertRows: (name, before, count) => sheet(name).insertRows(before, count),
    defineName: (name, reference) => open.workbook.insertDefinedName(name, reference),
    formulaOfName: (name) => open.workbook.getDefinedName(name).getFormulaOrRefString(),
    reopen() {
      const saved = JSON.parse(JSON.stringify(open.workbook.save()));
      open.univer.dispose();
      open = openUniver(saved);
      return host();
    },
    close: () => open.univer.dispose(),
  };
}

import "@univerjs/preset-sheets-core/lib/index.css";
import { type FWorkbook, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, type FUniver, LocaleType } from "@univerjs/presets";
import { FUNCTIONS } from "../../../functions/catalog";
import { mountPane } from "../../../taskpane/mount";
import type { Book } from "../../workbook/book";
import type { Host } from "../host";
import { functionHelp, type OnOutcome, univerFunction } from "./functions";
import { BLANK_SHEET } from "./sheet-data";
import { workbenchHost } from "./workbench-host";

declare global {
  /** For the browser's console and for end-to-end tests. */
  var workbench: { univer: FUniver; workbook: FWorkbook; host: Host };
}

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`index.html has no element "${id}".`);
  return found;
}

async function saveAsXlsx(book: Book, fileName: string): Promise<void> {
  const { writeXlsx } = await import(/* webpackChunkName: "xlsx" */ "../xlsx/write");
  const type = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
  const href = URL.createObjectURL(new Blob([new Uint8Array(await writeXlsx(book))], { type }));
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const failures = new Map<string, string>();
const cellKey = (sheetId: string, row: number, column: number) => `${sheetId} ${row} ${column}`;
const onOutcome: OnOutcome = ({ sheetId, row, column }, message) => {
  if (message) failures.set(cellKey(sheetId, row, column), message);
  else failures.delete(cellKey(sheetId, row, column));
};

const { univerAPI: univer } = createUniver({
  locale: LocaleType.EN_US,
  locales: { [LocaleType.EN_US]: english },
  darkMode: matchMedia("(prefers-color-scheme: dark)").matches,
  presets: [
    UniverSheetsCorePreset({
      container: element("grid"),
      ribbonType: "simple",
      sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      formula: {
        function: FUNCTIONS.map((entry) => univerFunction(entry, onOutcome)),
        description: FUNCTIONS.map(functionHelp),
      },
    }),
  ],
});
const workbook = univer.createWorkbook({
  name: "Losscost",
  sheets: { first: { id: "first", name: "Sheet1", ...BLANK_SHEET } },
});
const unscrolled = workbenchHost(univer, workbook, saveAsXlsx);
const host: Host = {
  ...unscrolled,
  async show(sheet, area) {
    await unscrolled.show(sheet, area);
    // Selecting does not scroll. Some cells before the area stay in view, for its headings.
    const [row, column] = [Math.max(0, (area?.top ?? 0) - 8), Math.max(0, (area?.left ?? 0) - 6)];
    workbook.getActiveSheet().scrollToCell(row, column);
    explainActiveCell();
  },
};

// This grid has no links, notes or error flags of its own. A click follows a link, and a line below shows the rest.
univer.addEvent(univer.Event.CellClicked, ({ worksheet, row, column }) => {
  const link = worksheet.getSheet().getCellRaw(row, column)?.custom?.link;
  if (link && workbook.getSheetByName(link)) void host.show(link);
});

function explainActiveCell(): void {
  const sheet = workbook.getActiveSheet();
  const [row = 0, column = 0] = [sheet.getActiveCell()?.getRow(), sheet.getActiveCell()?.getColumn()];
  const cell = sheet.getSheet().getCellRaw(row, column);
  const failure = String(cell?.v).startsWith("#") ? failures.get(cellKey(sheet.getSheetId(), row, column)) : undefined;
  element("hint").textContent = failure ?? cell?.custom?.note ?? "";
}
workbook.onSelectionChange(explainActiveCell);
host.onChange(explainActiveCell);

globalThis.workbench = { univer, workbook, host };
mountPane(element("pane"), host);

import { areaAddress } from "../../formula/address";
import { createHost } from "../create-host";
import type { Host } from "../host";
import type { Spreadsheet } from "../spreadsheet";
import { applyChange, isScratch } from "./apply-change";
import { type Batch, obstacle, runner } from "./batch";
import { areaOf, BOUNDS, readAreas } from "./read";

const SETTING = "Losscost";

/** `patience` is how many milliseconds Excel may take to answer one request. */
export function excelHost({ patience = 60_000 } = {}): Host {
  const run = runner(patience);
  return createHost({
    name: "Excel",
    theme,
    onChange: changeWatcher(),
    sheets: () => run(listSheets),
    selection: () => run(readSelection),
    tables: () => run(listTables),
    readValues: (areas) => run((batch) => readAreas(batch, areas, "values")),
    readContents: (areas, textLength) => run((batch) => readAreas(batch, areas, "formulas", textLength)),
    apply: (change, onProgress) => applyChange(run, change, onProgress),

    show: (name, area) =>
      run(async (batch) => {
        const sheet = batch.workbook.worksheets.getItem(name).load("visibility");
        await batch.sync();
        if (sheet.visibility !== "Visible") sheet.visibility = "Visible";
        sheet.activate();
        sheet.getRange(area ? areaAddress(area) : "A1").select();
        await batch.sync();
      }),

    names: () =>
      run(async (batch) => {
        const names = batch.workbook.names.load("items/name, items/formula");
        await batch.sync();
        return names.items.map(({ name, formula }) => ({ name, formula: String(formula) }));
      }),

    loadSetting: () =>
      run(async (batch) => {
        const setting = batch.workbook.settings.getItemOrNullObject(SETTING).load("value");
        await batch.sync();
        return setting.isNullObject ? undefined : String(setting.value);
      }),

    saveSetting: (text, prefix, wanted) =>
      run(async (batch) => {
        const { names, settings } = batch.workbook;
        names.load("items/name");
        await batch.sync();
        for (const item of names.items) if (item.name.startsWith(prefix)) item.delete();
        // The text goes first: should a name then fail, its range comes back absent, and not under another's key.
        settings.add(SETTING, text);
        for (const { name, formula } of wanted) names.add(name, formula).visible = false;
        await batch.sync();
      }),
  });
}

async function listSheets(batch: Batch): ReturnType<Spreadsheet["sheets"]> {
  const sheets = batch.workbook.worksheets.load("items/name, items/visibility");
  await batch.sync();
  const found = sheets.items
    .filter(({ name }) => !isScratch(name))
    .map((sheet) => ({ sheet, used: sheet.getUsedRangeOrNullObject(true).load(BOUNDS) }));
  await batch.sync();
  return found.map(({ sheet, used }) => ({
    name: sheet.name,
    hidden: sheet.visibility !== "Visible",
    used: used.isNullObject ? undefined : areaOf(used),
  }));
}

async function readSelection(batch: Batch): ReturnType<Spreadsheet["selection"]> {
  const areas = batch.workbook.getSelectedRanges().areas.load(BOUNDS);
  const sheet = batch.workbook.worksheets.getActiveWorksheet().load("name");
  await batch.sync();
  const [range, another] = areas.items;
  if (!range || another) throw obstacle("bad selection");
  return { sheet: sheet.name, area: areaOf(range) };
}

async function listTables(batch: Batch): ReturnType<Spreadsheet["tables"]> {
  const tables = batch.workbook.tables.load("items/name, items/showTotals");
  await batch.sync();
  if (tables.items.length === 0) return [];
  const found = tables.items.map((table) => ({
    table,
    sheet: table.worksheet.load("name"),
    range: table.getRange().load(BOUNDS),
  }));
  await batch.sync();
  return found.map(({ table, sheet, range }) => {
    const area = areaOf(range);
    return { name: table.name, sheet: sheet.name, area: { ...area, bottom: area.bottom - Number(table.showTotals) } };
  });
}

/** Excel's events are asked for once, when the first listener comes, and last as long as the pane. */
function changeWatcher(): Spreadsheet["onChange"] {
  const listeners = new Set<() => void>();
  const tell = async () => listeners.forEach((listener) => listener());
  let watching: Promise<void> | undefined;
  return (listener) => {
    listeners.add(listener);
    watching ??= Excel.run({ delayForCellEdit: true }, async (context) => {
      const { worksheets } = context.workbook;
      const events = [worksheets.onChanged, worksheets.onRowSorted, worksheets.onAdded, worksheets.onDeleted];
      for (const event of events) event.add(tell);
      if (Office.context.requirements.isSetSupported("ExcelApi", "1.17")) worksheets.onNameChanged.add(tell);
      await context.sync();
    }).catch((error) => {
      watching = undefined;
      console.warn(error);
    });
    return () => void listeners.delete(listener);
  };
}

function theme(): "light" | "dark" {
  // Older builds have no theme at all.
  const background = (Office.context.officeTheme as Office.OfficeTheme | undefined)?.bodyBackgroundColor ?? "#FFFFFF";
  const channels = background.match(/[\da-f]{2}/gi) ?? [];
  return channels.length === 3 && channels.every((channel) => parseInt(channel, 16) < 128) ? "dark" : "light";
}

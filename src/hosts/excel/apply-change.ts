import { cellAddress } from "../../formula/address";
import type { BookSheet } from "../../workbook/book";
import { HostError, type OnProgress } from "../host";
import { printReference, replaceReferences } from "../references";
import type { Change, Repointed } from "../spreadsheet";
import { type Batch, obstacle, type Run } from "./batch";
import { askDateSystem } from "./read";
import { type Destination, writeCells } from "./write-cells";
import { writeCharts } from "./write-charts";
import { writeFormats } from "./write-formats";
import { writePrintSetup } from "./write-print";

/*
 * Excel has no transactions. So new sheets are written under scratch names beside the old, the two sets change names
 * in one request, and only then are the old ones deleted. Until then every step can be undone; and if Excel stops
 * answering, the workbook holds one whole filing and some scratch sheets, which the next change sweeps away.
 */
const SCRATCH = /^~Losscost [a-z\d]{6} (new|old) \d+$/;

export function isScratch(sheetName: string): boolean {
  return SCRATCH.test(sheetName);
}

interface Draft {
  model: BookSheet;
  sheet: Excel.Worksheet;
}

/** What must be put back if the change fails once the sheets have begun to change names. */
interface Swap {
  added: string[];
  removed: { id: string; name: string }[];
}

export async function applyChange(run: Run, change: Change, onProgress?: OnProgress): Promise<void> {
  const attempt = Math.random().toString(36).slice(2, 8).padEnd(6, "0");
  const scratchName = (age: "new" | "old", index: number) => `~Losscost ${attempt} ${age} ${index}`;
  const { present, date1904 } = await run((batch) => inspect(batch, change));
  const removed = present.filter(({ name }) => change.remove.includes(name));
  let swap: Swap | undefined;

  try {
    await run(async (batch) => {
      const { worksheets } = batch.workbook;
      const names = new Map(change.add.map(({ name }, index) => [name.toLowerCase(), scratchName("new", index)]));
      const drafts = change.add.map((model) => ({
        model,
        sheet: worksheets.add(names.get(model.name.toLowerCase())).load("id"),
      }));
      await writeDrafts(batch, drafts, { date1904, adapt: (formula) => renameSheets(formula, names) }, onProgress);

      swap = { added: drafts.map(({ sheet }) => sheet.id), removed };
      removed.forEach(({ id }, index) => (worksheets.getItem(id).name = scratchName("old", index)));
      drafts.forEach(({ model, sheet }, index) => {
        sheet.name = model.name;
        if (removed[0]) sheet.position = removed[0].position + index;
        if (model.hidden) sheet.visibility = "Hidden";
      });
      await repoint(batch, change, "formula");
      await batch.sync();
    });
  } catch (error) {
    // If this fails too, the first failure is still the one to report.
    await run((batch) => undo(batch, change, swap)).catch(console.warn);
    throw error;
  }

  const leftovers = [...removed, ...present.filter(({ name }) => isScratch(name))];
  await run(async (batch) => {
    for (const { id } of leftovers) batch.workbook.worksheets.getItem(id).delete();
    if (leftovers.length > 0) await batch.sync();
  }).catch((error) => {
    // With the new sheets in place the change has been made, unless deleting was all that it asked for.
    if (change.add.length === 0) throw error;
    console.warn(error);
  });
}

/** Refuses before anything is written. */
async function inspect(batch: Batch, { add, cells }: Change) {
  const { workbook } = batch;
  const sheets = workbook.worksheets.load("items/id, items/name, items/position");
  const structure = workbook.protection.load("protected");
  const application = workbook.application.load("calculationMode");
  const edited = [...new Set(cells.map(({ sheet }) => sheet))].map((name) => ({
    name,
    protection: workbook.worksheets.getItem(name).protection.load("protected"),
  }));
  const dateSystem = askDateSystem(batch);
  workbook.load("readOnly");
  await batch.sync();

  if (structure.protected || workbook.readOnly) throw obstacle("protected");
  const locked = edited.find(({ protection }) => protection.protected);
  if (locked) {
    const message = `The protected sheet "${locked.name}" has formulas that point at the filing.`;
    throw new HostError("protected", `${message} Unprotect it on the Review tab, then try again.`);
  }
  const hasFormulas = add.some((sheet) => sheet.cells.some(({ formula }) => formula));
  if (hasFormulas && application.calculationMode === "Manual") throw obstacle("manual calculation");
  return { present: sheets.items.map(({ id, name, position }) => ({ id, name, position })), ...dateSystem() };
}

async function writeDrafts(batch: Batch, drafts: Draft[], to: Destination, onProgress?: OnProgress) {
  if (drafts.length === 0) return;
  await batch.reserve(2 * drafts.length);
  for (const [index, { model, sheet }] of drafts.entries()) {
    await writeCells(batch, sheet, model, to);
    await writeFormats(batch, sheet, model);
    if (batch.isWorthSending || index === drafts.length - 1) await batch.sync();
    onProgress?.({ done: index + 1, of: drafts.length, sheet: model.name });
  }
  // Builds of Excel differ most in these two, and page set-up can need a printer. Neither is worth losing a filing for.
  const charted = drafts.filter(({ model }) => model.charts.length > 0);
  if (charted.length > 0) await unlessRefused(batch, charted, writeCharts);
  await unlessRefused(batch, drafts, writePrintSetup);
}

async function unlessRefused(batch: Batch, drafts: Draft[], write: typeof writeCharts): Promise<void> {
  try {
    for (const { model, sheet } of drafts) await write(batch, sheet, model);
    await batch.sync();
  } catch (error) {
    if (!(error instanceof HostError) || error.obstacle !== "refused") throw error;
    console.warn(error);
  }
}

function renameSheets(formula: string, names: Map<string, string>): string {
  return replaceReferences(formula, ({ sheet, address }) => {
    const name = names.get(sheet.toLowerCase());
    return name && printReference({ sheet: name, address });
  });
}

async function repoint(batch: Batch, { cells, names }: Change, version: keyof Repointed): Promise<void> {
  const { workbook } = batch;
  for (const cell of cells) {
    await batch.reserve(3, cell[version]);
    workbook.worksheets.getItem(cell.sheet).getRange(cellAddress(cell.row, cell.column)).formulas = [[cell[version]]];
  }
  for (const name of names) workbook.names.getItem(name.name).formula = name[version];
}

async function undo(batch: Batch, change: Change, swap: Swap | undefined): Promise<void> {
  const { worksheets } = batch.workbook;
  worksheets.load("items/id, items/name");
  await batch.sync();
  const isOld = (id: string) => swap?.removed.some((sheet) => sheet.id === id);
  for (const sheet of worksheets.items) {
    if (swap?.added.includes(sheet.id) || (isScratch(sheet.name) && !isOld(sheet.id))) sheet.delete();
  }
  for (const { id, name } of swap?.removed ?? []) worksheets.getItem(id).name = name;
  if (swap) await repoint(batch, change, "was");
  await batch.sync();
}

import type { Grid, Region } from "../tables/grid";
import type { Area, BookSheet } from "../workbook/book";
import { loadChoices, saveChoices } from "./choices";
import { type Host, HostError, type OnProgress, READ_LIMITS, type SheetInfo, type UserSheets } from "./host";
import { findOvertypedCells, planRebuild } from "./rebuild";
import { withRecord } from "./record";
import { LAST_COLUMN, LAST_ROW } from "./references";
import { cellCount, type Change, type LiveSheet, sameName, type Spreadsheet } from "./spreadsheet";
import { type Survey, survey, withinLimits } from "./survey";

const FIRST_CELL = { top: 0, left: 0, bottom: 0, right: 0 };
const NO_CHANGE: Change = { add: [], remove: [], cells: [], names: [] };
const QUIET_MILLISECONDS = 15;

/** All that the two live hosts have in common. */
export function createHost(spreadsheet: Spreadsheet): Host {
  // One call at a time, so that no read sees a filing half written.
  let queue: Promise<unknown> = Promise.resolve();
  function inTurn<Arguments extends unknown[], Result>(work: (...parameters: Arguments) => Promise<Result>) {
    return (...parameters: Arguments) => {
      const result = queue.then(() => work(...parameters));
      queue = result.catch(() => undefined);
      return result;
    };
  }

  async function applyAndShow(change: Change, onProgress?: OnProgress) {
    await spreadsheet.apply(change, onProgress);
    const first = change.add.find(({ hidden }) => !hidden);
    // The sheets are there, so failing to show one must not be reported as a failure to write them.
    if (first) await spreadsheet.show(first.name).catch(() => undefined);
  }

  async function removeSheets(added: BookSheet[]) {
    const present = (await spreadsheet.sheets()).map(({ name }) => name);
    await spreadsheet.apply({ ...NO_CHANGE, remove: present.filter((name) => added.some((one) => one.name === name)) });
  }

  return {
    name: spreadsheet.name,
    theme: () => spreadsheet.theme(),
    show: inTurn((sheet, area) => spreadsheet.show(sheet, area)),
    loadChoices: inTurn(() => loadChoices(spreadsheet)),
    saveChoices: inTurn((choices) => saveChoices(spreadsheet, choices)),
    readSelection: inTurn(() => readSelection(spreadsheet)),
    readUserSheets: inTurn(() => readUserSheets(spreadsheet)),

    readSheet: inTurn(async (name) => {
      const sheet = findSheet(await spreadsheet.sheets(), name);
      return readArea(spreadsheet, sheet.name, sheet.used ?? FIRST_CELL);
    }),

    listSheets: inTurn(async () => listOf(await survey(spreadsheet))),

    onChange(listener) {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const stop = spreadsheet.onChange(() => {
        clearTimeout(timer);
        timer = setTimeout(listener, QUIET_MILLISECONDS);
      });
      return () => {
        clearTimeout(timer);
        stop();
      };
    },

    addSheets: inTurn(async ({ sheets }, onProgress) => {
      refuseTakenNames(sheets, await spreadsheet.sheets());
      await applyAndShow({ ...NO_CHANGE, add: sheets }, onProgress);
      return { remove: inTurn(() => removeSheets(sheets)) };
    }),

    findLosses: inTurn(async (book) => {
      const present = await survey(spreadsheet, { details: true });
      const { stranded, unsearched } = await planRebuild(spreadsheet, present, book?.sheets ?? []);
      return { overtyped: await findOvertypedCells(spreadsheet, present), stranded, unsearched };
    }),

    writeFiling: inTurn(async (book, onProgress) => {
      const present = await survey(spreadsheet, { details: true });
      refuseTakenNames(book.sheets, present.user);
      const taken = present.user.map(({ name }) => name);
      const { change } = await planRebuild(spreadsheet, present, (await withRecord(book, taken)).sheets);
      await applyAndShow(change, onProgress);
    }),

    removeFiling: inTurn(async () => {
      const present = await survey(spreadsheet);
      if (present.user.every(({ hidden }) => hidden)) {
        throw new HostError("refused", "A workbook needs one visible sheet. Add or unhide one, then try again.");
      }
      await spreadsheet.apply((await planRebuild(spreadsheet, present, [])).change);
    }),
  };
}

function listOf({ sheets, filing }: Survey): SheetInfo[] {
  const keys = new Map(filing.map(({ name, key }) => [name, { key }]));
  return sheets.map(({ name, hidden }) => ({ name, hidden, ...keys.get(name) }));
}

function refuseTakenNames(added: BookSheet[], present: LiveSheet[]): void {
  const taken = present.find(({ name }) => added.some((sheet) => sameName(sheet.name, name)));
  if (taken) throw new HostError("name taken", `There is already a sheet "${taken.name}". Rename it, then try again.`);
}

function findSheet(sheets: LiveSheet[], name: string): LiveSheet {
  const found = sheets.find((sheet) => sameName(sheet.name, name));
  if (!found) throw noSuchSheet(name);
  return found;
}

export function noSuchSheet(name: string): HostError {
  return new HostError("no such sheet", `The sheet "${name}" has been renamed or deleted.`);
}

async function readArea(spreadsheet: Spreadsheet, sheet: string, area: Area): Promise<Grid> {
  if (cellCount(area) > READ_LIMITS.cellsPerSheet) {
    const limit = READ_LIMITS.cellsPerSheet.toLocaleString("en-US");
    throw new HostError("too large", `That is more than ${limit} cells of "${sheet}". Select only the table.`);
  }
  const [grid] = await spreadsheet.readValues([{ sheet, area }]);
  if (!grid) throw noSuchSheet(sheet);
  return grid;
}

async function readSelection(spreadsheet: Spreadsheet): Promise<Region> {
  const { sheet, area: selected } = await spreadsheet.selection();
  const { used } = findSheet(await spreadsheet.sheets(), sheet);
  const area = used && {
    top: Math.max(selected.top, used.top),
    left: Math.max(selected.left, used.left),
    bottom: Math.min(selected.bottom, used.bottom),
    right: Math.min(selected.right, used.right),
  };
  if (!area || area.top > area.bottom || area.left > area.right) {
    throw new HostError("bad selection", "The selected cells are empty. Select the table, with its headings.");
  }
  const around = { ...area, bottom: Math.min(area.bottom + 2, LAST_ROW), right: Math.min(area.right + 1, LAST_COLUMN) };
  return { grid: await readArea(spreadsheet, sheet, around), area };
}

async function readUserSheets(spreadsheet: Spreadsheet): Promise<UserSheets> {
  const present = await survey(spreadsheet);
  const { readable, tooLarge } = withinLimits(present.user);
  const grids = await spreadsheet.readValues(
    readable.map(({ name, used }) => ({ sheet: name, area: used ?? FIRST_CELL })),
  );
  const tables = (await spreadsheet.tables()).filter(({ sheet }) => readable.some(({ name }) => name === sheet));
  return { grids, tables, tooLarge, listed: listOf(present) };
}

import type { Place } from "../formula/address";
import type { Grid } from "../tables/grid";
import type { Area, BookSheet } from "../workbook/book";
import type { Host, OnProgress, SheetArea, UserSheets } from "./host";

/** The little that differs between Excel and the workbench. `createHost` makes a Host of it. */
export interface Spreadsheet extends Pick<Host, "name" | "theme" | "show" | "onChange"> {
  /** In tab order. */
  sheets(): Promise<LiveSheet[]>;
  selection(): Promise<SheetArea>;
  tables(): Promise<UserSheets["tables"]>;
  readValues(areas: SheetArea[]): Promise<Grid[]>;
  /** `textLength` is how long the cells' text may be, where that is far longer than usual. */
  readContents(areas: SheetArea[], textLength?: number): Promise<Contents[]>;
  /** The workbook's defined names, hidden ones too. */
  names(): Promise<DefinedName[]>;
  /** The one text that the add-in keeps in the workbook. */
  loadSetting(): Promise<string | undefined>;
  /** Keeps the text, and puts hidden names in the place of all that begin with the prefix. */
  saveSetting(text: string, prefix: string, names: DefinedName[]): Promise<void>;
  /** Makes the whole change or none of it. */
  apply(change: Change, onProgress?: OnProgress): Promise<void>;
}

export interface LiveSheet {
  name: string;
  hidden: boolean;
  /** Around all that holds a value. Absent on an empty sheet. */
  used?: Area;
}

export interface Contents extends Grid {
  /** In the shape of `values`. Text that only looks like a formula is not here. */
  formulas: (string | undefined)[][];
}

export interface DefinedName {
  name: string;
  /** With its leading "=". */
  formula: string;
}

export interface Change {
  /** A new sheet may have the name of one that is removed. They go where the first of those stood, or else last. */
  add: BookSheet[];
  remove: string[];
  /** The user's formulas that point at a sheet which is removed. */
  cells: (Place & Repointed)[];
  names: ({ name: string } & Repointed)[];
}

export interface Repointed {
  was: string;
  formula: string;
}

export function cellCount({ top, left, bottom, right }: Area): number {
  return (bottom - top + 1) * (right - left + 1);
}

/** Sheet names are the same in any letter case. */
export function sameName(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}

export function usedAreas(sheets: LiveSheet[]): SheetArea[] {
  return sheets.flatMap(({ name, used }) => (used ? [{ sheet: name, area: used }] : []));
}

export function* cellsOf({ name, top, left, values, formulas }: Contents) {
  for (const [down, line] of values.entries()) {
    for (const [across, value] of line.entries()) {
      yield { sheet: name, row: top + down, column: left + across, value, formula: formulas[down]?.[across] };
    }
  }
}

import type { Place } from "../formula/address";
import type { Grid, Region } from "../tables/grid";
import type { Area, Book } from "../workbook/book";

/** All that the pane knows of the workbook beside it. Any call may reject with a HostError, and may then be repeated. */
export interface Host {
  readonly name: "Excel" | "workbench";
  /** The namespace of our functions, without its dot, in a build that has one. */
  readonly functionPrefix?: string;
  /** The platform and build, for the Self-check's report. */
  readonly build?: string;
  theme(): "light" | "dark";

  /** In tab order. */
  listSheets(): Promise<SheetInfo[]>;
  /** Whole columns and rows are cut to what is used. */
  readSelection(): Promise<Region>;
  /** Every sheet but the filing's. */
  readUserSheets(): Promise<UserSheets>;
  /** Any one sheet, as last calculated. */
  readSheet(name: string): Promise<Grid>;
  /** Shows a sheet, with the area or else its first cell selected. */
  show(sheet: string, area?: Area): Promise<void>;
  /** Calls back soon after the user changes cells or sheets, once for a burst of changes. Returns how to stop. */
  onChange(listener: () => void): () => void;

  /** Undefined when this workbook holds none. */
  loadChoices(): Promise<Choices | undefined>;
  saveChoices(choices: Choices): Promise<void>;

  /** Adds sheets that then belong to the user, and shows the first. A name that is taken is refused. */
  addSheets(book: Book, onProgress?: OnProgress): Promise<AddedSheets>;
  /** What writing this filing over the present one would lose; without a book, what removing it would. */
  findLosses(book?: Book): Promise<Losses>;
  /** Writes a filing in place of the present one, if any, and shows its first sheet. A failure changes nothing. */
  writeFiling(book: Book, onProgress?: OnProgress): Promise<void>;
  removeFiling(): Promise<void>;
  /** Saves this filing, with the user's sheets as they now stand, as an .xlsx file. Excel has its own Save. */
  download?(filing: Book, fileName: string): Promise<void>;
}

export interface SheetInfo {
  name: string;
  hidden: boolean;
  /** The key of a sheet of the filing. The sheets without one are the user's: lay a filing out around their names. */
  key?: string;
}

export interface SheetArea {
  sheet: string;
  area: Area;
}

export interface UserSheets {
  grids: Grid[];
  /** Excel's tables, each with its heading row and without its total row. */
  tables: (SheetArea & { name: string })[];
  /** The sheets left unread because they pass the limits. A range selected on one can still be read. */
  tooLarge: string[];
  /** What `listSheets` would give, which saves asking. */
  listed: SheetInfo[];
}

export const READ_LIMITS = { cellsPerSheet: 500_000, cellsInAll: 2_000_000 };

/** What the pane keeps in the workbook. */
export interface Choices {
  /** The format of `data`, which is the pane's to raise and to check. */
  version: number;
  /** Anything that JSON can hold. */
  data: unknown;
  /** By any key. They follow moved cells, inserted rows and renamed sheets; one that was deleted comes back absent. */
  ranges: Record<string, SheetArea>;
}

export interface AddedSheets {
  /** Takes these sheets away again, as the Self-check does with its scratch sheets. */
  remove(): Promise<void>;
}

export interface Losses {
  /** Cells of the filing that the user has typed over, or typed in. */
  overtyped: Place[];
  /** The user's own formulas that point at a figure which would no longer be there. They would show #REF!. */
  stranded: Place[];
  /** The user's sheets that are too large to search for such formulas. */
  unsearched: string[];
}

export type OnProgress = (progress: { done: number; of: number; sheet: string }) => void;

export type Obstacle =
  | "protected"
  | "editing a cell"
  | "manual calculation"
  | "no answer"
  | "bad selection"
  | "too large"
  | "name taken"
  | "no such sheet"
  | "newer format"
  | "refused";

/** Something in the way. The message is for the user: it says what happened and what to do before trying again. */
export class HostError extends Error {
  override readonly name = "HostError";

  constructor(
    readonly obstacle: Obstacle,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

import type { Book, BookCell, BookSheet, Landmark } from "../workbook/book";
import { HostError } from "./host";
import { type Marks, marksOf } from "./marks";
import { plainSheet } from "./plain-sheet";
import { printReference, referencesIn } from "./references";
import { type Contents, sameName } from "./spreadsheet";

/*
 * The record is a hidden sheet that says which sheets are the filing's. Its first row holds its title and version.
 * Each other row holds a sheet's key, a formula that points at the sheet, and its details as JSON in pieces.
 */
const TITLE = "Losscost record";
const VERSION = 1;
export const RECORD_KEY = "record";

/**
 * The formula points at a cell far from any content. The spreadsheet then keeps it up to date for us: it has the
 * sheet's new name after a rename, no name after a deletion, and another address once rows or columns have shifted.
 */
const ANCHOR = { address: "$ZZ$100000", row: 100_000 };
export const PIECE_LENGTH = 8000;
const PLAIN = {};
/** Marking a large filing would otherwise hold the page up for a second. */
const MILLISECONDS_BETWEEN_PAUSES = 200;

export interface RecordedSheet {
  key: string;
  /** As it is now. */
  name: string;
  /** Whether rows or columns were inserted or deleted, so that the details no longer say where things are. */
  shifted: boolean;
  /** Needs the whole row to have been read. */
  details(): { landmarks: Landmark[]; marks: Marks };
}

/** Adds the record, so that the filing can later be rebuilt or removed. `takenNames` are the user's other sheets. */
export async function withRecord(book: Book, takenNames: string[] = []): Promise<Book> {
  const rows = [];
  let paused = performance.now();
  for (const sheet of book.sheets.filter(({ kind }) => kind === "filing")) {
    rows.push(recordRow(sheet));
    if (performance.now() - paused < MILLISECONDS_BETWEEN_PAUSES) continue;
    await new Promise((resume) => setTimeout(resume));
    paused = performance.now();
  }
  const cells = [[{ value: TITLE }, { value: VERSION }], ...rows].flatMap((line, row) =>
    line.map((content, column): BookCell => ({ row, column, style: PLAIN, ...content })),
  );
  const name = freeName([...takenNames, ...book.sheets.map((sheet) => sheet.name)]);
  return { ...book, sheets: [...book.sheets, { ...plainSheet(name, cells), key: RECORD_KEY, hidden: true }] };
}

function recordRow(sheet: BookSheet): Pick<BookCell, "value" | "formula">[] {
  // Spaces and all that is not ASCII are escaped, so that a piece can end anywhere.
  const details = JSON.stringify({ landmarks: sheet.landmarks, marks: marksOf(sheet) }).replace(
    /[^!-~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const pieces = details.match(new RegExp(`.{1,${PIECE_LENGTH}}`, "g")) ?? [];
  const anchor = printReference({ sheet: sheet.name, address: ANCHOR.address });
  return [
    { value: sheet.key },
    { value: ANCHOR.row, formula: `=ROW(${anchor})` },
    ...pieces.map((value) => ({ value })),
  ];
}

function freeName(taken: string[], count = 1): string {
  const name = count === 1 ? TITLE : `${TITLE} ${count}`;
  return taken.some((other) => sameName(other, name)) ? freeName(taken, count + 1) : name;
}

export function mayBeRecord(sheetName: string): boolean {
  return sheetName.startsWith(TITLE);
}

/** The filing's sheets that still exist, the record last. Empty when this sheet is no record. */
export function readRecord({ name, values, formulas }: Contents): RecordedSheet[] {
  const [title, version] = values[0] ?? [];
  if (title !== TITLE || typeof version !== "number") return [];
  if (version > VERSION) {
    throw new HostError(
      "newer format",
      "A newer release of Losscost built this filing. Update Losscost to work on it.",
    );
  }
  const sheets = values.flatMap(([key, , ...pieces], row): RecordedSheet[] => {
    const [anchor] = referencesIn(formulas[row]?.[1] ?? "");
    if (!anchor) return [];
    const shifted = anchor.address !== ANCHOR.address;
    return [{ key: String(key), name: anchor.sheet, shifted, details: () => parseDetails(pieces.join("")) }];
  });
  return [...sheets, { key: RECORD_KEY, name, shifted: false, details: () => NO_DETAILS }];
}

const NO_DETAILS = { landmarks: [], marks: [] };

/** With damaged details every cell counts as overtyped, so the user is warned and can still rebuild. */
function parseDetails(json: string): ReturnType<RecordedSheet["details"]> {
  try {
    return { ...NO_DETAILS, ...JSON.parse(json) };
  } catch {
    return NO_DETAILS;
  }
}

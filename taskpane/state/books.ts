import type { Host, OnProgress } from "../../src/hosts/host";
import type { Book, BookSheet } from "../../src/workbook/book";
import { claimSheetName } from "../../src/workbook/layout/names";
import type { Report } from "./tasks";

export function writing(report: Report): OnProgress {
  return (progress) => report(`Writing ${progress.sheet}`, progress);
}

export async function sheetNames(host: Host): Promise<string[]> {
  return (await host.listSheets()).map(({ name }) => name);
}

/** The same sheets, to be added as the user's own: no rebuild replaces them. */
export function asUsersOwn({ sheets }: Book): Book {
  return { sheets: sheets.map((sheet) => ({ ...sheet, kind: "input" })) };
}

/** The same sheets under names that are free. Their formulas must not name one another. */
export function renamed(sheets: BookSheet[], takenNames: string[]): BookSheet[] {
  const taken = new Set(takenNames.map((name) => name.toLowerCase()));
  return sheets.map((sheet) => ({ ...sheet, name: claimSheetName(sheet.name, taken) }));
}

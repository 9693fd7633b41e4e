import type { Prepared, PreparedFiling } from "../../src/filing/prepared";
import type { Host, OnProgress } from "../../src/hosts/host";
import type { Book, BookSheet } from "../../src/workbook/book";
import { claimSheetName } from "../../src/workbook/layout/names";
import { breathe, explain, type Report } from "./tasks";

const MILLISECONDS_BETWEEN_BREATHS = 50;

/** Whatever goes wrong, the last preview must not stay up as if it were this one. */
export function orExplained(prepare: () => Prepared): Prepared {
  try {
    return prepare();
  } catch (error) {
    const cure = "Undo your last change, and report this message.";
    return { problems: [{ severity: "error", table: "", message: explain(error), cure }] };
  }
}

export async function layOut(filing: PreparedFiling, takenNames: string[], report: Report): Promise<Book> {
  const steps = filing.layOut(takenNames);
  for (let breathed = performance.now(); ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - breathed < MILLISECONDS_BETWEEN_BREATHS) continue;
    report("Laying out the exhibits", step.value);
    await breathe();
    breathed = performance.now();
  }
}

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

import type { Text } from "../../formula/expr";
import type { Book } from "../book";
import type { Filing } from "../filing";
import type { Part } from "../sheet";
import { claimSheetName, distinct } from "./names";
import { PlacedSheet } from "./placed-sheet";

const TAB_COLORS = { front: "#1F3864", exhibits: ["#2E75B6", "#548235"], workings: "#A6A6A6" };

/** Drops the empty sheets and gives the others their exhibit numbers. */
export function numberExhibits(filing: Filing): void {
  const counts = new Map<string, number>();
  for (const { letter, sheets } of filing.allParts) {
    sheets.splice(0, Infinity, ...sheets.filter((sheet) => !sheet.isEmpty));
    if (!letter) continue;
    for (const sheet of sheets) {
      counts.set(letter, (counts.get(letter) ?? 0) + 1);
      sheet.number = `${letter}${counts.get(letter)}`;
    }
  }
}

/** Places every cell, then writes every formula. `alarm` is the last line of each sheet's title block. */
export function* layOut(
  filing: Filing,
  alarm: Text,
  takenNames: string[],
): Generator<{ done: number; of: number }, Book> {
  const taken = new Set(takenNames.map((name) => name.toLowerCase()));
  const sheets = distinct(
    filing.allParts.flatMap((part) =>
      part.sheets.map((sheet) => [keyOf(part, sheet.shortName), { part, sheet }] as const),
    ),
  );
  for (const [, { sheet }] of sheets) {
    sheet.name = claimSheetName([sheet.number, sheet.shortName].filter(Boolean).join(" "), taken);
  }

  const progress = { done: 0, of: 2 * sheets.length };
  const placed = [];
  for (const [key, { part, sheet }] of sheets) {
    placed.push({ key, part, sheet: new PlacedSheet(sheet, alarm) });
    yield { ...progress, done: ++progress.done };
  }
  const book: Book = { sheets: [] };
  for (const { key, part, sheet } of placed) {
    book.sheets.push(sheet.write(key, tabColor(filing, part)));
    yield { ...progress, done: ++progress.done };
  }
  return book;

  function keyOf(part: Part, name: string): string {
    const prefix = part === filing.workings ? WORKINGS_KEY : part.letter ? `${part.letter}/` : "";
    return (prefix + name).toLowerCase();
  }
}

/** How the keys of working sheets begin. */
export const WORKINGS_KEY = "workings/";

/** Lettered parts alternate in colour, so that the tabs show where each begins. */
function tabColor(filing: Filing, part: Part): string | undefined {
  if (!part.letter) return part === filing.workings ? TAB_COLORS.workings : TAB_COLORS.front;
  const letters = [...new Set(filing.parts.map(({ letter }) => letter))];
  return TAB_COLORS.exhibits[letters.indexOf(part.letter) % TAB_COLORS.exhibits.length];
}

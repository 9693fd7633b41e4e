import type { Place } from "../formula/address";
import type { BookSheet } from "../workbook/book";
import { follow } from "./follow";
import { type Losses, READ_LIMITS } from "./host";
import { findOvertyped } from "./marks";
import { RECORD_KEY } from "./record";
import { parseAddress, printReference, readdress, type Reference, replaceReferences } from "./references";
import { cellCount, cellsOf, type Change, type Spreadsheet, usedAreas } from "./spreadsheet";
import { type Survey, withinLimits } from "./survey";

/** How to put these sheets in the place of the filing, and which of the user's formulas cannot follow. */
export async function planRebuild(
  spreadsheet: Spreadsheet,
  { filing, user }: Survey,
  add: BookSheet[],
): Promise<{ change: Change } & Omit<Losses, "overtyped">> {
  const change: Change = { add, remove: filing.map(({ name }) => name), cells: [], names: [] };
  const stranded: Place[] = [];
  if (filing.length === 0) return { change, stranded, unsearched: [] };

  const repoint = repointer(filing, add);
  const { readable, tooLarge } = withinLimits(user);
  for (const contents of await spreadsheet.readContents(usedAreas(readable))) {
    for (const { sheet, row, column, formula: was } of cellsOf(contents)) {
      const repointed = was && repoint(was);
      if (!repointed) continue;
      change.cells.push({ sheet, row, column, was, formula: repointed.formula });
      if (repointed.stranded) stranded.push({ sheet, row, column });
    }
  }
  for (const { name, formula: was } of await spreadsheet.names()) {
    const repointed = repoint(was);
    if (repointed) change.names.push({ name, was, formula: repointed.formula });
  }
  return { change, stranded, unsearched: tooLarge };
}

/** Gives a function that rewrites a formula for the new sheets, or returns undefined if it points at no old one. */
function repointer(filing: Survey["filing"], add: BookSheet[]) {
  const moves = new Map(
    filing.map(({ name, key, shifted, details }) => {
      const rebuilt = shifted ? undefined : add.find((sheet) => sheet.kind === "filing" && sheet.key === key);
      return [name.toLowerCase(), rebuilt && { rebuilt, before: details().landmarks }];
    }),
  );

  function followed({ sheet, address }: Reference): string | undefined {
    const [move, area] = [moves.get(sheet.toLowerCase()), parseAddress(address)];
    const moved = move && area && follow(area, move.before, move.rebuilt.landmarks);
    return moved && printReference({ sheet: move.rebuilt.name, address: readdress(address, moved) });
  }

  return (was: string) => {
    const targets: (string | undefined)[] = [];
    const formula = replaceReferences(was, (reference) => {
      if (!moves.has(reference.sheet.toLowerCase())) return undefined;
      targets.push(followed(reference));
      return targets.at(-1) ?? "#REF!";
    });
    return targets.length > 0 ? { formula, stranded: targets.includes(undefined) } : undefined;
  };
}

export async function findOvertypedCells(spreadsheet: Spreadsheet, { filing }: Survey): Promise<Place[]> {
  const exhibits = filing.filter(({ key }) => key !== RECORD_KEY);
  const checks = exhibits.map(({ name, used, details }) => {
    const { marks } = details();
    const width = marks.reduce((widest, row) => Math.max(widest, row.split(",").length), 1);
    // What was written is read as well as what is used now, since cells may have been cleared.
    const written = { top: 0, left: 0, bottom: Math.max(marks.length - 1, 0), right: width - 1 };
    const both = {
      ...written,
      bottom: Math.max(written.bottom, used?.bottom ?? 0),
      right: Math.max(written.right, used?.right ?? 0),
    };
    return { marks, sheet: name, area: cellCount(both) > READ_LIMITS.cellsPerSheet ? written : both };
  });
  const contents = await spreadsheet.readContents(checks);
  return contents.flatMap((now, index) => findOvertyped(checks[index]?.marks ?? [], now));
}

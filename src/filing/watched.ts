import { type ColumnSpec, isReasonForOne, type NumberColumn } from "../tables/declare";
import { type RawValue, type Region, valueAt } from "../tables/grid";
import type { Reliance } from "../tables/inputs";
import type { Entry, ReadTable } from "../tables/reading";

/** In the copy, these stand for a cell that must stay blank, and one that may change but must stay filled. */
export const BLANK = "(blank)";
export const FILLED = "(filled)";

export type RelianceOn = (entry: Entry) => Reliance | undefined;

export interface Watched {
  /** What must stand in each watched cell, by column and then by row. */
  copies: Map<number, Map<number, number | string>>;
  /** Runs of cells that formulas take for numbers. */
  numbers: { column: number; top: number; bottom: number; spec: NumberColumn }[];
}

/** The cells of one range that the filing's shape relies on: names, keys, and whatever a review has asked the value of. */
export function watchedCells({ spec, rows }: ReadTable, { grid, area }: Region, relianceOn: RelianceOn): Watched {
  const copies: Watched["copies"] = new Map();
  const numbers = new Map<string, Watched["numbers"][number]>();
  const expect = (row: number, column: number, expected: number | string) =>
    copies.set(column, (copies.get(column) ?? new Map()).set(row, expected));

  const watch = (entry: Entry | undefined, column: ColumnSpec, key: string) => {
    const place = entry?.place;
    if (!place || place.sheet !== grid.name || key === "reason" || isReasonForOne(key)) return;
    if (place.row < area.top || place.row > area.bottom || place.column < area.left || place.column > area.right)
      return;
    const raw = valueAt(grid, place.row, place.column);
    const isFixed = column.kind === "text" || spec.key.includes(key) || !entry.live;
    const reliance = isFixed ? "value" : relianceOn(entry);
    if (reliance) expect(place.row, place.column, reliance === "value" || entry.value === null ? copyOf(raw) : FILLED);

    if (spec.layout === "settings") {
      for (let left = area.left; left < place.column; left++)
        expect(place.row, left, copyOf(valueAt(grid, place.row, left)));
    }
    if (column.kind !== "text" && column.kind !== "choice") {
      const id = `${key} ${place.column}`;
      const { top = place.row, bottom = place.row } = numbers.get(id) ?? {};
      numbers.set(id, {
        column: place.column,
        top: Math.min(top, place.row),
        bottom: Math.max(bottom, place.row),
        spec: column,
      });
    }
  };

  const columns = Object.entries(spec.columns);
  for (const { entries, ages } of rows) {
    for (const [key, column] of columns) watch(entries[key], column, key);
    for (const entry of ages) if (spec.ages) watch(entry, { ...spec.ages, optional: true }, "ages");
  }
  // An age is known only by its heading.
  for (const { column } of spec.ages ? numbers.values() : [])
    expect(area.top, column, copyOf(valueAt(grid, area.top, column)));
  return { copies: new Map([...copies].sort(([a], [b]) => a - b)), numbers: [...numbers.values()] };
}

function copyOf(raw: RawValue): number | string {
  if (raw === null || raw === "") return BLANK;
  return typeof raw === "number" || typeof raw === "string" ? raw : FILLED;
}

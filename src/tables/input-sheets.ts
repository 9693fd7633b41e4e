import type { Place } from "../formula/address";
import type { BookSheet } from "../workbook/book";
import { addressOf } from "./complaints";
import type { TableSpec } from "./declare";
import { wholeGrid, type Grid, type RawValue } from "./grid";
import { HEADING_ROW, layOutInput } from "./input-layout";
import type { Entry, Reading, ReadTable } from "./reading";

export interface CleanCopy {
  sheets: BookSheet[];
  /** As if the sheets had been read. Its problems still name the cells of the original. */
  reading: Reading;
  /** The cell of the original that a cell of the sheets was copied from. */
  originOf(place: Place): Place | undefined;
}

/** A clean, formatted sheet for each table that was read. */
export function inputSheets(reading: Reading): BookSheet[] {
  return [...reading.tables.values()].map((table) => layOutInput(table).sheet);
}

/** The input sheets, in the order of `specs`, with the reading that points at them. Every cell of it is live. */
export function cleanCopy(specs: TableSpec[], original: Reading): CleanCopy {
  const sheets: BookSheet[] = [];
  const tables = new Map<string, ReadTable>();
  for (const table of specs.flatMap(({ name }) => original.tables.get(name) ?? [])) {
    const { sheet, rows } = layOutInput(table);
    const { grid, area } = wholeGrid(gridOfSheet(sheet));
    sheets.push(sheet);
    tables.set(table.spec.name, { ...table, rows, regions: [{ grid, area: { ...area, top: HEADING_ROW } }] });
  }

  let origins: Map<string, Place | undefined> | undefined;
  return {
    sheets,
    reading: { tables, problems: original.problems.filter(({ unlinked }) => !unlinked) },
    originOf: (place) => (origins ??= originsOf(tables, original)).get(addressOf(place)),
  };
}

/** What a host would read from the sheet once it is written. */
export function gridOfSheet(sheet: BookSheet): Grid {
  const height = (sheet.cells.at(-1)?.row ?? -1) + 1;
  const width = sheet.cells.reduce((widest, { column }) => Math.max(widest, column + 1), 0);
  const values = Array.from({ length: height }, () => new Array<RawValue>(width).fill(null));
  for (const { row, column, value } of sheet.cells) (values[row] ??= [])[column] = value;
  return { name: sheet.name, top: 0, left: 0, values };
}

function originsOf(copies: Map<string, ReadTable>, original: Reading): Map<string, Place | undefined> {
  const entriesOf = ({ spec, rows }: ReadTable): (Entry | undefined)[] =>
    rows.flatMap(({ entries, ages }) => [...Object.keys(spec.columns).map((key) => entries[key]), ...ages]);
  const origins = new Map<string, Place | undefined>();
  for (const [name, copy] of copies) {
    const given = entriesOf(original.tables.get(name) ?? copy);
    entriesOf(copy).forEach((entry, index) => entry?.place && origins.set(addressOf(entry.place), given[index]?.place));
  }
  return origins;
}

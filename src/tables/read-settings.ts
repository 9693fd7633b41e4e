import type { Conventions } from "./cells";
import { addressOf, type Complaints } from "./complaints";
import { absentEntry, readEntry } from "./entries";
import { isBlank, rowOf, valueAt, type Grid, type Region } from "./grid";
import { absentColumns, isSettingsHeading, vocabularyOf } from "./headings";
import type { Part } from "./read-rows";
import type { Entry, Source } from "./reading";
import { quoted, wordKey } from "./spelling";
import { reportNames, type Stranger } from "./strangers";

/** Reads names down one column, with their values beside them, as a single row. The headings may be left out. */
export function readSettings(
  sources: Source[],
  conventionsOf: (grid: Grid) => Conventions,
  complaints: Complaints,
): Part[] {
  const { spec } = complaints;
  const found = new Map<string, Entry>();
  const strangers: Stranger[] = [];

  const regions = sources.map(({ region, matches }): Region => {
    const { grid, area } = region;
    const vocabulary = vocabularyOf(spec, matches);
    const { top, names, values, width } = layoutOf(region, vocabulary);
    let bottom = top;

    // The two rows past the range are looked at too, to notice a setting that it leaves out.
    for (let row = top; row <= area.bottom + 2; row++) {
      const [name, raw] = [valueAt(grid, row, names), valueAt(grid, row, values)];
      const key = vocabulary.get(wordKey(name)) ?? "";
      const column = spec.columns[key];
      const place = { sheet: grid.name, row, column: values };
      if (row > area.bottom) {
        const message = `The setting ${quoted(name)} is just below the range, and is not read.`;
        if (column && !isBlank(raw)) complaints.warn(message, "Select the whole table again.", { place });
        continue;
      }
      if (isBlank(name)) continue;
      bottom = row;

      const earlier = found.get(key)?.place;
      if (!column) {
        const expected = isSettingsHeading(name, raw) || wordKey(name) === "review";
        if (!expected) strangers.push({ name, place: { ...place, column: names }, filled: !isBlank(raw) });
      } else if (earlier) {
        const message = `${column.heading} is given here and in ${addressOf(earlier, grid.name)}.`;
        complaints.error(message, "Delete one of the two.", { place });
      } else {
        found.set(key, readEntry(column, { raw, place }, conventionsOf(grid), complaints));
        if (grid.file && !(grid.values[row - grid.top] ?? []).slice(width).every(isBlank)) {
          const cure = 'Put quotes around a value that holds the separator, as in "1,234".';
          complaints.error(`${column.heading} runs on into the next field.`, cure, { place });
        }
      }
    }
    return { grid, area: { ...area, top, bottom } };
  });

  const [first] = regions;
  if (!first) return [];
  const corner = { sheet: first.grid.name, row: first.area.top, column: first.area.left };
  reportNames(absentColumns(spec, found), strangers, corner, complaints);

  const entries = Object.fromEntries(Object.keys(spec.columns).map((key) => [key, found.get(key) ?? absentEntry()]));
  return regions.map((region) => ({ region, ages: [], rows: region === first ? [{ entries, ages: new Map() }] : [] }));
}

/** The first row, the columns of names and of values, and how many columns are headed. */
function layoutOf(region: Region, vocabulary: Map<string, string>) {
  const { top, left, bottom } = region.area;
  for (let row = top; row <= bottom; row++) {
    const cells = rowOf(region, row);
    const values = cells.findIndex((raw) => isSettingsHeading("Setting", raw));
    const names = cells.findIndex((raw) => isSettingsHeading(raw, "Value"));
    const width = cells.findLastIndex((raw) => !isBlank(raw)) + 1;
    if (names >= 0 && values >= 0) return { top: row, names: left + names, values: left + values, width };
  }
  for (let row = top; row <= bottom; row++) {
    const names = rowOf(region, row).findIndex((raw) => vocabulary.has(wordKey(raw)));
    if (names >= 0) return { top: row, names: left + names, values: left + names + 1, width: names + 2 };
  }
  return { top, names: left, values: left + 1, width: 2 };
}

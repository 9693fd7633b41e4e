import type { Place } from "../formula/address";
import { judgeRow } from "./asides";
import type { Conventions } from "./cells";
import { Complaints } from "./complaints";
import type { TableSpec } from "./declare";
import { absentEntry, readEntry } from "./entries";
import { isBlank, rowOf, type RawValue, type Region } from "./grid";
import { absentColumns, matchHeadings, vocabularyOf, type Headings } from "./headings";
import { checkEdges, checkHeadings, overlongLines, type Line } from "./range-checks";
import type { Entry, Source } from "./reading";
import { listed } from "./spelling";

/** What one range gives of a table. */
export interface Part {
  region: Region;
  rows: { entries: Record<string, Entry>; ages: Map<number, Entry> }[];
  ages: number[];
}

/** How many rows of titles may stand above the headings. */
export const TITLE_ROWS = 50;

/** Reads a range with a row of headings. `isTaken` says whether a cell lies in some range that is being read. */
export function readRows(
  source: Source,
  conventions: Conventions,
  complaints: Complaints,
  isTaken: (place: Place) => boolean,
): Part | undefined {
  const { spec } = complaints;
  const { region, given = {} } = source;
  const { grid, area } = region;
  const placeOf = (row: number, position: number) => ({ sheet: grid.name, row, column: area.left + position });

  const lines: Line[] = [];
  for (let row = area.top; row <= area.bottom; row++) {
    const cells = rowOf(region, row);
    if (!cells.every(isBlank)) lines.push({ row, cells });
  }
  if (!lines[0]) {
    if (grid.file && spec.adds)
      complaints.warn(`${grid.name} is empty, so the filing lacks ${spec.adds}.`, "Save it again.");
    return undefined;
  }

  const vocabulary = vocabularyOf(spec, source.matches);
  const { top, headings } = findHeadings(spec, lines, vocabulary) ?? {};
  if (!top || !headings) {
    const required = Object.values(spec.columns).filter((column) => !column.optional);
    const cure = `Put these above the data, inside the range: ${listed(
      required.map(({ heading }) => heading),
      "and",
    )}.`;
    complaints.error("No row of headings was found.", cure, { place: placeOf(lines[0].row, 0) });
    return undefined;
  }
  adoptTriangleCorner(spec, headings, given);

  const above: RawValue[][] = [];
  const body = lines.filter(({ row, cells }) => {
    if (row <= top.row || cells.every((raw, at) => raw === top.cells[at])) return false;
    const { skip, doubt } = judgeRow(cells, { spec, headings, conventions, above });
    if (doubt) complaints.warn(doubt.message, doubt.cure, { place: placeOf(row, doubt.position), kind: "total" });
    if (!skip) above.push(cells);
    return !skip;
  });

  const cut = { grid, area: { ...area, top: top.row, bottom: lines.at(-1)?.row ?? top.row } };
  if (body.length > 0) checkHeadings(source, headings, top, body, complaints);
  checkEdges(cut, area.bottom, headings, vocabulary, complaints, isTaken);

  const overlong = grid.file ? overlongLines(cut, body, complaints) : new Set();
  const columns = Object.entries(spec.columns);
  const ageColumn = spec.ages && { ...spec.ages, optional: true };
  const rows = body.map((line) => {
    const { row, cells } = line;
    // A line that has slipped is reported once, and not for each of its cells.
    const heard = overlong.has(line) ? new Complaints(spec) : complaints;
    const cellAt = (position: number) => ({ raw: cells[position] ?? null, place: placeOf(row, position) });
    const entries: Record<string, Entry> = {};
    for (const [key, column] of columns) {
      const position = headings.columns.get(key);
      const cell = position !== undefined ? cellAt(position) : given[key] && { raw: given[key] };
      entries[key] = cell ? readEntry(column, cell, conventions, heard) : absentEntry();
    }
    const ages = new Map<number, Entry>();
    if (ageColumn) {
      for (const [age, at] of headings.ages) ages.set(age, readEntry(ageColumn, cellAt(at), conventions, heard));
    }
    return { entries, ages };
  });
  return { region: cut, rows, ages: [...headings.ages.keys()] };
}

/** The row that names the most columns. Ages count for little, since a row of small figures looks like them. */
export function findHeadings(spec: TableSpec, lines: Line[], vocabulary: Map<string, string>) {
  let best: { top: Line; headings: Headings; score: number } | undefined;
  for (const top of lines.slice(0, TITLE_ROWS)) {
    const headings = matchHeadings(spec, top.cells, vocabulary);
    const score = headings.columns.size + Math.min(headings.ages.size, 2) * 0.75;
    if (score > (best?.score ?? 0)) best = { top, headings, score };
  }
  return best;
}

/** A bare triangle has its years just left of the first age, under any heading or none. */
function adoptTriangleCorner(spec: TableSpec, headings: Headings, given: Record<string, string>): void {
  const corner = Math.min(...headings.ages.values()) - 1;
  if (headings.ages.size === 0 || corner < 0 || [...headings.columns.values()].includes(corner)) return;
  const [years, ...others] = absentColumns(spec, headings.columns).filter(
    ([key, column]) => !column.optional && column.kind !== "text" && !given[key],
  );
  if (!years || others.length > 0) return;
  headings.columns.set(years[0], corner);
  headings.unknown = headings.unknown.filter((position) => position !== corner);
}

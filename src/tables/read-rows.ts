import type { Place } from "../formula/address";
import { isTotalLabel, judgeRow } from "./asides";
import type { Conventions } from "./cells";
import { Complaints } from "./complaints";
import type { TableSpec } from "./declare";
import { absentEntry, readEntry } from "./entries";
import { isBlank, rowOf, valueAt, type RawValue, type Region } from "./grid";
import { absentColumns, ageOf, matchHeadings, vocabularyOf, type Headings } from "./headings";
import type { Entry, Source } from "./reading";
import { listed, quoted, wordKey } from "./spelling";
import { reportNames } from "./strangers";

/** What one range gives of a table. */
export interface Part {
  region: Region;
  rows: { entries: Record<string, Entry>; ages: Map<number, Entry> }[];
  ages: number[];
}

interface Line {
  row: number;
  cells: RawValue[];
}

/** How many rows of titles may stand above the headings. */
const TITLE_ROWS = 50;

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
  if (!lines[0]) return undefined;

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
function findHeadings(spec: TableSpec, lines: Line[], vocabulary: Map<string, string>) {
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

function checkHeadings(source: Source, headings: Headings, top: Line, body: Line[], complaints: Complaints): void {
  const { spec } = complaints;
  const { grid, area } = source.region;
  const placeOf = (position: number) => ({ sheet: grid.name, row: top.row, column: area.left + position });
  const filled = (position: number) => body.some(({ cells }) => !isBlank(cells[position] ?? null));

  const absent = absentColumns(spec, headings.columns).filter(([key]) => !source.given?.[key]);
  const strangers = headings.unknown.map((at) => ({
    name: top.cells[at] ?? null,
    place: placeOf(at),
    filled: filled(at),
  }));
  reportNames(absent, strangers, placeOf(0), complaints);

  for (const position of headings.repeated) {
    const message = `Two columns are headed ${quoted(top.cells[position] ?? null)}.`;
    complaints.error(message, "Rename or delete one of them.", { place: placeOf(position) });
  }
  if (spec.ages && headings.ages.size === 0) {
    const cure = "Head each column of the triangle with its age in months, such as 12, 24 and 36.";
    complaints.error("No column is headed by an age.", cure, { place: placeOf(0) });
  }

  const used = new Set([...headings.columns.values(), ...headings.ages.values()]);
  const [firstUsed, firstAge] = [Math.min(...used), Math.min(...headings.ages.values())];
  top.cells.forEach((raw, position) => {
    if (used.has(position) || position < firstUsed || !filled(position)) return;
    const place = placeOf(position);
    if (isBlank(raw) || typeof raw === "object") {
      complaints.warn("This column has no heading, so it is not read.", "Give it one if it is needed.", { place });
    } else if (position >= firstAge - 1 && /\d/.test(String(raw)) && headings.unknown.includes(position)) {
      complaints.error(`The heading ${quoted(raw)} is not an age.`, "Type the age in whole months.", { place });
    }
  });
}

/** Notices data that goes on past the range, below it or to its right. */
function checkEdges(
  { grid, area }: Region,
  rangeBottom: number,
  headings: Headings,
  vocabulary: Map<string, string>,
  complaints: Complaints,
  isTaken: (place: Place) => boolean,
): void {
  const cure = "If it belongs to the table, select the whole table again.";
  const row = [rangeBottom + 1, rangeBottom + 2].find((below) => !rowOf({ grid, area }, below).every(isBlank));
  if (row !== undefined && row <= area.bottom + 2) {
    const cells = rowOf({ grid, area }, row).filter((raw) => !isBlank(raw));
    const place = { sheet: grid.name, row, column: area.left };
    const data = cells.length > 1 && !cells.some((raw) => isTotalLabel(raw) || vocabulary.has(wordKey(raw)));
    if (data && !isTaken(place)) complaints.warn("This row is just below the range, and is not read.", cure, { place });
  }

  const place = { sheet: grid.name, row: area.top, column: area.right + 1 };
  const next = valueAt(grid, place.row, place.column);
  const key = vocabulary.get(wordKey(next));
  const belongs = key === undefined ? complaints.spec.ages && ageOf(next) : !headings.columns.has(key);
  if (belongs && !isTaken(place)) {
    complaints.warn(`The column ${quoted(next)} is just outside the range, and is not read.`, cure, { place });
  }
}

/** A line of a file with more fields than the headings has slipped sideways, as at an unquoted 1,234. */
function overlongLines({ grid, area }: Region, body: Line[], complaints: Complaints): Set<Line> {
  const fields = (row: number) => grid.values[row - grid.top] ?? [];
  const width = fields(area.top).length;
  const allEndInSeparator =
    body.length > 1 && body.every(({ row }) => fields(row).length === width + 1 && isBlank(fields(row)[width] ?? null));
  const overlong = allEndInSeparator ? [] : body.filter(({ row }) => fields(row).length > width);
  for (const { row } of overlong) {
    complaints.error(
      `This line has ${fields(row).length} fields, but the headings have ${width}.`,
      'Put quotes around any value that holds the separator, as in "1,234".',
      { place: { sheet: grid.name, row, column: grid.left + width }, kind: "overlong" },
    );
  }
  return new Set(overlong);
}

/** Checks on the shape of a range, as against what its cells hold. */
import type { Place } from "../formula/address";
import { isTotalLabel } from "./asides";
import type { Complaints } from "./complaints";
import { needsAges } from "./declare";
import { isBlank, rowOf, valueAt, type RawValue, type Region } from "./grid";
import { absentColumns, ageOf, type Headings } from "./headings";
import type { Source } from "./reading";
import { quoted, wordKey } from "./spelling";
import { reportNames } from "./strangers";

/** A row that holds something. */
export interface Line {
  row: number;
  cells: RawValue[];
}

export function checkHeadings(
  source: Source,
  headings: Headings,
  top: Line,
  body: Line[],
  complaints: Complaints,
): void {
  const { spec } = complaints;
  const { grid, area } = source.region;
  const placeOf = (position: number) => ({ sheet: grid.name, row: top.row, column: area.left + position });
  const filled = (position: number) => body.some(({ cells }) => !isBlank(cells[position] ?? null));
  const holdsFigures = (position: number) =>
    body.some(({ cells }) => /^[-$( ]*\d[\d,. ]*\)?$/.test(String(cells[position])));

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
  if (needsAges(spec) && headings.ages.size === 0) {
    const cure = "Head each column of the triangle with its age in months, such as 12, 24 and 36.";
    complaints.error("No column is headed by an age.", cure, { place: placeOf(0) });
  }

  const [named, ages] = [[...headings.columns.values()], [...headings.ages.values()]];
  const [firstUsed, firstAge, lastAge] = [Math.min(...named, ...ages), Math.min(...ages), Math.max(...ages)];
  top.cells.forEach((raw, position) => {
    const isUnread = wordKey(raw) === "" || headings.unknown.includes(position);
    if (!isUnread || named.includes(position) || position < firstUsed || !filled(position)) return;
    const place = placeOf(position);
    // Figures left out of a triangle would shift its link ratios, with nothing to show for it.
    const adjoinsAges = position >= firstAge - 1 && position <= lastAge + 1 && holdsFigures(position);
    const isWord = /^\D{4,}$/.test(wordKey(raw));
    if (adjoinsAges && (!isWord || (position > firstAge && position < lastAge))) {
      const cure = "Type the age in whole months, or move the column away from the triangle.";
      complaints.error(`The heading ${quoted(raw)} is not an age.`, cure, { place });
    } else if (wordKey(raw) === "") {
      complaints.warn("This column has no heading, so it is not read.", "Give it one if it is needed.", { place });
    } else if (ages.length > 0 && (adjoinsAges || (position > lastAge && !isWord && holdsFigures(position)))) {
      complaints.warn(`The column ${quoted(raw)} is not read.`, "If it is an age, head it in months.", { place });
    }
  });
}

/** Notices data that goes on past the range, below it or to its right. */
export function checkEdges(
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
  const unheaded = isBlank(next) && typeof valueAt(grid, place.row + 1, place.column) === "number";
  if ((belongs || unheaded) && !isTaken(place)) {
    const which = unheaded ? "A column with no heading" : `The column ${quoted(next)}`;
    complaints.warn(`${which} is just outside the range, and is not read.`, cure, { place });
  }
}

/** A line of a file with more fields than the headings has slipped sideways, as at an unquoted 1,234. */
export function overlongLines({ grid, area }: Region, body: Line[], complaints: Complaints): Set<Line> {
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

/** A bare selection: figures in a block, perhaps with titles above, a row of headings and a total. */
import type { Place } from "../../formula/address";
import { isTotalLabel } from "../../tables/asides";
import { parseDate } from "../../tables/dates";
import { clipped, isBlank, type RawValue, type Region, valueAt } from "../../tables/grid";
import { parseNumber } from "../../tables/numbers";
import { indices } from "../../tables/rows";

export interface BareCell {
  raw: RawValue;
  /** Absent for a label that was made up. */
  place?: Place;
}

/** The rows and columns of the selection that hold anything, from the first row that is more than a title. */
export function linesOf(selected: Region): BareCell[][] {
  const { grid, area } = clipped(selected);
  const span = (first: number, last: number) => indices(Math.max(0, last - first + 1)).map((offset) => first + offset);
  const columns = span(area.left, area.right);
  const lines = span(area.top, area.bottom)
    .map((row) =>
      columns.map((column) => ({ raw: valueAt(grid, row, column), place: { sheet: grid.name, row, column } })),
    )
    .filter((line) => filled(line).length > 0 && !isTotalLabel(filled(line)[0]?.raw ?? null));

  const isNote = (line: BareCell[]) =>
    filled(line).length === 1 && !filled(line).some(isFigure) && !filled(line).some(isError);
  const [first, last] = [lines.findIndex((line) => !isNote(line)), lines.findLastIndex((line) => !isNote(line))];
  const block = lines.slice(first, last + 1);
  const used = columns.map((_, index) => block.some((line) => !isBlank(line[index]?.raw ?? null)));
  return block.map((line) => line.filter((_, index) => used[index]));
}

export function filled(line: BareCell[]): BareCell[] {
  return line.filter(({ raw }) => !isBlank(raw));
}

/** A number or a date, however it is typed. */
export function isFigure({ raw }: BareCell): boolean {
  if (typeof raw !== "string") return typeof raw === "number";
  return typeof parseNumber(raw, false) === "number" || typeof parseDate(raw, "month first") === "number";
}

function isError({ raw }: BareCell): boolean {
  return raw !== null && typeof raw === "object";
}

export function transposed(lines: BareCell[][]): BareCell[][] {
  return (lines[0] ?? []).map((_, index) => lines.flatMap((line) => line[index] ?? []));
}

/** Parts the rows of words at the top from the rows of data. The last of those rows holds the headings. */
export function splitHeadings(lines: BareCell[][]): { headings: BareCell[] | undefined; body: BareCell[][] } {
  const start = lines.findIndex((line) => line.some((cell) => isFigure(cell) || isError(cell)));
  return start < 0 ? { headings: lines.at(-1), body: [] } : { headings: lines[start - 1], body: lines.slice(start) };
}

/** Whether the cells are years such as 2019, and not dates. */
export function areYears(cells: BareCell[]): boolean {
  return cells.length > 0 && cells.every(({ raw }) => /^\s*(19|20|21)\d\d\s*$/.test(String(raw)));
}

/** Whether the cells count up by one, as the numbers of periods do. */
export function areConsecutive(cells: BareCell[]): boolean {
  const first = Number(cells[0]?.raw ?? NaN);
  return cells.length > 1 && Number.isInteger(first) && cells.every(({ raw }, index) => Number(raw) === first + index);
}

/** Gives rows that have no label the labels 1, 2, 3. */
export function numbered(body: BareCell[][]): BareCell[][] {
  return body.map((line, index) => [{ raw: index + 1 }, ...line]);
}

/** "AY 2019" is the year 2019. */
export function withPlainYears(body: BareCell[][]): BareCell[][] {
  return body.map((line) =>
    line.map((cell, index) => {
      const year = index === 0 && typeof cell.raw === "string" && /^\D*((?:19|20)\d\d)\D*$/.exec(cell.raw)?.[1];
      return year ? { ...cell, raw: year } : cell;
    }),
  );
}

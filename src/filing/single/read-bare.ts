import { Complaints } from "../../tables/complaints";
import { conventionsOf } from "../../tables/conventions";
import { Data } from "../../tables/data";
import { type ColumnSpec, date, number, type TableSpec } from "../../tables/declare";
import { absentEntry, readEntry, reviewColumn } from "../../tables/entries";
import { clipped, type Region } from "../../tables/grid";
import { matchHeadings, vocabularyOf } from "../../tables/headings";
import { counted, LIMITS } from "../../tables/limits";
import { agreeSpellings, checkKeys } from "../../tables/names";
import type { Entry, ReadTable } from "../../tables/reading";
import { listed } from "../../tables/spelling";
import { areConsecutive, areYears, type BareCell } from "./selection";

/** The selection is not of the shape that the exhibit takes. */
export class WrongShape extends Error {}

export interface BareTable {
  spec: TableSpec;
  headings?: BareCell[];
  body: BareCell[][];
  /** For a triangle, the age of each column after the declared ones. */
  ages?: number[];
}

/** Reads columns by their headings where those are ours, and otherwise in the order declared. */
export function readBare(selected: Region, { spec, headings, body, ages = [] }: BareTable): Data {
  if (body.length === 0) throw new WrongShape("The selection holds no figures.");
  if (body.length > LIMITS.rows) throw new WrongShape(`The selection has more than ${counted(LIMITS.rows, "row")}.`);
  const region = clipped(selected);
  const positions = positionsOf(spec, headings, (body[0]?.length ?? 0) - ages.length);
  const conventions = conventionsOf([region.grid])(region.grid);
  const complaints = new Complaints(spec);
  const read = (column: ColumnSpec | undefined, cell: BareCell | undefined): Entry =>
    column && cell ? readEntry(column, cell, conventions, complaints) : absentEntry();

  const columns = Object.entries(spec.columns);
  const rows = body.map((line) => ({
    entries: Object.fromEntries(columns.map(([key, column]) => [key, read(column, line[positions.get(key) ?? -1])])),
    ages: ages.map((_, index) => read(spec.ages, line[line.length - ages.length + index])),
  }));
  const table: ReadTable = { spec, regions: [region], ages, rows };
  const tables = new Map([[spec.name, table]]);
  agreeSpellings([spec], tables);
  for (const [key, column] of columns)
    reviewColumn(
      column,
      rows.flatMap(({ entries }) => entries[key] ?? []),
      complaints,
    );
  if (spec.ages)
    reviewColumn(
      spec.ages,
      rows.flatMap((row) => row.ages),
      complaints,
    );
  if (spec.key.length > 0) checkKeys(table, complaints);
  return new Data({ tables, problems: complaints.problems });
}

function positionsOf(spec: TableSpec, headings: BareCell[] | undefined, width: number): Map<string, number> {
  const columns = Object.entries(spec.columns);
  const required = columns.filter(([, column]) => !column.optional);
  const named = matchHeadings(spec, headings?.map(({ raw }) => raw) ?? [], vocabularyOf(spec)).columns;
  if (required.every(([key]) => named.has(key))) return named;

  const inOrder = new Map(columns.slice(0, width).map(([key], position) => [key, position]));
  const isContradicted = [...named].some(([key, position]) => inOrder.get(key) !== position);
  if (width >= required.length && width <= columns.length && !isContradicted) return inOrder;
  const wanted = listed(
    columns.map(([, { heading, optional }]) => (optional ? `${heading} (optional)` : heading)),
    "and",
  );
  throw new WrongShape(
    `The selection has ${counted(width, "column")}, which cannot be told to be ${wanted}, in that order.`,
  );
}

/** The first column of most selections: years such as 2019, the dates on which they end, or periods 1, 2, 3. */
export function periodColumn(body: BareCell[][], { heading = "Year ending", mayBeNumbered = true } = {}) {
  const aliases = ["Year", "Accident year", "AY", "Origin", "Date", "Period", "Year ending", "Period ending"];
  const cells = body.flatMap((line) => line[0] ?? []);
  if (areYears(cells)) return number("Year", "", { whole: true, aliases });
  const isNumbered =
    cells.every((cell) => !cell.place) || (mayBeNumbered && areConsecutive(cells) && Number(cells[0]?.raw) < 100);
  return isNumbered ? number("Period", "", { whole: true, aliases }) : date(heading, "", { aliases });
}

import { type ColumnSpec, isReasonForOne, type TableSpec } from "../../src/tables/declare";
import { isBlank, type RawValue, type Region, rowOf } from "../../src/tables/grid";
import { absentColumns, isSettingsHeading, matchHeadings, vocabularyOf } from "../../src/tables/headings";
import type { Problem, Reading } from "../../src/tables/reading";
import { tidy, wordKey } from "../../src/tables/spelling";
import { oneCell } from "../state/selection";
import { type LocatedRange, overlap } from "./locate";

const ROWS_SEARCHED = 50;

/** What is left to pair off in one range. */
export interface Unmatched {
  /** The declared columns that it lacks under their own names, and that the user could supply in the pane. */
  columns: UnmatchedColumn[];
  /** Its headings that name no declared column. */
  headings: string[];
}

export interface UnmatchedColumn {
  key: string;
  column: ColumnSpec;
  /** Whether it is shown at once, being needed or already supplied. */
  pressing: boolean;
  /** Whether one of the range's other headings could be it. */
  matchable: boolean;
  /** Whether one value typed in the pane can stand for it. */
  typable: boolean;
  /** The complaint that it is missing. */
  problem?: Problem;
}

export function unmatched(spec: TableSpec, range: LocatedRange, problems: Problem[]): Unmatched {
  const { at, region, matches, given } = range;
  const best = region && headingsOf(spec, region);
  if (!best || !at) return { columns: [], headings: [] };
  const unknown = best.headings.unknown.map((position) => best.cells[position] ?? null).filter(isWords);
  const headings = [...new Set(unknown.map(tidy))];
  const reported = problems.filter(({ table, place }) => table === spec.name && place && overlap(at, oneCell(place)));
  // A bare triangle's years are taken from beside its first age, whatever heads them.
  const isTriangle = best.headings.ages.size > 0;

  const columns = absentColumns(spec, best.headings.columns)
    .filter(([key]) => !isReasonForOne(key))
    .map(([key, column]): UnmatchedColumn => {
      const problem = reported.find(({ missingColumn }) => missingColumn === key);
      const isName = spec.layout === "rows" && column.kind === "text" && key !== "reason";
      const needed = isTriangle ? isName && spec.key.includes(key) : !column.optional;
      const pressing = Boolean(needed || problem || matches?.[key] || given?.[key]);
      const stray = headings.length - Number(isTriangle && (isName || !problem));
      return { key, column, pressing, problem, typable: isName && pressing, matchable: stray > 0 || !!matches?.[key] };
    });
  return { columns: columns.filter(({ matchable, typable }) => matchable || typable), headings };
}

/** The line that names the most columns or, failing that, holds the most words. */
function headingsOf(spec: TableSpec, region: Region) {
  const vocabulary = vocabularyOf(spec);
  const candidates = linesOf(spec, region).map((cells) => {
    const headings = matchHeadings(spec, cells, vocabulary);
    const known = headings.columns.size + (headings.ages.size > 1 ? 1 : 0);
    return { cells, headings, known, words: cells.filter(isWords).length };
  });
  return candidates.sort((a, b) => b.known - a.known || b.words - a.words)[0];
}

/** The names that the review's tables already use in such a column. */
export function namesInUse(reading: Reading, column: ColumnSpec): string[] {
  if (column.kind !== "text") return [];
  if (column.oneOf) return [...column.oneOf];
  const domainOf = (other: ColumnSpec) => (other.kind === "text" ? (other.domain ?? other.heading) : undefined);
  const names = [...reading.tables.values()].flatMap(({ spec, rows }) =>
    Object.entries(spec.columns)
      .filter(([, other]) => domainOf(other) === domainOf(column))
      .flatMap(([key]) => rows.flatMap(({ entries }) => entries[key]?.value ?? [])),
  );
  return [...new Set(names.map(String))];
}

/** The runs of cells that may be the headings: the first rows or, for settings, the names down the side. */
function linesOf(spec: TableSpec, region: Region): RawValue[][] {
  const { top, bottom } = region.area;
  const count = spec.layout === "rows" ? Math.min(bottom - top + 1, ROWS_SEARCHED) : bottom - top + 1;
  const rows = Array.from({ length: count }, (_, index) => rowOf(region, top + index));
  if (spec.layout === "rows") return rows;
  const names = rows.map((cells) => cells.find(isWords) ?? null);
  return [names.filter((name) => !isSettingsHeading(name, "Value") && wordKey(name) !== "review")];
}

function isWords(raw: RawValue): raw is string {
  return typeof raw === "string" && !isBlank(raw);
}

import { type ColumnSpec, isReasonForOne, type TableSpec } from "../../src/tables/declare";
import { isBlank, type RawValue, type Region, rowOf } from "../../src/tables/grid";
import { absentColumns, isSettingsHeading, matchHeadings, vocabularyOf } from "../../src/tables/headings";
import type { Reading } from "../../src/tables/reading";
import { tidy, wordKey } from "../../src/tables/spelling";

const ROWS_SEARCHED = 50;

/** What is left to pair off in one range. */
export interface Unmatched {
  /** The declared columns that it lacks under their own names. */
  columns: UnmatchedColumn[];
  /** Its headings that name no declared column. */
  headings: string[];
}

export interface UnmatchedColumn {
  key: string;
  column: ColumnSpec;
  /** Whether the user should be asked for it at once. */
  needed: boolean;
  /** Whether one value typed in the pane can stand for it. */
  typable: boolean;
}

export function unmatched(spec: TableSpec, region: Region): Unmatched {
  const vocabulary = vocabularyOf(spec);
  const candidates = linesOf(spec, region).map((cells) => {
    const headings = matchHeadings(spec, cells, vocabulary);
    const known = headings.columns.size + (headings.ages.size > 1 ? 1 : 0);
    return { cells, headings, known, words: cells.filter(isWords).length };
  });
  const [best] = candidates.sort((a, b) => b.known - a.known || b.words - a.words);
  if (!best) return { columns: [], headings: [] };

  const columns = absentColumns(spec, best.headings.columns)
    .filter(([key]) => !isReasonForOne(key))
    .map(([key, column]) => {
      const typable = spec.layout === "rows" && column.kind === "text" && key !== "reason";
      // A bare triangle's years are taken from beside its first age, whatever heads them.
      const needed = best.headings.ages.size > 0 ? typable && spec.key.includes(key) : !column.optional;
      return { key, column, needed, typable };
    });
  const unknown = best.headings.unknown.map((position) => best.cells[position] ?? null).filter(isWords);
  return { columns, headings: [...new Set(unknown.map(tidy))] };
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

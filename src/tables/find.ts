import { needsAges, type TableSpec } from "./declare";
import { isBlank, rowOf, valueAt, wholeGrid, type Grid, type RawValue, type Region } from "./grid";
import { absentColumns, ageOf, isSettingsHeading, matchHeadings, vocabularyOf } from "./headings";
import type { Sources } from "./reading";
import { tidy, wordKey } from "./spelling";

/** A run of cells that looks like one table's headings. */
interface Candidate {
  spec: TableSpec;
  grid: Grid;
  row: number;
  left: number;
  right: number;
  /** Whether the sheet, the file or a title above bears the table's name. */
  named: boolean;
  complete: boolean;
  score: number;
  /** The sheet's columns that hold figures. */
  figures: number[];
}

type Vocabularies = Map<TableSpec, Map<string, string>>;
type Run = [left: number, right: number];

/** Finds tables by their headings, anywhere and several to a sheet. The name of a sheet or a file breaks ties. */
export function findTables(specs: TableSpec[], grids: Grid[]): Sources {
  const vocabularies: Vocabularies = new Map(specs.map((spec) => [spec, vocabularyOf(spec)]));
  const found = grids.flatMap((grid) => {
    const namesake = specs.find((spec) => bearsName(grid.name, spec));
    const candidates = namesake && grid.file ? [] : candidatesOn(grid, vocabularies);
    // What bears a table's name is read as that table, so that the user is told what is wrong with it.
    if (namesake && candidates.length === 0)
      return [{ spec: namesake, region: wholeGrid(grid), named: true, complete: false }];
    return candidates.map((candidate) => ({ ...candidate, region: regionOf(candidate, candidates) }));
  });

  const sources: Sources = {};
  for (const spec of specs) {
    const all = found.filter((table) => table.spec === spec);
    const named = all.filter((table) => table.named);
    // Triangles often come one to a sheet, so the one that bears the name does not shut out the rest.
    const first = spec.ages ? all.filter((table) => table.named || table.complete) : named;
    const chosen = [first, all.filter((table) => table.complete), all].find((tables) => tables.length > 0);
    if (chosen) sources[spec.name] = chosen.map(({ region }) => ({ region }));
  }
  return sources;
}

/** The value of the Review setting. A sheet or a file named Settings is looked at first. */
export function findReviewName(grids: Grid[]): string | undefined {
  const named = grids.filter((grid) => bearsName(grid.name, { name: "settings" }));
  for (const { values } of [...named, ...grids]) {
    for (const cells of values) {
      const at = cells.findIndex((raw) => typeof raw === "string" && /^\W*review\W*$/i.test(raw));
      const name =
        at < 0 ? undefined : [cells[at + 1], cells[at - 1]].find((raw) => typeof raw === "string" && !isBlank(raw));
      if (name) return tidy(String(name));
    }
  }
  return undefined;
}

function bearsName(title: RawValue, spec: { name: string }): boolean {
  return typeof title === "string" && wordKey(title.replace(/\.(csv|tsv|txt)$/i, "")) === wordKey(spec.name);
}

function candidatesOn(grid: Grid, vocabularies: Vocabularies): Candidate[] {
  const words = new Set(
    [...vocabularies].flatMap(([spec, known]) => (spec.layout === "rows" ? [...known.keys()] : [])),
  );
  const verdicts = new Map<string, boolean>();
  const isHeading = (raw: RawValue) => {
    if (typeof raw !== "string") return false;
    if (!verdicts.has(raw))
      verdicts.set(
        raw,
        words.has(wordKey(raw)) || isSettingsHeading(raw, "Value") || isSettingsHeading("Setting", raw),
      );
    return verdicts.get(raw);
  };

  return grid.values.flatMap((cells, index) => {
    const hits = cells.filter(isHeading).length;
    if (hits === 0 || (hits === 1 && !cells.some(ageOf))) return [];
    const best = (run: Run) =>
      [...vocabularies]
        .flatMap(([spec, vocabulary]) => weigh(spec, vocabulary, grid, grid.top + index, run) ?? [])
        .sort((a, b) => b.score - a.score)[0];

    // An empty column parts two tables, unless what follows it is more of the same table.
    const runs: Run[] = [];
    for (const run of runsOf(cells, grid.left)) {
      const held = cells.slice(run[0] - grid.left, run[1] - grid.left + 1);
      const last = runs.at(-1);
      const joined = last && !best(run)?.complete && best([last[0], run[1]]);
      if (last && joined && joined.score > (best(last)?.score ?? -Infinity)) last[1] = run[1];
      else if (last && joined && joined.spec.ages && held.every(ageOf)) last[1] = run[1];
      else if (held.some(isHeading)) runs.push(run);
    }
    return runs.flatMap((run) => best(run) ?? []);
  });
}

function runsOf(cells: RawValue[], offset: number): Run[] {
  const runs: Run[] = [];
  cells.forEach((raw, position) => {
    if (isBlank(raw)) return;
    const [last, column] = [runs.at(-1), offset + position];
    if (last?.[1] === column - 1) last[1] = column;
    else runs.push([column, column]);
  });
  return runs;
}

function weigh(spec: TableSpec, vocabulary: Map<string, string>, grid: Grid, row: number, [left, right]: Run) {
  const cells = rowOf({ grid, area: { top: row, bottom: row, left, right } }, row);
  const titles = [grid.name, ...[1, 2, 3].map((up) => valueAt(grid, row - up, left))];
  const named = titles.some((title) => bearsName(title, spec));
  const candidate = { spec, grid, row, left, right, named };

  if (spec.layout === "settings") {
    const at = cells.findIndex((raw, position) => isSettingsHeading(raw, cells[position + 1] ?? null));
    const known = [1, 2, 3].some((down) => vocabulary.has(wordKey(valueAt(grid, row + down, left + at))));
    return at >= 0 && (named || known) ? { ...candidate, complete: true, score: 2, figures: [] } : undefined;
  }

  const { columns, ages, unknown, repeated } = matchHeadings(spec, cells, vocabulary);
  const matched = columns.size + Math.min(ages.size, 2);
  const missing =
    absentColumns(spec, columns).filter(([, column]) => !column.optional).length +
    (needsAges(spec) && ages.size === 0 ? 1 : 0);
  // Names alone, such as Class and Coverage, head many tables that are not this one.
  const keysOnly = [...columns.keys()].every((key) => spec.key.includes(key)) && ages.size === 0;
  const likely =
    missing === 0
      ? !keysOnly || unknown.length === 0
      : missing === 1 && matched >= 3 && !keysOnly && matched > unknown.length;
  if (columns.size === 0 || matched < 2 || !(named || likely)) return undefined;

  const figures = [...columns].filter(([key]) => ["number", "percent", "date"].includes(spec.columns[key]?.kind ?? ""));
  return {
    ...candidate,
    complete: missing === 0,
    score: matched - missing - repeated.length + (named ? 1.5 : 0),
    figures: [...figures, ...ages].map(([, position]) => left + position),
  };
}

/** A table runs on through empty rows, until other headings begin or the sheet ends. */
function regionOf(candidate: Candidate, all: Candidate[]): Region {
  const { grid, row: top, left, right, figures } = candidate;
  const whole = wholeGrid(grid).area;
  if (grid.file && all.length === 1) return { grid, area: { ...whole, top } };

  const next = all.find((other) => other.row > top && other.left <= right && other.right >= left);
  const region = { grid, area: { top, left, bottom: top, right } };
  const isWord = (raw: RawValue) => typeof raw === "string" && /^\D{5,}$/.test(raw);
  let afterGap = false;
  for (let row = top + 1; row < (next?.row ?? whole.bottom + 1); row++) {
    const filled = rowOf(region, row).filter((raw) => !isBlank(raw));
    // After a gap, a lone piece of text is a title or a remark, and words over the figures head some other table.
    if (filled.length === 0) afterGap = true;
    else if (afterGap && filled.length === 1 && typeof filled[0] === "string") continue;
    else if (afterGap && figures.length > 0 && figures.every((column) => isWord(valueAt(grid, row, column)))) break;
    else [region.area.bottom, afterGap] = [row, false];
  }
  return region;
}

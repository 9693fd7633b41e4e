/**
 * Holds a workbook against the figures that a circular prints.
 *
 * A figure ties when a formula cell shows it at the printed precision, to the right of its row's earlier figures, on
 * the one sheet that holds its whole block. A cell serves one figure of a block. Where a row's name ends in a date or
 * a code, that must stand in the same row of the sheet.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Decimal from "decimal.js";
import Papa from "papaparse";
import { cellAddress } from "../../src/formula/address";
import { fromSerial, toIsoDate } from "../../src/methods/calendar";
import type { Cell, Cells } from "./xlsx";

export interface Figure {
  block: string;
  row: string;
  column: string;
  printed: string;
  /** How many units of the last digit it may be off by. */
  slack?: string;
}

/** One row of a sheet: the results of its formulas, and the dates and codes that it can be known by. */
interface Line {
  results: number[];
  keys: Set<string>;
}

/** A block is looked for on the sheets that show most of its figures anywhere. */
const SHEETS_TRIED = 12;

/** `name` is a file of test/published, without its ending. */
export function publishedFigures(name: string): Figure[] {
  const text = readFileSync(join(__dirname, "../published", `${name}.csv`), "utf8");
  return Papa.parse<Figure>(text, { header: true, skipEmptyLines: true }).data;
}

/** All that is wrong with a filing, given its cells as stored and as recalculated. */
export function tieOut(stored: Cells, recalculated: Cells, figures: Figure[]) {
  return {
    untied: untiedFigures(recalculated, figures),
    errors: errorCells(recalculated),
    stale: differences(stored, recalculated),
  };
}

export function untiedFigures(workbook: Cells, figures: Figure[]): string[] {
  if (figures.length === 0) throw new Error("There are no figures to tie.");
  const sheets = [...workbook].map(([name, cells]) => {
    const lines = [...groupBy(cells, ({ row }) => row).values()]
      .map(lineOf)
      .filter(({ results }) => results.length > 0);
    return { name, lines, sorted: Float64Array.from(lines.flatMap(({ results }) => results)).sort() };
  });

  return [...groupBy(figures, ({ block }) => block).values()].flatMap((block) => {
    const targets = block.map(targetOf);
    const likeliest = sheets
      .map((sheet) => ({ sheet, seen: targets.filter(({ low, high }) => firstFrom(sheet.sorted, low) <= high).length }))
      .sort((a, b) => b.seen - a.seen);

    let nearest = { name: "none", lacking: targets };
    for (const { sheet, seen } of likeliest.slice(0, SHEETS_TRIED)) {
      if (targets.length - seen >= nearest.lacking.length) break;
      const lacking = lackingOn(sheet.lines, targets);
      if (lacking.length < nearest.lacking.length) nearest = { name: sheet.name, lacking };
    }
    return nearest.lacking.map(
      (f) => `${f.block} | ${f.row} | ${f.column} = ${f.printed} (nearest sheet: ${nearest.name})`,
    );
  });
}

export function errorCells(workbook: Cells): string[] {
  return [...workbook].flatMap(([sheet, cells]) =>
    cells.filter(({ error }) => error).map((cell) => `${sheet}!${cellAddress(cell.row, cell.column)} ${cell.value}`),
  );
}

/** The formulas of `expected` whose results are not those of the same cells in `found`. */
export function differences(expected: Cells, found: Cells): string[] {
  return [...expected].flatMap(([sheet, cells]) => {
    const others = new Map(found.get(sheet)?.map(({ row, column, value }) => [`${row} ${column}`, value]));
    return cells.flatMap(({ row, column, value, formula }) => {
      const other = others.get(`${row} ${column}`);
      const numbers = typeof value === "number" && typeof other === "number";
      const same = numbers ? Math.abs(value - other) <= 1e-9 * Math.max(1, Math.abs(other)) : value === other;
      if (same || formula === undefined) return [];
      return `${sheet}!${cellAddress(row, column)} ${formula} is ${JSON.stringify(other)}, not ${JSON.stringify(value)}`;
    });
  });
}

type Target = ReturnType<typeof targetOf>;

/** `low` and `high` are a quick, generous bracket. `isShownBy` is exact: 15 digits, then half away from zero. */
function targetOf(figure: Figure) {
  const digits = figure.printed.replace("%", "");
  const shift = figure.printed.endsWith("%") ? 2 : 0;
  const places = (digits.split(".")[1]?.length ?? 0) + shift;
  const exact = new Decimal(`${digits}e-${shift}`);
  const slack = new Decimal(`${figure.slack || 0}e-${places}`);
  const reach = slack.toNumber() + 0.51 * 10 ** -places;
  const [low, high] = [exact.toNumber() - reach, exact.toNumber() + reach];
  const shown = (value: number) => new Decimal(value.toPrecision(15)).toDecimalPlaces(places, Decimal.ROUND_HALF_UP);
  const isShownBy = (value: number) => value >= low && value <= high && shown(value).minus(exact).abs().lte(slack);
  return { ...figure, low, high, isShownBy };
}

function lackingOn(lines: Line[], block: Target[]): Target[] {
  const unused = new Map(lines.map((line) => [line, line.results]));
  // A row that may stand on any line must not take the cells of one that has no choice.
  const rows = [...groupBy(block, ({ row }) => row)].map(([name, targets]) => ({ key: keyOf(name), targets }));
  const loose = rows.filter(({ key }) => !key).sort((a, b) => b.targets.length - a.targets.length);

  return [...rows.filter(({ key }) => key), ...loose].flatMap(({ key, targets }) => {
    let best: { line?: Line; pairs: Map<number, Target> } = { pairs: new Map() };
    for (const [line, results] of unused) {
      if (best.pairs.size === targets.length) break;
      if (results.length <= best.pairs.size || (key && !line.keys.has(key))) continue;
      const pairs = pairInOrder(targets, results);
      if (pairs.size > best.pairs.size) best = { line, pairs };
    }
    const { line, pairs } = best;
    if (line) unused.set(line, unused.get(line)?.filter((_, index) => !pairs.has(index)) ?? []);
    const tied = new Set(pairs.values());
    return targets.filter((target) => !tied.has(target));
  });
}

/** The longest run of figures that the results show from left to right, by the index of the result. */
function pairInOrder(targets: Target[], results: number[]): Map<number, Target> {
  type Link = { index: number; target: Target; before?: Link };
  // For each length, the run of that length that ends furthest left.
  const ends: Link[] = [];
  for (const target of targets) {
    for (let index = results.length - 1; index >= 0; index--) {
      if (!target.isShownBy(results[index])) continue;
      const length = ends.findLastIndex((end) => end.index < index) + 1;
      if (ends[length]?.index !== index) ends[length] = { index, target, before: ends[length - 1] };
    }
  }
  const pairs = new Map<number, Target>();
  for (let link = ends.at(-1); link; link = link.before) pairs.set(link.index, link.target);
  return pairs;
}

function keyOf(rowName: string): string | undefined {
  const last = rowName.split(" / ").at(-1) ?? "";
  if (/^\d+$/.test(last)) return String(Number(last));
  return /^\d{4}-\d\d-\d\d$/.test(last) ? last : undefined;
}

function lineOf(cells: Cell[]): Line {
  const keys = cells.flatMap(({ value }) => {
    // "01 Apartments" is the code 1, and a date is also its year.
    if (typeof value === "string") return /^0*(\d+)(?:\s|[*#]*$)/.exec(value)?.[1] ?? value;
    if (value === null || !Number.isInteger(value)) return [];
    const isDate = value > 10_000 && value < 80_000;
    return isDate ? [String(value), toIsoDate(value), String(fromSerial(value).year)] : String(value);
  });
  const results = cells.flatMap(({ value, formula }) => (formula && typeof value === "number" ? value : []));
  return { results, keys: new Set(keys) };
}

function firstFrom(sorted: Float64Array, low: number): number {
  let [from, to] = [0, sorted.length];
  while (from < to) {
    const middle = (from + to) >> 1;
    if (sorted[middle] < low) from = middle + 1;
    else to = middle;
  }
  return sorted[from] ?? Infinity;
}

function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    if (!groups.has(keyOf(item))) groups.set(keyOf(item), []);
    groups.get(keyOf(item))?.push(item);
  }
  return groups;
}

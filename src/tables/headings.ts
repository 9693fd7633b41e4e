import type { ColumnSpec, TableSpec } from "./declare";
import type { RawValue } from "./grid";
import { tidy, wordKey } from "./spelling";

export const SETTING_HEADINGS = { name: "Setting", value: "Value" };

/** What the cells of one row name. Positions count from the row's first cell. */
export interface Headings {
  /** By the column's key. */
  columns: Map<string, number>;
  /** By age in months. */
  ages: Map<number, number>;
  /** Headings that name a column or an age for the second time. */
  repeated: number[];
  /** Headings that name nothing declared. */
  unknown: number[];
}

const AGE = /^(?:age ?|at |@ ?|months? ?|x|m)?(\d{1,3})(?:\.0+)? ?(?:months?|mths?|mos?|m)?\.?$/i;

/** The age in months that a heading such as 15 or "15 months" gives. */
export function ageOf(raw: RawValue): number | undefined {
  if (typeof raw !== "number" && typeof raw !== "string") return undefined;
  return Number(AGE.exec(tidy(String(raw)))?.[1]) || undefined;
}

/** Each column's key, by every spelling of its heading. The user's own matches come first, and aliases last. */
export function vocabularyOf(spec: TableSpec, matches: Record<string, string> = {}): Map<string, string> {
  const unmatched = Object.entries(spec.columns).filter(([key]) => !matches[key]);
  const spellings = [
    ...unmatched.flatMap(([key, { aliases = [] }]) => aliases.map((alias) => [key, alias] as const)),
    ...unmatched.map(([key, { heading }]) => [key, heading] as const),
    ...Object.entries(matches).filter(([key, heading]) => heading && key in spec.columns),
  ];
  return new Map(spellings.map(([key, spelling]) => [wordKey(spelling), key]));
}

export function matchHeadings(spec: TableSpec, cells: RawValue[], vocabulary: Map<string, string>): Headings {
  const headings: Headings = { columns: new Map(), ages: new Map(), repeated: [], unknown: [] };
  const words = cells.map(wordKey);
  words.forEach((word, position) => {
    if (!word) return;
    const key = vocabulary.get(word);
    const age = spec.ages && ageOf(cells[position] ?? null);
    if (key !== undefined) {
      // Beside a column under its proper heading, one under an alias is just another column.
      const proper = wordKey(spec.columns[key]?.heading ?? null);
      if (word !== proper && vocabulary.get(proper) === key && words.includes(proper)) headings.unknown.push(position);
      else if (headings.columns.has(key)) headings.repeated.push(position);
      else headings.columns.set(key, position);
    } else if (!age) headings.unknown.push(position);
    else if (headings.ages.has(age)) headings.repeated.push(position);
    else headings.ages.set(age, position);
  });
  return headings;
}

/** The declared columns that are not among `found`, with their keys. */
export function absentColumns(spec: TableSpec, found: { has(key: string): boolean }): [string, ColumnSpec][] {
  return Object.entries(spec.columns).filter(([key]) => !found.has(key));
}

export function isSettingsHeading(name: RawValue, value: RawValue): boolean {
  return /^(settings?|parameter|name|item|key)$/.test(wordKey(name)) && /^values?$/.test(wordKey(value));
}

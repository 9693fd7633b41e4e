import type { Place } from "../formula/address";
import type { TableSpec } from "./declare";
import type { RawValue, Region } from "./grid";

/** Where a table, or a part of one, is to be read. */
export interface Source {
  region: Region;
  /** The user's own heading for a column, by the column's key. */
  matches?: Record<string, string>;
  /** Values for text columns that the range lacks, by key: the class and loss type of a bare triangle. */
  given?: Record<string, string>;
}

/** By table name. A table may come in several ranges. */
export type Sources = Record<string, Source[]>;

/** One cell, understood. */
export interface Entry {
  /** Clean: a number for a number or a date, the agreed spelling for a name or a word, null for a blank. */
  value: number | string | null;
  /** Absent when the table has no such column. */
  place?: Place;
  raw: RawValue;
  /** False when a formula that refers to the cell would not get `value`, as with "$1,234" stored as text. */
  live: boolean;
}

export interface ReadRow {
  /** One for every declared column, by key. */
  entries: Record<string, Entry>;
  /** One for each of the table's ages. */
  ages: Entry[];
}

export interface ReadTable {
  spec: TableSpec;
  /** The ranges read, each cut to its heading row and the rows below that hold anything. */
  regions: Region[];
  /** In months, ascending. */
  ages: number[];
  /** In the order given, without empty rows or totals. */
  rows: ReadRow[];
}

export interface Problem {
  /** An error stops the build; a warning is shown, and repeated on the Checks sheet. */
  severity: "error" | "warning";
  /** The table's name. */
  table: string;
  place?: Place;
  /** What is wrong, as a sentence. */
  message: string;
  /** What to do about it, as a sentence. */
  cure: string;
  /** The key of a required column that was not found, so that the user can match one to it. */
  missingColumn?: string;
  /** Marks the warning that cells cannot be linked live, which is not true of a clean copy of them. */
  unlinked?: boolean;
}

export interface Reading {
  /** By name. An optional table that was not given is absent. */
  tables: Map<string, ReadTable>;
  problems: Problem[];
}

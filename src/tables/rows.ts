/** Small helpers for the rows of input tables. */
import type { Input } from "./inputs";

/** In order of first appearance. */
export function unique<T>(values: Iterable<T>): T[] {
  return [...new Set(values)];
}

/** Groups in order of first appearance. No group is empty. */
export function groupBy<Row, Key>(rows: readonly Row[], keyOf: (row: Row) => Key): Map<Key, [Row, ...Row[]]> {
  const groups = new Map<Key, [Row, ...Row[]]>();
  for (const row of rows) {
    const key = keyOf(row);
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return groups;
}

/** One string for a key of several parts. */
export function keyOf(...parts: (string | number)[]): string {
  return parts.join("\n");
}

/** Ascending by an input, which the filing's shape then relies on. */
export function sortedBy<Row>(rows: readonly Row[], inputOf: (row: Row) => Input): Row[] {
  return [...rows].sort((a, b) => inputOf(a).fixed - inputOf(b).fixed);
}

/** For a list that the code has already made sure is not empty. */
export function lastOf<T>(list: readonly T[]): T {
  return itemAt(list, list.length - 1);
}

export function firstOf<T>(list: readonly T[]): T {
  return itemAt(list, 0);
}

export function itemAt<T>(list: readonly T[], index: number): T {
  const item = list[index];
  if (item === undefined) throw new Error(`A list of ${list.length} has no item ${index}.`);
  return item;
}

/** 0, 1, … up to but not including `length`. */
export function indices(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

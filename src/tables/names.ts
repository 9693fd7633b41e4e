/** Names across tables: one spelling for each, no row twice, and no name that its own table lacks. */
import { shown } from "./cells";
import { addressOf, type Complaints } from "./complaints";
import { titleOf, type ColumnSpec, type Reference, type TableSpec } from "./declare";
import { counted, LIMITS } from "./limits";
import type { Entry, ReadRow, ReadTable } from "./reading";
import { listed, nameKey, nearest, quoted } from "./spelling";

/** Gives every entry of one name the same spelling: a code with its leading zeros, or else the commonest. */
export function agreeSpellings(specs: TableSpec[], tables: Map<string, ReadTable>): void {
  const { domainOf, fixed } = domainsOf(specs);
  const domains = new Map<string, Map<string, Entry[]>>();
  for (const { spec, rows } of tables.values()) {
    for (const [key, column] of Object.entries(spec.columns)) {
      if (column.kind !== "text") continue;
      const bySpelling = getOrAdd(domains, domainOf(column), () => new Map<string, Entry[]>());
      for (const { entries } of rows) {
        const entry = entries[key];
        if (typeof entry?.value === "string") getOrAdd(bySpelling, entry.value, () => []).push(entry);
      }
    }
  }

  for (const [domain, bySpelling] of domains) {
    const merit = ([spelling, entries]: [string, Entry[]]) =>
      /^\d+$/.test(spelling) ? spelling.length * 1e9 : entries.length;
    const agreed = new Map(
      fixed.filter(([column]) => domainOf(column) === domain).map(([, name]) => [nameKey(name), name]),
    );
    for (const [spelling, entries] of [...bySpelling].sort((a, b) => merit(b) - merit(a))) {
      const value = getOrAdd(agreed, nameKey(spelling), () => spelling);
      if (value !== spelling) for (const entry of entries) Object.assign(entry, { value, live: entry.raw === value });
    }
  }
}

export function checkKeys({ spec, rows }: ReadTable, complaints: Complaints): void {
  if (spec.key.length === 0) return;
  for (const key of spec.key) {
    const column = spec.columns[key];
    if (rows.length <= LIMITS.names || column?.kind !== "text") continue;
    const names = new Set(rows.map(({ entries }) => entries[key]?.value)).size;
    const message = `${column.heading} has ${counted(names, "name")}, and the limit is ${counted(LIMITS.names, "name")}.`;
    if (names > LIMITS.names) complaints.error(message, "Review them in several parts.");
  }

  const seen = new Map<string, ReadRow>();
  for (const row of rows) {
    if (!isSound(spec, row, spec.key)) continue;
    const first = getOrAdd(seen, identity(row, spec.key), () => row);
    if (first === row) continue;
    const [place, earlier] = [placeOf(row, spec.key), placeOf(first, spec.key)];
    complaints.error(
      `${describe(spec, row, spec.key)} already has a row${earlier ? `, at ${addressOf(earlier, place?.sheet)}` : ""}.`,
      "Delete one of the two, or correct it.",
      { place, kind: "duplicate" },
    );
  }
}

export function checkReferences(
  { spec, rows }: ReadTable,
  tables: Map<string, ReadTable>,
  complaints: Complaints,
): void {
  // A row is reported once, though it may fail several references for the same slip.
  const reported = new Set<ReadRow>();
  for (const reference of spec.references ?? []) {
    const { columns, theirs = columns, except = [] } = reference;
    const target = tables.get(reference.table);
    // While the other table's own names cannot be read, all that refers to them would seem unknown.
    if (!target || !target.rows.every((row) => isSound(target.spec, row, theirs))) continue;

    const known = new Set(target.rows.map((row) => identity(row, theirs)));
    const unknown = new Map<string, ReadRow[]>();
    for (const row of rows) {
      const name = identity(row, columns);
      if (known.has(name) || reported.has(row) || !isSound(spec, row, columns)) continue;
      const values = columns.map((key) => row.entries[key]?.value ?? null);
      if (values.every((value) => value === null) || except.includes(String(values[0]))) continue;
      getOrAdd(unknown, name, () => []).push(row);
      reported.add(row);
    }
    for (const alike of unknown.values()) reportUnknown(alike, reference, target, complaints);
  }
}

function reportUnknown([row, ...more]: ReadRow[], reference: Reference, target: ReadTable, complaints: Complaints) {
  const kind = `unknown in ${reference.table}`;
  if (!row || complaints.onlyCounts(kind)) return;
  const { columns, theirs = columns } = reference;
  // The fault lies in the first column at which no row of the other table is left that agrees.
  let [agreeing, at] = [target.rows, 0];
  for (; at < columns.length - 1; at++) {
    const value = row.entries[columns[at] ?? ""]?.value;
    const next = agreeing.filter(({ entries }) => entries[theirs[at] ?? ""]?.value === value);
    if (next.length === 0) break;
    agreeing = next;
  }
  const [entry, key] = [row.entries[columns[at] ?? ""], theirs[at] ?? ""];
  const column = target.spec.columns[key];
  const names = [...new Set(agreeing.map(({ entries }) => (column ? shown(column, entries[key]?.value ?? null) : "")))];
  const near = column?.kind === "text" ? nearest(String(entry?.value), names, String) : undefined;
  const choices = (near ? [near] : names).map((name) => (name ? quoted(name) : "a blank"));
  complaints.error(
    `${describe(complaints.spec, row, columns)} is not in ${titleOf(target.spec)}.` +
      (more.length > 0 ? ` It stands in ${counted(more.length, "more row")}.` : ""),
    `${choices.length <= 6 ? `Change it to ${listed(choices)}` : "Correct it"}, or add it to ${titleOf(target.spec)}.`,
    { place: entry?.place ?? placeOf(row, columns), kind },
  );
}

/** Columns that refer to one another share a domain, and a name that the declarations spell keeps that spelling. */
function domainsOf(specs: TableSpec[]) {
  const merged = new Map<string, string>();
  const rootOf = (domain: string): string => (merged.has(domain) ? rootOf(merged.get(domain) ?? "") : domain);
  const domainOf = (column: ColumnSpec) => rootOf((column.kind === "text" && column.domain) || column.heading);
  const fixed: [ColumnSpec, string][] = [];

  for (const spec of specs) {
    for (const column of Object.values(spec.columns)) {
      if (column.kind === "text") for (const name of column.oneOf ?? []) fixed.push([column, name]);
    }
    for (const { columns, table, theirs = columns, except = [] } of spec.references ?? []) {
      columns.forEach((key, at) => {
        const ours = spec.columns[key];
        const other = specs.find(({ name }) => name === table)?.columns[theirs[at] ?? ""];
        if (ours && other && domainOf(ours) !== domainOf(other)) merged.set(domainOf(ours), domainOf(other));
        if (ours && at === 0) for (const name of except) fixed.push([ours, name]);
      });
    }
  }
  return { domainOf, fixed };
}

/** False when one of the cells has already been reported, as unreadable, blank or in a missing column. */
function isSound(spec: TableSpec, { entries }: ReadRow, keys: string[]): boolean {
  return keys.every((key) => {
    const entry = entries[key];
    if (entry?.value !== null) return true;
    return spec.columns[key]?.optional && (entry.raw === null || entry.raw === "" || !entry.live);
  });
}

function identity({ entries }: ReadRow, keys: string[]): string {
  return keys.map((key) => entries[key]?.value ?? "").join("\n");
}

function describe(spec: TableSpec, { entries }: ReadRow, keys: string[]): string {
  const parts = keys.flatMap((key) => {
    const [column, value = null] = [spec.columns[key], entries[key]?.value];
    return column && value !== null ? `${column.heading} ${quoted(shown(column, value))}` : [];
  });
  return parts.join(", ") || "A blank name";
}

function placeOf({ entries }: ReadRow, keys: string[]) {
  return keys.map((key) => entries[key]?.place).find(Boolean);
}

function getOrAdd<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

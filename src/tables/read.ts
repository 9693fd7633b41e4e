import type { Place } from "../formula/address";
import { Complaints } from "./complaints";
import { conventionsOf } from "./conventions";
import { titleOf, type TableSpec } from "./declare";
import { absentEntry, reviewColumn } from "./entries";
import { withFurtherColumns } from "./further-columns";
import { clipped, isBlank, rowOf, type Region } from "./grid";
import { SETTING_HEADINGS } from "./headings";
import { counted, LIMITS } from "./limits";
import { agreeSpellings, checkKeys, checkReferences } from "./names";
import { readRows, type Part } from "./read-rows";
import { readSettings } from "./read-settings";
import type { Reading, ReadTable, Source, Sources } from "./reading";
import { listed } from "./spelling";

/** Reads and checks every table, and gives all the problems at once. */
export function readTables(declared: TableSpec[], sources: Sources): Reading {
  const specs = declared.map((spec) => withFurtherColumns(spec, sources[spec.name]));
  const regions = specs.flatMap(({ name }) => sources[name] ?? []).map(({ region }) => region);
  const conventions = conventionsOf(regions.map(({ grid }) => grid));
  const isTaken = (place: Place) => regions.some((region) => contains(region, place));

  const tables = new Map<string, ReadTable>();
  const allComplaints = specs.map((spec) => new Complaints(spec));
  for (const complaints of allComplaints) {
    const { spec } = complaints;
    const given = (sources[spec.name] ?? []).map((source) => ({ ...source, region: inUse(source.region) }));
    if (!withinLimits(given, complaints)) continue;

    const parts =
      spec.layout === "settings"
        ? readSettings(given, conventions, complaints)
        : given.flatMap((source) => readRows(source, conventions(source.region.grid), complaints, isTaken) ?? []);
    const table = joined(spec, parts);
    if (table.ages.length > LIMITS.ages) refuseSize(table.ages.length, LIMITS.ages, "age", complaints);
    else if (table.rows.length > 0) tables.set(spec.name, table);
    else if (!spec.adds && complaints.problems.every(({ severity }) => severity !== "error"))
      reportMissing(given, complaints);
  }

  agreeSpellings(specs, tables);
  for (const complaints of allComplaints) {
    const table = tables.get(complaints.spec.name);
    if (table) check(table, tables, complaints);
  }
  return { tables, problems: allComplaints.flatMap(({ problems }) => problems) };
}

function joined(spec: TableSpec, parts: Part[]): ReadTable {
  const ages = [...new Set(parts.flatMap((part) => part.ages))].sort((a, b) => a - b);
  const rows = parts
    .flatMap((part) => part.rows)
    .map((row) => ({ entries: row.entries, ages: ages.map((age) => row.ages.get(age) ?? absentEntry()) }));
  return { spec, regions: parts.map(({ region }) => region), ages, rows };
}

function check(table: ReadTable, tables: Map<string, ReadTable>, complaints: Complaints): void {
  const { spec, rows } = table;
  for (const [key, column] of Object.entries(spec.columns)) {
    reviewColumn(
      column,
      rows.map(({ entries }) => entries[key]).filter((entry) => !!entry),
      complaints,
    );
  }
  if (spec.ages)
    reviewColumn(
      spec.ages,
      rows.flatMap(({ ages }) => ages),
      complaints,
    );
  checkKeys(table, complaints);
  checkReferences(table, tables, complaints);
}

function reportMissing([source]: Source[], complaints: Complaints): void {
  const { spec } = complaints;
  if (source) {
    const { grid, area } = source.region;
    const place = { sheet: grid.name, row: area.top, column: area.left };
    return complaints.error(`The table ${titleOf(spec)} has no rows.`, `Fill it in. ${spec.help}`, { place });
  }
  const required = Object.values(spec.columns).flatMap(({ heading, optional }) => (optional ? [] : heading));
  const headings = spec.layout === "settings" ? Object.values(SETTING_HEADINGS) : required;
  const columns = listed(spec.ages ? [...headings, "one for each age in months"] : headings, "and");
  complaints.error(`The table ${titleOf(spec)} is missing.`, `Add it, with the columns ${columns}.`);
}

/** Without the empty rows at its foot, which would count against the limit. */
function inUse(selected: Region): Region {
  const region = clipped(selected);
  const { area } = region;
  while (area.bottom >= area.top && rowOf(region, area.bottom).every(isBlank)) area.bottom--;
  return region;
}

function withinLimits(sources: Source[], complaints: Complaints): boolean {
  const areas = sources.map(({ region }) => region.area);
  const rows = areas.reduce((sum, { top, bottom }) => sum + bottom - top, 0);
  const columns = Math.max(0, ...areas.map(({ left, right }) => right - left + 1));
  if (rows > LIMITS.rows) refuseSize(rows, LIMITS.rows, "row", complaints);
  if (columns > LIMITS.columns) refuseSize(columns, LIMITS.columns, "column", complaints);
  return rows <= LIMITS.rows && columns <= LIMITS.columns;
}

function refuseSize(count: number, limit: number, noun: string, complaints: Complaints): void {
  const message = `The table has ${counted(count, noun)}, and the limit is ${counted(limit, noun)}.`;
  complaints.error(message, "Summarize the data first, or leave out what the review does not use.");
}

function contains({ grid, area }: Region, { sheet, row, column }: Place): boolean {
  return grid.name === sheet && row >= area.top && row <= area.bottom && column >= area.left && column <= area.right;
}

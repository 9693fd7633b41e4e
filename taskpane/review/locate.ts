import type { SheetArea, UserSheets } from "../../src/hosts/host";
import type { TableSpec } from "../../src/tables/declare";
import { findTables } from "../../src/tables/find";
import type { Grid, Region } from "../../src/tables/grid";
import type { Problem, Sources } from "../../src/tables/reading";
import { goesOn, grown, whereIs } from "../state/selection";
import type { ChosenRange, Plan } from "./plan";

/** A table of the review, and where it stands in the workbook now. */
export interface LocatedTable {
  spec: TableSpec;
  /** Whether the user has chosen or confirmed its ranges. Otherwise they were found by their headings. */
  chosen: boolean;
  ranges: LocatedRange[];
}

export interface LocatedRange extends ChosenRange {
  /** Absent when it cannot be read. */
  region?: Region;
}

export function locate(specs: TableSpec[], plan: Plan, sheets: UserSheets): LocatedTable[] {
  const { grids, tables: excelTables } = sheets;
  const found = findTables(specs, grids);
  const foundOn = new Map<Grid, Sources>();

  /** An Excel table knows its own extent. */
  function bounded({ grid, area }: Region): Region | undefined {
    const table = excelTables.find((table) => table.sheet === grid.name && sameCorner(table.area, area));
    return table && { grid, area: table.area };
  }

  function follow(spec: TableSpec, range: ChosenRange): LocatedRange {
    const grid = grids.find(({ name }) => name === range.at?.sheet);
    if (!grid || !range.at) return range;
    const area = { ...range.at.area };
    // Finding it again reaches the rows that were added below an empty one.
    if (!foundOn.has(grid) && area.bottom < grid.top + grid.values.length - 1)
      foundOn.set(grid, findTables(specs, [grid]));
    const again = foundOn.get(grid)?.[spec.name]?.find(({ region }) => sameCorner(region.area, area))?.region;
    if (again && range.grows.includes("bottom")) area.bottom = Math.max(area.bottom, again.area.bottom);
    const region = (range.grows.length > 0 && bounded({ grid, area })) || grown({ grid, area }, range.grows);
    return { ...range, at: whereIs(region), region };
  }

  const chosen = new Map(specs.map((spec) => [spec, plan.tables[spec.name]?.map((range) => follow(spec, range))]));
  const taken = [...chosen.values()].flatMap((ranges) => ranges?.flatMap(({ at }) => at ?? []) ?? []);
  return specs.map((spec) => {
    const ranges = chosen.get(spec);
    if (ranges) return { spec, chosen: true, ranges };
    const free = (found[spec.name] ?? [])
      .map(({ region }) => bounded(region) ?? region)
      .filter((region) => !taken.some((at) => overlap(at, whereIs(region))));
    return { spec, chosen: false, ranges: free.map((region) => ({ ...rangeAt(region), region })) };
  });
}

export function rangeAt(region: Region): ChosenRange {
  const grows = (["bottom", "right"] as const).filter((side) => !goesOn(region.grid, region.area, side));
  return { at: whereIs(region), grows };
}

/** The ranges as they now stand, to be kept. */
export function confirmed({ ranges }: LocatedTable): ChosenRange[] {
  return ranges.map(({ at, grows, matches, given }) => ({ at, grows, matches, given }));
}

export function sourcesOf(tables: LocatedTable[]): Sources {
  return Object.fromEntries(
    tables.map(({ spec, ranges }) => [
      spec.name,
      ranges.flatMap(({ region, matches, given }) => (region ? { region, matches, given } : [])),
    ]),
  );
}

/** A range that cannot be read is an error even in an optional table, which would otherwise drop out unnoticed. */
export function lostRanges({ spec, ranges }: LocatedTable): Problem[] {
  return ranges
    .filter(({ region }) => !region)
    .map(({ at }) => ({
      severity: "error",
      table: spec.name,
      message: at
        ? `The sheet "${at.sheet}" is too large to read.`
        : "The cells that were chosen for this table have been deleted.",
      cure: at
        ? "Move the table to a sheet of its own."
        : "Select the table again, find it again, or remove the range.",
    }));
}

export function overlap(one: SheetArea, other: SheetArea): boolean {
  const [a, b] = [one.area, other.area];
  return one.sheet === other.sheet && a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
}

function sameCorner(one: SheetArea["area"], other: SheetArea["area"]): boolean {
  return one.top === other.top && one.left === other.left;
}

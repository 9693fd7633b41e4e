import { areaAddress } from "../../src/formula/address";
import type { Host, SheetArea } from "../../src/hosts/host";
import { type Grid, isBlank, type Region, valueAt } from "../../src/tables/grid";
import type { Area } from "../../src/workbook/book";
import { Refusal } from "./tasks";

export type Side = keyof Area;
const OUTWARD = { top: -1, left: -1, bottom: 1, right: 1 };

/** What the user has selected. One cell stands for the block of filled cells around it. */
export async function selectedRegion(host: Host): Promise<Region> {
  const { grid, area } = await host.readSelection();
  if ((await host.listSheets()).some(({ name, key }) => key !== undefined && name === grid.name)) {
    throw new Refusal(
      `"${grid.name}" is part of the filing, which a rebuild replaces. Select cells on a sheet of your own.`,
    );
  }
  if (area.top < area.bottom || area.left < area.right) return { grid, area };
  return grown({ grid: await host.readSheet(grid.name), area }, ["top", "left", "bottom", "right"]);
}

/** Pushes the given sides out until each meets an empty row or column. */
export function grown({ grid, area: start }: Region, sides: Side[]): Region {
  const area = { ...start };
  for (let moved = true; moved;) {
    moved = false;
    for (const side of sides) {
      for (; goesOn(grid, area, side); moved = true) area[side] += OUTWARD[side];
    }
  }
  return { grid, area };
}

/** Whether anything stands just beyond one side of an area. */
export function goesOn(grid: Grid, area: Area, side: Side): boolean {
  const line = area[side] + OUTWARD[side];
  const across = side === "top" || side === "bottom";
  const [first, last] = across ? [area.left, area.right] : [area.top, area.bottom];
  for (let at = first; at <= last; at++) {
    if (!isBlank(across ? valueAt(grid, line, at) : valueAt(grid, at, line))) return true;
  }
  return false;
}

export function whereIs({ grid, area }: Region): SheetArea {
  return { sheet: grid.name, area };
}

export function describeRange({ sheet, area }: SheetArea): string {
  return `${sheet}!${areaAddress(area)}`;
}

export function oneCell({ sheet, row, column }: { sheet: string; row: number; column: number }): SheetArea {
  return { sheet, area: { top: row, left: column, bottom: row, right: column } };
}

import { at } from "../src/methods/lists";
import type { Variable } from "../src/methods/minimum-bias";
import { type Grid, isBlank, refuse } from "./cells";
import type { Parameter } from "./parameters";

export type Label = number | string;

export interface NamedVariable extends Variable {
  /** In order of first appearance. */
  labels: Label[];
}

/** The labels are read by `variablesOf`, once it is known which rows are in use. */
export function levels(help: string): Parameter<Grid> {
  return { help, range: true, blank: "Refused, unless the whole row is blank.", read: (grid) => grid };
}

/** Numbers the levels in each column. `rows` lists the rows that hold cells. */
export function variablesOf(grid: Grid, rows: Int32Array): NamedVariable[] {
  return at(grid, 0).map((_, column) => {
    const place = (cell: number) => `levels, row ${at(rows, cell) + 1}, column ${column + 1}`;
    const labels: Label[] = [];
    const byCell = new Map<unknown, number>();
    // As in Excel's lookups, capitals do not make a new level. Nor do stray spaces, or a number stored as text.
    const bySpelling = new Map<string, number>();
    const newLevel = (label: unknown, cell: number) => {
      if (!isLabel(label)) refuse(place(cell), label, "the name or number of a level");
      const spelling = String(label).trim().toLowerCase();
      const level = bySpelling.get(spelling) ?? labels.push(typeof label === "boolean" ? spelling : label) - 1;
      bySpelling.set(spelling, level);
      byCell.set(label, level);
      return level;
    };
    const levelOfCell = new Int32Array(rows.length);
    for (let cell = 0; cell < rows.length; cell++) {
      const label = grid[rows[cell] as number]?.[column];
      levelOfCell[cell] = byCell.get(label) ?? newLevel(label, cell);
    }
    const isZeroAmongNames = labels.length > 1 && labels.every((label) => label === 0 || typeof label === "string");
    if (isZeroAmongNames && labels.includes(0)) {
      refuse(place(levelOfCell.indexOf(labels.indexOf(0))), 0, "text, as the other levels in its column are");
    }
    return { labels, levelOfCell, levelCount: labels.length };
  });
}

function isLabel(cell: unknown): cell is Label | boolean {
  return typeof cell === "boolean" || Number.isFinite(cell) || (typeof cell === "string" && !isBlank(cell));
}

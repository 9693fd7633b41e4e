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
  const columns = at(grid, 0).map((_, column) => new LevelColumn(column, rows));
  // Row by row, so that a large range is passed over once.
  for (let cell = 0; cell < rows.length; cell++) {
    const labels = grid[rows[cell] as number];
    for (const column of columns) column.read(cell, labels?.[column.index]);
  }
  return columns.map((column) => column.finish());
}

class LevelColumn {
  private readonly labels: Label[] = [];
  private readonly levelOfCell: Int32Array;
  private readonly byLabel = new Map<unknown, number>();
  /** As in Excel's lookups, capitals do not make a new level. Nor do stray spaces, or a number stored as text. */
  private readonly bySpelling = new Map<string, number>();

  constructor(
    readonly index: number,
    private readonly rows: Int32Array,
  ) {
    this.levelOfCell = new Int32Array(rows.length);
  }

  read(cell: number, label: unknown): void {
    this.levelOfCell[cell] = this.byLabel.get(label) ?? this.readUnseen(cell, label);
  }

  finish(): NamedVariable {
    const { labels, levelOfCell } = this;
    const areNames = labels.length > 1 && labels.every((label) => label === 0 || typeof label === "string");
    if (areNames && labels.includes(0)) {
      refuse(this.place(levelOfCell.indexOf(labels.indexOf(0))), 0, "text, as the other levels in its column are");
    }
    return { labels, levelOfCell, levelCount: labels.length };
  }

  private readUnseen(cell: number, label: unknown): number {
    if (!isLabel(label)) refuse(this.place(cell), label, "the name or number of a level");
    const spelling = String(label).trim().toLowerCase();
    const level = this.bySpelling.get(spelling) ?? this.labels.push(typeof label === "boolean" ? spelling : label) - 1;
    this.bySpelling.set(spelling, level);
    this.byLabel.set(label, level);
    return level;
  }

  private place(cell: number): string {
    return `levels, row ${at(this.rows, cell) + 1}, column ${this.index + 1}`;
  }
}

function isLabel(cell: unknown): cell is Label | boolean {
  return typeof cell === "boolean" || Number.isFinite(cell) || (typeof cell === "string" && !isBlank(cell));
}

/** A range as Excel passes it: rows of cells that may hold anything. */
export type Grid = readonly (readonly unknown[])[];

/** One value, or rows of values that spill. A cell with nothing to show holds "": Excel would show null as 0. */
export type Result = number | string | (number | string)[][];

/** Excel shows a message with these two errors only. */
export type ErrorCode = "#VALUE!" | "#N/A";

/** What a function throws in place of a result: #VALUE! for a bad argument, #N/A where the data has no answer. */
export class FunctionError extends Error {
  constructor(
    message: string,
    readonly code: ErrorCode = "#VALUE!",
  ) {
    super(message);
  }
}

/** Excel sends an empty cell as null. A formula that shows nothing gives "", or sometimes a space. */
export function isBlank(cell: unknown): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

export function isOneCell(grid: Grid): boolean {
  return grid.length === 1 && grid[0]?.length === 1;
}

export function isLeftOut(grid: Grid): boolean {
  return isOneCell(grid) && isBlank(grid[0]?.[0]);
}

export function isLine(grid: Grid): boolean {
  return grid.length === 1 || grid[0]?.length === 1;
}

export function sizeOf(grid: Grid): string {
  return `${grid.length} by ${grid[0]?.length}`;
}

/** Names a cell of an argument for a message, counting from 1: "weights, item 3" or "triangle, row 2, column 4". */
export function placeIn(name: string, grid: Grid, row: number, column: number): string {
  return isLine(grid) ? itemOf(name, row + column) : `${name}, row ${row + 1}, column ${column + 1}`;
}

export function itemOf(name: string, index: number): string {
  return `${name}, item ${index + 1}`;
}

const LONGEST_QUOTE = 30;

/** Says what a cell holds, to follow "is". */
export function describe(cell: unknown): string {
  if (isBlank(cell)) return "blank";
  if (typeof cell === "string") return `the text "${cell.slice(0, LONGEST_QUOTE)}"`;
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return Number.isFinite(cell) ? String(cell) : "an error or a data type";
}

export function refuse(place: string, cell: unknown, wanted: string): never {
  const hint = cell === 0 ? " Some builds of Excel pass an empty cell as 0." : "";
  throw new FunctionError(`${place} is ${describe(cell)}, but must be ${wanted}.${hint}`);
}

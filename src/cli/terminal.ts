/** Where a command speaks. Results go to `say`; problems, warnings and errors go to `warn`. */
export interface Terminal {
  say(line: string): void;
  warn(line: string): void;
}

/** A command cannot go on. The message is for the user, and names the cause and the cure. */
export class Stop extends Error {}

/** The command line itself is at fault. */
export class Misuse extends Stop {}

/** Lines of columns, each as wide as its longest cell. */
export function aligned(rows: string[][], figuresRight = false): string[] {
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const widths = rows[0]?.map((_, column) => widthOf(column)) ?? [];
  const pad = (cell: string, column: number) =>
    figuresRight && column > 0 ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[column] ?? 0);
  return rows.map((row) => `  ${row.map(pad).join("   ")}`.trimEnd());
}

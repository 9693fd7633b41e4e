import type { BookCell, BookSheet } from "../workbook/book";

/** A sheet of cells and nothing else, for a caller to add to. */
export function plainSheet(name: string, cells: BookCell[]): BookSheet {
  const width = cells.reduce((widest, { column }) => Math.max(widest, column + 1), 0);
  return {
    name,
    key: name,
    kind: "filing",
    hidden: false,
    cells,
    columnWidths: Array<number>(width).fill(12),
    rowHeights: new Map(),
    merges: [],
    frozen: { rows: 0, columns: 0 },
    print: { landscape: false, repeatRows: 0, breaks: [] },
    charts: [],
    landmarks: [],
  };
}

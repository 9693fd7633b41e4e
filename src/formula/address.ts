/** One cell of a workbook. Rows and columns count from zero. */
export interface Place {
  sheet: string;
  row: number;
  column: number;
}

/** 0 is "A" and 26 is "AA". */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

export function cellAddress(row: number, column: number): string {
  return columnLetters(column) + (row + 1);
}

export function areaAddress(area: { top: number; left: number; bottom: number; right: number }): string {
  const first = cellAddress(area.top, area.left);
  const last = cellAddress(area.bottom, area.right);
  return first === last ? first : `${first}:${last}`;
}

/** Always quoted: a bare name such as "B1" or "TRUE" would be read as something else. */
export function quoteSheet(name: string): string {
  return `'${name.replaceAll("'", "''")}'`;
}

import { columnLetters } from "../../formula/address";
import type { BookCell, BookSheet, Style } from "../../workbook/book";

/** Functions newer than Excel 2007 that Excel 2016 has. A file stores each under a prefix. */
const NEWER_FUNCTIONS = /"[^"]*"|'[^']*'|\b(IFNA|DAYS|XOR|ISFORMULA|NUMBERVALUE|[A-Z]+(?:\.[A-Z0-9]+)+)\(/g;
const HAS_NEWER_FUNCTION = /(?:IFNA|DAYS|XOR|ISFORMULA|NUMBERVALUE|\.[A-Z0-9]+)\(/;
// eslint-disable-next-line no-control-regex -- XML cannot hold control characters, so Excel spells them out.
const UNSAFE = /[&<>\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[\da-fA-F]{4}_)/g;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/**
 * A sheet's cells as XML. The library would take five times as long over them, and would store a formula's
 * result of "" as 0 and of "007" as 7.
 */
export function sheetDataOf(sheet: BookSheet, indexOf: (style: Style) => string): string {
  const rows = new Map<number, string[]>([...sheet.rowHeights.keys()].map((row) => [row, []]));
  const letters: string[] = [];
  const put = (cell: BookCell) => {
    const address = (letters[cell.column] ??= columnLetters(cell.column)) + (cell.row + 1);
    if (typeof cell.value === "number" && !Number.isFinite(cell.value)) {
      throw new Error(`${sheet.name}!${address} has no finite value.`);
    }
    const cells = rows.get(cell.row) ?? [];
    cells[cell.column] = `<c r="${address}" s="${indexOf(cell.style)}"${contentOf(cell)}`;
    rows.set(cell.row, cells);
  };
  sheet.cells.forEach(put);
  coveredCells(sheet).forEach(put);

  const written = [...rows]
    .sort(([a], [b]) => a - b)
    .map(([row, cells]) => {
      const height = sheet.rowHeights.get(row);
      return `<row r="${row + 1}"${height === undefined ? "" : ` ht="${height}" customHeight="1"`}>${cells.join("")}</row>`;
    });
  return `<sheetData>${written.join("")}</sheetData>`;
}

function contentOf({ value, formula }: BookCell): string {
  if (formula) {
    const type = typeof value === "number" ? "" : ` t="str"`;
    const result = typeof value === "number" ? value : escaped(value ?? "");
    return `${type}><f>${escaped(prefixed(formula.slice(1)))}</f><v>${result}</v></c>`;
  }
  if (typeof value === "number") return `><v>${value}</v></c>`;
  return value ? ` t="inlineStr"><is><t xml:space="preserve">${escaped(value)}</t></is></c>` : "/>";
}

/** A line runs the length of a merged cell only if every cell under it has that line. */
function coveredCells({ merges, cells }: BookSheet): BookCell[] {
  const ruled = merges.length > 0 ? cells.filter(({ style }) => style.borderTop ?? style.borderBottom) : [];
  const styles = new Map(ruled.map(({ row, column, style }) => [`${row} ${column}`, style]));
  return merges.flatMap(({ top, left, bottom, right }) => {
    const style = styles.get(`${top} ${left}`);
    const covered: BookCell[] = [];
    for (let row = top; style && row <= bottom; row++) {
      for (let column = left; column <= right; column++) covered.push({ row, column, value: null, style });
    }
    return covered.slice(1);
  });
}

function prefixed(formula: string): string {
  if (!HAS_NEWER_FUNCTION.test(formula)) return formula;
  return formula.replace(NEWER_FUNCTIONS, (found, name) => (name ? `_xlfn.${found}` : found));
}

function escaped(text: string): string {
  return text.replace(UNSAFE, (found) => ENTITIES[found] ?? `_x${found.charCodeAt(0).toString(16).padStart(4, "0")}_`);
}

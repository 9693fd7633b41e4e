/** A workbook without its cells: styles, sizes, merges, links, notes, charts and print set-up. */
import type { Worksheet } from "wasm-xlsxwriter";
import { areaAddress, columnLetters, quoteSheet } from "../../formula/address";
import { MARGIN_INCHES, ROW_HEIGHT, type Book, type BookSheet, type Style } from "../../workbook/book";
import { DEFAULT_COLUMN_PIXELS, insertChart, PIXELS_PER_POINT } from "./charts";
import { formatOf } from "./formats";
import type { Library } from "./library";

const US_LETTER = 1;
const NOTE = { width: 280, charactersPerLine: 44, linePixels: 15 };
/** The first sheet gets one cell of each style here, to learn the number that the library gives it. */
const SAMPLE_COLUMN = 16_383;

export function writeFrame(library: Library, book: Book, styles: Style[]): Uint8Array {
  const workbook = new library.Workbook();
  try {
    workbook.setDefaultFormat(formatOf(library, {}), Math.round(ROW_HEIGHT * PIXELS_PER_POINT), DEFAULT_COLUMN_PIXELS);
    for (const sheet of book.sheets) {
      const worksheet = workbook.addWorksheet();
      setUp(worksheet, sheet);
      attach(library, worksheet, sheet);
    }
    const first = workbook.worksheetFromIndex(0);
    styles.forEach((style, row) => first.writeNumberWithFormat(row, SAMPLE_COLUMN, 0, formatOf(library, style)));
    return workbook.saveToBufferSync();
  } finally {
    workbook.free();
  }
}

export function styleIndices(firstSheetXml: string, styles: Style[]): (style: Style) => string {
  const samples = firstSheetXml.matchAll(new RegExp(`<c r="${columnLetters(SAMPLE_COLUMN)}(\\d+)" s="(\\d+)"`, "g"));
  const indices = new Map([...samples].map(([, row, index]) => [styles[Number(row) - 1], index]));
  return (style) => indices.get(style) ?? "0";
}

/** Puts the cells in, with what the library has no call for: the tab's colour and the page breaks. */
export function mendSheet(xml: string, { cells, print, tabColor }: BookSheet, sheetData: string): string {
  const right = cells.reduce((most, { column }) => Math.max(most, column), 0);
  const used = areaAddress({ top: 0, left: 0, bottom: cells.at(-1)?.row ?? 0, right });
  const breaks = print.breaks.map((row) => `<brk id="${row}" max="16383" man="1"/>`);
  const counts = `count="${breaks.length}" manualBreakCount="${breaks.length}"`;
  return xml
    .replace("<sheetPr>", tabColor ? `$&<tabColor rgb="FF${tabColor.slice(1)}"/>` : "$&")
    .replace(/<dimension [^>]*>/, `<dimension ref="${used}"/>`)
    .replaceAll(' display="-"', "")
    .replace("</headerFooter>", breaks.length > 0 ? `$&<rowBreaks ${counts}>${breaks.join("")}</rowBreaks>` : "$&")
    .replace(/<sheetData\/>|<sheetData>.*<\/sheetData>/s, () => sheetData);
}

function setUp(worksheet: Worksheet, { name, hidden, columnWidths, rowHeights, frozen, print }: BookSheet): void {
  const { side, top, bottom } = MARGIN_INCHES;
  worksheet.setName(name).setHidden(hidden).setScreenGridlines(false).setFreezePanes(frozen.rows, frozen.columns);
  columnWidths.forEach((width, column) => worksheet.setColumnWidth(column, width));
  rowHeights.forEach((height, row) => worksheet.setRowHeight(row, height));

  worksheet.setPaperSize(US_LETTER).setPrintFitToPages(1, 0).setMargins(side, side, top, bottom, 0.3, 0.35);
  worksheet.setFooter('&L&"Arial"&8&A&R&"Arial"&8Page &P of &N');
  if (print.landscape) worksheet.setLandscape();
  if (print.area) worksheet.setPrintArea(print.area.top, print.area.left, print.area.bottom, print.area.right);
  if (print.repeatRows > 0) worksheet.setRepeatRows(0, print.repeatRows - 1);
}

function attach(library: Library, worksheet: Worksheet, sheet: BookSheet): void {
  const { Format, Note, Url } = library;
  const plain = new Format();
  for (const { top, left, bottom, right } of sheet.merges) {
    if (bottom > top || right > left) worksheet.mergeRange(top, left, bottom, right, "", plain);
  }
  for (const { row, column, link, note } of sheet.cells) {
    if (link) worksheet.writeUrlWithText(row, column, new Url(`internal:${quoteSheet(link)}!A1`), "-");
    if (!note) continue;
    const height = (Math.ceil(note.length / NOTE.charactersPerLine) + 2) * NOTE.linePixels;
    const made = new Note(note).setAuthor("Losscost").addAuthorPrefix(false);
    worksheet.insertNote(row, column, made.setWidth(NOTE.width).setHeight(height));
  }
  for (const chart of sheet.charts) insertChart(library, worksheet, chart, sheet);
}

import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import type { Book, BookChart, Style } from "../../workbook/book";
import { mendChart } from "./charts";
import { mendSheet, styleIndices, writeFrame } from "./frame";
import { loadLibrary } from "./library";
import { sheetDataOf } from "./sheet-data";

/**
 * The library writes all but the cells, which are then put into its file. Every formula is stored with its result,
 * so that a viewer that does not calculate still shows the figures.
 */
export async function writeXlsx(book: Book): Promise<Uint8Array> {
  const styles = new Set<Style>();
  for (const { cells } of book.sheets) for (const { style } of cells) styles.add(style);

  const parts = unzipSync(writeFrame(await loadLibrary(), book, [...styles]));
  const read = (name: string) => {
    const part = parts[name];
    if (!part) throw new Error(`The workbook has no part ${name}.`);
    return strFromU8(part);
  };

  const indexOf = styleIndices(read("xl/worksheets/sheet1.xml"), [...styles]);
  for (const [index, sheet] of book.sheets.entries()) {
    const name = `xl/worksheets/sheet${index + 1}.xml`;
    parts[name] = strToU8(mendSheet(read(name), sheet, sheetDataOf(sheet, indexOf)));
  }
  // The library numbers a sheet's charts by where they stand.
  const byPlace = ({ frame: a }: BookChart, { frame: b }: BookChart) => a.top - b.top || a.left - b.left;
  for (const [index, chart] of book.sheets.flatMap(({ charts }) => charts.toSorted(byPlace)).entries()) {
    const name = `xl/charts/chart${index + 1}.xml`;
    parts[name] = strToU8(mendChart(read(name), chart));
  }
  return zipSync(parts, { level: 1 });
}

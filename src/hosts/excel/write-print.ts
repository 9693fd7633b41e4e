import { areaAddress, cellAddress } from "../../formula/address";
import { type BookSheet, MARGIN_INCHES } from "../../workbook/book";
import type { Batch } from "./batch";

export async function writePrintSetup(batch: Batch, sheet: Excel.Worksheet, { print }: BookSheet): Promise<void> {
  await batch.reserve(12 + print.breaks.length);
  const layout = sheet.pageLayout;
  const { side, top, bottom } = MARGIN_INCHES;
  layout.paperSize = "Letter";
  layout.orientation = print.landscape ? "Landscape" : "Portrait";
  layout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  layout.setPrintMargins("Inches", { left: side, right: side, top, bottom });
  if (print.repeatRows > 0) layout.setPrintTitleRows(`$1:$${print.repeatRows}`);
  if (print.area) layout.setPrintArea(areaAddress(print.area));
  const footer = layout.headersFooters.defaultForAllPages;
  footer.leftFooter = "&A";
  footer.rightFooter = "Page &P of &N";
  for (const row of print.breaks) sheet.horizontalPageBreaks.add(cellAddress(row, 0));
}

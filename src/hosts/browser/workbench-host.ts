import type { FWorkbook } from "@univerjs/sheets/facade";
import type { FUniver } from "@univerjs/core/facade";
import type { Book } from "../../workbook/book";
import { createHost } from "../create-host";
import type { Host } from "../host";
import { withRecord } from "../record";
import { univerSpreadsheet } from "./univer-spreadsheet";
import { toBookSheet } from "./user-sheets";

export function workbenchHost(
  univer: FUniver,
  workbook: FWorkbook,
  save: (book: Book, fileName: string) => Promise<void>,
): Host {
  const host = createHost(univerSpreadsheet(univer, workbook));
  return {
    ...host,
    async download(filing, fileName) {
      const ours = (await host.listSheets()).filter(({ key }) => key !== undefined).map(({ name }) => name);
      const theirs = workbook
        .getSheets()
        .filter((sheet) => !ours.includes(sheet.getSheetName()))
        .map(toBookSheet)
        .filter(({ cells }) => cells.length > 0);
      await save(await withRecord({ sheets: [...filing.sheets, ...theirs] }), fileName);
    },
  };
}

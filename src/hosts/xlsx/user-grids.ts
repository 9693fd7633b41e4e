import type { Grid } from "../../tables/grid";
import { mayBeRecord, readRecord } from "../record";
import { openXlsx } from "./read";

/** The sheets that an earlier filing wrote are left out: its exhibits repeat the headings of its inputs. */
export function userGrids(fileName: string, file: Uint8Array): Grid[] {
  const sheets = openXlsx(fileName, file);
  const recorded = sheets.filter(({ name }) => mayBeRecord(name)).flatMap((sheet) => readRecord(sheet.read()));
  const ours = new Set(recorded.map(({ name }) => name));
  return sheets.filter(({ name }) => !ours.has(name)).map((sheet) => sheet.read());
}

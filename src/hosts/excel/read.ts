import { areaAddress } from "../../formula/address";
import type { RawValue } from "../../tables/grid";
import type { Area } from "../../workbook/book";
import type { SheetArea } from "../host";
import { cellCount, type Contents } from "../spreadsheet";
import type { Batch } from "./batch";

const BYTES_PER_ANSWER = 2_000_000;
/** What a usual cell adds to an answer, with room to spare. */
const BYTES_PER_CELL = { values: 50, formulas: 165 };
const FIRST_OF_2000 = 36_526;

export const BOUNDS = "rowIndex, columnIndex, rowCount, columnCount";

/** Needs BOUNDS loaded. */
export function areaOf({ rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return { top: rowIndex, left: columnIndex, bottom: rowIndex + rowCount - 1, right: columnIndex + columnCount - 1 };
}

/** Office.js has no released way to ask for the date system, so Excel is asked for a date. */
export function askDateSystem({ workbook }: Batch): () => { date1904: boolean } {
  const serial = workbook.functions.date(2000, 1, 1).load("value");
  return () => ({ date1904: serial.value !== FIRST_OF_2000 });
}

/** Reads in bands of rows, as many at once as Excel will send. `formulas` stays empty unless it is wanted. */
export async function readAreas(
  batch: Batch,
  areas: SheetArea[],
  wanted: "values" | "formulas",
  textLength = 0,
): Promise<Contents[]> {
  if (areas.length === 0) return [];
  // Text comes back twice: among the values, and among the formulas.
  const limit = Math.floor(BYTES_PER_ANSWER / (BYTES_PER_CELL[wanted] + 2 * textLength));
  const dateSystem = askDateSystem(batch);
  const loaded: { sheet: string; area: Area; bands: Excel.Range[] }[] = [];
  let waiting = 0;
  for (const { sheet, area } of areas) {
    const bands = [];
    for (const band of bandsOf(area, limit)) {
      if (waiting > 0 && waiting + cellCount(band) > limit) {
        await batch.sync();
        waiting = 0;
      }
      waiting += cellCount(band);
      const range = batch.workbook.worksheets.getItem(sheet).getRange(areaAddress(band));
      bands.push(range.load(wanted === "values" ? "values, valueTypes" : "values, valueTypes, formulas"));
    }
    loaded.push({ sheet, area, bands });
  }
  await batch.sync();
  return loaded.map(({ sheet, area, bands }) => ({
    name: sheet,
    top: area.top,
    left: area.left,
    values: bands.flatMap(valuesOf),
    formulas: wanted === "formulas" ? bands.flatMap(formulasOf) : [],
    ...dateSystem(),
  }));
}

function* bandsOf(area: Area, cells: number): Generator<Area> {
  const height = Math.max(1, Math.floor(cells / (area.right - area.left + 1)));
  for (let top = area.top; top <= area.bottom; top += height) {
    yield { ...area, top, bottom: Math.min(top + height - 1, area.bottom) };
  }
}

function valuesOf({ values, valueTypes }: Excel.Range): RawValue[][] {
  return values.map((line, row) =>
    line.map((value: number | string | boolean, column) => {
      const type = valueTypes[row]?.[column];
      if (type === "Error" || type === "RichValue") return { error: String(value) };
      return value === "" ? null : value;
    }),
  );
}

/** Text that begins with "=" comes back among the formulas too, but there it is the same as its value. */
function formulasOf({ values, formulas }: Excel.Range): Contents["formulas"] {
  return formulas.map((line, row) =>
    line.map((formula: unknown, column) =>
      typeof formula === "string" && formula.startsWith("=") && formula !== values[row]?.[column] ? formula : undefined,
    ),
  );
}

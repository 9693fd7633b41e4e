import type { TableSpec } from "../../src/tables/declare";
import { HEADING_ROW } from "../../src/tables/input-layout";
import { gridOfSheet } from "../../src/tables/input-sheets";
import type { BookSheet } from "../../src/workbook/book";
import { renamed } from "../state/books";
import { grown } from "../state/selection";
import { rangeAt } from "./locate";
import type { Plan } from "./plan";

/** Input sheets under names that are free, and the ranges of their tables. `sheets` has one for each of `specs`. */
export function placeInputs(specs: TableSpec[], given: BookSheet[], takenNames: string[]) {
  const sheets = renamed(given, takenNames);
  const tables: Plan["tables"] = {};
  sheets.forEach((sheet, index) => {
    const corner = { top: HEADING_ROW, left: 0, bottom: HEADING_ROW, right: 0 };
    const region = grown({ grid: gridOfSheet(sheet), area: corner }, ["bottom", "right"]);
    const spec = specs[index];
    if (spec) tables[spec.name] = [rangeAt(region)];
  });
  return { sheets, tables };
}

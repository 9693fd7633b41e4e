import Papa from "papaparse";
import type { BookSheet } from "../workbook/book";
import type { TableSpec } from "./declare";
import { absentEntry } from "./entries";
import { SETTING_HEADINGS } from "./headings";
import { columnsShown, layOutInput } from "./input-layout";
import { wordKey } from "./spelling";

/** Formatted and ready to type in. A table may go on below them. */
const BLANK_ROWS = 30;
const SAMPLE_AGES = [15, 27, 39, 51, 63, 75, 87, 99, 111, 123];

/** Blank input sheets, with a note on each column and the required ones marked. `review` fills the Review setting. */
export function templateSheets(specs: TableSpec[], review?: string): BookSheet[] {
  return specs.map((spec) => layOutInput(blankTable(spec, review), { template: true }).sheet);
}

/** The text of a blank CSV file for one table. */
export function templateCsv(spec: TableSpec, review?: string): string {
  const { rows, ages } = blankTable(spec, review);
  const columns = columnsShown({ spec, rows });
  const lines: unknown[][] =
    spec.layout === "settings"
      ? [
          Object.values(SETTING_HEADINGS),
          ...columns.map(([key, { heading }]) => [heading, rows[0]?.entries[key]?.value]),
        ]
      : [[...columns.map(([, { heading }]) => heading), ...ages]];
  return `${Papa.unparse(lines, { newline: "\n" })}\n`;
}

function blankTable(spec: TableSpec, review: string | undefined) {
  const preset = Object.entries(spec.columns)
    .filter(([, { heading }]) => spec.layout === "settings" && wordKey(heading) === "review")
    .map(([key]) => [key, { ...absentEntry(), value: review ?? null }] as const);
  const rows = Array.from({ length: BLANK_ROWS }, () => ({ entries: Object.fromEntries(preset), ages: [] }));
  return { spec, rows, ages: spec.ages ? SAMPLE_AGES : [] };
}

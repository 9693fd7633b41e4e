import { gridOfCsv } from "../../src/tables/csv";
import { describeProblem } from "../../src/tables/complaints";
import { findReviewName, findTables } from "../../src/tables/find";
import type { Grid } from "../../src/tables/grid";
import { checkFileSize, counted } from "../../src/tables/limits";
import { readTables } from "../../src/tables/read";
import type { Reading } from "../../src/tables/reading";
import { wordKey } from "../../src/tables/spelling";
import { breathe, Refusal } from "../state/tasks";
import { type Outline, OUTLINES } from "./outlines.data";

export const FILE_TYPES = ".csv,.tsv,.txt,.xlsx,.xlsm";
const WORKBOOK = /\.xls[xm]$/i;

/** Reads a review's tables from files that the user picked. They are read in the page and go nowhere. */
export async function readFiles(review: Outline, files: File[]): Promise<Reading> {
  if (files.length > 1 && files.some(({ name }) => WORKBOOK.test(name))) {
    throw new Refusal("Choose either one workbook, or CSV files with one table each.");
  }
  return readGrids(review, (await Promise.all(files.map(gridsOfFile))).flat());
}

export function nameOfFiles(files: File[]): string {
  return files.length === 1 && files[0] ? files[0].name : counted(files.length, "CSV file");
}

/** The review that the Review setting names, if there is such a setting and such a review. */
export function reviewOf(grids: Grid[]): Outline | undefined {
  const named = wordKey(findReviewName(grids) ?? null);
  return OUTLINES.find(({ id, name }) => [id, name].map(wordKey).includes(named));
}

export async function readExample(review: Outline, folder: string): Promise<Reading> {
  const response = await fetch(`examples/${folder}.json`).catch(() => undefined);
  if (!response?.ok) throw new Refusal("The example could not be loaded. Check the connection, then try again.");
  const files: Record<string, string> = await response.json();
  return readGrids(
    review,
    Object.entries(files).map(([name, text]) => gridOfCsv(name, text)),
  );
}

async function gridsOfFile(file: File): Promise<Grid[]> {
  checkFileSize(file.name, file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (!WORKBOOK.test(file.name)) return [gridOfCsv(file.name, bytes)];
  const { userGrids } = await import(/* webpackChunkName: "read-xlsx" */ "../../src/hosts/xlsx/user-grids");
  return userGrids(file.name, bytes);
}

async function readGrids(review: Outline, grids: Grid[]): Promise<Reading> {
  const named = findReviewName(grids);
  if (named !== undefined && reviewOf(grids) !== review) {
    throw new Refusal(`These tables are for "${named}", but the review chosen is "${review.name}".`);
  }
  const sources = findTables(review.tables, grids);
  await breathe();
  const reading = readTables(review.tables, sources);
  await breathe();
  const errors = reading.problems.filter(({ severity }) => severity === "error");
  if (errors.length === 0) return reading;
  throw new Refusal(["The tables cannot be used as they are.", ...errors.map(describeProblem)].join("\n"));
}

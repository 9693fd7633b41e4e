import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, parse } from "node:path";
import { REVIEWS, type Review } from "../filing";
import { reviewNamed } from "../filing/named";
import { userGrids } from "../hosts/xlsx/user-grids";
import { gridOfCsv } from "../tables/csv";
import { findReviewName, findTables } from "../tables/find";
import { isBlank, type Grid } from "../tables/grid";
import { checkFileSize, Unreadable } from "../tables/limits";
import { readTables } from "../tables/read";
import type { Problem, Reading } from "../tables/reading";
import { listed, quoted } from "../tables/spelling";
import { Stop } from "./terminal";

const TEXT_FILE = /\.(csv|tsv|txt)$/i;
const OTHER_SPREADSHEET = /\.(xls[xmb]?|ods|numbers)$/i;

/** Reads a folder of CSV files or a workbook, as the review that its Review setting names. */
export function readInput(path: string): { review: Review; reading: Reading } {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Stop(`There is no folder or file ${path}.`);
  if (stats.isFile() && TEXT_FILE.test(path))
    throw new Stop(`${path} is one table. Give the folder that holds them all.`);
  const files = stats.isDirectory() ? filesIn(path) : [];
  const grids = stats.isDirectory() ? gridsOfFolder(path, files) : userGrids(basename(path), bytesOf(path));

  const review = reviewOf(path, grids);
  const sources = findTables(review.tables, grids);
  const reading = readTables(review.tables, sources);

  const used = new Set(Object.values(sources).flatMap((ranges) => ranges.map(({ region }) => region.grid)));
  const unused = grids.filter((grid) => !used.has(grid) && !grid.values.every((row) => row.every(isBlank)));
  const absent = review.tables.map(({ name }) => name).filter((name) => !reading.tables.has(name));
  const asWorkbooks = files.filter(
    (file) => OTHER_SPREADSHEET.test(file) && absent.includes(parse(file).name.toLowerCase()),
  );
  const rename = absent.length > 0 ? `If it is meant to be ${listed(absent)}, give it that name.` : "";
  reading.problems.push(
    ...unused.map(({ name, file }) => notRead(`The ${file ? "file" : "sheet"} ${quoted(name)}`, rename)),
    ...asWorkbooks.map((file) => notRead(`The file ${quoted(file)}`, "Save it as CSV.")),
  );
  return { review, reading };
}

/** The file's bytes, unless it is over the limit. */
export function bytesOf(path: string): Uint8Array {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Unreadable(`${path} is not a file. Give a folder of CSV files or an .xlsx workbook.`);
  checkFileSize(path, stats.size);
  return readFileSync(path);
}

/** Without hidden files and Excel's lock files. */
function filesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => !/^(\.|~\$)/.test(name))
    .sort();
}

function gridsOfFolder(folder: string, files: string[]): Grid[] {
  const faults: string[] = [];
  const grids = files
    .filter((name) => TEXT_FILE.test(name) && !/^(read ?me|notes?|licen[cs]e)\.txt$/i.test(name))
    .flatMap((name) => {
      try {
        return gridOfCsv(name, bytesOf(join(folder, name)));
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        faults.push(error.message);
        return [];
      }
    });
  if (faults.length > 0) throw new Unreadable(faults.join("\n"));
  if (grids.length === 0) throw new Stop(`${folder} holds no CSV file. Give the folder of the tables, or a workbook.`);
  return grids;
}

function reviewOf(path: string, grids: Grid[]): Review {
  const name = findReviewName(grids);
  const review = reviewNamed(name ?? "");
  if (review) return review;
  const choices = listed(REVIEWS.map((known) => quoted(known.name)));
  throw new Stop(
    name === undefined
      ? `Settings: ${path} does not say which review it is for. Give Settings a row named Review, with the value ${choices}.`
      : `Settings: Review is ${quoted(name)}, which is not a review that Losscost makes. Type ${choices}.`,
  );
}

function notRead(what: string, cure: string): Problem {
  return {
    severity: "warning",
    table: "",
    message: `${what} is not read.`,
    cure: cure || "Every table was found elsewhere.",
  };
}

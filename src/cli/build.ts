import { statSync } from "node:fs";
import { finish, prepare } from "../filing";
import type { PreparedFiling } from "../filing/prepared";
import { mayBeRecord, withRecord } from "../hosts/record";
import { openXlsx } from "../hosts/xlsx/read";
import { writeXlsx } from "../hosts/xlsx/write";
import { describeProblem } from "../tables/complaints";
import { cleanCopy } from "../tables/input-sheets";
import { counted, Unreadable } from "../tables/limits";
import type { Problem, Reading } from "../tables/reading";
import { WORKINGS_KEY } from "../workbook/layout/lay-out";
import { signedPercent } from "../workbook/results";
import type { Command } from "./command";
import { bytesOf, readInput } from "./input";
import { isWorkbookName, writeWhole } from "./output";
import { aligned, Misuse, Stop, type Terminal } from "./terminal";

export const build: Command = {
  name: "build",
  summary: "Write a filing of live formulas from a review's tables.",
  operand: { name: "INPUT", help: "A folder of CSV files, or a workbook such as an earlier filing." },
  options: {
    out: { value: "FILING.xlsx", help: "The filing to write.", required: true },
    prior: { value: "INPUT", help: "The tables of an earlier review, to compare with." },
    force: { help: "Overwrite the file even if it is an input, or not a filing as this command left it." },
  },

  async run({ operand: input, options: { out = "", prior: priorInput, force } }, terminal) {
    if (!isWorkbookName(out)) throw new Misuse(`The name after --out must end in .xlsx, and ${out} does not.`);
    if (!force) protect(out, [input, priorInput ?? input]);

    const { book, summary } = layOutFiling(input, priorInput, terminal);
    writeWhole(out, await writeXlsx(await withRecord(book)));
    summarize(summary, terminal);
    terminal.say(`Wrote ${out}.`);
  },
};

type Summary = Omit<PreparedFiling, "layOut">;

/** Gives plain data alone, so that the memory of the review's expressions is free while the file is written. */
function layOutFiling(input: string, priorInput: string | undefined, terminal: Terminal) {
  const { review, reading } = readInput(input);
  const prior = priorInput === undefined ? undefined : readInput(priorInput);
  if (prior && prior.review !== review) {
    throw new Stop(`${priorInput} is a review of ${prior.review.name}, but ${input} is one of ${review.name}.`);
  }

  const copy = cleanCopy(review.tables, reading);
  const priorErrors = (prior?.reading.problems ?? []).filter(isError);
  // The clean copy would show a cell that could not be read as a blank, which then draws a second complaint.
  const isCopied = !reading.problems.some(isError);
  const { problems, filing } = prepare(review, isCopied ? copy.reading : reading, {
    prior: prior && priorErrors.length === 0 ? withoutPlaces(prior.reading) : undefined,
  });

  const fromReading = new Set(reading.problems);
  const inOriginal = (problem: Problem): Problem =>
    isCopied && problem.place && !fromReading.has(problem)
      ? { ...problem, place: copy.originOf(problem.place) }
      : problem;
  report(problems.filter(({ unlinked }) => !unlinked).map(inOriginal), terminal);
  report(priorErrors, terminal, " in the prior review");
  if (!filing || priorErrors.length > 0) {
    throw new Stop(`${counted(problems.filter(isError).length + priorErrors.length, "error")}. Nothing was written.`);
  }

  const { sheets } = finish(filing.layOut(copy.sheets.map(({ name }) => name)));
  const workings = sheets.findIndex(({ key }) => key.startsWith(WORKINGS_KEY));
  const laidOut = { sheets: sheets.toSpliced(workings < 0 ? sheets.length : workings, 0, ...copy.sheets) };
  const { title, results, failedChecks } = filing;
  return { book: laidOut, summary: { title, results, failedChecks } };
}

/** Only a filing just as this command wrote it is overwritten unasked: anything else may hold someone's work. */
function protect(out: string, inputs: string[]): void {
  const existing = statSync(out, { throwIfNoEntry: false });
  if (!existing) return;
  const isOut = (path: string) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.ino === existing.ino && stats.dev === existing.dev;
  };
  const cure = "Give another --out, or add --force to overwrite it.";
  if (inputs.some(isOut)) throw new Stop(`${out} is also the input. ${cure}`);

  const record = recordOf(out);
  if (record === undefined) throw new Stop(`${out} already exists, and is not a Losscost filing. ${cure}`);
  // We write text into its cell. Excel and LibreOffice move it to a shared table whenever they save.
  if (!record.includes('t="inlineStr"'))
    throw new Stop(`${out} has been saved since it was built, and may hold edits. ${cure}`);
}

function recordOf(path: string): string | undefined {
  try {
    return openXlsx(path, bytesOf(path))
      .find(({ name }) => mayBeRecord(name))
      ?.xml();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

/** The prior review's cells are not in the filing, so no formula may refer to them. */
function withoutPlaces(reading: Reading): Reading {
  for (const { rows } of reading.tables.values()) {
    for (const { entries, ages } of rows) {
      for (const entry of [...Object.values(entries), ...ages]) Object.assign(entry, { place: undefined, live: false });
    }
  }
  return { ...reading, problems: [] };
}

function report(problems: Problem[], terminal: Terminal, where = ""): void {
  for (const problem of [...problems.filter((problem) => !isError(problem)), ...problems.filter(isError)]) {
    terminal.warn(`${isError(problem) ? "Error" : "Warning"}${where}: ${describeProblem(problem)}`);
  }
}

function summarize({ title, results, failedChecks }: Summary, terminal: Terminal): void {
  const rows = results.map(({ label, indicated, filed }) => [label, signedPercent(indicated), signedPercent(filed)]);
  for (const line of [title, "", ...aligned([["", "Indicated", "Filed"], ...rows], true), ""]) terminal.say(line);
  for (const check of failedChecks) terminal.warn(`Failed check. ${check}`);
}

function isError({ severity }: Problem): boolean {
  return severity === "error";
}

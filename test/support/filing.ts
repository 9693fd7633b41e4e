/** Builds filings as the command line does, and reads figures from them by their labels. */
import assert from "node:assert/strict";
import { finish, prepare } from "../../src/filing";
import { writeXlsx } from "../../src/hosts/xlsx/write";
import { describeProblem } from "../../src/tables/complaints";
import { cleanCopy } from "../../src/tables/input-sheets";
import type { Book } from "../../src/workbook/book";
import { overtype, readCells, recalculate, valueAt, type Cells } from "./libreoffice";
import type { Tables } from "./tables";
import { differences, errorCells, publishedFigures, tieOut } from "./tie-out";

/** The errors that the tables draw, as the command line words them. */
export function refusals(review, tables: Tables): string[] {
  const { problems, filing } = prepare(review, tables.read(review));
  const errors = problems.filter(({ severity }) => severity === "error").map(describeProblem);
  assert.equal(filing === undefined, errors.length > 0);
  return errors;
}

export function build(review, tables: Tables, prior?: Tables) {
  const copy = cleanCopy(review.tables, tables.read(review));
  const { problems, filing } = prepare(review, copy.reading, { prior: prior?.read(review) });
  assert.ok(filing, problems.map(describeProblem).join("\n"));
  const book: Book = { sheets: [...finish(filing.layOut([])).sheets, ...copy.sheets] };
  const result = (label: string) => filing.results.find((each) => each.label === label);
  return { ...filing, problems, book, inputs: copy.sheets, result, figure: figureReader(book) };
}

export type Built = ReturnType<typeof build>;

/** A sheet by part of its name, a block by part of its title, and a row and column by their whole labels. */
export function placeOf(book: Book, sheetName: string, blockTitle: string, rowLabel: string, columnLabel = "Value") {
  for (const { name, landmarks } of book.sheets.filter((sheet) => sheet.name.includes(sheetName))) {
    for (const { rows, columns } of landmarks.filter(({ title }) => title.includes(blockTitle))) {
      const [row, column] = [new Map(rows).get(rowLabel), new Map(columns).get(columnLabel)];
      if (row !== undefined && column !== undefined) return { sheet: name, row, column };
    }
  }
  throw new Error(`No figure at ${[sheetName, blockTitle, rowLabel, columnLabel].join(" | ")}.`);
}

function figureReader(book: Book) {
  return (sheetName: string, blockTitle: string, rowLabel: string, columnLabel?: string) => {
    const { sheet, row, column } = placeOf(book, sheetName, blockTitle, rowLabel, columnLabel);
    const { cells } = book.sheets.find(({ name }) => name === sheet);
    return cells.find((cell) => cell.row === row && cell.column === column)?.value;
  };
}

/** Recalculates the file in LibreOffice, from its formulas alone, and holds it against ISO's print. */
export async function assertTiesOut({ book }: Built, published: string, count: number): Promise<Cells> {
  const file = await writeXlsx(book);
  const [recalculated] = await recalculate(file);
  const figures = publishedFigures(published);
  assert.equal(figures.length, count);
  assert.deepEqual(tieOut(readCells(file), recalculated, figures), { untied: [], errors: [], stale: [] });
  return recalculated;
}

/** LibreOffice finds no error cell in any of these filings, and no stored value that it disagrees with. */
export async function assertRecalculates(...filings: { book: Book }[]): Promise<void> {
  const files = await Promise.all(filings.map(({ book }) => writeXlsx(book)));
  (await recalculate(...files)).forEach((recalculated, index) =>
    assert.deepEqual([...errorCells(recalculated), ...differences(readCells(files[index]), recalculated)], []),
  );
}

/** The first filing with its input cells typed over to match the second's, as a file. */
export async function overtypedToMatch(original: Built, fresh: Built): Promise<Uint8Array> {
  const edits = fresh.inputs.flatMap(({ name: sheet, cells }) => {
    const before = new Map(
      original.inputs
        .find(({ name }) => name === sheet)
        .cells.map((cell) => [`${cell.row} ${cell.column}`, cell.value]),
    );
    const changed = cells.filter(({ row, column, value }) => value !== (before.get(`${row} ${column}`) ?? null));
    return changed.map(({ row, column, value }) => ({ place: { sheet, row, column }, value }));
  });
  assert.notEqual(edits.length, 0);
  return overtype(await writeXlsx(original.book), edits);
}

export function isRebuildDue({ book }: Built, recalculated: Cells): boolean {
  return valueAt(recalculated, placeOf(book, "Checks", "Status", "Rebuild due")) === 1;
}

/** Overtyping the original's inputs gives, in LibreOffice, every figure of each fresh build, with no rebuild due. */
export async function assertIsLive(original: Built, ...freshBuilds: Built[]): Promise<void> {
  const results = await recalculate(
    ...(await Promise.all(freshBuilds.map((fresh) => overtypedToMatch(original, fresh)))),
  );
  results.forEach((recalculated, index) => {
    assert.deepEqual(errorCells(recalculated), []);
    assert.equal(isRebuildDue(original, recalculated), false);
    // Checks sorts its selections as of the build, and a fresh fit may lay out another number of sweeps.
    const exhibits = freshBuilds[index].book.sheets.filter(
      ({ kind, key }) => kind === "filing" && !/^(checks|workings\/)/.test(key),
    );
    for (const { name, cells } of exhibits) {
      const expected = cells.filter(({ formula }) => formula);
      const found = recalculated.get(name).filter(({ formula }) => formula);
      assert.equal(found.length, expected.length, `${name} has another number of formulas.`);
      const differing = expected.filter(({ value }, at) => !isSame(value, found[at].value));
      assert.deepEqual(
        differing.slice(0, 5).map(({ formula, value }) => `${name}: ${formula} should be ${value}`),
        [],
      );
    }
  });
}

function isSame(a, b): boolean {
  return typeof a === "number" && typeof b === "number" ? Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(a)) : a === b;
}

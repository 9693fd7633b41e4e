import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readInput } from "../../src/cli/input";
import { EXAMPLES, finish, prepare } from "../../src/filing";
import type { Host } from "../../src/hosts/host";
import { writeXlsx } from "../../src/hosts/xlsx/write";
import { findTables } from "../../src/tables/find";
import { valueAt } from "../../src/tables/grid";
import { cleanCopy } from "../../src/tables/input-sheets";
import { readTables } from "../../src/tables/read";
import type { Book } from "../../src/workbook/book";
import { needsLibreOffice, recalculate } from "../support/libreoffice";
import { differences, errorCells, publishedFigures, untiedFigures } from "../support/tie-out";
import { sheetOf } from "./books";
import { excelDesk, workbenchDesk } from "./desks";

/** As the pane does it: the example's tables go into the workbook, and the filing is made of what is read back. */
async function loadExample(host: Host, folder: string): Promise<Book> {
  const { review, reading } = readInput(join(__dirname, "../../examples", folder));
  await host.addSheets({ sheets: cleanCopy(review.tables, reading).sheets });
  const { grids } = await host.readUserSheets();
  const { problems, filing } = prepare(review, readTables(review.tables, findTables(review.tables, grids)));
  assert.ok(filing, JSON.stringify(problems));
  return finish(filing.layOut(grids.map(({ name }) => name)));
}

const storedCells = ({ sheets }: Book) => new Map(sheets.map(({ name, cells }) => [name, cells]));

describe("Every example, built through the Excel host", () => {
  const runs = new Map();

  before(async () => {
    for (const { folder } of EXAMPLES) {
      const { excel, host } = excelDesk();
      const book = await loadExample(host, folder);
      const syncsOf = async (work) => {
        excel.syncs.length = 0;
        await work();
        return [...excel.syncs];
      };
      const build = await syncsOf(() => host.writeFiling(book));
      let losses;
      const search = await syncsOf(async () => (losses = await host.findLosses(book)));
      const rebuild = await syncsOf(() => host.writeFiling(book));
      runs.set(folder, { book, sheets: excel.workbook.sheets, build, search, rebuild, losses });
    }
  });

  for (const { folder } of EXAMPLES) {
    it(`${folder} takes no more syncs than its sheets and 10, none above 2 MB`, () => {
      const { book, build, search, rebuild } = runs.get(folder);
      for (const syncs of [build, search, rebuild]) {
        assert.ok(syncs.length <= book.sheets.length + 10, `${syncs.length} syncs for ${book.sheets.length} sheets`);
        assert.deepEqual(
          syncs.filter(({ request, answer }) => Math.max(request, answer) > 2e6),
          [],
        );
      }
    });

    it(`${folder} has all its charts, and no cell that seems overtyped`, () => {
      const { book, sheets, losses } = runs.get(folder);
      assert.equal(
        sheets.flatMap(({ chartSettings }) => chartSettings).length,
        book.sheets.flatMap(({ charts }) => charts).length,
      );
      assert.deepEqual(losses.overtyped, []);
    });
  }

  describe("and calculated by LibreOffice", () => {
    needsLibreOffice();
    let calculated;
    const asFile = (sheets) =>
      writeXlsx({ sheets: sheets.map((sheet) => sheetOf(sheet.name, [[]], { cells: sheet.contents().map(styled) })) });
    const PLAIN = {};
    const styled = (cell) => ({ ...cell, style: PLAIN });

    before(async () => {
      calculated = await recalculate(...(await Promise.all([...runs.values()].map(({ sheets }) => asFile(sheets)))));
    });

    EXAMPLES.forEach(({ folder }, index) => {
      it(`${folder} gives the values of its preview, with no error cell`, () => {
        assert.deepEqual(errorCells(calculated[index]), []);
        assert.deepEqual(differences(storedCells(runs.get(folder).book), calculated[index]), []);
      });

      if (!existsSync(join(__dirname, "../published", `${folder}.csv`))) return;
      it(`${folder} ties to the published figures`, () => {
        assert.deepEqual(untiedFigures(calculated[index], publishedFigures(folder)), []);
      });
    });
  });
});

describe("Every example, built in the workbench", () => {
  for (const { folder } of EXAMPLES) {
    it(`${folder} is calculated by Univer to the values of its preview`, async () => {
      const { host, close } = workbenchDesk();
      try {
        const book = await loadExample(host, folder);
        const unsolved = (cell) => (cell.formula ? { ...cell, value: null } : cell);
        await host.writeFiling({
          sheets: book.sheets.map((sheet) => ({ ...sheet, cells: sheet.cells.map(unsolved) })),
        });
        const calculated = new Map();
        for (const { name, cells } of book.sheets) {
          const grid = await host.readSheet(name);
          calculated.set(
            name,
            cells.map(({ row, column }) => ({ row, column, value: valueAt(grid, row, column) ?? "" })),
          );
        }
        assert.deepEqual(differences(storedCells(book), calculated), []);
        assert.deepEqual((await host.findLosses(book)).overtyped, []);
      } finally {
        close();
      }
    });
  }
});

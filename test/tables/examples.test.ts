import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { EXAMPLES } from "../../src/filing";
import { gridOfCsv } from "../../src/tables/csv";
import { findTables } from "../../src/tables/find";
import type { Grid } from "../../src/tables/grid";
import { readTables } from "../../src/tables/read";
import { said, sheet, valuesOf } from "./fixture";

for (const { folder, review } of EXAMPLES) {
  describe(`The tables of ${folder}`, () => {
    const path = join(__dirname, "../../examples", folder);
    const read = (grids: Grid[]) => readTables(review.tables, findTables(review.tables, grids));
    let files: Grid[];
    let clean: ReturnType<typeof valuesOf>;
    before(() => {
      const names = readdirSync(path).filter((name) => name.endsWith(".csv"));
      files = names.map((name) => gridOfCsv(name, readFileSync(join(path, name))));
      clean = valuesOf(read(files));
      assert.equal(Object.keys(clean).length, names.length);
    });

    function assertClean(grids: Grid[]) {
      const reading = read(grids);
      assert.deepEqual(said(reading), []);
      assert.deepEqual(valuesOf(reading), clean);
    }

    it("are told apart by their headings alone, one under another on a single sheet", () => {
      assertClean([
        sheet(
          "Sheet1",
          files.flatMap(({ values }, index) => [[`Table ${index + 1}`], ...values]),
        ),
      ]);
    });

    it("are told apart side by side", () => {
      assertClean([sheet("Sheet1", sideBySide(files))]);
    });
  });
}

function sideBySide(grids: Grid[]) {
  const height = Math.max(...grids.map(({ values }) => values.length));
  return Array.from({ length: height }, (_, row) =>
    grids.flatMap(({ values }) => [...values[0].map((_, column) => values[row]?.[column] ?? null), null]),
  );
}

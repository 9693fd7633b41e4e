/** Workbooks as each release saved them. `choices.json` holds the setting and the hidden names that go with one. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readInput } from "../../src/cli/input";
import { prepare } from "../../src/filing";
import { cellAddress } from "../../src/formula/address";
import { plainSheet } from "../../src/hosts/plain-sheet";
import { build } from "../../taskpane/review/filing-actions";
import { readCells } from "../support/xlsx";
import { openWizard, outcomeOf } from "../taskpane/support";
import { excelDesk } from "./desks";

const FIXTURES = join(__dirname, "../fixtures");
const PLAIN = {};

/** The overall change as that release's own formulas gave it. */
function savedOverall(file: string) {
  const summary = readCells(readFileSync(file)).get("Summary");
  const { row } = summary.find(({ value }) => value === "Overall");
  return summary.findLast((cell) => cell.row === row).value;
}

const overallOf = ({ results }) => results.find(({ label }) => label === "Overall").filed;

for (const release of readdirSync(FIXTURES)) {
  const path = (name: string) => join(FIXTURES, release, name);

  describe(`What release ${release} saved`, () => {
    it("from the command line is read again, whole, and gives the same change", () => {
      const { review, reading } = readInput(path("command-line.xlsx"));
      assert.deepEqual(reading.problems, []);
      assert.equal(reading.tables.size, 13);
      assert.equal(overallOf(prepare(review, reading).filing), savedOverall(path("command-line.xlsx")));
    });

    it("from the pane opens with its choices, and rebuilds with nothing lost", async () => {
      const desk = excelDesk();
      const sheets = [...readCells(readFileSync(path("pane.xlsx")))].map(([name, cells]) =>
        plainSheet(
          name,
          cells.map((cell) => ({ ...cell, style: PLAIN })),
        ),
      );
      await desk.host.addSheets({ sheets });
      const { settings, names } = JSON.parse(readFileSync(path("choices.json"), "utf8"));
      for (const [key, text] of Object.entries(settings)) desk.excel.workbook.settings.add(key, text);
      for (const [name, formula] of Object.entries(names)) desk.excel.workbook.names.add(name, formula);

      // Its Claims column is headed "Count", which only the stored choices explain.
      const wizard = await openWizard(desk.reopen());
      assert.deepEqual([wizard.state.hasFiling, wizard.state.draft.problems], [true, []]);
      assert.equal(overallOf(wizard.state.draft.filing), savedOverall(path("pane.xlsx")));

      await build(wizard);
      outcomeOf(wizard.tasks, "done");
      const summary = (await desk.host.readSheet("Summary")).values;
      const row = summary.findIndex(([label]) => label === "Overall");
      assert.equal(desk.formulaAt("Mine", "A1").replaceAll("'", ""), `=Summary!${cellAddress(row, 3)}`);
    });
  });
}

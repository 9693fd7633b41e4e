import assert from "node:assert/strict";
import { exampleSheet, FUNCTIONS } from "../../functions/catalog";
import { rowsOf } from "../../functions/example-sheet";
import { parseAddress } from "../../src/hosts/references";
import { valueAt } from "../../src/tables/grid";
import { INPUTS, smallFiling } from "./books";
import { workbenchDesk } from "./desks";

describe("The workbench host", () => {
  let desk: ReturnType<typeof workbenchDesk>;
  const valuesOf = async (sheet) => (await desk.host.readSheet(sheet)).values;

  beforeEach(async () => {
    desk = workbenchDesk();
    await desk.host.addSheets(INPUTS);
  });
  afterEach(() => desk.close());

  it("calculates a filing, and goes on doing so after an edit and a rebuild", async () => {
    await desk.host.writeFiling(smallFiling());
    desk.type("Sheet1", "A1", "=Summary!B1+1");
    assert.deepEqual(await valuesOf("Sheet1"), [[601]]);
    desk.type("Losses", "B2", 150);
    assert.deepEqual(await valuesOf("Sheet1"), [[701]]);
    await desk.host.writeFiling(smallFiling(["North", "South", "West"]));
    assert.deepEqual(await valuesOf("Sheet1"), [[1501]]);
    desk.type("Losses", "B5", 0);
    assert.deepEqual(await valuesOf("Sheet1"), [[701]]);
  });

  it("does not take a book's stored values on trust", async () => {
    const book = smallFiling();
    book.sheets[0].cells[1].value = 12_345;
    await desk.host.writeFiling(book);
    assert.deepEqual(await valuesOf("Summary"), [["Total", 600]]);
  });

  it("gives every function's example its result, spilt where it is a range", async () => {
    const sheets = FUNCTIONS.map((entry) => exampleSheet(entry));
    const anchors = sheets.map(({ cells }) =>
      Object.assign(
        cells.find(({ formula }) => formula),
        { value: null },
      ),
    );
    await desk.host.addSheets({ sheets });
    const { grids } = await desk.host.readUserSheets();
    FUNCTIONS.forEach(({ name, example }, index) => {
      const grid = grids.find((one) => one.name === sheets[index].name);
      const shown = (value) => (typeof value === "number" ? value.toFixed(example.places) : (value ?? ""));
      const { row, column } = anchors[index];
      const expected = rowsOf(example.result);
      const actual = expected.map((line, down) =>
        line.map((_, across) => shown(valueAt(grid, row + down, column + across))),
      );
      assert.deepEqual(
        actual,
        expected.map((line) => line.map(shown)),
        name,
      );
    });
  });

  it("passes a function blanks as blanks, and passes errors on", async () => {
    desk.type("Losses", "B3", "");
    desk.type("Sheet1", "A1", "=BEST3OF5(Losses!B2:B8)");
    desk.type("Sheet1", "B1", "=CREDSQRT(1/0,100)");
    desk.type("Sheet1", "C1", '=CREDSQRT("many",100)');
    desk.type("Sheet1", "D1", "=CREDSQRT(1,100,,0.25)");
    const best3of5 = FUNCTIONS.find(({ name }) => name === "BEST3OF5").implementation([
      [100],
      [null],
      [300],
      [400],
      [null],
    ]);
    assert.deepEqual(await valuesOf("Sheet1"), [
      [rowsOf(best3of5)[0][0], { error: "#DIV/0!" }, { error: "#VALUE!" }, 0.25],
    ]);
  });

  it("keeps its choices out of the user's undo history", async () => {
    desk.type("Sheet1", "A1", "typed");
    const choices = { version: 1, data: {}, ranges: { losses: { sheet: "Losses", area: parseAddress("A1:B5") } } };
    await desk.host.saveChoices(choices);
    desk.undo();
    assert.deepEqual([await valuesOf("Sheet1"), await desk.host.loadChoices()], [[[null]], choices]);
  });

  it("downloads the filing with the user's sheets as they now stand", async () => {
    await desk.host.writeFiling(smallFiling());
    desk.type("Losses", "B2", "=75*2");
    desk.type("Losses", "C2", "=CREDSQRT(25,100)");
    await desk.host.download(smallFiling(), "filing.xlsx");
    const [{ sheets }] = desk.downloads;
    assert.deepEqual(
      sheets.map(({ name }) => name),
      ["Summary", "B-1 Owner's losses", "Checks", "Losses", "Losscost record"],
    );
    assert.deepEqual(
      sheets[3].cells.filter(({ row }) => row === 1).map(({ value, formula }) => [value, formula]),
      [
        ["North", undefined],
        [150, "=75*2"],
        [0.5, undefined],
      ],
    );
  });
});

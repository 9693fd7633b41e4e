import assert from "node:assert/strict";
import { setTimeout as pause } from "node:timers/promises";
import { withRecord } from "../../src/hosts/record";
import { parseAddress } from "../../src/hosts/references";
import { valueAt } from "../../src/tables/grid";
import { INPUTS, sheetOf, smallFiling } from "./books";
import { type Desk, excelDesk, workbenchDesk } from "./desks";

const EXHIBIT = "B-1 Owner's losses";
const QUOTED = "'B-1 Owner''s losses'";
const NO_LOSSES = { overtyped: [], stranded: [], unsearched: [] };

for (const [title, openDesk] of Object.entries({ "The Excel host": excelDesk, "The workbench host": workbenchDesk })) {
  describe(`${title} keeps the contract`, () => {
    let desk: Desk, host: Desk["host"];
    const names = async () => (await host.listSheets()).map(({ name }) => name);
    const filingNames = async () => (await host.listSheets()).filter(({ key }) => key).map(({ name }) => name);
    // Spreadsheets differ in when they quote a name and whether they keep its "=".
    const plain = (formula) => formula.replace(/^=/, "").replace(/'(\w+)'!/g, "$1!");

    beforeEach(async () => {
      desk = openDesk();
      host = desk.host;
      await host.addSheets(INPUTS);
    });
    afterEach(() => desk.close());

    describe("in reading", () => {
      it("cuts a selection of whole columns to what is used, and reads a little beyond it", async () => {
        desk.type("Losses", "C2", "beside");
        desk.select("Losses", "A:B");
        const { grid, area } = await host.readSelection();
        assert.deepEqual(area, parseAddress("A1:B5"));
        assert.deepEqual([grid.name, valueAt(grid, 4, 1), valueAt(grid, 1, 2)], ["Losses", 400, "beside"]);
        assert.equal(grid.values.length, 7);
      });

      it("refuses a selection of empty cells", async () => {
        desk.select("Losses", "F9:G12");
        await assert.rejects(host.readSelection(), { obstacle: "bad selection" });
      });

      it("keeps an error apart from a blank and from text", async () => {
        desk.type("Sheet1", "B2", "#N/A");
        desk.type("Sheet1", "D2", "N/A");
        const { top, left, values } = await host.readSheet("Sheet1");
        assert.deepEqual({ top, left, values }, { top: 1, left: 1, values: [[{ error: "#N/A" }, null, "N/A"]] });
      });

      it("leaves the filing out of the user's sheets", async () => {
        await host.writeFiling(smallFiling());
        assert.deepEqual(
          (await host.readUserSheets()).grids.map(({ name }) => name),
          ["Sheet1", "Losses"],
        );
      });

      it("passes over a vast sheet and says so", async () => {
        await host.addSheets({ sheets: [sheetOf("Vast", [[1]], { kind: "input", cells: corners(30_000, 20) })] });
        const { grids, tooLarge } = await host.readUserSheets();
        assert.deepEqual([grids.length, tooLarge], [2, ["Vast"]]);
        await assert.rejects(host.readSheet("Vast"), { obstacle: "too large" });
      });

      it("selects a cell that it is asked to show, and names a sheet that is gone", async () => {
        desk.select("Sheet1", "A1");
        await host.show("Losses", parseAddress("B3"));
        assert.deepEqual([desk.activeSheet(), (await host.readSelection()).area], ["Losses", parseAddress("B3")]);
        await assert.rejects(host.show("Gone"), { obstacle: "no such sheet" });
      });

      it("tells once of a burst of changes, until told to stop", async () => {
        await host.readSheet("Losses");
        let calls = 0;
        let stop;
        const told = new Promise((tell) => (stop = host.onChange(() => tell(++calls))));
        await pause(1);
        for (const address of ["B2", "B3", "B4"]) desk.type("Losses", address, 1);
        await told;
        stop();
        desk.type("Losses", "B2", 2);
        await pause(150);
        assert.equal(calls, 1);
      });
    });

    describe("in keeping choices", () => {
      const choices = {
        version: 3,
        data: { review: "auto" },
        ranges: { "losses/0": { sheet: "Losses", area: parseAddress("A1:B5") } },
      };

      it("has none at first, and the same after reopening", async () => {
        assert.equal(await host.loadChoices(), undefined);
        await host.saveChoices({ ...choices, ranges: { other: { sheet: "Sheet1", area: parseAddress("C3") } } });
        await host.saveChoices(choices);
        assert.deepEqual(await desk.reopen().loadChoices(), choices);
      });

      it("follows a range through inserted rows and a renamed sheet", async () => {
        await host.saveChoices(choices);
        desk.insertRows("Losses", 2, 1);
        desk.insertRows("Losses", 0, 3);
        desk.renameSheet("Losses", "O'Neil 2019");
        assert.deepEqual((await host.loadChoices()).ranges, {
          "losses/0": { sheet: "O'Neil 2019", area: parseAddress("A4:B9") },
        });
      });

      it("forgets a range whose sheet was deleted", async () => {
        await host.saveChoices(choices);
        desk.deleteSheet("Losses");
        assert.deepEqual((await host.loadChoices()).ranges, {});
      });
    });

    describe("in adding sheets", () => {
      it("keeps text as text, whatever it looks like", async () => {
        const texts = ["007", "=1+1", "-x", "1-4", "2019-12-31", "TRUE", "'quoted", "4.2%", " spaced "];
        await host.addSheets({ sheets: [sheetOf("Texts", [[...texts, 7]], { kind: "input" })] });
        assert.deepEqual((await host.readSheet("Texts")).values, [[...texts, 7]]);
        assert.equal(desk.activeSheet(), "Texts");
      });

      it("refuses a name that is taken, in any letter case", async () => {
        const clash = { sheets: [sheetOf("New", [[1]]), sheetOf("LOSSES", [[1]])] };
        await assert.rejects(host.addSheets(clash), { obstacle: "name taken" });
        assert.deepEqual(await names(), ["Sheet1", "Losses"]);
      });

      it("leaves them to the user, and can take them away again", async () => {
        const added = await host.addSheets(smallFiling());
        assert.deepEqual(await filingNames(), []);
        await added.remove();
        assert.deepEqual(await names(), ["Sheet1", "Losses"]);
      });
    });

    describe("in building", () => {
      it("writes a filing with progress, and lands on its first sheet", async () => {
        const steps = [];
        await host.writeFiling(smallFiling(), ({ done, of }) => steps.push(`${done}/${of}`));
        assert.deepEqual(steps, ["1/4", "2/4", "3/4", "4/4"]);
        assert.deepEqual((await host.listSheets()).slice(2), [
          { name: "Summary", hidden: false, key: "Summary" },
          { name: EXHIBIT, hidden: false, key: "losses" },
          { name: "Checks", hidden: false, key: "Checks" },
          { name: "Losscost record", hidden: true, key: "record" },
        ]);
        assert.equal(desk.formulaAt("Summary", "B1"), `=SUM(${QUOTED}!$B$3:$B$4)`);
        assert.equal(desk.activeSheet(), "Summary");
      });

      it("knows a filing that the command line wrote", async () => {
        await host.addSheets(await withRecord(smallFiling()));
        assert.deepEqual(await desk.reopen().findLosses(smallFiling()), NO_LOSSES);
      });

      it("never touches a user's sheet that has the name of one of its own", async () => {
        desk.addSheet("Losscost record");
        desk.type("Losscost record", "A1", "mine");
        await host.writeFiling(smallFiling());
        desk.deleteSheet("Checks");
        desk.addSheet("Checks");
        desk.type("Checks", "A1", "mine");
        await assert.rejects(host.writeFiling(smallFiling()), { obstacle: "name taken" });
        await host.removeFiling();
        assert.deepEqual((await names()).sort(), ["Checks", "Losscost record", "Losses", "Sheet1"]);
        assert.deepEqual((await host.readSheet("Checks")).values, [["mine"]]);
      });
    });

    describe("in rebuilding", () => {
      beforeEach(() => host.writeFiling(smallFiling()));

      it("replaces its own sheets where they stood, even one that was renamed", async () => {
        await host.addSheets({ sheets: [sheetOf("Notes", [["mine"]], { kind: "input" })] });
        desk.renameSheet("Checks", "My checks");
        await host.writeFiling(smallFiling(["West"], "B-2 Losses"));
        assert.deepEqual(await names(), [
          "Sheet1",
          "Losses",
          "Summary",
          "B-2 Losses",
          "Checks",
          "Losscost record",
          "Notes",
        ]);
      });

      it("finds cells typed over, cleared and typed in", async () => {
        desk.type(EXHIBIT, "B3", 5);
        desk.type(EXHIBIT, "B4", "=Losses!B3*3");
        desk.type("Summary", "B1", "");
        desk.type("Checks", "D9", "my note");
        assert.deepEqual((await host.findLosses()).overtyped, [
          { sheet: "Summary", row: 0, column: 1 },
          { sheet: EXHIBIT, row: 2, column: 1 },
          { sheet: EXHIBIT, row: 3, column: 1 },
          { sheet: "Checks", row: 8, column: 3 },
        ]);
      });

      it("takes no change to the inputs for overtyping", async () => {
        desk.type("Losses", "B2", 150);
        desk.insertRows("Losses", 0, 2);
        desk.renameSheet("Losses", "Losses 2019");
        assert.deepEqual(await host.findLosses(smallFiling()), NO_LOSSES);
      });

      it("keeps the user's formulas and names on the figures that they pointed at", async () => {
        desk.type("Sheet1", "A1", `=${QUOTED}!$B4+Summary!B1&"Summary!B1"`);
        desk.type("Sheet1", "A2", `=SUM(${QUOTED}!B3:B4)`);
        desk.defineName("South", `${QUOTED}!$B$4`);
        const rebuilt = smallFiling(["East", "North", "West", "South"], "B-2 Losses");
        assert.deepEqual(await host.findLosses(rebuilt), NO_LOSSES);
        await host.writeFiling(rebuilt);
        assert.equal(plain(desk.formulaAt("Sheet1", "A1")), `'B-2 Losses'!$B6+Summary!B1&"Summary!B1"`);
        assert.equal(plain(desk.formulaAt("Sheet1", "A2")), "SUM('B-2 Losses'!B4:B6)");
        assert.equal(plain(desk.formulaOfName("South")), "'B-2 Losses'!$B$6");
      });

      it("warns of a formula whose figure is gone, and never points it at another", async () => {
        desk.type("Sheet1", "A1", `=${QUOTED}!B4*2`);
        const rebuilt = smallFiling(["North", "East"]);
        assert.deepEqual((await host.findLosses(rebuilt)).stranded, [{ sheet: "Sheet1", row: 0, column: 0 }]);
        await host.writeFiling(rebuilt);
        assert.equal(desk.formulaAt("Sheet1", "A1"), "=#REF!*2");
      });

      it("does not trust its record of a sheet in which rows were inserted", async () => {
        desk.type("Sheet1", "A1", `=${QUOTED}!B3`);
        desk.insertRows(EXHIBIT, 0, 1);
        assert.equal((await host.findLosses(smallFiling())).stranded.length, 1);
      });

      it("removes the filing and nothing else", async () => {
        await host.removeFiling();
        assert.deepEqual(await names(), ["Sheet1", "Losses"]);
        assert.equal(valueAt(await host.readSheet("Losses"), 4, 1), 400);
      });

      it("changes nothing when a build fails part way", async () => {
        const fail = ({ done }) => assert.notEqual(done, 3);
        await assert.rejects(host.writeFiling(smallFiling(["West"], "B-2 Losses"), fail), assert.AssertionError);
        assert.deepEqual(await filingNames(), ["Summary", EXHIBIT, "Checks", "Losscost record"]);
        assert.deepEqual(await host.findLosses(smallFiling()), NO_LOSSES);
      });

      it("leaves alone a filing from a newer release", async () => {
        desk.type("Losscost record", "B1", 99);
        await assert.rejects(host.removeFiling(), { obstacle: "newer format" });
      });
    });
  });
}

function corners(row: number, column: number) {
  return [
    { row: 0, column: 0, value: 1, style: {} },
    { row, column, value: 1, style: {} },
  ];
}

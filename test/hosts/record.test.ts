import assert from "node:assert/strict";
import { sheetOf, smallFiling } from "./books";
import { excelDesk } from "./desks";

describe("The record of a filing", () => {
  it("is still read as version 1 wrote it", async () => {
    const { host, type } = excelDesk();
    const details =
      '{"landmarks":[{"title":"Changes","rows":[["Total",0]],"columns":[["Losses",1]]}],"marks":["cyxql,fo8t9,crymu"]}';
    const summary = sheetOf("Summary", [["Total", { formula: "=SUM('Sheet1'!$B$3:$B$4)*1.5" }, 0.25]]);
    const record = sheetOf("Losscost record", [
      ["Losscost record", 1],
      ["Summary", { formula: "=ROW('Summary'!$ZZ$100000)" }, details.slice(0, 30), details.slice(30)],
    ]);
    await host.addSheets({ sheets: [summary, record] });
    type("Sheet1", "A1", "=Summary!B1");
    assert.deepEqual(await host.findLosses({ sheets: smallFiling().sheets }), {
      overtyped: [],
      stranded: [],
      unsearched: [],
    });
  });

  it("warns of every cell when its details are damaged", async () => {
    const { host, type } = excelDesk();
    await host.writeFiling({ sheets: [sheetOf("Summary", [["Total", 1]])] });
    type("Losscost record", "C2", "oops");
    assert.equal((await host.findLosses()).overtyped.length, 2);
  });
});

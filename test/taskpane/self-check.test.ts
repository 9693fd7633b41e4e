import assert from "node:assert/strict";
import { direct } from "../../taskpane/calculator/direct";
import { differences } from "../../taskpane/self-check/compare";
import { SelfCheck } from "../../taskpane/self-check/self-check";
import { Tasks } from "../../taskpane/state/tasks";
import { excelDesk } from "../hosts/desks";
import { serveExamples } from "./support";

describe("The self-check", () => {
  serveExamples();
  const verdicts = (check: SelfCheck) => check.state.findings.map(({ verdict }) => verdict);

  it("fails in a host that does not calculate, and still leaves the user's sheets and selection", async () => {
    const desk = excelDesk();
    desk.addSheet("Check Settings");
    desk.type("Check Settings", "B2", "Private");
    desk.select("Check Settings", "B2");
    const check = new SelfCheck(desk.host, new Tasks(), direct);
    await check.run();
    assert.deepEqual(verdicts(check), ["failed", "failed", "failed", "passed"]);
    assert.deepEqual(
      (await desk.host.listSheets()).map(({ name }) => name),
      ["Sheet1", "Check Settings"],
    );
    assert.deepEqual([desk.activeSheet(), desk.formulaAt("Check Settings", "B2")], ["Check Settings", "Private"]);
    assert.match(check.report(), /Unlike ours.*\n {2}Summary!A1 is /);
    assert.doesNotMatch(check.report(), /Private/);
  });

  it("reports a workbook that it may not write to", async () => {
    const desk = excelDesk();
    desk.excel.workbook.protection.protected = true;
    const check = new SelfCheck(desk.host, new Tasks(), direct);
    await check.run();
    assert.match(check.report(), /FAILED: Example filing\. The workbook is protected/);
  });

  it("forgives the last bits of a number, and nothing else", () => {
    const expected = [0.3, 0.3, "007", 0, 1].map((value, column) => ({ row: 0, column, value }));
    const values = [[0.1 + 0.2, 0.300001, 7, null, { error: "#NAME?" }]];
    assert.deepEqual(differences(expected, { name: "S", top: 0, left: 0, values }), [
      "S!B1 is 0.300001, not 0.3",
      'S!C1 is 7, not "007"',
      "S!D1 is blank, not 0",
      "S!E1 is #NAME?, not 1",
    ]);
  });
});

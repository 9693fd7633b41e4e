import assert from "node:assert/strict";
import { finish, prepare, REVIEWS } from "../../src/filing";
import { cellAddress } from "../../src/formula/address";
import { HostError } from "../../src/hosts/host";
import { cleanCopy } from "../../src/tables/input-sheets";
import { signedPercent } from "../../src/workbook/results";
import { readFiles } from "../../taskpane/review/files";
import { build, choosePrior } from "../../taskpane/review/filing-actions";
import * as tables from "../../taskpane/review/table-actions";
import type { Wizard } from "../../taskpane/review/wizard";
import { describeRange } from "../../taskpane/state/selection";
import { type Desk, excelDesk, workbenchDesk } from "../hosts/desks";
import { BARE_TRIANGLE, SMALL_REVIEW } from "./small-review";
import { asFiles, AUTO, openWizard, outcomeOf, serveExamples } from "./support";

const spec = (name: string) => AUTO.tables.find((table) => table.name === name);
const overall = ({ state }: Wizard) =>
  signedPercent(state.draft.filing?.results.find(({ label }) => label === "Overall").filed);
const rangesOf = ({ state }: Wizard, name: string) =>
  state.draft.tables.find((table) => table.spec.name === name).ranges.map(({ at }) => at && describeRange(at));
const errorsOf = ({ state }: Wizard) => state.draft.problems.filter(({ severity }) => severity === "error");
const sheetsOf = async ({ host }: Wizard) => (await host.listSheets()).map(({ name }) => name);

const SMALL_CSV = Object.fromEntries(
  Object.entries(SMALL_REVIEW).map(([name, rows]) => [`${name}.csv`, rows.map((row) => row.join(",")).join("\n")]),
);

function typeRows(desk: Desk, sheet: string, rows: (string | number)[][], top = 0) {
  rows.forEach((cells, row) => cells.forEach((cell, column) => desk.type(sheet, cellAddress(top + row, column), cell)));
}

async function smallReview(desk: Desk): Promise<Wizard> {
  for (const [name, rows] of Object.entries({ ...SMALL_REVIEW, Paid: BARE_TRIANGLE })) {
    desk.addSheet(name);
    typeRows(desk, name, rows);
  }
  const wizard = await openWizard(desk.host);
  await tables.findMyTables(wizard, AUTO);
  return wizard;
}

async function addTriangle(desk: Desk, wizard: Wizard) {
  desk.select("Paid", "A1:D5");
  await tables.pointAtSelection(wizard, spec("triangles"), "add");
  for (const [key, value] of Object.entries({ class: "Vans", lossType: "Collision", basis: "State" })) {
    await tables.supplyColumn(wizard, spec("triangles"), 0, key, { value });
  }
}

/** The small review as the command line would write it. */
async function savedFiling() {
  const { sheets, reading } = cleanCopy(AUTO.tables, await readFiles(AUTO, asFiles(SMALL_CSV)));
  return { inputs: { sheets }, filing: finish(prepare(REVIEWS[0], reading).filing.layOut([])) };
}

describe("The wizard", () => {
  serveExamples();

  for (const [name, open] of Object.entries({ "the Office.js fake": excelDesk, "the workbench": workbenchDesk })) {
    it(`keeps its choices through moved ranges and reopening, in ${name}`, async () => {
      const desk = open();
      await addTriangle(desk, await smallReview(desk));
      desk.insertRows("Paid", 0, 3);
      desk.renameSheet("Paid", "O'Neil's");
      const wizard = await openWizard(desk.reopen());
      assert.deepEqual(rangesOf(wizard, "triangles"), ["O'Neil's!A4:D8"]);
      assert.equal(overall(wizard), "+14.4%");
      desk.close();
    });
  }

  it("reads choices as the first release stored them, and leaves a later release's alone", async () => {
    const desk = excelDesk();
    const wizard = await smallReview(desk);
    const given = { class: "Vans", lossType: "Collision", basis: "State" };
    const data = { review: "auto", tables: { triangles: [{ grows: ["bottom", "right"], given }] }, builtFrom: null };
    const ranges = { "triangles/0": { sheet: "Paid", area: { top: 0, left: 0, bottom: 4, right: 3 } } };
    await desk.host.saveChoices({ version: 1, data, ranges });
    await wizard.refresh();
    assert.equal(overall(wizard), "+14.4%");

    await desk.host.saveChoices({ version: 2, data: "unknown", ranges });
    await build(wizard);
    assert.match(outcomeOf(wizard.tasks, "failed").message, /newer release/);
    assert.equal((await desk.host.loadChoices()).data, "unknown");
  });

  it("takes in rows typed under a chosen table, but not those that the selection left out", async () => {
    const desk = excelDesk();
    const wizard = await smallReview(desk);
    const pointAt = (address) => {
      desk.select("Experience", address);
      return tables.pointAtSelection(wizard, spec("experience"), "replace");
    };
    await pointAt("A1:F3");
    typeRows(desk, "Experience", [["Vans", "Collision", "2024-06-30", 1_000_000, 2000, 1_000_000]], 3);
    await wizard.refresh();
    assert.equal(overall(wizard), "+10.0%");
    await pointAt("A1:F3");
    assert.equal(overall(wizard), "+6.7%");
  });

  it("refuses to go on without an optional table whose cells were deleted, until told to", async () => {
    const desk = excelDesk();
    const wizard = await smallReview(desk);
    await addTriangle(desk, wizard);
    desk.deleteSheet("Paid");
    await wizard.refresh();
    assert.deepEqual(
      errorsOf(wizard).map(({ table }) => table),
      ["triangles"],
    );
    assert.equal(wizard.state.draft.filing, undefined);
    await tables.removeRange(wizard, spec("triangles"), 0);
    assert.equal(overall(wizard), "+6.7%");
  });

  it("refuses the same cells twice in one table, and cells of the filing", async () => {
    const desk = excelDesk();
    const wizard = await smallReview(desk);
    desk.select("Experience", "A1:F2");
    await tables.pointAtSelection(wizard, spec("experience"), "add");
    assert.match(outcomeOf(wizard.tasks, "failed").message, /already has Experience!A1:F3/);
    await build(wizard);
    desk.select("Summary", "A1:C9");
    await tables.pointAtSelection(wizard, spec("experience"), "replace");
    assert.match(outcomeOf(wizard.tasks, "failed").message, /"Summary" is part of the filing/);
  });

  it("never reads a copy made after the build in place of the table, but notices a new table", async () => {
    const desk = workbenchDesk();
    const wizard = await smallReview(desk);
    await build(wizard);
    desk.renameSheet("Experience", "Mine");
    desk.addSheet("Experience");
    typeRows(desk, "Experience", SMALL_REVIEW.Experience);
    await wizard.refresh();
    assert.deepEqual([rangesOf(wizard, "experience"), wizard.state.rebuildDue], [["Mine!A1:F3"], undefined]);

    desk.addSheet("More");
    const [headings, ...years] = BARE_TRIANGLE;
    const named = years.map((year) => ["Vans", "Collision", "State", ...year]);
    typeRows(desk, "More", [["Class", "Loss type", "Basis", "Year ending", ...headings.slice(1)], ...named]);
    await wizard.refresh();
    assert.equal(overall(wizard), "+14.4%");
    assert.match(wizard.state.rebuildDue, /come or gone/);
    desk.close();
  });

  it("loads an example beside the user's tables of the same names, and reads none of theirs", async () => {
    const desk = excelDesk();
    const wizard = await smallReview(desk);
    await addTriangle(desk, wizard);
    await tables.loadExample(wizard, AUTO, AUTO.examples[0]);
    await outcomeOf(wizard.tasks, "question").proceed();
    assert.equal(overall(wizard), "+6.4%");
    assert.deepEqual(rangesOf(wizard, "experience"), ["Experience (2)!A3:H34"]);
    assert.equal(desk.formulaAt("Experience", "A2"), "Vans");
  });

  it("follows templates as they are filled in", async () => {
    const desk = excelDesk();
    const wizard = await smallReview(desk);
    desk.deleteSheet("Experience");
    await tables.addTemplates(wizard, [spec("experience"), spec("triangles")]);
    assert.deepEqual(
      errorsOf(wizard).map(({ message }) => message),
      ["The table Experience has no rows."],
    );
    typeRows(desk, "Experience", SMALL_REVIEW.Experience.slice(1), 4);
    await wizard.refresh();
    assert.equal(overall(wizard), "+6.7%");
  });

  it("imports CSV files, or lists their problems and adds nothing", async () => {
    const wizard = await openWizard(excelDesk().host);
    const mistyped = { ...SMALL_CSV, "Experience.csv": SMALL_CSV["Experience.csv"].replace("900000", "9OOOOO") };
    await tables.importFiles(wizard, AUTO, asFiles(mistyped));
    assert.match(outcomeOf(wizard.tasks, "failed").message, /Experience\.csv!F2: Losses is "9OOOOO"/);
    assert.deepEqual(await sheetsOf(wizard), ["Sheet1"]);
    await tables.importFiles(wizard, AUTO, asFiles(SMALL_CSV));
    assert.equal(overall(wizard), "+6.7%");
  });

  it("opens a filing that the command line wrote at its last step, with no rebuild due", async () => {
    const desk = workbenchDesk();
    const { inputs, filing } = await savedFiling();
    await desk.host.addSheets(inputs);
    await desk.host.writeFiling(filing);
    const wizard = await openWizard(desk.host);
    assert.deepEqual([wizard.state.step, overall(wizard), wizard.state.rebuildDue], ["filing", "+6.7%", undefined]);
    desk.close();
  });

  it("compares with a prior review's CSV files, and warns before a rebuild drops the comparison", async () => {
    const desk = excelDesk();
    const wizard = await smallReview(desk);
    await choosePrior(wizard, asFiles(SMALL_CSV));
    await build(wizard);
    assert.ok((await sheetsOf(wizard)).includes("Comparison"));

    const reopened = await openWizard(desk.reopen());
    await build(reopened);
    assert.match(outcomeOf(reopened.tasks, "question").concerns.at(-1).text, /comparison will be left out/);
  });

  it("refuses a prior review of another kind, and one that lacks a table", async () => {
    const wizard = await smallReview(excelDesk());
    await choosePrior(wizard, asFiles({ "settings.csv": "Setting,Value\nReview,General liability" }));
    assert.match(outcomeOf(wizard.tasks, "failed").message, /are for "General liability"/);
    await choosePrior(wizard, asFiles(SMALL_CSV).slice(0, -1));
    assert.match(outcomeOf(wizard.tasks, "failed").message, /Year weights is missing/);
    assert.equal(wizard.state.prior, undefined);
  });

  const OBSTACLES = {
    "is protected": (excel, on) => (excel.workbook.protection.protected = on),
    "is being edited": (excel, on) => (excel.editingCell = on),
    "is set to manual": (excel, on) => (excel.workbook.application.calculationMode = on ? "Manual" : "Automatic"),
    "did not answer": (excel, on) => (excel.intercept = on ? () => new Promise(() => undefined) : (run) => run()),
  };
  for (const [words, set] of Object.entries(OBSTACLES)) {
    it(`says "${words}", writes nothing, and builds on trying again`, async () => {
      const desk = excelDesk({ patience: 500 });
      const wizard = await smallReview(desk);
      const before = await sheetsOf(wizard);
      set(desk.excel, true);
      await build(wizard);
      const { message, retry } = outcomeOf(wizard.tasks, "failed");
      set(desk.excel, false);
      assert.ok(message.includes(words), message);
      assert.deepEqual(await sheetsOf(wizard), before);
      await retry();
      outcomeOf(wizard.tasks, "done");
      assert.equal(desk.activeSheet(), "Summary");
    });
  }

  it("adds an example's sheets only once when saving its choices fails at first", async () => {
    const { host } = excelDesk();
    let failures = 1;
    const saveChoices = (choices) =>
      failures-- > 0 ? Promise.reject(new HostError("refused", "Not now.")) : host.saveChoices(choices);
    const wizard = await openWizard({ ...host, saveChoices });
    await tables.loadExample(wizard, AUTO, AUTO.examples[0]);
    await outcomeOf(wizard.tasks, "failed").retry();
    assert.deepEqual(
      (await sheetsOf(wizard)).filter((name) => name.startsWith("Settings")),
      ["Settings"],
    );
  });
});

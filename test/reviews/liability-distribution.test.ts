import assert from "node:assert/strict";
import { writeXlsx } from "../../src/hosts/xlsx/write";
import { liability } from "../../src/reviews/liability";
import { assertIsLive, build, isRebuildDue, overtypedToMatch, refusals } from "../support/filing";
import { needsLibreOffice, readCells, recalculate } from "../support/libreoffice";
import { Tables } from "../support/tables";
import { publishedFigures, untiedFigures } from "../support/tie-out";
import { distribution, example, LOCAL, only, rowsOf } from "./liability-distribution-support";

const CELLS = "relative-change-experience";
const RATIO = "Five year experience ratio";

describe("The general liability distribution", () => {
  let original;
  before(() => (original = build(distribution, example())));

  it("gives ISO's changes, and passes its own checks", () => {
    assert.deepEqual(original.results.at(-1), { label: "Overall", indicated: -0.077, filed: -0.07, total: true });
    assert.deepEqual([original.problems, original.failedChecks], [[], []]);
  });

  it("gives all 7,205 figures that ISO prints from the executive summary on", async () => {
    const all = publishedFigures("liability-2018");
    const figures = all.slice(all.findIndex(({ block }) => block === "Executive summary"));
    assert.equal(figures.length, 7205);
    assert.deepEqual(untiedFigures(readCells(await writeXlsx(original.book)), figures), []);
  });

  it("flags the classes that ISO flags, and no others", () => {
    const printed = publishedFigures("liability-2018-marks").filter(({ column }) => column === "Flag");
    // Of Products, the circular's text has only the first two class groups.
    const isPrinted = (row) => !["05", "06", "07"].includes(row["Class group"]);
    const flagged = ["M&C classes", "OL&T classes", "Products classes"]
      .flatMap((sheet) => rowsOf(original, sheet).filter((row) => row.Territory || isPrinted(row)))
      .filter(({ Flag }) => Flag !== "–");
    assert.deepEqual(
      flagged.map((row) => `${row.Class} ${row.Flag}`).sort(),
      printed.map((mark) => `${mark.row} ${mark.printed}`).sort(),
    );
  });

  it("marks the manual as ISO does", () => {
    const found = rowsOf(original, "Territory 501").flatMap((row) =>
      ["", " #2", " #3", " #4"].flatMap((nth) => [
        [row[`Class code${nth}`], "Premises/operations", row[`Prem/ops${nth}`]],
        [row[`Class code${nth}`], "Products/completed operations", row[`Prod/COps${nth}`]],
      ]),
    );
    const printed = publishedFigures("liability-2018-marks").filter(({ column }) => column !== "Flag");
    assert.deepEqual(
      found.flatMap((entry) => (typeof entry[2] === "string" ? entry.join(" ") : [])).sort(),
      printed.map((mark) => `${mark.row} ${mark.column} ${mark.printed}`).sort(),
    );
  });

  it("says on Checks where the example's selections cut the flow, and only while they do", () => {
    const cautions = ({ book }) => book.sheets.find(({ name }) => name === "Checks").cells.map(({ value }) => value);
    const cutsProducts = (text) => /^Products.*Summary does not follow/.test(text);
    assert.ok(cautions(original).some(cutsProducts));
    assert.ok(cautions(original).some((text) => /^Local.*Bailey relativities are selected/.test(text)));
    const cleared = example("Products").set("class-groups", {}, { "Selected change after capping": "" });
    assert.ok(!cautions(build(distribution, cleared)).some(cutsProducts));
  });

  it("weights a class group that has no exposures by its classes' loss costs, though other groups have some", () => {
    const tables = example("Products")
      .set("class-groups", {}, { "Selected change after capping": "" })
      .set("distribution", {}, { "Upper cap": "0%" })
      .set("products-classes", { "Class group": "04" }, { Exposure: 1000 });
    const filing = build(distribution, tables);
    const classes = rowsOf(filing, "Products class group 03").filter((row) => /^\d/.test(row.Class));
    const total = (figure) => classes.reduce((sum, row) => sum + row["Latest year loss costs"] * figure(row), 0);
    const achieved = total((row) => row["Proposed loss cost"] / row["Current loss cost"]) / total(() => 1);
    const shown = rowsOf(filing, "Products changes").find((row) => row["Class group"] === "03");
    assert.equal((1 + shown["Selected statewide change"]).toFixed(3), achieved.toFixed(3));
  });

  it("warns where only some class groups have the state's loss costs, since the others then outweigh them", () => {
    const tables = () => example("Products").remove("products-classes");
    const lacking = tables().set("class-groups", { "Class group": "05" }, { "State aggregate loss costs": "" });
    assert.match(build(distribution, lacking).problems[0]?.message ?? "", /class group 05 .* multistate loss costs/);
    assert.deepEqual(build(distribution, tables()).problems, []);
  });

  it("builds the whole review for one subline alone", () => {
    const alone = build(liability, only(Tables.ofExample("liability-2018"), "Products"));
    assert.deepEqual(
      alone.results.map(({ label, filed }) => [label, filed]),
      [
        ["Products", -0.082],
        ["Overall", -0.082],
      ],
    );
  });

  it("builds from any of its tables, down to none", () => {
    const changes = (...tables) => {
      const { indicated, filed } = build(
        distribution,
        example("M&C").keepOnly("settings", "sublines", ...tables),
      ).result("M&C");
      return [indicated, filed];
    };
    assert.deepEqual(changes(), [-0.085, -0.085]);
    assert.deepEqual(changes("distribution", "premises-classes"), [-0.085, -0.05]);
    assert.deepEqual(changes("distribution", CELLS), [-0.108, -0.05]);
  });

  it("takes a subline's treatment from its data, whatever its name and the order of its rows", () => {
    const renamed = example(LOCAL);
    for (const table of renamed.names.filter((name) => renamed.rows(name, { Subline: LOCAL }).length > 0)) {
      const rows = renamed.set(table, { Subline: LOCAL }, { Subline: "Contracting" }).rows(table);
      renamed.remove(table).add(table, ...rows.reverse());
    }
    const { figure } = build(distribution, renamed.set("sublines", {}, { "Experience basis": "", "Subline code": "" }));
    const balanced = (of, sheet) => of(sheet, "State", "Oregon / –", "Balanced relativity");
    assert.ok(Math.abs(balanced(figure, "relative change") - balanced(original.figure, "Local relative")) < 1e-12);
  });

  const faults: [string, () => Tables, RegExp][] = [
    ["no monoline cell", () => example("M&C").remove(CELLS, { "Type of policy": "10" }), /no monoline cell/],
    ["cells with no standard", () => example("M&C").remove("distribution"), /no row in Distribution/],
    [
      "a cell that lacks its territory",
      () => example("OL&T").set(CELLS, { Territory: "501", "Type of policy": "31" }, { Territory: "" }),
      /this one has none/,
    ],
    ["states without the filing's own", () => example(LOCAL).setting("State", "Idaho"), /Idaho has no loss costs/],
    [
      "crossed IPMF limits",
      () => example("M&C").set("distribution", {}, { "Minimum IPMF": 1.2, "Maximum IPMF": 0.8 }),
      /above the maximum/,
    ],
    [
      "a class rated as an unknown one",
      () => example(LOCAL).set("products-classes", { Class: "16905" }, { "Rated as class": "1690" }),
      /no change factor of its own/,
    ],
    [
      "a class group with no variance ratio",
      () => example(LOCAL).set("class-groups", { "Class group": "02" }, { "Variance ratio": "" }),
      /Variance ratio is blank/,
    ],
    [
      "a rated class with no loss cost",
      () => example("OL&T").set("premises-classes", { Class: "10010" }, { "Current loss cost": "" }),
      /no current loss cost/,
    ],
  ];
  for (const [fault, tables, message] of faults) {
    it(`refuses ${fault}`, () => assert.match(refusals(distribution, tables()).join("\n"), message));
  }

  it("warns of a figure that the subline's treatment does not read", () => {
    const tables = example("Products").set(
      "class-groups",
      { "Class group": "03" },
      { "Average state relativity": 1.1 },
    );
    assert.match(build(distribution, tables).problems[0].message, /Average state relativity is not used/);
  });

  describe("in LibreOffice", () => {
    needsLibreOffice();

    it("follows overtyped cells, selections and caps, and an IPMF pushed past its limit, as a fresh build does", async () => {
      const withLimits = () =>
        example()
          .remove("premises-classes", { Class: /[2-9]$/ })
          .remove("base-loss-costs")
          .set("premises-classes", { Subline: "OL&T" }, { Exposure: (_, row) => Number(row.Class) % 997 })
          .set("distribution", { Subline: /M&C|Local/ }, { "Minimum IPMF": 0.6, "Maximum IPMF": 1.6 });
      const edited = withLimits()
        .set(CELLS, { Subline: "M&C", "Type of policy": "34" }, { [RATIO]: 9, "Five year occurrences": 900 })
        .set(CELLS, { Subline: "OL&T", Territory: "501", "Class group": "12" }, { [RATIO]: 4.5 })
        .set(CELLS, { Subline: "Products", "Class group": "04" }, { [RATIO]: 0.4 })
        .set(CELLS, { Territory: "Oregon", "Class group": "12" }, { [RATIO]: 1.4 })
        .set("policy-types", { Subline: LOCAL }, { "Selected Bailey relativity": "" })
        .set("class-groups", {}, { "Selected change after capping": "", "Selected statewide indication": "" })
        .set("products-classes", { Class: "10140" }, { "Five year aggregate loss costs": 0, "Current loss cost": 120 })
        .set("distribution", { Subline: LOCAL }, { "Maximum IPMF": 1.3, "Lower cap": "" })
        .set("distribution", { Subline: "OL&T" }, { "Upper cap": "5%", "Selected build-back factor": "" });

      const [before, after] = [withLimits(), edited].map((tables) => build(distribution, tables));
      const held = (filing, sheet) =>
        rowsOf(filing, sheet, "Implicit").flatMap((row) => (row["Held at a limit"] ? row["Indicated IPMF"] : []));
      assert.deepEqual([held(before, "M&C relative"), held(before, "Local relative")], [[], []]);
      assert.ok(held(after, "M&C relative").includes(1.6) && held(after, "Local relative").includes(1.3));
      await assertIsLive(before, after);
    });

    it("asks for a rebuild when a limit is typed in that calls for a run which was not laid out", async () => {
      const tables = () => example("Products").remove("products-classes");
      const before = build(distribution, tables());
      const limited = build(distribution, tables().set("distribution", {}, { "Maximum IPMF": 0.9 }));
      const [recalculated] = await recalculate(await overtypedToMatch(before, limited));
      assert.ok(isRebuildDue(before, recalculated));
    });
  });
});

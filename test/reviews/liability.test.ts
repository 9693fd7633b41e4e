import assert from "node:assert/strict";
import { liability } from "../../src/reviews/liability";
import { assertIsLive, assertTiesOut, build } from "../support/filing";
import { needsLibreOffice } from "../support/libreoffice";
import { Tables } from "../support/tables";

const example = () => Tables.ofExample("liability-2018");
const LOCAL = "Local products/completed operations";
const scaled = (factor) => (text) => (text === "" ? "" : Math.round(Number(text) * factor));

function only(subline) {
  const tables = example();
  const others = new RegExp(`^(?!${subline}$).`);
  for (const name of tables.names) tables.remove(name, { Subline: others });
  return tables;
}

const cellsOf = ({ book }, sheetName) => book.sheets.find(({ name }) => name.includes(sheetName)).cells;

describe("The general liability review", () => {
  let original;
  before(() => (original = build(liability, example())));

  it("gives ISO's changes, and passes its own checks", () => {
    assert.deepEqual(original.result("Overall"), { label: "Overall", indicated: -0.077, filed: -0.07, total: true });
    assert.deepEqual([original.problems, original.failedChecks], [[], []]);
  });

  it("says on Checks where the example's selections cut the flow", () => {
    const said = cellsOf(original, "Checks").map(({ value }) => String(value));
    const about = (subline, words) => said.some((text) => text.startsWith(`${subline}:`) && words.test(text));
    assert.ok(about(LOCAL, /no indemnity or ALAE triangle moves its indication/));
    assert.ok(about("M&C", /exposure trend factors do not follow a change of date/));
    assert.ok(about("Products", /in place of the triangles for bodily injury, deductible coverage ALAE/));
    assert.ok(!about("M&C", /in place of the triangles/));
  });

  for (const subline of ["OL&T", LOCAL]) {
    it(`reviews ${subline} alone, with the same result`, () => {
      const alone = build(liability, only(subline));
      assert.deepEqual(alone.result(subline), original.result(subline));
      assert.equal(alone.result("Overall").indicated, original.result(subline).indicated);
      assert.deepEqual([alone.problems, alone.failedChecks], [[], []]);
    });
  }

  describe("in LibreOffice", () => {
    needsLibreOffice();

    it("ties out to all 22,360 printed figures", () => assertTiesOut(original, "liability-2018", 22_360));

    it("follows overtyped triangles, losses, dates, selections and relativities, down to the class loss costs", async () => {
      const triangle = (Subline, Basis, Measure, year) => ({ Subline, Basis, Measure, "Year ending": year });
      const tables = example()
        .set("triangles", triangle("M&C", "State", "Indemnity", /^201[3-6]/), { 27: scaled(1.2) })
        .set("triangles", triangle("M&C", "Multistate", "Premium", /^201[4-6]/), { 27: scaled(1.01) })
        // A zero takes a ratio away, so that a step with five ratios comes to need a Bondy fill.
        .set("triangles", triangle("OL&T", "State", "Indemnity", /^2000/), { 183: 0 })
        .set("triangles", triangle("OL&T", "Multistate", "Indemnity", /^199[89]/), { 219: scaled(0.99) })
        .set("triangles", triangle("Products", "Multistate", "ALAE", /^(199|200)/), { 195: scaled(1.004) })
        .set("alae-bases", { Subline: "M&C", "Year ending": "2015-06-30" }, { "Ultimate indemnity at ALAE limit": 0 })
        .set("losses", { Subline: "Products", Coverage: "Full" }, { "Basic limit indemnity": scaled(1.15) })
        .set("losses", { Subline: "OL&T", "Loss type": "Fringe" }, { "Selected development factor": 1.5 })
        .set("losses", { Subline: "M&C", "Loss type": "Fringe" }, { "Selected ultimate ALAE": 250_000 })
        .set("experience-years", { Subline: "OL&T" }, { "Incurred occurrences": scaled(2) })
        .setting("Effective date", "2019-02-15")
        .setting("Selected ULAE ratio", "")
        .set("sublines", { Subline: "M&C" }, { "Selected frequency trend": "", "Exposure index effective date": "" })
        .set("sublines", { Subline: "OL&T" }, { "Selected annual net trend": "3%" })
        .set("sublines", { Subline: LOCAL }, { "Exposure index effective date": "2018-03-15" })
        .set("sublines", { Subline: "Products" }, { "Selected bodily injury severity trend": "" })
        .set("severity", { Subline: "Products", "Year ending": "2016-12-31" }, { "Ultimate occurrences": scaled(0.9) })
        .set("aggregate-loss-costs", { Subline: LOCAL }, { "Selected exposure trend factor": "" })
        .set("distribution", { Subline: "M&C" }, { "Selected monoline change": "" })
        .set(
          "relative-change-experience",
          { Subline: "OL&T", "Class group": "01" },
          { "Five year experience ratio": 1.6 },
        );

      const fresh = build(liability, tables);
      for (const subline of ["M&C", "OL&T", "Products", "Local"]) {
        const change = ({ figure }) => figure(`${subline} indication`, "", "Indicated change");
        assert.notEqual(change(fresh), change(original));
      }
      for (const sheet of ["M&C classes", "OL&T classes", "Products classes"]) {
        const values = (filing) =>
          cellsOf(filing, sheet).flatMap(({ value }) => (typeof value === "number" ? value : []));
        assert.notDeepEqual(values(fresh), values(original));
      }
      await assertIsLive(original, fresh);
    });
  });
});

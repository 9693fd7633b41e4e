import assert from "node:assert/strict";
import { property } from "../../src/reviews/property";
import { assertRecalculates, build, overtypedToMatch, placeOf, refusals } from "../support/filing";
import { needsLibreOffice, recalculate, valueAt } from "../support/libreoffice";
import { Tables } from "../support/tables";

const [BG_I, BG_II, SCL] = ["Basic Group I", "Basic Group II", "Special Causes of Loss"];
const textsOf = ({ book }, sheet) =>
  book.sheets
    .find(({ name }) => name.includes(sheet))
    .cells.map(({ value }) => value)
    .join("\n");

/** The example's tables for one coverage. */
function only(coverage: string): Tables {
  const tables = Tables.ofExample("property-2019");
  const others = new RegExp(`^(?!(${coverage}|Exposure)$).`);
  for (const name of tables.names) tables.remove(name, { Coverage: others }).remove(name, { Series: others });
  return tables;
}

const oneTerritory = () =>
  ["cells", "cell-credibility", "territories", "group-history"].reduce(
    (tables, name) => tables.remove(name, { Territory: "01" }),
    only(BG_I),
  );

const fewestTables = () =>
  only(BG_I)
    .keepOnly("settings", "coverages", "experience")
    .set("coverages", {}, { "Selected expected experience ratio": 1.009 });

const companyData = () =>
  only(BG_II).set(
    "experience",
    {},
    { "Trended incurred losses": "", "Loss costs at current level": "", "Record-level correction": "" },
  );

/** No monoline cells, a type of policy and a group without weight, and choices that the example does not make. */
const sparse = () =>
  only(SCL)
    .remove("cells", { "Type of policy": /10|38/ })
    .remove("cell-credibility", { "Policy group": "Monoline" })
    .set("cells", { "Type of policy": "33" }, { "Latest year loss costs": 0 })
    .set("cells", { Group: "07" }, { "Latest year loss costs": 0, "Experience period loss costs": 0 })
    .set("coverages", {}, { "Excess method": "None" })
    .set("types-of-policy", { "Type of policy": "32" }, { "Current IPMF": "", "Low cap": "", "High cap": "" })
    .add("selected-development", {
      Coverage: SCL,
      "Selected average": "Volume weighted all",
      "Selected tail": 1.02,
      15: "",
    })
    .remove("excess-history")
    .remove("study-cost-factors")
    .remove("groups")
    .remove("present-loss-costs");

describe("The commercial property review, on other inputs", () => {
  const built = {};
  const variations = { alone: () => only(BG_II), oneTerritory, fewestTables, companyData, sparse };
  const filing = (name) => (built[name] ??= build(property, variations[name]()));

  it("gives one coverage alone the change that ISO prints for it", () => {
    assert.deepEqual(
      filing("alone").results.map((result) => result.filed),
      [0.129, 0.129],
    );
  });

  it("reviews a state with one territory, whose multiplier stays 1", () => {
    const { figure, result, failedChecks } = filing("oneTerritory");
    assert.equal(figure("relativities", "Territory multipliers", "08 / Balance of State", "Indicated multiplier"), 1);
    assert.equal(figure("relativities", "Territory", "08 / Balance of State", "Monoline change"), result(BG_I).filed);
    assert.deepEqual(failedChecks, []);
  });

  it("gives a statewide indication from three tables", () => {
    // With no development or frequency trend, the weighted ratios are .109, .218, .223, .266 and .288.
    // Then .26 × 1.104 + .74 × 1.009 = 1.034.
    assert.equal(filing("fewestTables").result("Overall").filed, 0.034);
    assert.match(textsOf(filing("fewestTables"), "Checks"), /has no triangle, so its losses are not developed/);
  });

  it("copes with levels that have no cells or no weight", () => {
    const { figure, failedChecks, problems } = filing("sparse");
    assert.equal(figure("relativities", "Category", "07", "Weighted relativity"), 1);
    assert.equal(figure("IPMFs", SCL, "38 / Contractors", "Indicated IPMF"), 0.99);
    assert.equal(figure("evaluation", "Adjusted losses", "2014-06-30", "Development factor"), 1.02);
    assert.deepEqual([problems, failedChecks], [[], []]);
  });

  it("does not depend on the order of rows", () => {
    const reversed = only(SCL);
    for (const name of reversed.names) {
      const rows = reversed.rows(name).toReversed();
      reversed.remove(name).add(name, ...rows);
    }
    assert.equal(build(property, reversed).result(SCL).filed, 0.068);
  });

  it("revises a column of class loss costs under any heading", () => {
    const row = { Coverage: BG_II, "Class code": "7", "Rating group": "A", "Log cabin": 1, Notes: "New" };
    const { figure, problems } = build(property, only(BG_II).add("class-loss-costs", row));
    assert.equal(figure("class loss costs", "", "7 / 7 / A", "Revised loss cost: Log cabin"), 1.129);
    assert.deepEqual(problems, []);
  });

  describe("with trended amounts left blank", () => {
    const YEARS = ["2009-06-30", "2017-06-30", "2018-06-30"];
    const column = (sheet, block, heading) =>
      YEARS.map((year) => filing("companyData").figure(sheet, block, year, heading));

    // The expected figures were worked by a separate program, from ISO's printed trend factors.
    it("approximates trended losses", () => {
      assert.deepEqual(column("evaluation", "Adjusted losses", "Trended losses"), [1390332, 18677242, 3405005]);
    });

    it("approximates loss costs at current level by parallelogram", () => {
      assert.deepEqual(column("approximations", "On-level", "On-level factor"), [1.045, 1.071, 1.04]);
      assert.deepEqual(column("evaluation", "", "Aggregate loss costs at current level"), [2727661, 2847154, 2656295]);
    });

    it("labels them as approximations where they are used, and only then", () => {
      for (const sheet of ["Summary", "evaluation", "Average loss trend", "Unadjusted experience"]) {
        assert.match(textsOf(filing("companyData"), sheet), /APPROXIMAT|Approximation/);
        assert.doesNotMatch(textsOf(filing("alone"), sheet), /APPROXIMAT|Approximation/);
      }
      assert.doesNotMatch(textsOf(filing("companyData"), "Checks"), /will not follow/);
    });
  });

  it("keeps the indicated changes apart from a selected coverage change", () => {
    const { figure, results } = build(property, only(BG_II).set("coverages", {}, { "Selected coverage change": "0%" }));
    const { indicated, filed } = results[0];
    const relativity = figure("relativities", "", "10 Monoline", "Normalized relativity");
    assert.deepEqual([indicated, results[1].indicated], [0.129, 0.129]);
    assert.equal((1 + filed).toFixed(3), relativity.toFixed(3));
    assert.equal(figure("Summary", "", BG_II, "Coverage change"), 0);
  });

  it("fails a check where a blank experience ratio would count as no losses, even in the first pass", () => {
    const blank = { "Experience period loss costs": "", "Experience ratio": "" };
    for (const tables of [
      only(BG_II).set("types-of-policy", {}, { "Selected IPMF": "", "High cap": "" }),
      only(BG_II).set("types-of-policy", { "Type of policy": "31" }, { "Selected IPMF": "", "High cap": 1.2 }),
      only(BG_II).set("cells", { "Type of policy": "10" }, blank),
    ]) {
      assert.match(build(property, tables).failedChecks.join(), /has an experience ratio or a selected IPMF/);
    }
  });

  describe("refuses", () => {
    const cases: [string, () => Tables, RegExp][] = [
      [
        "an experience year that the excess history lacks",
        () => only(SCL).remove("excess-history", { Year: "2016" }),
        /no row for Special Causes of Loss in 2016/,
      ],
      [
        "a blank that cannot be approximated",
        () => companyData().remove("amount-of-insurance-trend"),
        /cannot be approximated/,
      ],
      [
        "an expected ratio that has no trend to come from",
        () => only(BG_I).keepOnly("settings", "coverages", "experience"),
        /Selected expected experience ratio is blank/,
      ],
      [
        "a gap in the quarters",
        () => only(BG_II).remove("cost-indices", { "Period ending": "2017-06-30" }),
        /not 3 months after/,
      ],
      [
        "a gap in a trend series",
        () => only(BG_II).remove("amount-of-insurance-trend", { Year: "2012" }),
        /no row for the year before/,
      ],
      [
        "a cell of a simultaneous review with a weight, but no experience",
        () => only(SCL).set("cells", { Group: "14" }, { "Experience period loss costs": "", "Experience ratio": "" }),
        /no experience ratio/,
      ],
      [
        "an experience ratio without the loss costs that give it credibility",
        () => only(BG_II).set("cells", { "Type of policy": "10" }, { "Experience period loss costs": "" }),
        /none for the experience period/,
      ],
      [
        "a misspelt group",
        () => only(SCL).set("cells", { Group: "14" }, { Group: "41" }),
        /Group "41" .* is not in Groups/,
      ],
      [
        "a misspelt territory",
        () => only(BG_I).set("cells", { Territory: "01" }, { Territory: "10" }),
        /is not in Territories/,
      ],
      [
        "a base territory that the coverage lacks",
        () => only(BG_I).set("coverages", {}, { "Base territory": "09" }),
        /has no territory "09"/,
      ],
      [
        "a policy group without its constant",
        () => only(SCL).remove("cell-credibility", { "Policy group": "Premises" }),
        /Cell credibility has no row/,
      ],
      [
        "groups in a review by type of policy",
        () => only(SCL).set("coverages", {}, { "Group name": "" }),
        /by type of policy only/,
      ],
      [
        "cells without a monoline type of policy",
        () => only(BG_II).set("types-of-policy", {}, { "Policy group": "Premises" }),
        /no monoline type/,
      ],
    ];
    for (const [what, tables, message] of cases)
      it(what, () => assert.match(refusals(property, tables()).join("\n"), message));
  });

  describe("in LibreOffice", () => {
    needsLibreOffice();

    it("recalculates each to its stored values, with no error cell", () =>
      assertRecalculates(...["oneTerritory", "fewestTables", "sparse"].map(filing)));

    it("says on Checks when the date is overtyped, until the typed amounts have followed", async () => {
      const original = filing("fewestTables");
      const later = () => fewestTables().setting("Effective date", "2021-01-01");
      const trend = (amount) => Math.round(amount * 1.02);
      const withCosts = () => later().set("experience", {}, { "Loss costs at current level": trend });
      const withBoth = withCosts().set("experience", {}, { "Normal losses with excess load": trend });
      const files = [later(), withCosts(), withBoth].map((tables) =>
        overtypedToMatch(original, build(property, tables)),
      );
      const recalculated = await recalculate(...(await Promise.all(files)));
      const status = ["Checks", "Status", `${BG_I}: typed amounts are for another effective date`] as const;
      assert.equal(original.figure(...status), 0);
      assert.deepEqual(
        recalculated.map((cells) => valueAt(cells, placeOf(original.book, ...status))),
        [1, 1, 0],
      );
      const checks = recalculated[0].get("Checks").map(({ value }) => value);
      assert.match(checks.join("\n"), /THE EFFECTIVE DATE HAS CHANGED since the build, from 1\/1\/2020/);
    });
  });
});

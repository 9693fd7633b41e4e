import assert from "node:assert/strict";
import { property } from "../../src/reviews/property";
import { assertIsLive, assertTiesOut, build } from "../support/filing";
import { needsLibreOffice } from "../support/libreoffice";
import { Tables } from "../support/tables";

const example = () => Tables.ofExample("property-2019");
const [BG_I, BG_II, SCL] = ["Basic Group I", "Basic Group II", "Special Causes of Loss"];
const type = (Coverage, code) => ({ Coverage, "Type of policy": code });
const textsOf = ({ book }, sheet) =>
  book.sheets
    .find(({ name }) => name.includes(sheet))
    .cells.map(({ value }) => value)
    .join("\n");

const pastTheCaps = () =>
  example()
    .set("types-of-policy", type(BG_I, "31"), { "Low cap": 0.9 })
    .set("types-of-policy", type(BG_I, "35"), { "High cap": 1.1 })
    .set("types-of-policy", type(BG_II, "37"), { "Low cap": 0.6 })
    .set("types-of-policy", type(SCL, "37"), { "Low cap": 0.65 });

describe("The commercial property review", () => {
  let original;
  before(() => (original = build(property, example())));

  it("gives ISO's changes, and passes its own checks", () => {
    const changes = [BG_I, BG_II, SCL, "Overall"].map((label) => original.result(label).filed);
    assert.deepEqual(changes, [0.077, 0.129, 0.068, 0.081]);
    assert.deepEqual([original.problems, original.failedChecks], [[], []]);
  });

  it("says on Checks that typed amounts will not follow the date, and lists the corrections as back-solved", () => {
    assert.match(
      textsOf(original, "Checks"),
      /Basic Group II: typed loss costs and losses are already trended, and will not follow/,
    );
    const correction = "Basic Group I 2014 record-level correction (back-solved)";
    const shown = ["Calculated", "Selected"].map((column) =>
      original.figure("Checks", "Selections", correction, column),
    );
    assert.deepEqual(shown, [1, 1.00259612]);
  });

  it("charts the trend fits and the changes by group and territory", () => {
    const titles = original.book.sheets.flatMap(({ charts = [] }) => charts.map(({ title }) => title));
    const expected = [
      "Buildings index",
      "Time element index",
      "Monoline change by rating group",
      "Monoline change by territory",
    ];
    assert.deepEqual(
      expected.filter((title) => !titles.includes(title)),
      [],
    );
  });

  // ISO prints no review in which a cap binds. These figures were worked from the method by a separate program.
  describe("with IPMFs past their caps", () => {
    let capped;
    before(() => (capped = build(property, pastTheCaps())));
    const ipmfs = (coverage, ...rows) => rows.map((row) => capped.figure("IPMFs", coverage, row, "Indicated IPMF"));

    it("runs a simultaneous review again, with the held types of policy as monoline", () => {
      assert.deepEqual([capped.result(BG_I).filed, capped.result(SCL).filed], [0.1, 0.011]);
      assert.equal(capped.figure("BG I relativities", "Type of policy", "10 / Monoline", "Balanced relativity"), 1.084);
      assert.equal(
        capped.figure("BG I relativities", "Type of policy", "35 / Institutional", "Balanced relativity"),
        "–",
      );
      assert.deepEqual(ipmfs(BG_I, "31 / Motel/hotel", "32 / Apartment", "35 / Institutional"), [0.9, 0.969, 1.1]);
      assert.deepEqual(ipmfs(SCL, "36 / Services", "37 / Industrial/processing"), [0.653, 0.65]);
      assert.match(textsOf(capped, "BG I relativities"), /part of monoline: type of policy 31 35\./);
      assert.deepEqual(capped.failedChecks, []);
    });

    it("runs a review by type of policy again", () => {
      assert.equal(capped.result(BG_II).filed, 0.154);
      assert.equal(capped.figure("BG II relativities", "", "10 Monoline", "Normalized relativity"), 1.0763);
      assert.deepEqual(ipmfs(BG_II, "32 / Apartment", "37 / Industrial/processing"), [0.785, 0.6]);
    });
  });

  describe("in LibreOffice", () => {
    needsLibreOffice();

    it("ties out to all 2,386 printed figures", () => assertTiesOut(original, "property-2019", 2386));

    it("follows overtyped losses, dates, selections, cleared amounts and IPMFs pushed past their caps", async () => {
      const edited = example()
        .set("types-of-policy", type(BG_I, "35"), { "High cap": 1.1 })
        .set("types-of-policy", type(BG_I, "33"), { "Selected IPMF": 1 })
        .set("cells", type(BG_II, "37"), { "Experience ratio": 0 })
        .set("types-of-policy", type(BG_II, "37"), { "Current IPMF": 0.52 })
        .set("cells", type(SCL, "37"), { "Experience ratio": 0 })
        .set("types-of-policy", type(SCL, "37"), { "Current IPMF": 0.51 })
        .setting("Effective date", "2020-07-15")
        .setting("Link ratios averaged", 3)
        .set("experience", { Coverage: BG_II }, { "Trended incurred losses": "", "Loss costs at current level": "" })
        .set("experience", { Coverage: SCL }, { Weight: "", "Record-level correction": "" })
        .set("experience", { Coverage: BG_I, "Year ending": "2018-06-30" }, { "Normal losses with excess load": 2e7 })
        .set(
          "excess-history",
          { Coverage: BG_II, Year: "2017" },
          { "Normal losses": "", "State excess loss ratio": "" },
        )
        .set("cost-indices", { "Period ending": "2019-03-31" }, { "Buildings index": 123, "Time element index": 1.02 })
        .set("loss-trend", { Coverage: BG_II }, { "Selected severity trend": "", "Selected premium trend": "3%" })
        .set("coverages", { Coverage: BG_I }, { "Selected expense ratio": "", "Selected claims standard": 5000 })
        .set("coverages", { Coverage: SCL }, { "Selected coverage change": "5%" })
        .set("cell-credibility", { Coverage: SCL }, { "Selected cell count": "", "Selected mean": "" })
        .set("class-loss-costs", { "Class code": "0074" }, { Frame: 0.5 });
      const fresh = build(property, edited);
      const heldAt = (coverage, row) => fresh.figure("IPMFs", coverage, row, "Held at");
      assert.equal(heldAt(BG_I, "35 / Institutional"), 1.1);
      assert.deepEqual(
        [BG_II, SCL].map((coverage) => heldAt(coverage, "37 / Industrial/processing")),
        [0.5, 0.5],
      );
      await assertIsLive(original, fresh);
    });
  });
});

import assert from "node:assert/strict";
import { auto } from "../../src/reviews/auto";
import { assertIsLive, assertRecalculates, build, refusals } from "../support/filing";
import { needsLibreOffice } from "../support/libreoffice";
import { Tables } from "../support/tables";

const example = () => Tables.ofExample("auto-2019");
const company = () => Tables.ofExample("invented-company");
const PIP = { Class: "PPT", "Loss type": "PIP" };
const warnings = (tables) =>
  build(auto, tables)
    .problems.map(({ message }) => message)
    .join("\n");

describe("The commercial auto review, on other inputs", () => {
  it("gives an indication from the five required tables", () => {
    const tables = example()
      .keepOnly("settings", "coverages", "loss-types", "experience", "year-weights")
      .remove("coverages", { Coverage: /Liability|PIP|OTC/ })
      .remove("loss-types", { Coverage: /Liability|PIP|OTC/ })
      .remove("experience", { Coverage: /Liability|PIP|OTC/ });
    const { figure } = build(auto, tables);
    // Not developed, but loaded by 1.130 and trended by 1.045^5.
    const [{ Losses }] = tables.rows("experience", { Class: "TTT", "Year ending": "2016-06-30" });
    assert.equal(
      figure("TTT collision indication", "", "2016-06-30", "Adjusted losses and LAE"),
      Math.round(Number(Losses) * 1.13 * 1.246),
    );
    assert.equal(figure("TTT collision indication", "Collision losses", "2018-06-30", "Development factor"), 1);
  });

  it("does not take the shorter period when mean claims only equal its threshold", () => {
    const yearsUsed = (claims) =>
      build(auto, company().set("experience", { Coverage: "Liability" }, { Claims: claims })).figure(
        "B1",
        "Years used",
        "Years used",
      );
    assert.deepEqual([1000, 1001, 5000, 5001].map(yearsUsed), [5, 3, 3, 2]);
  });

  it("takes a selected average, link factor and tail", () => {
    const tables = example().add("selected-development", {
      ...PIP,
      "Selected average": "Latest five",
      "Selected tail": 1.1,
      27: 1,
    });
    const factor = (step) =>
      build(auto, tables).figure("PPT PIP development", "Factors to ultimate", step, "Factor to ultimate");
    // ISO's means of five are 0.856, 0.910, 0.981 and 0.988.
    assert.deepEqual([factor("15 to 27"), factor("63 to ultimate")], [0.913, 1.1]);
  });

  it("takes a table of selected development that has a tail and no ages", () => {
    const { figure } = build(auto, example().add("selected-development", { ...PIP, "Selected tail": 1.1 }));
    assert.equal(figure("PPT PIP development", "Factors to ultimate", "63 to ultimate", "Factor to ultimate"), 1.1);
  });

  describe("places each year of experience in its triangle by date", () => {
    const BI = { Class: "TTT", "Loss type": "Bodily injury" };
    const factors = (tables, sheet = "PPT PIP indication", block = "PIP losses") => {
      const { figure } = build(auto, tables);
      return ["2018", "2017", "2016"].map((year) => figure(sheet, block, `${year}-06-30`, "Development factor"));
    };
    const PRINTED = [0.762, 0.878, 0.974];

    it("past an empty row for next year", () => {
      const tables = example().add("triangles", { ...PIP, Basis: "State", "Year ending": "2019-06-30" });
      assert.deepEqual(factors(tables), PRINTED);
    });

    it("where the last ages are more than a year apart", () => {
      const tables = example()
        .set("triangles", PIP, { 87: (_, row) => row[63] })
        .set("triangles", PIP, { 63: "" })
        .set("experience", { Coverage: "PIP" }, { Claims: 400 })
        .remove("experience", { Coverage: "PIP", "Year ending": "2014-06-30" });
      assert.deepEqual(factors(tables), PRINTED);
    });

    it("where the multistate triangle lacks the latest year", () => {
      const ofLiability = (tables) => factors(tables, "TTT liability indication", "Bodily injury losses");
      const tables = example().remove("triangles", { ...BI, Basis: "Multistate", "Year ending": "2018-06-30" });
      assert.deepEqual(ofLiability(tables), ofLiability(example()));
      assert.match(warnings(tables), /end in different years/);
    });
  });

  it("carries over, with a warning, a coverage that has territory experience but is not reviewed", () => {
    const tables = example();
    for (const table of ["coverages", "loss-types", "experience"])
      tables.remove(table, { Class: "TTT", Coverage: "Liability" });
    tables.remove("triangles", { Class: "TTT" }).remove("trend-data", { Class: "TTT", "Loss type": /Bodily|Property/ });
    assert.equal(build(auto, tables).figure("Loss cost pages", "Territory 104", "TTT", "Liability"), 198);
    assert.match(warnings(tables), /TTT liability has experience here, .* not revised/);
  });

  it("takes a selected hired auto loss cost where its base class has no territories", () => {
    const tables = example().remove("territories").remove("derived-classes").remove("medical-payments");
    assert.match(warnings(tables), /"TTT" has no rows in Territories/);
  });

  it("warns that a class's own state series is not weighed with the multistate series of All", () => {
    const state = example().rows("trend-data", { "Loss type": "Bodily injury", Measure: "Severity", Basis: "State" });
    const tables = example().add("trend-data", ...state.map((row) => ({ ...row, Class: "PPT" })));
    assert.match(warnings(tables), /PPT bodily injury is trended by its own series alone/);
  });

  it("warns of an effective date within the experience", () => {
    const tables = example().setting("Effective date", "2018-01-01").setting("Prior effective date", "2017-01-01");
    assert.match(warnings(tables), /not after the end of the experience/);
  });

  it("applies a law change to losses that are not yet adjusted", () => {
    const { figure } = build(auto, example().set("law-changes", {}, { "Losses already adjusted": "No" }));
    const losses = (column) => figure("PPT PIP indication", "PIP losses", "2017-06-30", column);
    assert.equal(losses("Losses under the new law"), Math.round(losses("Losses") * 1.02));
  });

  it("lists a mistyped number, a duplicate key and unknown classes at once, each with its cell and cure", () => {
    const tables = example()
      .set("experience", { Class: "TTT", Coverage: "OTC", "Year ending": "2014-06-30" }, { Claims: "7l2" })
      .add("coverages", example().rows("coverages")[0])
      .set("wind-and-water", { Class: "PPT", Year: "1990" }, { Class: "PTT" })
      .set("derived-classes", { Class: "Van pools", Coverage: "OTC" }, { "Base class": "Trucks" })
      .set("territories", { Class: "TTT", Coverage: "OTC", Territory: "104" }, { Class: "TT" });
    const errors = refusals(auto, tables);
    assert.equal(errors.length, 5, errors.join("\n"));
    for (const table of ["Experience", "Coverages", "Wind and water", "Derived classes", "Territories"]) {
      assert.ok(
        errors.some((error) => new RegExp(`^${table}, [\\w.-]+![A-Z]+\\d+: .+\\. .+\\.$`).test(error)),
        table,
      );
    }
  });

  const REFUSED = {
    "a missing year": [
      () => example().remove("experience", { Class: "PPT", Coverage: "OTC", "Year ending": "2016-06-30" }),
      /not 12 months after/,
    ],
    "a gap in a trend series": [
      () => example().remove("trend-data", { "Period ending": "2016-06-30", Measure: "Income index" }),
      /not 3 months after/,
    ],
    "a trend that is neither selected nor calculable": [
      () => example().remove("trend-data"),
      /Selected severity trend is blank/,
    ],
    "losses that no loss type reads": [
      () =>
        company()
          .keepOnly("settings", "coverages", "loss-types", "experience", "year-weights")
          .remove("loss-types", { "Loss type": "Property damage" }),
      /no loss type for these losses/,
    ],
    "experience later than its triangle": [
      () => example().remove("triangles", { ...PIP, "Year ending": "2018-06-30" }),
      /not one of the PPT PIP triangle's/,
    ],
    "a triangle padded with zeros": [
      () => example().set("triangles", PIP, { 27: (text) => text || 0, 39: (text) => text || 0 }),
      /0 at ages that it cannot have reached/,
    ],
    "a state triangle at other ages than the multistate one": [
      () => example().set("triangles", { "Loss type": "Bodily injury", Basis: "State" }, { 15: "" }),
      /state triangle of TTT bodily injury is at 27, 39 months/,
    ],
    "Total LAE beside Unallocated LAE": [
      () => example().set("expenses", { "Expense group": "Bodily injury" }, { "Total LAE": 900_000 }),
      /Both Unallocated LAE and Total LAE/,
    ],
    "wind and water losses for liability": [
      () => example().add("wind-and-water", { ...example().rows("wind-and-water")[0], Coverage: "Liability" }),
      /TTT liability has no wind and water losses/,
    ],
    "two series of one price index": [
      () => {
        const income = example().rows("trend-data", { Measure: "Income index" });
        return example().add("trend-data", ...income.map((row) => ({ ...row, Basis: "State" })));
      },
      /price index has several series/,
    ],
    "a territory table with no exposure": [
      () => company().set("territories", {}, { "Earned car years": 0 }),
      /Territories, .*divide by zero/,
    ],
  };
  for (const [what, [tables, message]] of Object.entries(REFUSED)) {
    it(`refuses ${what}`, () => assert.match(refusals(auto, tables()).join("\n"), message));
  }

  describe("in LibreOffice", () => {
    needsLibreOffice();
    const plain = () => company().remove("loss-cost-multipliers").remove("company-exposures").remove("premium-caps");

    it("keeps any name as text", () => {
      const tables = plain();
      const names = {
        "Light trucks": `O'Neil [x] "${"long ".repeat(9)}"!`,
        "Delivery vans": "=1+1",
        City: "007",
        Coast: "*",
      };
      for (const row of tables.names.flatMap((table) => tables.rows(table))) {
        for (const [heading, text] of Object.entries(row)) row[heading] = names[text] ?? text;
      }
      const built = build(auto, tables);
      assert.equal(built.result("Overall").filed, build(auto, plain()).result("Overall").filed);
      return assertRecalculates(built);
    });

    it("follows overtyped development selections", () => {
      const selecting = (cells) =>
        plain().add("selected-development", {
          Class: "Light trucks",
          "Loss type": "Bodily injury",
          15: "",
          27: 1.2,
          ...cells,
        });
      const edited = selecting({ "Selected average": "Volume weighted five", "Selected tail": 1.02, 15: 1.4, 27: "" });
      return assertIsLive(build(auto, selecting({})), build(auto, edited));
    });
  });
});

import assert from "node:assert/strict";
import fc from "fast-check";
import { writeXlsx } from "../../src/hosts/xlsx/write";
import { bondyTail } from "../../src/methods/bondy";
import { toSerial } from "../../src/methods/calendar";
import { developmentFactors } from "../../src/methods/development-factors";
import { round } from "../../src/methods/rounding";
import { liability } from "../../src/reviews/liability";
import { assertRecalculates, build, placeOf, refusals } from "../support/filing";
import { needsLibreOffice, overtype, recalculate, valueAt } from "../support/libreoffice";
import {
  ALAE_BASE,
  constant,
  developed,
  ending,
  fewest,
  INJURY,
  LATEST,
  SHOPS,
  withAlae,
  withExposure,
  withStandard,
  withState,
  withTriangle,
} from "./liability-indication-support";

const lossFigure = (filing, line, column, year = 2023) =>
  filing.figure("Shops losses", "", `Bodily injury, full coverage: ${line} / ${year}-12-31`, column);
const factorOf = (tables, year?) => lossFigure(build(liability, tables), "indemnity", "Development factor", year);
const warnings = (tables) => build(liability, tables).problems.map(({ message }) => message);

describe("General liability indications", () => {
  it("need only five tables", () => {
    // 600,000 × 1.2 × 1.1 × 1.147 and 500,000 × 1.5 × 1.1 × 1.103 give ratios of 0.908 and 0.910.
    const filing = build(liability, fewest());
    assert.equal(filing.figure("indication", "", "2022-12-31", "Adjusted losses and LAE"), 908_424);
    assert.equal(filing.result("Overall").indicated, -0.091);
    assert.deepEqual([filing.problems, filing.failedChecks], [[], []]);
  });

  describe("development", () => {
    it("fills and ends any triangle as the worksheet functions do, zeros included", () => {
      const growth = fc.oneof({ weight: 9, arbitrary: fc.integer({ min: 950, max: 1300 }) }, fc.constant(0));
      const triangles = fc
        .integer({ min: 3, max: 9 })
        .chain((size) =>
          fc.tuple(
            ...Array.from({ length: size }, (_, year) =>
              fc.array(growth, { minLength: size - year, maxLength: size - year }),
            ),
          ),
        )
        .map((rows) => rows.map((row) => row.map((amount, age) => (age === 0 ? 1000 : amount))));
      const agrees = fc.property(triangles, (rows) => {
        const factors = developmentFactors(rows, { average: "bondy", digits: 3 });
        const expected = round(
          factors.reduce((a, b) => a * b, round(bondyTail(factors), 3)),
          3,
        );
        const tables = withTriangle(
          fewest().set("losses", LATEST, { "Selected development factor": "" }),
          "State",
          "Indemnity",
          rows,
        );
        assert.equal(factorOf(tables), expected);
      });
      fc.assert(agrees, { seed: 2018, numRuns: 40 });
    });

    it("weights the state by its volume where there is a constant, and keeps the multistate tail", () => {
      // Z = 300 / (300 + 900), so the first step is 1.625; 1.625 × 1.1 × 1.03 = 1.841.
      const tables = withState(developed()).add("credibility-constants", constant);
      assert.deepEqual([factorOf(tables, 2022), factorOf(tables)], [1.133, 1.841]);
    });

    it("takes a selected average, factor and tail", () => {
      const selections = { "Selected average": "Volume weighted all", "Selected tail": 1.05, 24: 1.2 };
      const tables = developed()
        .set("triangles", ending(2022), { 24: 3600 })
        .add("selected-development", { ...INJURY, Measure: "Indemnity", ...selections });
      // (1,500 + 3,600) / 3,000 × 1.2 × 1.05.
      assert.equal(factorOf(tables), 2.142);
    });

    it("develops premium to the maturity age, or else to its last", () => {
      const tables = withTriangle(fewest(), "State", "Premium", [[1000, 1100, 1122], [1000, 1100], [1000]]);
      const factor = () =>
        build(liability, tables).figure("Shops loss costs", "", "Monoline / 2023-12-31", "Exposure development factor");
      assert.equal(factor(), 1.122);
      tables.setting("Exposure maturity age", 24);
      assert.equal(factor(), 1.1);
    });

    it("adds the ALAE still to come, and passes over a year that has no base", () => {
      // The steps' shares are (0.2 + 0.3) / 2 and 0.1.
      const tables = withAlae(fewest());
      const ultimate = (year) => lossFigure(build(liability, tables), "ALAE", "Amount", year);
      assert.deepEqual([ultimate(2022), ultimate(2023)], [130_000, 330_000]);
      tables.remove("alae-bases", ending(2022));
      assert.equal(ultimate(2023), 290_000);
      assert.match(warnings(tables).join(), /no base for 2022-12-31/);
    });

    it("gives the state's ALAE no weight at a step where it has no percentage", () => {
      const tables = withTriangle(withAlae(withState(developed())), "State", "ALAE", [[1, 2, 3], [1, 2], [1]])
        .add("credibility-constants", constant)
        .add("alae-bases", ...[2021, 2022].map((year) => ({ ...INJURY, Basis: "State", ...ending(year) })));
      const ultimate = (base) => {
        tables.set("alae-bases", { Basis: "State" }, { [ALAE_BASE]: base });
        return lossFigure(build(liability, tables), "ALAE", "Amount");
      };
      // With bases the first step is 0.25 × 0.05 + 0.75 × 0.25; without, the multistate 0.25.
      assert.deepEqual([ultimate(20), ultimate(0)], [290_000, 330_000]);
    });

    it("gives the state no weight where its constant is blank", () => {
      const tables = withState(developed()).add("credibility-constants", { ...constant, "Credibility constant": "" });
      assert.equal(factorOf(tables), factorOf(developed()));
    });

    it("takes a selected ultimate ALAE without the indemnity that a calculated one needs", () => {
      const tables = withAlae(fewest()).set("losses", LATEST, { [ALAE_BASE]: "", "Selected ultimate ALAE": 70_000 });
      assert.equal(lossFigure(build(liability, tables), "ALAE", "Amount"), 70_000);
    });

    it("takes the ALAE of medical payments as reported", () => {
      const tables = fewest().set("losses", {}, { "Loss type": "Medical payments", "Reported ALAE": 700 });
      const line = "Medical payments, full coverage: ALAE / 2023-12-31";
      assert.equal(build(liability, tables).figure("Shops losses", "", line, "Amount"), 700);
    });
  });

  describe("trend", () => {
    it("makes exposure trend factors from the groups' shares", () => {
      // 1 + 0.5 × (1.05^t - 1) + 0.3 × (1.02^t - 1), at 3.5 and 2.5 years.
      const { figure } = build(liability, withExposure(fewest()));
      const factor = (year) => figure("Shops loss costs", "", `Monoline / ${year}-12-31`, "Exposure trend factor");
      assert.deepEqual([factor(2022), factor(2023)], [1.115, 1.08]);
    });

    it("falls back on the fits, which go by time and not by row", () => {
      const tables = fewest().set(
        "sublines",
        {},
        { "Selected bodily injury severity trend": "", "Selected frequency trend": "" },
      );
      for (const year of [2017, 2018, 2021, 2023]) {
        const [losses, occurrences] = [1e6 * 1.06 ** (year - 2017), 5000 * 0.97 ** (year - 2017)];
        tables
          .add("severity", {
            ...INJURY,
            ...ending(year),
            "Ultimate paid losses and ALAE": losses,
            "Ultimate occurrences": 100,
          })
          .add("frequency", {
            ...SHOPS,
            ...ending(year),
            "Loss costs at current level": 1e8,
            "Ultimate occurrences": occurrences,
          });
      }
      const filing = build(liability, tables);
      // 1.06 and 0.97, each to the power of 2.5.
      assert.deepEqual(
        ["Severity trend", "Frequency trend"].map((column) => lossFigure(filing, "indemnity", column)),
        [1.157, 0.927],
      );
    });

    it("gives the complement of credibility to the net trend", () => {
      // Net trend is 1.04 / 1.08^(1 / 2.5) = 1.008, or 1.012 over 1.5 years. The ratios are 0.815 and 0.843, and Z is 0.5.
      const { figure } = build(liability, withStandard(withExposure(fewest())));
      const lines = ["Weighted experience ratio", "Expected experience ratio", "Credibility", "Indicated change"];
      assert.deepEqual(
        lines.map((line) => figure("indication", "", line)),
        [0.832, 1.012, 0.5, -0.078],
      );
    });

    it("counts a selected property damage trend in the net trend, though there are no such losses", () => {
      const tables = withStandard(fewest()).set("sublines", {}, { "Selected property damage severity trend": "10%" });
      assert.equal(build(liability, tables).figure("indication", "", "Severity trend"), 0.07);
    });

    it("fails a check where the effective date comes before the experience has ended", () => {
      const { failedChecks } = build(liability, fewest().setting("Effective date", "2015-01-01"));
      assert.match(failedChecks.join(), /the experience ends by the assumed effective date/);
    });
  });

  describe("bad input", () => {
    const refused = {
      "weights that miss 100%": [fewest().set("experience-years", LATEST, { Weight: "50%" }), /add to 90%/],
      "a year without losses": [fewest().remove("losses", LATEST), /Losses has no figures for this subline and year/],
      "losses with neither a triangle nor a factor": [developed().remove("triangles"), /Triangles has no indemnity/],
      "a year that the triangle lacks": [developed().remove("triangles", LATEST), /development, 2023-12-31/],
      "a gap in a triangle's years": [developed().remove("triangles", ending(2022)), /not 12 months after/],
      "zeros for the ages not yet reached": [
        developed().set("triangles", LATEST, { 24: 0, 36: 0 }).set("triangles", ending(2022), { 36: 0 }),
        /0 at ages that it cannot have reached/,
      ],
      "ALAE without bases": [withAlae(fewest()).remove("alae-bases"), /ALAE bases has no rows/],
      "ALAE without its indemnity": [
        withAlae(fewest()).set("losses", LATEST, { [ALAE_BASE]: "" }),
        /Reported ALAE is given/,
      ],
      "a constant at no age of the triangle": [
        withState(developed()).add("credibility-constants", { ...constant, "From age": 15 }),
        /no step from 15 months/,
      ],
      "selected factors without a triangle": [
        fewest().add("selected-development", { ...INJURY, Measure: "Indemnity", "Selected tail": 1.1 }),
        /has no triangle/,
      ],
      "premium by loss type": [developed().set("triangles", {}, { Measure: "Premium" }), /whole subline/],
      "indices that stop short": [
        withExposure(fewest()).setting("Effective date", "2025-01-02"),
        /no value for the year ending 2026-09-30/,
      ],
      "shares above 100%": [
        withExposure(fewest()).set("exposure-groups", {}, { "Share of loss costs": "60%" }),
        /add to 120%/,
      ],
      "no exposure trend": [
        withExposure(fewest()).set("exposure-groups", {}, { "Share of loss costs": "" }),
        /Share of loss costs/,
      ],
      "no severity trend": [fewest().set("losses", {}, { "Loss type": "Fringe" }), /fringe severity trend/],
      "a standard without a prior date": [
        withStandard(fewest()).setting("Prior effective date", ""),
        /Prior effective date is blank/,
      ],
    };
    for (const [what, [tables, message]] of Object.entries(refused)) {
      it(`refuses ${what}`, () => assert.match(refusals(liability, tables).join("\n"), message));
    }

    const noted = {
      "a state triangle without constants": [withState(developed()), /state gets no weight/],
      "constants without a state triangle": [developed().add("credibility-constants", constant), /no state triangle/],
      "constants without a multistate triangle": [
        withState(fewest()).add("credibility-constants", constant),
        /no multistate triangle/,
      ],
      "a year that stops short of the diagonal": [
        developed().set("triangles", ending(2022), { 24: "" }),
        /2022-12-31 ends at 12 months/,
      ],
      "a state triangle valued later than the multistate one": [
        withState(developed()).set("triangles", { Basis: "State", ...LATEST }, { 24: 5 }),
        /state, 2023-12-31 ends at 24 months. That is not the valuation of multistate 2023-12-31/,
      ],
      "a year whose ALAE is blank": [
        withAlae(fewest()).set("losses", LATEST, { "Reported ALAE": "" }),
        /no Reported ALAE for 2023-12-31/,
      ],
      "an ALAE triangle with no ALAE to develop": [
        withAlae(fewest()).set("losses", {}, { "Reported ALAE": "", [ALAE_BASE]: "" }),
        /no Reported ALAE for 2022-12-31, 2023-12-31/,
      ],
      "a net trend that nothing uses": [
        fewest().set("sublines", {}, { "Selected annual net trend": "3%" }),
        /net trend is not used/,
      ],
      "a triangle of an unknown segment": [
        withState(fewest()).set("triangles", {}, { Segment: "Kiosks" }),
        /develops nothing/,
      ],
      "a year that is not reviewed": [
        fewest().remove("experience-years", ending(2022)).set("experience-years", {}, { Weight: "100%" }),
        /2022-12-31 is not reviewed/,
      ],
      "ALAE on a row without indemnity": [
        fewest().add("losses", { ...INJURY, ...LATEST, Coverage: "Deductible", "Reported ALAE": 5 }),
        /stays out of the indication/,
      ],
    };
    for (const [what, [tables, message]] of Object.entries(noted)) {
      it(`warns of ${what}`, () => assert.match(warnings(tables).join("\n"), message));
    }
  });

  describe("in LibreOffice", () => {
    needsLibreOffice();

    it("recalculate to their stored values, from the fewest tables and from small odd ones", () => {
      const odd = withStandard(withExposure(withAlae(withState(developed()))))
        .add("credibility-constants", constant)
        .add("selected-development", { ...INJURY, Measure: "Indemnity", "Selected average": "All years", 24: 1.2 })
        .set("sublines", {}, { "Develop ALAE tail": "Yes" })
        .setting("Last age of ALAE increments", 24);
      return assertRecalculates(build(liability, fewest()), build(liability, odd));
    });

    it("give no figure, and fail a check, once an overtyped date outruns the indices", async () => {
      const { book, inputs } = build(liability, withExposure(fewest()));
      const { name: sheet, cells } = inputs.find(({ name }) => name.includes("Settings"));
      const { row, column } = cells.find(({ value }) => value === toSerial(2025, 1, 1));
      const edit = { place: { sheet, row, column }, value: toSerial(2026, 1, 1) };
      const [recalculated] = await recalculate(overtype(await writeXlsx(book), [edit]));
      assert.equal(valueAt(recalculated, placeOf(book, "indication", "", "Indicated change")), "#VALUE!");
      assert.equal(valueAt(recalculated, placeOf(book, "Checks", "Status", "Checks that fail")), 1);
    });
  });
});

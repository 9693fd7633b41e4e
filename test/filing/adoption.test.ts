import assert from "node:assert/strict";
import { REVIEWS } from "../../src/filing";
import { assertIsLive, assertRecalculates, build, refusals } from "../support/filing";
import { needsLibreOffice } from "../support/libreoffice";
import { Tables } from "../support/tables";

const [auto] = REVIEWS;
const PROVISIONS = {
  "Production expense": "20%",
  "General expense": "6%",
  "Taxes, licenses and fees": "3%",
  "Profit and contingencies": "6%",
};
const exposure = (Territory, amount, more = {}) => ({
  Class: "TTT",
  Coverage: "Liability",
  Territory,
  "Company exposure": amount,
  ...more,
});

/** ISO revises TTT liability from 198 to 220 in territory 104, from 289 to 307 in 105, and from 538 to 565 in 110. */
const adopting = (multiplier = {}) =>
  Tables.ofExample("auto-2019")
    .add("loss-cost-multipliers", { Coverage: "All", "Loss cost modification": 0.975, ...PROVISIONS, ...multiplier })
    .add("company-exposures", exposure("104", 100), exposure("105", 50, { "Rating factor": 2 }), exposure("110", 10));
const capped = (caps) => adopting().add("premium-caps", caps);

describe("Company adoption", () => {
  const line = (built, label) => built.figure("Multipliers", "", label, "All");
  const effect = (built, label, section = "") => built.figure("Effect on book", section, label);

  it("works the multiplier, the rates and the effect on the book", () => {
    const built = build(auto, adopting());
    // 0.975 / (1 - 0.35) = 1.5
    assert.deepEqual([line(built, "Expected loss ratio"), line(built, "Loss cost multiplier")], [0.65, 1.5]);
    assert.equal(built.figure("Rates", "", "TTT / 105", "Liability"), 460.5);
    // 1.5 × (100 × 198 + 100 × 289 + 10 × 538), and likewise with 220, 307 and 565
    assert.deepEqual([effect(built, "Premium before"), effect(built, "Premium after")], [81_120, 87_525]);
    assert.deepEqual(
      ["Overall change", "Largest change", "Smallest change"].map((label) => effect(built, label)),
      [0.079, 0.111, 0.05],
    );
    assert.equal(built.figure("Effect on book", "", "+10% to +20%", "Premium before"), 29_700);
  });

  it("applies a coverage's multiplier at each of its limits and deductibles", () => {
    const selecting = (Coverage, multiplier) => ({ Coverage, ...PROVISIONS, "Selected multiplier": multiplier });
    const { figure } = build(
      auto,
      adopting()
        .add("hired-autos", { Coverage: "Collision", Deductible: 500, "Selected loss cost": 0.25 })
        .add("loss-cost-multipliers", selecting("Collision", 2), selecting("Medical payments", 3)),
    );
    assert.equal(figure("Statewide rates", "", "Hired autos", "Collision, 500 deductible"), 0.5);
    // 220 × 0.0047 is 1 in whole dollars.
    assert.equal(figure("Rates", "", "TTT / 104", "Medical payments 500"), 3);
  });

  it("says which coverages no multiplier covers", () => {
    const { problems } = build(auto, adopting({ Coverage: "Liability" }));
    assert.match(problems.map(({ message }) => message).join(), /rate pages leave out .*Collision/);
  });

  it("works the expense constant form", () => {
    const built = build(auto, adopting({ "Fixed expense": "10%", "Average loss cost": 390 }));
    // (1 / 0.65 - 1 / 0.75) × 390 = 80, and 0.975 / 0.75 = 1.3
    assert.deepEqual([line(built, "Expense constant"), line(built, "Loss cost multiplier")], [80, 1.3]);
  });

  it("takes a selected multiplier, and the current one for premium before", () => {
    const built = build(auto, adopting({ "Selected multiplier": 1.6, "Current multiplier": 1.25 }));
    assert.deepEqual([effect(built, "Premium before"), effect(built, "Premium after")], [67_600, 93_360]);
  });

  it("builds back until the capped book reaches its target, though that brings a second row to the cap", () => {
    const built = build(auto, capped({ "Largest increase": "8%" }));
    // 104 and 105 end at the cap, with 32,076 and 46,818. That leaves 8,631 of the 87,525 for 110, which had 8,475.
    assert.ok(Math.abs(effect(built, "Build-back factor", "capping") - 8631 / 8475) < 1e-9);
    assert.deepEqual(
      [effect(built, "Overall change", "capping"), effect(built, "Largest change", "capping")],
      [0.079, 0.08],
    );
    assert.deepEqual(built.failedChecks, []);
  });

  it("says so when the caps do not allow the target", () => {
    const built = build(auto, capped({ "Largest increase": "5%" }));
    assert.match(effect(built, "Target reached", "capping"), /^No/);
    assert.equal(effect(built, "Overall change", "capping"), 0.05);
    assert.match(built.failedChecks.join(), /caps on the company's book/);
  });

  it("lists exposures that match no loss cost, and leaves them out of the totals", () => {
    const built = build(
      auto,
      adopting().add("company-exposures", exposure("999", 7), exposure("104", 3, { Coverage: "" })),
    );
    assert.equal(effect(built, "Premium before"), 81_120);
    assert.equal(built.figure("Effect on book", "left out", "TTT, Liability, 999", "Exposure"), 7);
    assert.match(built.figure("Effect on book", "left out", "TTT, 104", "Why"), /Several coverages/);
    assert.match(built.problems[0].message, /leaves out 2 rows/);
  });

  it("refuses provisions of 100%, and a multiplier for a coverage that does not exist", () => {
    assert.match(refusals(auto, adopting({ "Other provisions": "65%" })).join(), /add to 100% or more/);
    assert.match(refusals(auto, adopting({ Coverage: "Liabilty" })).join(), /No loss cost is for "Liabilty"/);
  });

  for (const review of REVIEWS.slice(1)) {
    it(`gives rate pages for ${review.name}`, () => {
      const tables = Tables.ofExample(review.example).add("loss-cost-multipliers", { Coverage: "All", ...PROVISIONS });
      const pages = build(review, tables).book.sheets.filter(({ name }) => /rates$/i.test(name));
      assert.ok(
        pages.flatMap(({ cells }) => cells).filter(({ formula }) => formula?.includes("Multipliers")).length > 50,
      );
    });
  }

  describe("in LibreOffice", () => {
    needsLibreOffice();

    it("recalculates, and follows overtyped losses, provisions, exposures and caps", async () => {
      const company = () => Tables.ofExample("invented-company");
      const edited = company()
        .set("experience", { Coverage: "Collision" }, { Losses: (losses) => Math.round(losses * 0.7) })
        .set(
          "loss-cost-multipliers",
          { Coverage: "Liability" },
          { "Fixed expense": "5%", "Average loss cost": 900, "Current multiplier": 1.35 },
        )
        .set("company-exposures", { Territory: "Coast" }, { "Company exposure": 0 })
        .set("premium-caps", {}, { "Largest increase": "9%", "Target change": "4%" });
      const original = build(auto, company(), Tables.ofExample("invented-company-prior"));
      await assertRecalculates(original);
      await assertIsLive(build(auto, company()), build(auto, edited));
    });
  });
});

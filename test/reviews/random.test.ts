import assert from "node:assert/strict";
import fc from "fast-check";
import { seededRandom } from "../../bench/timing";
import { REVIEWS } from "../../src/filing";
import { assertRecalculates, build, refusals } from "../support/filing";
import { needsLibreOffice } from "../support/libreoffice";
import { randomReview } from "../support/random-review";
import { Tables } from "../support/tables";

const seeds = fc.noShrink(fc.integer({ min: 1, max: 2 ** 30 }));

describe("Random valid reviews", () => {
  for (const review of REVIEWS) {
    it(`of ${review.name} build with no error cell, and their checks hold`, () => {
      // A cell that would hold an error stops the build.
      const failing = (seed) => build(review, randomReview(review, seed)).failedChecks;
      // ISO's property fit stops at 200 sweeps, settled or not, and Checks then says so.
      const holds = (seed) =>
        assert.deepEqual(
          failing(seed).filter((check) => !check.includes("within 200 sweeps")),
          [],
        );
      fc.assert(fc.property(seeds, holds), { seed: 2026, numRuns: Number(process.env.RUNS ?? 6) });
    });

    it(`of ${review.name} give the same changes whatever the order of their rows`, () => {
      const shuffled = Tables.ofExample(review.example);
      for (const name of shuffled.names.filter((each) => each !== "derived-classes"))
        shuffled.shuffle(name, seededRandom(99_991));
      const changes = (tables) => new Map(build(review, tables).results.map((result) => [result.label, result]));
      assert.deepEqual(changes(shuffled), changes(Tables.ofExample(review.example)));
    });
  }

  it("are refused where a fit would pass its limit", () => {
    const tables = Tables.ofExample("property-2019");
    const [cell] = tables.rows("cells", { Coverage: "Special Causes of Loss" });
    const types = tables.rows("types-of-policy", { Coverage: cell.Coverage });
    for (let Group = 100; Group < 1300; Group++) {
      tables.add("groups", { Coverage: cell.Coverage, Group });
      for (const type of types) tables.add("cells", { ...cell, Group, "Type of policy": type["Type of policy"] });
    }
    assert.match(
      refusals(REVIEWS.at(-1), tables).join(),
      /has 10,\d{3} cells, and the limit of a fit is 10,000 cells\. Combine/,
    );
  });

  describe("in LibreOffice", () => {
    needsLibreOffice();

    it("recalculate to their stored values", () =>
      assertRecalculates(...REVIEWS.map((review) => build(review, randomReview(review, 424_242)))));
  });
});

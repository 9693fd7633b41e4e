import assert from "node:assert/strict";
import fc from "fast-check";
import { ceilingToStep, floorToStep, round, roundShown, roundToStep } from "../../src/methods/rounding";

/** Whole-number arithmetic, which has no binary noise: `units` over `divisor`, half away from zero. */
const divideExactly = (units, divisor) =>
  Math.sign(units) * Math.floor((2 * Math.abs(units) + divisor) / (2 * divisor)) + 0;

describe("rounding", () => {
  it("finds the tie in every product of dollars and a two-place factor", () => {
    for (let dollars = -300; dollars <= 300; dollars++) {
      for (let cents = 50; cents <= 200; cents++) {
        assert.equal(round(dollars * (cents / 100), 0), divideExactly(dollars * cents, 100));
      }
    }
  });

  it("finds a tie that a subtraction has blurred", () => {
    for (let units = 5000; units <= 15_000; units += 5) {
      assert.equal(round(units / 10_000 - 1, 3), divideExactly(units - 10_000, 10) / 1000);
    }
  });

  it("agrees with whole-number arithmetic on large amounts times a three-place factor", () => {
    const property = fc.property(
      fc.integer({ min: -1e7, max: 1e7 }),
      fc.integer({ min: 1, max: 3000 }),
      (hundreds, mills) => {
        assert.equal(round(100 * hundreds * (mills / 1000), 0), divideExactly(hundreds * mills, 10));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it("does not take a near miss for a tie, and never gives a negative zero", () => {
    assert.deepEqual([round(0.49999999, 0), round(1.00049999, 3), round(-0.0004, 3)], [0, 1, 0]);
  });

  it("rounds on the 15 digits that Excel shows, to the left of the point too", () => {
    assert.deepEqual([roundShown(1.005, 2), roundShown(-2.5, 0), roundShown(1250, -2)], [1.01, -3, 1300]);
  });

  it("keeps a value that is on a step, and takes one halfway between two up", () => {
    for (let steps = 0; steps <= 1000; steps++) {
      for (const mills of [1, 10, 50]) {
        const [step, exact, next] = [mills / 1000, (steps * mills) / 1000, ((steps + 1) * mills) / 1000];
        const [on, halfway] = [steps * step, (steps + 0.5) * step];
        assert.deepEqual(
          [floorToStep(on, step), ceilingToStep(on, step), roundToStep(on, step)],
          [exact, exact, exact],
        );
        assert.deepEqual(
          [floorToStep(halfway, step), ceilingToStep(halfway, step), roundToStep(halfway, step)],
          [exact, next, next],
        );
      }
    }
  });
});

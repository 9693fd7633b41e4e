import assert from "node:assert/strict";
import fc from "fast-check";
import { assertClose, assertRefuses, column, fn, row, transposed } from "./support";

const SQUARE = [
  ["A", "x"],
  ["A", "y"],
  ["B", "x"],
  ["B", "y"],
];
const ONES = column(1, 1, 1, 1);

/** What each method makes zero over the cells of every level, given a cell's weight, relativity and fitted value. */
const CONDITIONS = {
  balance: (weight, relativity, fitted) => weight * (relativity - fitted),
  additive: (weight, relativity, fitted) => weight * (relativity - fitted),
  "least squares": (weight, relativity, fitted) => weight ** 2 * (relativity - fitted) * fitted,
  "chi-square": (weight, relativity, fitted) => weight * (relativity ** 2 / fitted - fitted),
};

describe("BAILEY", () => {
  for (const [method, condition] of Object.entries(CONDITIONS)) {
    it(`meets the ${method} condition on every level, for one, two or three variables`, () => {
      const cube = [1, 2, 3].flatMap((third) => SQUARE.map((cell) => [...cell, third]));
      const figures = (least, most) =>
        fc.array(fc.integer({ min: least, max: most }), { minLength: 12, maxLength: 12 });
      const property = fc.property(
        fc.integer({ min: 1, max: 3 }),
        figures(1, 30),
        figures(1, 9),
        (count, observed, weights) => {
          const levels = cube.map((cell) => cell.slice(0, count));
          const fit = fn.BAILEY(levels, column(...observed), column(...weights), method);
          const partsOf = (cell) =>
            fit.filter(([variable, level]) => cell[variable - 1] === level).map((line) => line[2]);
          const fitted = levels.map((cell) => partsOf(cell).reduce((a, b) => (method === "additive" ? a + b : a * b)));
          for (const [variable, level] of fit) {
            const terms = levels.map((cell, i) =>
              cell[variable - 1] === level ? condition(weights[i], observed[i], fitted[i]) : 0,
            );
            assertClose(
              terms.reduce((a, b) => a + b),
              0,
              1e-4,
            );
          }
        },
      );
      fc.assert(property, { seed: 1, numRuns: 30 });
    });
  }

  it("takes cells that run across", () => {
    const relativities = column(1, 2, 3, 5);
    assert.deepEqual(fn.BAILEY(...[SQUARE, relativities, ONES].map(transposed)), fn.BAILEY(SQUARE, relativities, ONES));
  });

  it("makes no new level of capitals, spaces or a number stored as text", () => {
    const fit = fn.BAILEY(column("Retail", " retail ", 7, "7", "07"), column(1, 3, 4, 6, 9), column(1, 1, 1, 1, 1));
    assert.deepEqual(fit, [
      [1, "Retail", 2],
      [1, 7, 5],
      [1, "07", 9],
    ]);
  });

  it("gives a level without weight 1, and one without losses 0", () => {
    const fit = fn.BAILEY([...SQUARE, ["C", "x"]], column(2, 2, 0, 0, null), column(1, 1, 1, 1, 0));
    assertClose(transposed(fit)[2], [2, 0, 1, 1, 1]);
  });

  it("has no answer for levels that are not connected, counting only cells with weight", () => {
    const message = /^levels are not connected: in columns 1 and 2, no chain of weighted cells joins row 1 to row 4/;
    assertRefuses(() => fn.BAILEY(SQUARE, ONES, column(1, 0, 0, 1)), message, "#N/A");
    assertRefuses(
      () =>
        fn.BAILEY(
          SQUARE.map(([a, b]) => [a, b, b]),
          ONES,
          ONES,
        ),
      /columns 2 and 3/,
      "#N/A",
    );
  });

  it("has no answer for a fit that does not converge, unless a tolerance stops it", () => {
    // A-y must be fitted as 0 while A-x and B-y are 1, which no finite relativities can do.
    const given = [SQUARE, column(1, 0, 0, 1), column(1, 1, 0, 1)];
    assertRefuses(() => fn.BAILEY(...given), /does not converge in 10000 sweeps/, "#N/A");
    assert.equal(fn.BAILEY(...given, null, 0.1).length, 4);
  });

  it("refuses a negative weight, unlike sizes and a missing level", () => {
    assertRefuses(() => fn.BAILEY(SQUARE, ONES, column(1, -1, 1, 1)), /^weights, item 2 is -1/);
    assertRefuses(() => fn.BAILEY(SQUARE, column(1, 1, 1), ONES), /^relativities has 3 cells, but must have 4/);
    assertRefuses(() => fn.BAILEY(SQUARE, ONES, column(1, 1, 1)), /^weights has 3 cells, but must have 4/);
    for (const blank of [null, 0]) {
      assertRefuses(() => fn.BAILEY(SQUARE.with(2, ["B", blank]), ONES, ONES), /^levels, row 3, column 2 is /);
    }
  });

  it("allows a negative relativity only when they add", () => {
    assertRefuses(() => fn.BAILEY(column("A"), -1, 1), /^relativities, item 1 is -1/);
    assert.deepEqual(fn.BAILEY(column("A"), -1, 1, "additive"), [[1, "A", -1]]);
  });
});

describe("BALANCE", () => {
  it("rescales a relativity without weight, and leaves a blank one blank", () => {
    assert.deepEqual(fn.BALANCE(row(2, 3, null), row(5, 0, null)), row(1, 1.5, ""));
  });

  it("has no answer without weight, or for an average of 0", () => {
    assertRefuses(() => fn.BALANCE(row(1, 2), row(0, 0)), /^weights holds nothing above 0/, "#N/A");
    assertRefuses(() => fn.BALANCE(row(0, 0), row(1, 1)), /^relativities has a weighted average of 0/, "#N/A");
  });
});

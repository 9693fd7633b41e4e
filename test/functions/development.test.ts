import assert from "node:assert/strict";
import { assertClose, assertRefuses, column, fn, row } from "./support";

/** A triangle of two ages, with the empty cell that a latest year has. */
const pairs = (...years) => [...years, [100, null]];
const withRatios = (...ratios) => pairs(...ratios.map((ratio) => [100, 100 * ratio]));

describe("BEST3OF5", () => {
  it("drops one highest and one lowest of the latest five, however many tie", () => {
    assert.deepEqual(fn.BEST3OF5(row(99, 5, 5, 1, 1, 3)), [[3]]);
  });

  it("takes the plain mean of fewer than five", () => {
    assert.deepEqual(fn.BEST3OF5(row(1, 2, 3, 10)), [[4]]);
    assert.deepEqual(fn.BEST3OF5(7), [[7]]);
  });

  it("reaches back past a gap, and counts zero and negative ratios", () => {
    assert.deepEqual(fn.BEST3OF5(column(6, -3, null, 0, 3, 9)), [[3]]);
  });

  it("gives one average for each column of a block, and a blank for an empty one", () => {
    assert.deepEqual(
      fn.BEST3OF5([
        [1, 5, null],
        [3, null, null],
      ]),
      [[2, 5, ""]],
    );
  });

  it("rounds a tie up", () => {
    assert.deepEqual(fn.BEST3OF5(row(1.086, 1.087), 3), [[1.087]]);
  });
});

describe("LINKRATIOS", () => {
  it("has no ratio over a zero or beside a gap, but has one for a fall to zero or a negative", () => {
    assert.deepEqual(fn.LINKRATIOS(row(0, 10, 0, 5, null, 4, -2, -3)), row("", 0, "", "", "", -0.5, 1.5));
  });

  it("refuses a triangle of one age", () => {
    assertRefuses(() => fn.LINKRATIOS(column(1, 2)), /^triangle has one column/);
  });
});

describe("DEVFACTORS", () => {
  it("gives simple, volume-weighted and geometric averages, however they are spelt", () => {
    const triangle = pairs([100, 400], [300, 300]);
    assertClose(
      ["Simple", " VOLUME", "geometric", "Best 3 of 5"].map((average) => fn.DEVFACTORS(triangle, average)[0][0]),
      [2.5, 1.75, 2, 2.5],
    );
    assertRefuses(
      () => fn.DEVFACTORS(triangle, "median"),
      /^average is the text "median", but must be one of "best3of5"/,
    );
  });

  it("takes the window first and then drops, unless none would remain", () => {
    assertClose(fn.DEVFACTORS(withRatios(50, 1, 2, 4, 9), "simple", 4, 1), [[3]]);
    assertClose(fn.DEVFACTORS(withRatios(50, 1, 2, 4, 9), "simple", 4, 2), [[4]]);
  });

  it("drops nothing from a short column under best3of5", () => {
    assertClose(fn.DEVFACTORS(withRatios(1, 2, 4, 9)), [[4]]);
  });

  it("drops the latest of the highest and the oldest of the lowest when ratios tie", () => {
    const triangle = pairs([100, 200], [200, 200], [300, 300], [400, 800]);
    assertClose(fn.DEVFACTORS(triangle, "volume", null, 1), [[(200 + 300) / (100 + 300)]]);
  });

  it("rounds the ratios before their average", () => {
    assert.deepEqual(fn.DEVFACTORS(withRatios(1.0005, 1.0004), "simple", null, null, 3), [[1.001]]);
  });

  it("leaves out a year that starts from zero, and gives 1 for a column with no ratio", () => {
    assert.deepEqual(
      fn.DEVFACTORS(
        [
          [0, 50, null],
          [10, 20, null],
        ],
        "volume",
      ),
      [[2, 1]],
    );
  });

  it("fills a short column by Bondy's rule", () => {
    // ln 2 / ln 4 is one half, so the last column has its own 1.1 and four of the square root of 2.
    const year = [100, 400, 800, null];
    const triangle = [[100, 400, 800, 880], year, year, year, year];
    assertClose(fn.DEVFACTORS(triangle, "bondy"), [[4, 2, Math.SQRT2]]);
  });

  it("has no answer for a negative weight, the logarithm of zero, or no ratio at all", () => {
    assertRefuses(() => fn.DEVFACTORS(pairs([-5, 10], [6, 9]), "volume"), /column 1 to 2: a negative amount/, "#N/A");
    assertRefuses(() => fn.DEVFACTORS(withRatios(2, 0), "geometric"), /column 1 to 2: a ratio is 0/, "#N/A");
    assertRefuses(() => fn.DEVFACTORS(pairs([0, 0])), /^triangle has no link ratio/, "#N/A");
  });
});

describe("TOULTIMATE", () => {
  it("rounds each whole product once", () => {
    assert.deepEqual(fn.TOULTIMATE(column(1.004, 1.004, 1.004, null), null, 2), column(1.01, 1.01, 1, ""));
  });

  it("refuses a gap or a zero among the factors", () => {
    assertRefuses(() => fn.TOULTIMATE(row(1.2, null, 1.1)), /^factors, item 2 is blank/);
    assertRefuses(() => fn.TOULTIMATE(row(1.2, 0)), /^factors, item 2 is 0, but must be a number above 0/);
  });
});

describe("BONDY", () => {
  it("is the product of all later factors when development dies away", () => {
    assertClose(fn.BONDY(row(1.1 ** 3, 1.1)), 1.1 ** (1 / 3 / (1 - 1 / 3)));
    assertClose(fn.BONDY(row(0.81, 0.9)), 0.9);
  });

  it("takes the fourth power when it dies away slowly, grows or turns", () => {
    assert.equal(fn.BONDY(row(1.002, 1.002), 3), 1.008);
    for (const before of [1.11, 1.05, 1, 0.9]) assertClose(fn.BONDY(row(before, 1.1)), 1.4641);
  });

  it("is 1 after a factor of 1, a negative factor, or only one", () => {
    for (const factors of [row(1.1, 1), row(1, 1), row(-1, 1.1), row(1.1)]) assert.equal(fn.BONDY(factors), 1);
  });
});

describe("ALAEDEV", () => {
  it("counts zero and negative increments, and passes over a year without indemnity", () => {
    const alae = [
      [0, 30, 10],
      [5, 5, null],
      [1, 900, null],
    ];
    assertClose(fn.ALAEDEV(alae, column(100, 100, 0)), [[0.15 - 0.2, -0.2, 0]]);
  });

  it("refuses indemnity for another number of years", () => {
    assertRefuses(() => fn.ALAEDEV(pairs([1, 2]), column(1, 2, 3)), /^ultimateIndemnity has 3 cells, but must have 2/);
  });
});

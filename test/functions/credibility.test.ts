import assert from "node:assert/strict";
import { assertClose, assertRefuses, column, fn, row, transposed } from "./support";

describe("CREDSQRT", () => {
  it("is unrounded without a step, and 1 from the standard on", () => {
    assertClose(fn.CREDSQRT(1, 2), Math.SQRT1_2);
    assert.deepEqual([fn.CREDSQRT(1082, 1082, 0.3), fn.CREDSQRT(5000, 1082)], [1, 1]);
  });

  it("gives the minimum to any volume but 0", () => {
    assert.deepEqual([fn.CREDSQRT(1, 11_500, 0.05, 0.25), fn.CREDSQRT(0, 11_500, 0.05, 0.25)], [0.25, 0]);
  });

  it("refuses a standard of 0", () => {
    assertRefuses(() => fn.CREDSQRT(5, 0), /^standard is 0, but must be a number above 0/);
  });
});

describe("CREDBAYES and CREDCLASS", () => {
  it("gives no credibility to no volume, and all to any volume when K is 0", () => {
    assert.deepEqual([fn.CREDBAYES(0, 0), fn.CREDBAYES(1, 0), fn.CREDBAYES(1, 0, 0.4)], [0, 1, 1]);
  });

  it("gives three classes or fewer full credibility", () => {
    assert.deepEqual(fn.CREDCLASS(row(10, 0), 1000), row(1, 1));
  });

  it("counts a class without experience", () => {
    assert.deepEqual(fn.CREDCLASS(row(10, null, 0, 10), 10), row(0.875, 0.75, 0.75, 0.875));
  });
});

describe("CREDSTANDARD", () => {
  it("uses the normal quantiles that R's qnorm gives", () => {
    const quantile = (probability) => Math.sqrt(fn.CREDSTANDARD(probability, 0.5)) / 2;
    const qnorm = [0.674489750196082, 1.644853626951472, 1.959963984540054, 2.5758293035489, 3.890591886413094];
    assertClose([0.5, 0.9, 0.95, 0.99, 0.9999].map(quantile), qnorm, 1e-11);
  });

  it("multiplies by the severity factor", () => {
    assertClose(fn.CREDSTANDARD(0.9, 0.05, 4), fn.CREDSTANDARD(0.9, 0.025));
  });

  it("refuses a percentage typed without its sign", () => {
    assertRefuses(() => fn.CREDSTANDARD(90, 0.05), /^probability is 90/);
    assertRefuses(() => fn.CREDSTANDARD(0.9, 5), /^tolerance is 5/);
    assertRefuses(() => fn.CREDWEIGHT(1, 1, 65), /^credibility is 65/);
  });
});

describe("BUHLMANN", () => {
  const ratios = [
    [0.5, 0.9, 0.4],
    [1.1, 1.6, 1.2],
    [0.8, 0, 0.9],
  ];
  const weights = [
    [10, 20, 30],
    [5, 5, 10],
    [40, 1, 9],
  ];

  it("balances to the weighted mean of the data", () => {
    const estimates = transposed(fn.BUHLMANN(ratios, weights))[1];
    assertClose(60 * estimates[0] + 20 * estimates[1] + 50 * estimates[2], 35 + 25.5 + 40.1);
  });

  it("weights every year alike without weights", () => {
    assertClose(
      fn.BUHLMANN(ratios),
      fn.BUHLMANN(
        ratios,
        ratios.map(() => [7, 7, 7]),
      ),
    );
  });

  it("leaves out a year without weight, and gives a class without any the complement", () => {
    const spare = (rows, cell) => [...rows, [cell, cell, cell]].map((years) => [...years, cell]);
    const [first, second, third, empty] = fn.BUHLMANN(spare(ratios, null), spare(weights, 0));
    assertClose([first, second, third], fn.BUHLMANN(ratios, weights));
    assertClose(empty, [0, (first[1] - (first[0] * 35) / 60) / (1 - first[0])]);
  });

  it("gives no credibility when the variance between classes is negative or nil", () => {
    assertClose(
      fn.BUHLMANN([
        [1, 9],
        [2, 10],
      ]),
      [
        [0, 5.5],
        [0, 5.5],
      ],
    );
    assertClose(
      fn.BUHLMANN(
        ratios.map(() => [0.1, 0.1, 0.1]),
        weights,
      ),
      ratios.map(() => [0, 0.1]),
    );
  });

  it("gives full credibility when no class varies", () => {
    assert.deepEqual(
      fn.BUHLMANN([
        [1, 1],
        [3, 3],
      ]),
      [
        [1, 1],
        [1, 3],
      ],
    );
  });

  it("has no answer for one class or one year", () => {
    for (const given of [row(1, 2), column(1, 2)])
      assertRefuses(() => fn.BUHLMANN(given), /^ratios needs two classes/, "#N/A");
  });

  it("refuses a negative weight, and a blank ratio that has weight", () => {
    assertRefuses(() => fn.BUHLMANN(ratios, weights.with(1, [5, -5, 10])), /^weights, row 2, column 2 is -5/);
    assertRefuses(() => fn.BUHLMANN(ratios.with(2, [1, 1, null]), weights), /^ratios, row 3, column 3 is blank/);
  });
});

describe("YEARWEIGHTS", () => {
  const weights = (...claims) => fn.YEARWEIGHTS(row(...claims), 1000, 100)[0];

  it("passes a threshold only with a mean above it", () => {
    assert.deepEqual(weights(1, 1, 1, 1000, 1001), [0, 0, 0, 0.3, 0.7]);
    assert.deepEqual(weights(1, 1, 1, 1000, 1000), [0, 0, 0.2, 0.3, 0.5]);
    assert.deepEqual(weights(900, 0, 900, 100, 100, 100), [0, 0.1, 0.15, 0.2, 0.25, 0.3]);
  });

  it("takes the longest schedule that short data fills", () => {
    assert.deepEqual(weights(1, 1, 1, 1), [0, 0.2, 0.3, 0.5]);
    assert.deepEqual(weights(500, 500), [0.3, 0.7]);
    assertRefuses(() => weights(5000), /^claims has one year/, "#N/A");
  });
});

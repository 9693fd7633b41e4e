import assert from "node:assert/strict";
import { assertClose, assertRefuses, column, fn, row } from "./support";

describe("WINDADJ", () => {
  it("gives a year with no other losses a ratio of 0 and no adjustment", () => {
    assert.deepEqual(fn.WINDADJ(row(50, 200), row(50, 1200)), row(50, 1100));
  });

  it("refuses wind losses above the total, and ranges of unlike size", () => {
    assertRefuses(
      () => fn.WINDADJ(row(1, 9), row(5, 5)),
      /^windLosses, item 2 is 9, but must be no more than totalLosses, item 2/,
    );
    assertRefuses(() => fn.WINDADJ(row(1, 1, 1), row(5, 5)), /^windLosses has 3 cells, but must have 2/);
  });
});

describe("WINDTERR", () => {
  it("gives the provisions of ISO's illustration", () => {
    const provisions = fn.WINDTERR(column(0.25, 0.75, 0.2), column(500_000, 100_000, 250_000), 100_000);
    assertClose(provisions, column(50_000, 30_000, 20_000));
  });

  it("caps a year at 0.5 however small the median is", () => {
    assertClose(fn.WINDTERR(column(0.25, 9), column(1, 1), 3, 0.001), column(1, 2));
  });

  it("has no answer where no wind losses are expected", () => {
    assertRefuses(() => fn.WINDTERR(row(0, 0), row(5, 5), 100), /^No territory has both windRatios/, "#N/A");
  });
});

describe("NORMALLOSS", () => {
  it("keeps a small loss whole, leaves the threshold smoothly and approaches the maximum", () => {
    assertClose(
      [40, 100, 100.001, 1e12].map((loss) => fn.NORMALLOSS(loss, 100, 500)),
      [40, 100, 100.001, 500],
      1e-6,
    );
  });

  it("is a plain cap when the maximum is the threshold, and refuses a lower one", () => {
    assert.equal(fn.NORMALLOSS(900, 100, 100), 100);
    assertRefuses(() => fn.NORMALLOSS(900, 100, 50), /^maximum is 50, but must be no less than threshold/);
  });
});

describe("EXCESSMULT", () => {
  const [premiums, losses] = [row(1000, 1000), row(600, 1800)];

  it("gives the state all the excess when there is no limit", () => {
    assert.equal(fn.EXCESSMULT(premiums, losses, 1), 1.5);
  });

  it("takes figures worked by month in place of the annual formula, year by year", () => {
    assert.equal(fn.EXCESSMULT(premiums, losses, 1, null, null, row(200, null)), 2);
    assert.equal(fn.EXCESSMULT(premiums, losses, 1, 2, null, null, row(null, 0.4)), 1.25);
  });

  it("refuses to guess a cutoff, and normal losses above the losses", () => {
    assertRefuses(() => fn.EXCESSMULT(premiums, losses), /^cutoff is blank/);
    assertRefuses(() => fn.EXCESSMULT(premiums, losses, 1, null, null, row(700, null)), /^normalLosses, item 1 is 700/);
  });

  it("has no answer without normal losses", () => {
    assertRefuses(() => fn.EXCESSMULT(premiums, row(0, 0), 1), /^losses has no normal losses/, "#N/A");
  });
});

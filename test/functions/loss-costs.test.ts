import assert from "node:assert/strict";
import { assertClose, assertRefuses, fn, row } from "./support";

describe("LCROUND", () => {
  it("lets the unrounded amount decide the band, and rounds ties up", () => {
    const amounts = [0.2494, 0.2496, 0.254, 1.005, 9.994, 10.04, 99.94, 100.5];
    assert.deepEqual(
      amounts.map((amount) => fn.LCROUND(amount)),
      [0.249, 0.25, 0.25, 1.01, 9.99, 10, 99.9, 101],
    );
  });
});

describe("LCCAP", () => {
  const capped = (...given) => [fn.LCCAP(...given), fn.LCCAP(...given, "flag")];

  it("rounds a limit towards the inside", () => {
    assert.deepEqual(capped(0.003 * 1.855, 0.003, 0.25, -0.37), [0.003, "U"]);
    assert.deepEqual(capped(200, 81, 0.25, -0.25), [101, "U"]);
  });

  it("caps a loss cost that only its rounding takes past the limit", () => {
    assert.deepEqual(capped(0.016 * 0.645, 0.016, 0.25, -0.37), [0.011, "L"]);
  });

  it("does not cap one exactly on a limit, whatever the binary noise", () => {
    assert.deepEqual(capped(57.5, 50, 0.15, -0.15), [57.5, ""]);
    assert.deepEqual(capped(0.08, 0.1, 0.2, -0.2), [0.08, ""]);
  });

  it("refuses a lower cap typed without its minus sign", () => {
    assertRefuses(() => fn.LCCAP(1, 1, 0.25, 0.25), /^lowerCap is 0.25, but must be below upperCap/);
  });
});

describe("BUILDBACK", () => {
  it("is 1 when nothing is lost to capping or rounding, or there is no weight", () => {
    assertClose(fn.BUILDBACK(row(2.2, 4.4), row(2, 4), row(1, 3), 0.1, 0.25, -0.25), 1);
    assert.equal(fn.BUILDBACK(row(9, 9), row(2, 4), row(0, null), 0.1, 0.25, -0.25), 1);
  });
});

describe("LOSSCOSTMULT", () => {
  it("takes a total or a list, with offsets", () => {
    assertClose([fn.LOSSCOSTMULT(0.2), fn.LOSSCOSTMULT(row(0.25, -0.05))], [1.25, 1.25]);
  });

  it("refuses provisions that leave nothing for losses, or come to nothing", () => {
    assertRefuses(() => fn.LOSSCOSTMULT(row(0.7, 0.2, 0.1)), /^provisions adds up to 1,/);
    assertRefuses(() => fn.LOSSCOSTMULT(row(null, null)), /^provisions adds up to 0,/);
  });
});

import assert from "node:assert/strict";
import { toSerial } from "../../src/methods/calendar";
import { assertClose, assertRefuses, column, fn, row } from "./support";

describe("EXPTREND, EXPFIT and EXPRSQ", () => {
  it("keeps a gap's place in time, and counts it among the points", () => {
    const values = row(7, 100, 110, null, 133.1, null);
    assertClose(fn.EXPTREND(values, 2, 4), 0.21);
    assertClose(fn.EXPFIT(values, 4), row("", 100, 110, 121, 133.1, ""));
    assertClose(fn.EXPRSQ(values, 4), 1);
  });

  it("fits all the points when there are fewer than asked for", () => {
    assertClose(fn.EXPTREND(column(100, 90), 1, 12), -0.1);
  });

  it("finds no trend and a perfect fit in constant values", () => {
    const flat = row(...Array(7).fill(0.3));
    assert.deepEqual([fn.EXPTREND(flat, 4), fn.EXPRSQ(flat)], [0, 1]);
  });

  it("refuses the logarithm of zero or a negative, but only among the points fitted", () => {
    assertRefuses(() => fn.EXPTREND(row(5, 0, 7), 1), /^values, item 2 is 0, but must be above 0 to have a logarithm/);
    assertRefuses(() => fn.EXPFIT(row(5, 6, -7), 2), /^values, item 3 is -7/);
    assertClose(fn.EXPTREND(row(0, 5, 10), 1, 2), 1);
  });

  it("has no answer for one value", () => {
    assertRefuses(() => fn.EXPRSQ(row(null, 5)), /^values has fewer than two numbers/, "#N/A");
  });
});

describe("TRENDFACTOR", () => {
  const years = (from, to) => Math.log2(fn.TRENDFACTOR(1, toSerial(...from), toSerial(...to)));

  it("counts a leap year as any other, and the 16th as the middle of a month", () => {
    assertClose(years([2024, 1, 1], [2025, 1, 1]), 1);
    assertClose(years([2024, 2, 1], [2024, 3, 1]), years([2023, 2, 1], [2023, 3, 1]));
    assertClose(years([2024, 2, 16], [2024, 9, 1]), 6.5 / 12);
    assertClose(years([2024, 6, 30], [2024, 12, 31]), 0.5);
  });

  it("trends back to an earlier date", () => {
    assertClose(years([2026, 7, 1], [2024, 7, 1]), -2);
  });

  it("refuses a year in place of a date, and a fall of 100%", () => {
    assertRefuses(() => fn.TRENDFACTOR(0.05, 2024, 2026), /^from is 2024, but must be a date/);
    assertRefuses(() => fn.TRENDFACTOR(-1, 45_000, 46_000), /^rate is -1, but must be a change above -100%/);
  });
});

describe("ONLEVEL", () => {
  /** The share of a year's earned exposure that a doubling reached. */
  const share = (date, yearEnding, term = null) =>
    2 / fn.ONLEVEL(toSerial(...date), 1, toSerial(...yearEnding), term)[0][0] - 1;

  it("gives the parallelogram's eighths, for calendar and fiscal years alike", () => {
    assertClose(
      [2023, 2024, 2025, 2026].map((year) => share([2024, 7, 1], [year, 12, 31])),
      [0, 1 / 8, 7 / 8, 1],
    );
    assertClose(
      [2024, 2025].map((year) => share([2024, 1, 1], [year, 6, 30])),
      [1 / 8, 7 / 8],
    );
  });

  it("treats a year that ends on a leap day as any other", () => {
    assertClose([share([2023, 3, 1], [2024, 2, 29]), share([2022, 3, 1], [2023, 2, 28])], [0.5, 0.5]);
  });

  it("counts part months, and other terms", () => {
    assertClose(share([2024, 11, 16], [2024, 12, 31]), (1.5 / 12) ** 2 / 2);
    assertClose(
      [6, 24].map((term) => share([2024, 1, 1], [2024, 12, 31], term)),
      [3 / 4, 1 / 4],
    );
  });

  it("takes changes in any order, and compounds those of one date", () => {
    const [early, late, ending] = [toSerial(2023, 4, 1), toSerial(2024, 4, 1), toSerial(2024, 12, 31)];
    assertClose(
      fn.ONLEVEL(row(late, early, late), row(0.1, -0.05, 0.1), ending),
      fn.ONLEVEL(row(early, late), row(-0.05, 0.21), ending),
    );
  });

  it("refuses a date without a change, and a change without a date", () => {
    assertRefuses(() => fn.ONLEVEL(row(45_000, 45_100), row(0.1, null), 46_000), /^changes, item 2 is blank/);
    assertRefuses(() => fn.ONLEVEL(row(45_000, null), row(0.1, 0.2), 46_000), /^dates, item 2 is blank/);
  });
});

describe("MIXADJ", () => {
  it("finds ISO's 10% in its glass and fire illustration, where raw severities show 17%", () => {
    const severities = fn.MIXADJ(
      [
        [10, 3],
        [15, 5],
      ],
      [
        [500, 3000],
        [825, 5500],
      ],
    );
    assertClose(severities[0][0], 278, 0.5);
    assertClose(fn.EXPTREND(severities, 1), 0.1);
  });

  it("leaves out a year or a type that has no claims at all", () => {
    assert.deepEqual(
      fn.MIXADJ(
        [
          [4, 0],
          [0, 0],
        ],
        [
          [100, 0],
          [0, 0],
        ],
      ),
      column(25, ""),
    );
  });

  it("has no answer where a type has no claims in one year", () => {
    assertRefuses(
      () =>
        fn.MIXADJ(
          [
            [4, 1],
            [5, 0],
          ],
          [
            [9, 9],
            [9, 0],
          ],
        ),
      /^claims, row 2, column 2 has none/,
      "#N/A",
    );
  });

  it("refuses losses without claims, and ranges of unlike size", () => {
    assertRefuses(
      () =>
        fn.MIXADJ(
          [
            [4, 1],
            [5, 0],
          ],
          [
            [9, 9],
            [9, 9],
          ],
        ),
      /^claims, row 2, column 2 is 0/,
    );
    assertRefuses(() => fn.MIXADJ(row(1, 2), column(1, 2)), /^losses is 2 by 1 and claims is 1 by 2/);
  });
});

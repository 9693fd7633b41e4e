import assert from "node:assert/strict";
import { fromSerial, toIsoDate, toSerial } from "../../src/methods/calendar";

describe("the calendar", () => {
  it("numbers days as Excel does", () => {
    assert.deepEqual([toSerial(1900, 3, 1), toSerial(2000, 1, 1), toSerial(9999, 12, 31)], [61, 36_526, 2_958_465]);
  });

  it("has a leap day in 2000 and 2024, but not in 2100", () => {
    const days = [2000, 2024, 2100].map((year) => toIsoDate(toSerial(year, 3, 0)));
    assert.deepEqual(days, ["2000-02-29", "2024-02-29", "2100-02-28"]);
  });

  it("rolls months over, and ignores the time of day", () => {
    assert.deepEqual(fromSerial(toSerial(2023, 14, 1) + 0.99), { year: 2024, month: 2, day: 1 });
  });
});

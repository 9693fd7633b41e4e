import assert from "node:assert/strict";
import fc from "fast-check";
import { monthsBetween } from "../../src/formula/dates";
import { literal, Ref } from "../../src/formula/expr";
import { average, max, sum, sumProduct } from "../../src/formula/lists";
import { pick, ratio, when } from "../../src/formula/logic";
import { ceiling, floorToStep, roundToStep } from "../../src/formula/math";
import { formulaOf } from "../../src/formula/print";
import { dateText, numberText, percentText, words } from "../../src/formula/text";
import { DASH, Failure } from "../../src/formula/value";
import { writeXlsx } from "../../src/hosts/xlsx/write";
import { toSerial } from "../../src/methods/calendar";
import { Filing } from "../../src/workbook/filing";
import { layOut, numberExhibits } from "../../src/workbook/layout/lay-out";
import { finish } from "../../src/filing";
import { needsLibreOffice, readCells, recalculate } from "../support/libreoffice";
import { differences } from "../support/tie-out";

const HOME = { name: "Home" };
const at = (row, column, value: number | string = 1, sheet = HOME) =>
  Object.assign(new Ref(value, sheet), { row, column });
const text = (expr) => formulaOf(expr, HOME);

describe("An expression", () => {
  const [a, b, c] = [at(0, 0, 6), at(1, 0, 3), at(2, 0, 2)];

  it("takes brackets only where Excel would otherwise work in another order", () => {
    assert.equal(text(a.plus(b).times(c)), "=(A1+A2)*A3");
    assert.equal(text(a.plus(b.times(c))), "=A1+A2*A3");
    assert.equal(text(a.over(b.times(c))), "=A1/(A2*A3)");
    assert.equal(text(literal(-2).toThe(c)), "=(-2)^A3");
  });

  it("writes neighbouring cells as a range, and quotes other sheets", () => {
    const far = at(0, 27, 1, { name: "O'Neil" });
    assert.equal(text(sum([a, b, c, far])), "=SUM(A1:A3,'O''Neil'!AB1)");
    assert.equal(text(sumProduct([a, b, c], [at(0, 1), at(1, 1), at(5, 1)])), "=SUMPRODUCT(A1:A2,B1:B2)+A3*B6");
  });

  it("keeps text as text, however long and whatever its quotes", () => {
    assert.equal(text(words`${'=1+1 "x"'} ${a}`), '="=1+1 ""x"" "&A1');
    const strings = text(literal('"'.repeat(600)))
      .slice(1)
      .split("&");
    assert.ok(strings.every((each) => each.length <= 256));
  });

  it("holds an error as a value, which a branch not taken does not spread", () => {
    assert.ok(a.over(0).value instanceof Failure);
    assert.ok(at(0, 0, DASH).plus(1).value instanceof Failure);
    assert.ok(pick(literal("Other"), { One: 1 }).value instanceof Failure);
    assert.equal(ratio(a, literal(0), DASH).value, DASH);
    assert.equal(average([a, at(1, 0, DASH), c]).value, 4);
  });

  it("counts thirty-day months at the end of February as anywhere else", () => {
    const months = (from, to) => monthsBetween(literal(toSerial(...from)), literal(toSerial(...to))).value;
    assert.equal(months([2020, 3, 1], [2021, 3, 1]), 12);
    assert.equal(months([2019, 2, 16], [2019, 3, 1]), 0.5);
    assert.equal(months([2019, 1, 31], [2019, 3, 30]), 2);
  });

  describe("in LibreOffice", () => {
    needsLibreOffice();

    it("has the value that we give it, exact ties included", async () => {
      const filing = new Filing({ title: "Test" });
      const halves = fc.sample(fc.integer({ min: -99_999, max: 99_999 }), { seed: 1, numRuns: 400 });
      const table = filing.summary.table([...new Set(halves)], { numbered: false });
      const tie = table.column("Tie", "General", (whole) => literal(1000 + (whole + 0.5) / 1000).minus(1000));
      const rounded = table.column("Rounded", "General", (whole) => tie(whole).round(3));
      const twentieths = table.column("Twentieths", "General", (whole) => literal(Math.abs(whole)).times(0.05));
      const floored = table.column("Floored", "General", (whole) => floorToStep(twentieths(whole), 0.05));
      table.column("Nearest", "General", (whole) => roundToStep(twentieths(whole), 0.1));
      table.column("Ceiling", "General", (whole) => ceiling(twentieths(whole).times(20)));
      table.column(
        "Text",
        "General",
        (whole) =>
          words`${numberText(tie(whole).times(1e4), 1)} ${percentText(tie(whole))} ${dateText(max([whole, 40_000]))}`,
      );
      table.column("Order", "General", (whole) => when(twentieths(whole).isAbove(floored(whole)), 1, 0));

      for (const whole of table.rows) {
        assert.equal(rounded(whole).value, (whole < 0 ? whole : whole + 1) / 1000);
        assert.equal(floored(whole).value, Math.abs(whole) / 20);
      }
      numberExhibits(filing);
      const file = await writeXlsx(finish(layOut(filing, literal(" "), [])));
      assert.deepEqual(differences(readCells(file), (await recalculate(file))[0]), []);
    });
  });
});

import assert from "node:assert/strict";
import fc from "fast-check";
import { minimumBiasFit } from "../../src/exhibits/minimum-bias";
import { literal } from "../../src/formula/expr";
import { minimumBias } from "../../src/methods/minimum-bias";
import { Filing } from "../../src/workbook/filing";
import { layOut, numberExhibits } from "../../src/workbook/layout/lay-out";
import { assertRecalculates } from "../support/filing";
import { needsLibreOffice } from "../support/libreoffice";

const METHODS = ["balance", "least squares"] as const;
const SIZES = [3, 4, 2];
const variablesOf = (count) =>
  SIZES.slice(0, count).map((_, index) => ({ name: `V${index}`, levelOf: (cell) => String(cell.levels[index]) }));

/** A full grid of three variables, some cells without weight. Fewer variables see several cells to a combination. */
const grids = fc
  .array(fc.tuple(fc.integer({ min: -15, max: 100 }), fc.integer({ min: 20, max: 300 })), {
    minLength: 24,
    maxLength: 24,
  })
  .map((figures) =>
    figures.map(([weight, relativity], index) => ({
      levels: [index % 3, Math.floor(index / 3) % 4, Math.floor(index / 12)],
      weight: Math.max(0, weight),
      relativity: relativity / 100,
    })),
  );

function live(grid, count, options, held?: { isHeld: number; scale: number }) {
  const filing = new Filing({ title: "Test" });
  const variables = variablesOf(count);
  const cells = grid.map((cell) => ({ ...cell, weight: literal(cell.weight), relativity: literal(cell.relativity) }));
  const levels = held && new Map([["2", { isHeld: literal(held.isHeld), scale: literal(held.scale) }]]);
  const holding = held && { variable: variables[1], into: "0", levels };
  const sheet = filing.workings.exhibit("Fit", "Fit");
  const { relativity } = minimumBiasFit(sheet, { name: "The fit", cells, variables, holding, ...options });
  const of = (variable, level) => relativity(variables[variable], String(level)).number;
  return { filing, of, fitted: (cell) => variables.reduce((all, _, index) => all * of(index, cell.levels[index]), 1) };
}

function plain(grid, count, method, tolerance) {
  const variables = SIZES.slice(0, count).map((levelCount, index) => ({
    levelCount,
    levelOfCell: Int32Array.from(grid, (cell: { levels }) => cell.levels[index]),
  }));
  const [relativities, weights] = [grid.map((cell) => cell.relativity), grid.map((cell) => cell.weight)];
  return minimumBias({ variables, relativities, weights }, method, tolerance);
}

const assertNear = (found, expected, within = 1e-9) =>
  assert.ok(Math.abs(found - expected) < within, `${found} should be ${expected}`);
const holds = (property) => fc.assert(property, { seed: 2018, numRuns: 5 });

describe("The live minimum bias fit", () => {
  for (const method of METHODS) {
    it(`agrees with the BAILEY function by ${method}, for one to three variables`, () =>
      holds(
        fc.property(grids, fc.integer({ min: 1, max: 3 }), (grid, count) => {
          const { of } = live(grid, count, { method, tolerance: 1e-5 });
          plain(grid, count, method, 1e-5).forEach((levels, variable) => {
            // The function puts the overall level back into the first variable of a least squares fit.
            const scale = method === "least squares" && variable === 0 ? levels[0] / of(0, 0) : 1;
            levels.forEach((expected, level) => assertNear(of(variable, level) * scale, expected));
          });
        }),
      ));

    it(`fits a held level by ${method} as if its cells were the other level's, scaled`, () =>
      holds(
        fc.property(grids, (grid) => {
          const merged = grid.map((cell) => {
            const { levels, weight, relativity } = cell;
            if (levels[1] !== 2) return cell;
            return { levels: [levels[0], 0, levels[2]], weight: weight * 0.8, relativity: relativity / 0.8 };
          });
          const [held, expected] = [live(grid, 3, { method }, { isHeld: 1, scale: 0.8 }), live(merged, 3, { method })];
          grid.forEach((cell, index) => assertNear(held.fitted(cell), expected.fitted(merged[index]), 1e-5));
          const [free, untouched] = [live(grid, 3, { method }, { isHeld: 0, scale: 1 }), live(grid, 3, { method })];
          for (const cell of grid) assertNear(free.fitted(cell), untouched.fitted(cell));
        }),
      ));
  }

  const [grid] = fc.sample(grids, { seed: 1, numRuns: 1 });

  it("gives 1 to a level without weight or without cells", () => {
    const hollow = grid.map((cell) => (cell.levels[0] === 1 ? { ...cell, weight: 0 } : cell));
    for (const method of METHODS) {
      const { of } = live(hollow, 2, { method });
      assert.deepEqual([of(0, 1), of(0, "unknown")], [1, 1]);
    }
  });

  it("fails its check when it may not have the sweeps that it needs, and offers no rebuild as the cure", () => {
    const verdict = (options) => {
      const [check] = live(grid, 3, { method: "balance", ...options }).filing.checks;
      return [check.holds.value, check.curedByRebuild];
    };
    assert.deepEqual(verdict({}), [true, true]);
    assert.deepEqual(verdict({ mostSweeps: 2 }), [false, false]);
  });

  describe("in LibreOffice", () => {
    needsLibreOffice();

    it("gives the values stored, by either method", () => {
      const hollow = grid.map((cell) => (cell.levels[0] === 1 ? { ...cell, weight: 0 } : cell));
      const books = METHODS.map((method) => {
        const { filing } = live(hollow, 3, { method }, { isHeld: 1, scale: 0.8 });
        numberExhibits(filing);
        const steps = layOut(filing, literal(" "), []);
        for (;;) {
          const step = steps.next();
          if (step.done) return { book: step.value };
        }
      });
      return assertRecalculates(...books);
    });
  });
});

import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { FunctionError, FUNCTIONS } from "../../functions/catalog";
import { exampleArguments, rowsOf } from "../../functions/example-sheet";
import { assertRefuses, blanksAsZeros, column, fn, outcome, row, transposed } from "./support";

const isList = (given) => Array.isArray(given) && (given.length === 1 || given[0].length === 1);

/** Every cell of the example's arguments, with a way to put something else there. */
function cellsOf(entry) {
  const given = exampleArguments(entry);
  return given.flatMap((input, index) =>
    (input === null ? [] : rowsOf(input)).flatMap((cells, r) =>
      cells.map((_, c) => {
        const argument = entry.arguments[index];
        const position = isList(input) ? `, item ${r + c + 1}` : `, row ${r + 1}, column ${c + 1}`;
        const holding = (cell, base = given) =>
          base.with(index, argument.range ? base[index].with(r, base[index][r].with(c, cell)) : cell);
        return { argument, place: argument.name + (argument.range ? position : ""), holding };
      }),
    ),
  );
}

describe("every function's arguments", () => {
  for (const entry of FUNCTIONS) {
    const example = exampleArguments(entry);
    const cells = cellsOf(entry);

    describe(entry.name, () => {
      it("refuses text, TRUE, an error or an infinity in any cell, and says where", () => {
        for (const { argument, place, holding } of cells) {
          const strangers = [{ code: "#N/A" }, NaN, Infinity, ...(argument.name === "levels" ? [] : ["12", true])];
          for (const stranger of strangers) {
            assertRefuses(() => entry.implementation(...holding(stranger)), new RegExp(`^${place} is `));
          }
        }
      });

      it("refuses a required argument that is blank", () => {
        entry.arguments.forEach(({ name, optional }, index) => {
          if (!optional) assert.ok(outcome(entry, example.with(index, null)) instanceof FunctionError, name);
        });
      });

      it('reads an empty cell and "" alike', () => {
        for (const { holding } of cells) assert.deepEqual(outcome(entry, holding("")), outcome(entry, holding(null)));
      });

      if (entry.arguments.some(({ range }) => range)) {
        it("gives the same answer or an error when its blanks arrive as 0", () => {
          const inRanges = cells.filter(({ argument }) => argument.range);
          const withSpareCells = example.map((given) => {
            if (!Array.isArray(given)) return given;
            return given.length === 1 ? [[...given[0], null]] : [...given, given[0].map(() => null)];
          });
          const cases = [example, withSpareCells].flatMap((base) => [
            base,
            ...inRanges.flatMap((one) => inRanges.map((other) => one.holding(null, other.holding(null, base)))),
          ]);
          const answered = cases.filter((given) => !(outcome(entry, given) instanceof FunctionError));
          assert.ok(answered.includes(withSpareCells));
          for (const given of answered) {
            const zeroed = outcome(entry, given.map(blanksAsZeros));
            const isSound = zeroed instanceof FunctionError || isDeepStrictEqual(zeroed, outcome(entry, given));
            assert.ok(isSound, JSON.stringify(given));
          }
        });
      } else {
        it("gives a number or an error when a blank arrives as 0", () => {
          for (const { holding } of cells) {
            const result = outcome(entry, holding(0));
            assert.ok(result instanceof FunctionError || Number.isFinite(result));
          }
        });
      }

      if (example.some(isList)) {
        it("gives the same figures for rows as for columns", () => {
          const figures = (given) => [entry.implementation(...given)].flat(2);
          example.forEach((given, index) => {
            if (isList(given)) assert.deepEqual(figures(example.with(index, transposed(given))), figures(example));
          });
        });
      }

      it("gives finite numbers in a rectangle, or a worksheet error, whatever numbers it is given", () => {
        const awkward = fc.oneof(fc.constantFrom(0, -1, 1, null, 1e-300, 1e300, -1e300), fc.double({ noNaN: true }));
        const edits = fc.array(fc.tuple(fc.constantFrom(...cells), awkward), { minLength: 1, maxLength: 4 });
        const property = fc.property(edits, (chosen) => {
          const result = outcome(
            entry,
            chosen.reduce((given, [{ holding }, cell]) => holding(cell, given), example),
          );
          if (result instanceof FunctionError) return assert.doesNotMatch(result.message, /NaN|undefined/);
          const rows = rowsOf(result);
          assert.ok(rows.every((each) => each.length > 0 && each.length === rows[0].length));
          assert.ok(rows.flat().every((cell) => typeof cell === "string" || Number.isFinite(cell)));
        });
        fc.assert(property, { seed: 1, numRuns: 150 });
      });
    });
  }

  it("refuses a block where a list belongs, and a range where one value belongs", () => {
    assertRefuses(
      () =>
        fn.TOULTIMATE([
          [1.2, 1.1],
          [1.3, 1.1],
        ]),
      /^factors is 2 by 2, but must be one row or one column/,
    );
    assertRefuses(() => fn.CREDSQRT(row(1, 2), 1082), /^volume is 1 by 2, but must be one value/);
    assertRefuses(() => fn.BEST3OF5([[1, 2], [3]]), /^ratios must be a rectangle/);
  });

  it("rounds to 0 digits when asked, and refuses a part of a digit", () => {
    assert.equal(fn.CREDWEIGHT(100, 15, 0.5, 0), 58);
    assertRefuses(() => fn.CREDWEIGHT(100, 15, 0.5, 0.5), /^digits is 0.5, but must be a whole number from 0 to 15/);
  });
});

describe("a zero that may be an empty cell", () => {
  const triangle = [
    [100, 150, 165, 170],
    [200, 280, 294, null],
    [300, 480, null, null],
    [400, null, null, null],
  ];
  const fallsToZero = triangle.with(1, [200, 280, 0, null]);

  it("is a blank beyond the latest diagonal of a triangle", () => {
    assert.deepEqual(fn.DEVFACTORS(blanksAsZeros(triangle)), fn.DEVFACTORS(triangle));
    const ratios = fn.LINKRATIOS(triangle).map((cells) => cells.map((cell) => cell || 0));
    assert.deepEqual(fn.BEST3OF5(ratios), fn.DEVFACTORS(triangle));
  });

  it("is refused inside a triangle, where it would change the answer", () => {
    assertRefuses(() => fn.DEVFACTORS(blanksAsZeros(fallsToZero)), /^triangle, row 2, column 3 is 0 or empty/);
  });

  it("is refused in the corner of two columns, which could be either", () => {
    assertRefuses(
      () =>
        fn.DEVFACTORS([
          [100, 150],
          [200, 0],
        ]),
      /^triangle, row 2, column 2 is 0 or empty/,
    );
  });

  it("is a zero once the range shows a blank", () => {
    const wrapped = fallsToZero.map((cells) => cells.map((cell) => cell ?? ""));
    for (const given of [fallsToZero, wrapped])
      assert.deepEqual(fn.DEVFACTORS(given, null, null, null, 2), [[1.5, 0.55, 1.03]]);
    assert.deepEqual(fn.BEST3OF5(column(2, 0, 4, null)), [[2]]);
    assert.deepEqual(fn.BEST3OF5(column(2, 4, 0, "")), [[2]]);
  });

  it('is a zero on a latest diagonal that is all zeros, where "" marks the blanks', () => {
    assert.deepEqual(
      fn.DEVFACTORS([
        [100, 50, 0],
        [80, 0, ""],
        [0, "", ""],
      ]),
      [[0.25, 0]],
    );
  });

  it("is a zero once another range shows an empty cell, but not for an omitted argument", () => {
    assert.deepEqual(fn.WINDADJ(row(20, null), row(120, 0)), row(110, 0));
    assertRefuses(() => fn.WINDADJ(row(20, 0), row(120, 0)), /^totalLosses, item 2 is 0 or empty/);
    assertRefuses(() => fn.BEST3OF5(column(2, 0, 4), null), /^ratios, item 2 is 0 or empty/);
  });

  it('is still in doubt at the end of a list, after cells that show ""', () => {
    assertRefuses(() => fn.BEST3OF5(column(2, 4, "", 0, 0)), /^ratios, item 4 is 0 or empty/);
  });

  it("is let be where it cannot change the answer, and the message names one that can", () => {
    assert.deepEqual(fn.BEST3OF5(row(0, 1, 2, 3, 4, 5)), [[3]]);
    assertRefuses(() => fn.BEST3OF5(row(0, 1, 5, 3, 4, 9, 0, 0)), /^ratios, item 7 is 0 or empty/);
  });
});

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { exampleSheet, FUNCTIONS, signature } from "../../functions/catalog";
import { exampleArguments, rowsOf } from "../../functions/example-sheet";
import * as excelEntry from "../../functions/functions";
import { helpPage } from "../../functions/help-page";
import { functionsMarkdown } from "../../scripts/docs-functions";
import { functionsEntry } from "../../scripts/functions-entry";
import { cellAddress } from "../../src/formula/address";
import { assertClose } from "./support";

/** Formulas in saved workbooks depend on these. Add a function, or an optional argument at the end; change nothing. */
const RELEASED = [
  "ALAEDEV(alae, ultimateIndemnity, [digits])",
  "BAILEY(levels, relativities, weights, [method], [tolerance])",
  "BALANCE(relativities, weights)",
  "BEST3OF5(ratios, [digits])",
  "BONDY(factors, [digits])",
  "BUHLMANN(ratios, [weights])",
  "BUILDBACK(proposed, current, weights, change, upperCap, lowerCap, [digits])",
  "CREDBAYES(volume, k, [step])",
  "CREDCLASS(volumes, k)",
  "CREDSQRT(volume, standard, [step], [minimum])",
  "CREDSTANDARD(probability, tolerance, [severityFactor])",
  "CREDWEIGHT(observed, complement, credibility, [digits])",
  "DEVFACTORS(triangle, [average], [latest], [drop], [digits])",
  "EXCESSMULT(premiums, losses, [cutoff], [stateLimit], [regionalComponent], [normalLosses], [stateExcessRatios])",
  "EXPFIT(values, [points])",
  "EXPRSQ(values, [points])",
  "EXPTREND(values, pointsPerYear, [points])",
  "LCCAP(proposed, current, upperCap, lowerCap, [show])",
  "LCROUND(lossCost)",
  "LINKRATIOS(triangle, [digits])",
  "LOSSCOSTMULT(provisions, [modification], [digits])",
  "MIXADJ(claims, losses)",
  "NORMALLOSS(loss, threshold, maximum)",
  "ONLEVEL(dates, changes, yearEndings, [termMonths])",
  "TOULTIMATE(factors, [tail], [digits])",
  "TRENDFACTOR(rate, from, to, [digits])",
  "WINDADJ(windLosses, totalLosses)",
  "WINDTERR(windRatios, otherLosses, provision, [medianRatio])",
  "YEARWEIGHTS(claims, standard, threshold)",
];

const committed = (path) => readFileSync(join(__dirname, "../..", path), "utf8");

describe("the catalog of functions", () => {
  it("keeps every released name and argument", () => {
    assert.deepEqual(FUNCTIONS.map(signature).sort(), RELEASED);
  });

  it("has descriptions and argument help that fit Excel's 128 characters", () => {
    const texts = FUNCTIONS.flatMap((entry) => [entry.description, ...entry.arguments.map(({ help }) => help)]);
    assert.deepEqual(
      texts.filter((text) => text.length === 0 || text.length > 128),
      [],
    );
  });

  it("is what functions.ts and the docs were made from (if not, run npm run generate)", async () => {
    assert.equal(committed("functions/functions.ts"), await functionsEntry());
    assert.equal(committed("docs/functions.md"), await functionsMarkdown());
  });

  it("has a place on the help page for every function's help link", () => {
    const page = helpPage();
    assert.deepEqual(
      FUNCTIONS.filter(({ name }) => !page.includes(`<h3 id="${name}">`)),
      [],
    );
  });
});

describe("the examples", () => {
  for (const entry of FUNCTIONS) {
    it(`${entry.name} gives the documented result from the cells of its example sheet`, () => {
      const { cells } = exampleSheet(entry);
      const byAddress = new Map(cells.map((cell) => [cellAddress(cell.row, cell.column), cell]));
      assert.equal(byAddress.size, cells.length);
      const [anchor, ...otherFormulas] = cells.filter(({ formula }) => formula);
      assert.deepEqual(otherFormulas, []);

      const [name, ...references] = anchor.formula.slice(1, -1).split(/[(,]/);
      const valuesOf = (reference) => {
        const [first, last = first] = reference.split(":").map((address) => byAddress.get(address));
        const span = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
        return span(first.row, last.row).map((row) =>
          span(first.column, last.column).map((column) => byAddress.get(cellAddress(row, column)).value),
        );
      };
      const result = excelEntry[name](...references.map((reference) => (reference ? valuesOf(reference) : null)));
      assertClose(result, entry.example.result, 0.5 * 10 ** -entry.example.places);
      assert.equal(Array.isArray(result), entry.spills);
      assert.equal(anchor.value, rowsOf(result)[0][0]);

      const inSpillsWay = (cell) => cell !== anchor && cell.row >= anchor.row && cell.column >= anchor.column;
      assert.deepEqual(
        cells.filter((cell) => inSpillsWay(cell) && cell.value !== null),
        [],
      );
    });
  }

  it("puts a build's prefix before the function's name", () => {
    const entry = FUNCTIONS.find(({ name }) => name === "LCROUND");
    assert.equal(exampleSheet(entry, "LC").cells.find(({ formula }) => formula).formula, "=LC.LCROUND(B4)");
  });
});

describe("the functions as Excel calls them", () => {
  class ExcelError {
    constructor(
      readonly code,
      readonly message,
    ) {}
  }
  before(() => {
    const ErrorCode = { invalidValue: "#VALUE!", notAvailable: "#N/A" };
    Object.assign(globalThis, { CustomFunctions: { Error: ExcelError, ErrorCode } });
  });
  after(() => Reflect.deleteProperty(globalThis, "CustomFunctions"));

  it("throws Excel's own errors, with their messages", () => {
    const throws = (call, code, message) =>
      assert.throws(call, (error) => error instanceof ExcelError && error.code === code && message.test(error.message));
    throws(() => excelEntry.CREDSQRT(-1, 1082), "#VALUE!", /^volume is -1/);
    throws(() => excelEntry.BEST3OF5([[null, null]]), "#N/A", /^ratios holds no number/);
  });

  it("ignores the hidden last argument that Excel adds", () => {
    for (const entry of FUNCTIONS) {
      const given = entry.arguments.map((_, index) => exampleArguments(entry)[index] ?? null);
      assert.deepEqual(excelEntry[entry.name](...given, { address: "A1" }), entry.implementation(...given));
    }
  });
});

import assert from "node:assert/strict";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ExcelJS from "@protobi/exceljs";
import { readInput } from "../../src/cli/input";
import { needsLibreOffice, readCells, resave } from "../support/libreoffice";
import { differences, errorCells } from "../support/tie-out";
import { withoutStoredValues } from "../support/xlsx";
import { losscost, scratchFolder } from "./terminal";

const EXAMPLE = join(__dirname, "../../examples/auto-2019");

/** The quickest to build, for tests in which the review does not matter. */
const SMALL = join(__dirname, "../../examples/auto-legacy-2023");
const ODD_NAMES = { TTT: "=1+1", PPT: "O'Neil [x] <b> & a name that runs to all of sixty characters" };

describe("losscost build", () => {
  const at = scratchFolder();
  let built: Awaited<ReturnType<typeof losscost>>;
  let filing: Buffer;
  before(async () => {
    mkdirSync(at("odd"));
    for (const file of readdirSync(SMALL)) {
      const text = readFileSync(join(SMALL, file), "utf8");
      writeFileSync(
        at("odd", file),
        text.replace(/TTT|PPT/g, (name) => ODD_NAMES[name]),
      );
    }
    built = await losscost("build", at("odd"), "--out", at("new", "filing.xlsx"));
    assert.equal(built.code, 0, built.err);
    filing = readFileSync(at("new", "filing.xlsx"));
  });

  /** A copy of the example, with some of its text replaced. */
  function edited(name: string, edits: Record<string, [from: string | RegExp, to: string]>) {
    cpSync(EXAMPLE, at(name), { recursive: true });
    for (const [file, [from, to]] of Object.entries(edits)) {
      writeFileSync(at(name, file), readFileSync(at(name, file), "utf8").replace(from, to));
    }
    return at(name);
  }

  it("prints the published changes, and leaves only the filing behind", async () => {
    const { code, out, err } = await losscost("build", EXAMPLE, "--out", at("auto", "filing.xlsx"));
    assert.match(out, /TTT liability +\+8\.7% +\+8\.7%/);
    assert.match(out, /Overall .* \+6\.4%/);
    assert.deepEqual([code, err, readdirSync(at("auto"))], [0, "", ["filing.xlsx"]]);
  });

  it("makes the same filing from an earlier filing, and replaces a filing that it wrote", async () => {
    writeFileSync(at("again.xlsx"), filing);
    const { code, err } = await losscost("build", at("new", "filing.xlsx"), "--out", at("again.xlsx"));
    assert.deepEqual([code, err], [0, ""]);
    assert.deepEqual(differences(readCells(filing), readCells(readFileSync(at("again.xlsx")))), []);
  });

  it("lists every problem with its file and cell, and leaves earlier output as it was", async () => {
    const input = edited("bad", { "experience.csv": ["3109", "31O9"], "territories.csv": ["TTT,", "TTX,"] });
    rmSync(join(input, "coverages.csv"));
    writeFileSync(at("earlier.xlsx"), filing);
    const { code, out, err } = await losscost("build", input, "--out", at("earlier.xlsx"));
    assert.deepEqual([code, out], [1, ""]);
    assert.match(err, /Experience, experience\.csv!E2: Claims is "31O9"/);
    assert.match(err, /The table Coverages is missing/);
    assert.ok(readFileSync(at("earlier.xlsx")).equals(filing));
  });

  it("points a review's own complaint at the user's file, not at the clean copy", async () => {
    const input = edited("weights", { "year-weights.csv": ["70%", "60%"] });
    const { code, err } = await losscost("build", input, "--out", at("weights.xlsx"));
    assert.equal(code, 1);
    assert.match(err, /year-weights\.csv![A-F]2: /);
  });

  it("warns of a file that it does not read", () => {
    writeFileSync(join(edited("stray", {}), "terr.csv"), "Zone,Factor\n1,1.2\n");
    const problems = readInput(at("stray")).reading.problems.filter(({ unlinked }) => !unlinked);
    assert.deepEqual(
      problems.map(({ message }) => message),
      ['The file "terr.csv" is not read.'],
    );
  });

  it("names the reviews when the Review setting is not one of them", async () => {
    const input = edited("review", { "settings.csv": ["Commercial auto", "Boats"] });
    const { code, err } = await losscost("build", input, "--out", at("boats.xlsx"));
    assert.equal(code, 1);
    assert.match(err, /Review is "Boats".*"Commercial auto"/);
  });

  it("refuses a prior review with an error, and says that it lies there", async () => {
    const prior = edited("prior", { "experience.csv": ["3109", "x"] });
    const { code, err } = await losscost("build", EXAMPLE, "--prior", prior, "--out", at("compared.xlsx"));
    assert.equal(code, 1);
    assert.match(err, /Error in the prior review: Experience, experience\.csv!E2/);
  });

  it("overwrites neither its input nor someone's workbook, unless forced", async () => {
    const own = await losscost("build", at("new", "filing.xlsx"), "--out", at("new", ".", "filing.xlsx"));
    assert.match(own.err, /is also the input/);

    const workbook = new ExcelJS.Workbook();
    workbook.addWorksheet("Budget");
    await workbook.xlsx.writeFile(at("budget.xlsx"));
    const before = readFileSync(at("budget.xlsx"));
    const other = await losscost("build", SMALL, "--out", at("budget.xlsx"));
    assert.match(other.err, /is not a Losscost filing.*--force/);
    assert.deepEqual([own.code, other.code, readFileSync(at("budget.xlsx"))], [1, 1, before]);

    assert.equal((await losscost("build", SMALL, "--out", at("budget.xlsx"), "--force")).code, 0);
    assert.ok(!readCells(readFileSync(at("budget.xlsx"))).has("Budget"));
  });

  describe("with a filing that LibreOffice has saved", () => {
    needsLibreOffice();

    before(async () => writeFileSync(at("saved.xlsx"), (await resave(withoutStoredValues(filing)))[0]));

    it("finds that odd names have broken no sheet and no formula", () => {
      const recalculated = readCells(readFileSync(at("saved.xlsx")));
      assert.deepEqual([differences(readCells(filing), recalculated), errorCells(recalculated)], [[], []]);
      const names = recalculated.get("Coverages").filter(({ column, formula }) => column === 0 && !formula);
      assert.deepEqual([names.at(-4).value, names.at(-1).value], Object.values(ODD_NAMES));
    });

    it("builds from it, but does not overwrite it", async () => {
      const rebuilt = await losscost("build", at("saved.xlsx"), "--out", at("rebuilt.xlsx"));
      assert.deepEqual([rebuilt.out.split("Wrote")[0], rebuilt.err], [built.out.split("Wrote")[0], ""]);
      assert.match(
        (await losscost("build", EXAMPLE, "--out", at("saved.xlsx"))).err,
        /has been saved since it was built/,
      );
    });
  });
});

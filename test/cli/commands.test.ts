import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readInput } from "../../src/cli/input";
import { COMMANDS, usageOf } from "../../src/cli/run";
import { EXAMPLES, REVIEWS } from "../../src/filing";
import { said, valuesOf } from "../tables/fixture";
import { losscost, scratchFolder } from "./terminal";

const ROOT = join(__dirname, "../..");

describe("The command line", () => {
  it("gives each command's usage alike in its help and in the docs", async () => {
    const docs = readFileSync(join(ROOT, "docs/command-line.md"), "utf8");
    const { out } = await losscost("--help");
    for (const command of COMMANDS) {
      const own = await losscost(command.name, "--help");
      for (const text of [docs, out, own.out]) assert.ok(text.includes(usageOf(command)), command.name);
    }
  });

  it("gives the package's version", async () => {
    assert.equal(
      (await losscost("--version")).out,
      JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version,
    );
  });

  const MISUSES = {
    "bild x": /no command "bild"/,
    "build --out a.xlsx": /INPUT is missing/,
    "build x": /--out is missing/,
    "build x --out": /--out needs a value/,
    "build x --out a.csv": /must end in \.xlsx/,
    "build x y --out a.xlsx": /"y" is one argument too many/,
    "build x --out a.xlsx --prio y": /no option --prio\. Is it --prior\?/,
    "build x --out a.xlsx --force=no": /takes no value/,
    "template boats": /no review "boats"/,
    "example boats": /no example "boats"/,
    "serve --port high": /--port takes a number/,
    "site --url http://example.com --out x": /plain HTTPS address/,
  };
  for (const [line, message] of Object.entries(MISUSES)) {
    it(`says what is wrong with: losscost ${line}`, async () => {
      const { code, err } = await losscost(...line.split(" "));
      assert.equal(code, 2);
      assert.match(err, message);
    });
  }
});

describe("losscost example", () => {
  const at = scratchFolder();

  for (const { folder } of EXAMPLES) {
    it(`copies out ${folder} as a workbook that reads just as its files do`, async () => {
      await losscost("example", folder, "--out", at(`${folder}.xlsx`));
      const [files, workbook] = [join(ROOT, "examples", folder), at(`${folder}.xlsx`)].map(
        (path) => readInput(path).reading,
      );
      assert.deepEqual([said(files), workbook.problems], [[], []]);
      assert.deepEqual(valuesOf(workbook), valuesOf(files));
    });
  }

  it("leaves a file that is already there, unless forced", async () => {
    const copy = (...flags: string[]) => losscost("example", "auto-2019", "--out", at("tables"), ...flags);
    await copy();
    writeFileSync(at("tables", "settings.csv"), "mine");
    assert.deepEqual([(await copy()).code, readFileSync(at("tables", "settings.csv"), "utf8")], [1, "mine"]);
    assert.equal((await copy("--force")).code, 0);
    assert.match(readFileSync(at("tables", "settings.csv"), "utf8"), /^Setting,Value/);
  });
});

describe("losscost template", () => {
  const at = scratchFolder();

  for (const review of REVIEWS) {
    it(`writes tables for ${review.id} that are all recognized, and lack only their contents`, async () => {
      for (const out of [at(`${review.id}.xlsx`), at(review.id)]) {
        assert.equal((await losscost("template", review.id, "--out", out)).code, 0);
        const { review: found, reading } = readInput(out);
        assert.equal(found, review);
        assert.deepEqual(
          said(reading).filter((line) => !/ is blank\.| has no rows\./.test(line)),
          [],
        );
        assert.ok(reading.problems.length > 0);
      }
    });
  }
});

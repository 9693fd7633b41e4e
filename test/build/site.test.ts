import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { FUNCTIONS } from "../../functions/catalog";
import { builtSite } from "../support/chromium";

describe("The built add-in", () => {
  let site: string;
  const text = (file: string) => readFileSync(join(site, file), "utf8");
  const byName = (one, other) => one.name.localeCompare(other.name);
  before(async () => (site = await builtSite()));

  it("describes every function of the catalog to Excel, with its arguments and its help", () => {
    const { functions, ...flags } = JSON.parse(text("functions.json"));
    const described = functions.map(({ id, name, parameters, result }) => ({
      id,
      name,
      spills: result.dimensionality === "matrix",
      arguments: parameters.map((one) => [one.name, one.type, one.dimensionality === "matrix", one.optional ?? false]),
    }));
    const declared = FUNCTIONS.map((entry) => ({
      id: entry.name,
      name: entry.name,
      spills: entry.spills,
      arguments: entry.arguments.map(({ name, range, optional }) => [name, "any", range, optional]),
    }));
    assert.deepEqual(described.sort(byName), declared.sort(byName));
    assert.deepEqual(flags, {});
    for (const { name, helpUrl } of functions) {
      assert.equal(helpUrl, `https://localhost:3000/help.html#${name}`);
      assert.ok(text("help.html").includes(`id="${name}"`), name);
    }
  });

  it("registers them all from a script under 100 KB that needs nothing but CustomFunctions", () => {
    const registered = {};
    runInNewContext(text("functions.js"), { CustomFunctions: { associate: (id, call) => (registered[id] = call) } });
    assert.deepEqual(Object.keys(registered).sort(), FUNCTIONS.map(({ name }) => name).sort());
    assert.equal(registered["CREDSQRT"](25, 100), 0.5);
    assert.ok(Buffer.byteLength(text("functions.js")) < 100_000);
  });

  it("loads Office.js, then the functions, then the pane", () => {
    const scripts = [...text("taskpane.html").matchAll(/<script[^>]* src="([^"?]*)/g)].map(([, source]) => source);
    assert.deepEqual(scripts, [
      "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
      "functions.js",
      "taskpane.js",
    ]);
  });

  it("keeps Univer out of all that Excel loads", () => {
    const chunks = readdirSync(join(site, "chunks")).filter((file) => file.startsWith("taskpane-"));
    const files = ["functions.js", "taskpane.js", ...chunks.map((file) => `chunks/${file}`), "libraries.js"];
    assert.deepEqual(
      files.filter((file) => text(file).includes("sheet.mutation.")),
      ["libraries.js"],
    );
  });

  it("carries each example's tables unchanged", () => {
    const examples = join(__dirname, "../../examples");
    for (const { name } of readdirSync(examples, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
      const files = readdirSync(join(examples, name)).filter((file) => file.endsWith(".csv"));
      const tables = files.map((file) => [file, readFileSync(join(examples, name, file), "utf8")]);
      assert.deepEqual(JSON.parse(text(`examples/${name}.json`)), Object.fromEntries(tables));
    }
  });
});

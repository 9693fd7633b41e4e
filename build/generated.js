const fs = require("node:fs");
const path = require("node:path");
const tsx = require("tsx/cjs/api");

const EXAMPLES = path.join(__dirname, "../examples");

/** For each example, one file that the pane can fetch: an object of file name to CSV text. */
function exampleFiles() {
  const folders = fs.readdirSync(EXAMPLES, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return Object.fromEntries(folders.map(({ name }) => [`examples/${name}.json`, JSON.stringify(tablesOf(name))]));
}

function tablesOf(example) {
  const folder = path.join(EXAMPLES, example);
  const files = fs.readdirSync(folder).filter((file) => file.endsWith(".csv"));
  return Object.fromEntries(files.sort().map((file) => [file, fs.readFileSync(path.join(folder, file), "utf8")]));
}

function helpPage() {
  return tsx.require("../functions/help-page.ts", __filename).helpPage();
}

/** The generator always lets linked data types through as objects. Without its flag Excel sends their plain values. */
function refineMetadata(json) {
  const metadata = JSON.parse(json);
  delete metadata.allowCustomDataForDataTypeAny;
  return JSON.stringify(metadata, null, 2);
}

module.exports = { exampleFiles, helpPage, refineMetadata };

/** Runs the build, unless dist/ was made by this script from the very sources that are here now. */
const { execFileSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

const SOURCES = ["assets", "build", "examples", "functions", "src", "taskpane"];
const SETTINGS = ["manifest.xml", "package.json", "webpack.config.js"];
const STAMP = "dist/.sources";

function digestOf(roots) {
  const hash = createHash("sha256");
  const add = (entry) => {
    if (fs.statSync(entry).isFile()) hash.update(entry).update(fs.readFileSync(entry));
    else for (const name of fs.readdirSync(entry).sort()) add(path.join(entry, name));
  };
  roots.forEach(add);
  return hash.digest("hex");
}

process.chdir(path.join(__dirname, ".."));
const digest = digestOf([...SOURCES, ...SETTINGS]);
if (!fs.existsSync(STAMP) || fs.readFileSync(STAMP, "utf8") !== digest) {
  // Nothing may go to standard output, where `npm pack` gives the name of its tarball.
  console.error("Building Losscost...");
  fs.rmSync("dist", { recursive: true, force: true });
  execFileSync(process.execPath, [require.resolve("webpack/bin/webpack.js")], { stdio: ["ignore", 2, 2] });
  fs.writeFileSync(STAMP, digest);
}

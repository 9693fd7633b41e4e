#!/usr/bin/env node
const { existsSync } = require("node:fs");
const { join } = require("node:path");

const built = join(__dirname, "../dist/cli.js");
if (existsSync(built)) {
  require(built);
} else {
  console.error("Losscost is not built. Run: npm run build");
  process.exitCode = 1;
}

const js = require("@eslint/js");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** The layers of src/. Each may import only those before it. */
const LAYERS = ["methods", "formula", "workbook", "tables", "exhibits", "reviews", "filing", "hosts", "cli"];
const ADD_IN = ["functions", "taskpane"];

function forbid(files, folders) {
  const pattern = {
    regex: `^(\\.\\./)+(${folders.join("|")})(/|$)`,
    message: "Imports point up the list of layers in docs/architecture.md, never down.",
  };
  return { files, rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] } };
}

module.exports = typescript.config(
  { ignores: ["dist/"] },
  js.configs.recommended,
  typescript.configs.strict,
  { rules: { eqeqeq: "error", "max-lines": ["error", { max: 300, skipBlankLines: true, skipComments: true }] } },
  {
    files: ["**/*.js"],
    languageOptions: { sourceType: "commonjs", globals: globals.node },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  LAYERS.map((layer, index) => forbid([`src/${layer}/**`], [...LAYERS.slice(index + 1), ...ADD_IN])),
  forbid(["src/hosts/browser/**"], ["cli"]),
);

const js = require("@eslint/js");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** The layers of src/. Each may import only those before it. */
const LAYERS = ["methods", "formula", "workbook", "tables", "exhibits", "reviews", "filing", "hosts", "cli"];
const ADD_IN = ["functions", "taskpane"];

/** An import leaves its layer only by climbing as far as its file lies deep: a file may share a layer's name. */
function forbid(folder, folders) {
  return [0, 1, 2, 3].map((below) => {
    const depth = folder.split("/").length + below;
    const pattern = {
      regex: `^(\\.\\./){${depth},}(${folders.join("|")})(/|$)`,
      message: "Imports point up the list of layers in docs/architecture.md, never down.",
    };
    const files = [`src/${folder}/${"*/".repeat(below)}*.ts`];
    return { files, rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] } };
  });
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
  LAYERS.flatMap((layer, index) => forbid(layer, [...LAYERS.slice(index + 1), ...ADD_IN])),
  forbid("hosts/browser", ["cli"]),
);

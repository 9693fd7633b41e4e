const fs = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const FunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const { exampleFiles, helpPage, refineMetadata } = require("./build/generated");
const { EmitPlugin, RewritePlugin } = require("./build/plugins");
const { dependencies } = require("./package.json");

const page = (template, filename) => new HtmlPlugin({ template, filename, minify: false });

/** What each target adds to the common settings. */
const TARGETS = {
  functions: () => ({
    entry: { functions: "./functions/functions.ts" },
    plugins: [
      new FunctionsMetadataPlugin({ input: "./functions/functions.ts", output: "functions.json" }),
      new RewritePlugin("functions.json", refineMetadata),
    ],
  }),
  taskpane: () => ({
    entry: { taskpane: "./taskpane/excel-entry.ts" },
    plugins: [page("taskpane/taskpane.html", "taskpane.html")],
  }),
  workbench: () => ({
    entry: { workbench: "./src/hosts/browser/entry.ts" },
    plugins: [page("src/hosts/browser/index.html", "index.html")],
  }),
  cli: () => ({
    entry: { cli: "./src/cli/main.ts" },
    target: "node20",
    node: false,
    output: { filename: "cli.js", asyncChunks: false, library: { type: "commonjs2" } },
    externals: ({ request }, done) => {
      const installed = Object.keys(dependencies).some((name) => `${request}/`.startsWith(`${name}/`));
      done(null, installed ? `commonjs ${request}` : undefined);
    },
  }),
  static: () => ({
    entry: {},
    plugins: [
      new CopyPlugin({ patterns: ["manifest.xml", { from: "assets", to: "assets" }] }),
      new EmitPlugin(() => ({ "help.html": helpPage(), ...exampleFiles() })),
    ],
  }),
};

function configure(name, folder) {
  const { output, ...own } = TARGETS[name]();
  return {
    name,
    context: __dirname,
    mode: "production",
    output: {
      path: folder,
      // The hash is in the query, so that browsers see a new release while the files keep their names.
      filename: "[name].js?[contenthash:8]",
      chunkFilename: `chunks/${name}-[name].js?[contenthash:8]`,
      uniqueName: `losscost-${name}`,
      ...output,
    },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: "es2022" } },
        { test: /\.css$/, use: ["style-loader", "css-loader"] },
      ],
    },
    optimization: {
      // Terser itself is slow, and breaks Univer. Joining modules and tracing their parts cost more than they save.
      minimizer: [new TerserPlugin({ minify: TerserPlugin.esbuildMinify, extractComments: false })],
      concatenateModules: false,
      realContentHash: false,
    },
    cache: { type: "filesystem", name, buildDependencies: { config: [__filename] } },
    performance: false,
    stats: "errors-warnings",
    ...own,
  };
}

/** `webpack --env only=functions,static --env out=FOLDER` builds some targets alone, or somewhere else than dist/. */
module.exports = ({ only, out }) => {
  const folder = path.resolve(out ?? path.join(__dirname, "dist"));
  const names = only?.split(",") ?? Object.keys(TARGETS);
  const unknown = names.find((name) => !(name in TARGETS));
  if (unknown) throw new Error(`There is no target "${unknown}". Choose from ${Object.keys(TARGETS).join(", ")}.`);
  if (!only && !out) fs.rmSync(path.join(folder, "chunks"), { recursive: true, force: true });
  return names.map((name) => configure(name, folder));
};

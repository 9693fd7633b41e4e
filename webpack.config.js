const fs = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const FunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const { DefinePlugin } = require("webpack");
const { exampleFiles, helpPage, refineMetadata } = require("./build/generated");
const { EmitPlugin, RewritePlugin } = require("./build/plugins");
const { withPrefix } = require("./build/prefix");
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
  taskpane: (prefix) => ({
    entry: { taskpane: "./taskpane/excel-entry.ts" },
    optimization: { concatenateModules: true },
    plugins: [
      page("taskpane/taskpane.html", "taskpane.html"),
      new DefinePlugin({ FUNCTION_PREFIX: JSON.stringify(prefix) }),
    ],
  }),
  workbench: () => ({
    entry: { workbench: "./src/hosts/browser/entry.ts" },
    plugins: [page("src/hosts/browser/index.html", "index.html")],
    // The libraries are a file of their own, so that a change of ours does not have them minified again.
    optimization: {
      splitChunks: { cacheGroups: { libraries: { test: /node_modules/, name: "libraries", chunks: "initial" } } },
    },
  }),
  cli: () => ({
    entry: { cli: "./src/cli/main.ts" },
    target: "node20",
    node: false,
    output: { filename: "cli.js", asyncChunks: false, library: { type: "commonjs2" } },
    externals: ({ request }, done) => {
      const installed = Object.keys(dependencies).some((name) => `${request}/`.startsWith(`${name}/`));
      done(null, installed ? `import ${request}` : undefined);
    },
  }),
  static: (prefix) => ({
    entry: {},
    plugins: [
      new CopyPlugin({
        patterns: [
          { from: "manifest.xml", transform: (xml) => withPrefix(String(xml), prefix) },
          { from: "assets", to: "assets" },
        ],
      }),
      new EmitPlugin(() => ({ "help.html": helpPage(), ...exampleFiles() })),
    ],
  }),
};

function configure(name, folder, prefix) {
  const { output, optimization, ...own } = TARGETS[name](prefix);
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
        { test: /\.data\.ts$/, loader: require.resolve("./build/plain-data-loader") },
        { test: /\.css$/, use: ["style-loader", "css-loader"] },
        { test: /@univerjs.engine-render/, loader: require.resolve("./build/without-hyphenation") },
      ],
    },
    optimization: {
      // Terser itself is slow, and breaks Univer. Joining modules is slow too, so only the pane, where size counts, has it.
      minimizer: [new TerserPlugin({ minify: TerserPlugin.esbuildMinify, extractComments: false })],
      concatenateModules: false,
      realContentHash: false,
      ...optimization,
    },
    cache: { type: "filesystem", name, buildDependencies: { config: [__filename] } },
    performance: false,
    stats: "errors-warnings",
    ...own,
  };
}

/**
 * `--env only=functions,static` builds some targets alone, `--env out=FOLDER` builds elsewhere than dist/, and
 * `--env prefix=LC` gives the functions a namespace in Excel.
 */
module.exports = ({ only, out, prefix = "" }) => {
  const folder = path.resolve(out ?? path.join(__dirname, "dist"));
  const names = only?.split(",") ?? Object.keys(TARGETS);
  const unknown = names.find((name) => !(name in TARGETS));
  if (unknown) throw new Error(`There is no target "${unknown}". Choose from ${Object.keys(TARGETS).join(", ")}.`);
  if (!only && !out) fs.rmSync(path.join(folder, "chunks"), { recursive: true, force: true });
  return names.map((name) => configure(name, folder, prefix));
};

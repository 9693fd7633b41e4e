import { buildSync } from "esbuild";

const START = `
  import { FakeExcel } from "./index";
  globalThis.excel = new FakeExcel().install();
  globalThis.CustomFunctions = { registered: {}, associate: (id, call) => (CustomFunctions.registered[id] = call) };`;

/** The fake as a script that a page can load in place of Office.js. The page's `excel` is then the FakeExcel. */
export function officeJs(): string {
  return buildSync({ stdin: { contents: START, resolveDir: __dirname }, bundle: true, write: false }).outputFiles[0]
    .text;
}

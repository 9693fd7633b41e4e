import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../../src/cli/run";

/** Runs a command line in this process. */
export async function losscost(...words: string[]) {
  const [out, err]: string[][] = [[], []];
  const code = await run(words, { say: (line) => out.push(line), warn: (line) => err.push(line) });
  return { code, out: out.join("\n"), err: err.join("\n") };
}

/** Call inside a `describe`. Gives paths in a folder that is removed after its tests. */
export function scratchFolder(): (...names: string[]) => string {
  let folder: string;
  before(() => (folder = mkdtempSync(join(tmpdir(), "losscost-cli-"))));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return (...names) => join(folder, ...names);
}

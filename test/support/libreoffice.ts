/** LibreOffice as an independent engine: it recalculates a workbook from its formulas alone. */
import { execFile, spawnSync } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { readCells, withoutStoredValues, type Cells } from "./xlsx";

export { overtype, readCells, valueAt, type Cell, type Cells } from "./xlsx";

let installed: boolean | undefined;

/** Call inside a `describe`. Without LibreOffice its tests are skipped, or fail under CI=true. */
export function needsLibreOffice(): void {
  before("LibreOffice is installed", function () {
    installed ??= spawnSync("soffice", ["--version"]).status === 0;
    if (installed) return;
    if (process.env.CI === "true") throw new Error("LibreOffice (soffice) is not installed, and CI skips nothing.");
    console.log("    Skipped: these tests need LibreOffice (soffice), which is not installed.");
    this.skip();
  });
}

/** Every cell of each file as LibreOffice calculates it. Pass several at once: starting it is the slow part. */
export async function recalculate(...files: Uint8Array[]): Promise<Cells[]> {
  return (await resave(...files.map(withoutStoredValues))).map(readCells);
}

/** Each file as LibreOffice saves it again. */
export async function resave(...files: Uint8Array[]): Promise<Uint8Array[]> {
  const folder = await mkdtemp(join(tmpdir(), "losscost-soffice-"));
  try {
    const names = files.map((_, index) => `${index}.xlsx`);
    await Promise.all(files.map((file, index) => writeFile(join(folder, names[index]), file)));
    // Runs that share a profile hand their work to one another and return early.
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    const options = [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out"];
    await promisify(execFile)("soffice", [...options, ...names], { cwd: folder });
    return await Promise.all(names.map((name) => readFile(join(folder, "out", name))));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

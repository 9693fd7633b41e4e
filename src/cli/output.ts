import { chmodSync, existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Stop } from "./terminal";

export function isWorkbookName(path: string): boolean {
  return /\.xlsx$/i.test(path);
}

/** The file is either written whole or left as it was. */
export function writeWhole(path: string, content: Uint8Array | string): void {
  const earlier = statSync(path, { throwIfNoEntry: false });
  if (earlier && !earlier.isFile()) throw new Stop(`${path} is not a file. Give another name.`);
  const target = earlier ? realpathSync(path) : path;
  const draft = join(dirname(target), `.${basename(target).slice(0, 100)}.${process.pid}.tmp`);
  try {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(draft, content, { flush: true });
    if (earlier) chmodSync(draft, earlier.mode);
    renameSync(draft, target);
  } catch (cause) {
    if (existsSync(draft)) rmSync(draft);
    const { code } = cause as NodeJS.ErrnoException;
    const cure = "Close it if it is open in Excel, and check that its folder can be written to and has room.";
    throw new Stop(`${path} could not be written (${code}). ${cure}`, { cause });
  }
}

/** Writes files by their paths. Unless forced, it writes none if any is already there. */
export function writeNew(files: [path: string, content: Uint8Array | string][], force: boolean): void {
  const taken = force ? undefined : files.find(([path]) => existsSync(path));
  if (taken) throw new Stop(`${taken[0]} already exists. Give another --out, or add --force to overwrite it.`);
  for (const [path, content] of files) writeWhole(path, content);
}

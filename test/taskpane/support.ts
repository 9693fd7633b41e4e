import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import type { Host } from "../../src/hosts/host";
import { direct } from "../../taskpane/calculator/direct";
import { OUTLINES } from "../../taskpane/review/outlines.data";
import { Wizard } from "../../taskpane/review/wizard";
import { Tasks } from "../../taskpane/state/tasks";

export const [AUTO] = OUTLINES;

/** An example's CSV text, by file name. */
function exampleTexts(name: string): Record<string, string> {
  const folder = join(__dirname, "../../examples", name);
  const files = readdirSync(folder).filter((file) => file.endsWith(".csv"));
  return Object.fromEntries(files.map((file) => [file, readFileSync(join(folder, file), "utf8")]));
}

export function asFiles(texts: Record<string, string>): File[] {
  return Object.entries(texts).map(([name, text]) => new File([text], name));
}

/** Call inside `describe`: answers the pane's requests for examples from examples/. */
export function serveExamples(): void {
  const { fetch } = globalThis;
  before(() => (globalThis.fetch = async (url) => Response.json(exampleTexts(parse(String(url)).name))));
  after(() => (globalThis.fetch = fetch));
}

export async function openWizard(host: Host): Promise<Wizard> {
  const wizard = new Wizard({ host, tasks: new Tasks(), calculator: direct });
  await wizard.refresh();
  return wizard;
}

/** The last task's outcome, which must be of this kind. */
export function outcomeOf({ state: { outcome } }: Tasks, kind: string) {
  assert.equal(outcome?.kind, kind, JSON.stringify(outcome));
  return outcome;
}

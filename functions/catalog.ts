import type { FunctionEntry } from "./define";
import * as credibility from "./definitions/credibility";
import * as development from "./definitions/development";
import * as excess from "./definitions/excess";
import * as lossCosts from "./definitions/loss-costs";
import * as relativities from "./definitions/relativities";
import * as trend from "./definitions/trend";

export { type ErrorCode, FunctionError, type Result } from "./cells";
export type { FunctionArgument, FunctionEntry } from "./define";
export { exampleSheet } from "./example-sheet";

function topic(title: string, definitions: Record<string, FunctionEntry>) {
  return { title, functions: Object.values(definitions).sort((a, b) => a.name.localeCompare(b.name, "en")) };
}

/** In the order of a review. */
export const TOPICS = [
  topic("Development", development),
  topic("Trend and current level", trend),
  topic("Credibility", credibility),
  topic("Wind and excess losses", excess),
  topic("Relativities", relativities),
  topic("Loss costs", lossCosts),
];

/** Every worksheet function. Excel's metadata, the help page and docs/functions.md are all made from this list. */
export const FUNCTIONS: readonly FunctionEntry[] = TOPICS.flatMap(({ functions }) => functions);

/** As in "BEST3OF5(ratios, [digits])". */
export function signature(entry: FunctionEntry): string {
  return `${entry.name}(${entry.arguments.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ")})`;
}

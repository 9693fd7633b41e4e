import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { functionsMarkdown } from "./docs-functions";
import { reviewPages } from "./docs-reviews";
import { functionsEntry } from "./functions-entry";

async function generate(): Promise<void> {
  writeFileSync(join(__dirname, "../functions/functions.ts"), await functionsEntry());
  writeFileSync(join(__dirname, "../docs/functions.md"), await functionsMarkdown());
  for (const [name, page] of reviewPages()) writeFileSync(join(__dirname, "../docs/reviews", name), page);
}

void generate();

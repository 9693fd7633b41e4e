import { benchFilings } from "./filings";
import { benchFunctions } from "./functions";
import { benchPane } from "./pane";

const PARTS = { functions: benchFunctions, pane: benchPane, filings: benchFilings };

async function run(asked: string[]): Promise<void> {
  for (const [name, bench] of Object.entries(PARTS)) if (asked.length === 0 || asked.includes(name)) await bench();
}

void run(process.argv.slice(2));

import { benchFilings } from "./filings";
import { benchFunctions } from "./functions";

const PARTS: Record<string, () => void> = { functions: benchFunctions, filings: benchFilings };
const asked = process.argv.slice(2);

for (const [name, bench] of Object.entries(PARTS)) if (asked.length === 0 || asked.includes(name)) bench();

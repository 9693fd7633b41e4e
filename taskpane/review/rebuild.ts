import type { Host, Losses, SheetInfo } from "../../src/hosts/host";
import { isBlank } from "../../src/tables/grid";
import { counted } from "../../src/tables/limits";
import type { Reading } from "../../src/tables/reading";
import { listed, quoted } from "../../src/tables/spelling";
import type { Concern } from "../state/tasks";
import type { Plan } from "./plan";

/** The label on Checks of the cell that is 1 when a rebuild is due, and otherwise 0. */
const REBUILD_DUE = "Rebuild due";

/** Which tables, columns and ages there are, and how many rows. Checks cannot see a table that it was not given. */
export function shapeOf({ tables }: Reading): string {
  const shapes = [...tables].map(([name, { rows, ages }]) => {
    const columns = Object.values(rows[0]?.entries ?? {}).filter(({ place }) => place).length;
    return `${name} ${rows.length}x${columns}+${ages.join(",")}`;
  });
  return shapes.sort().join("; ");
}

/** Why the filing no longer follows the tables, or undefined while it does. */
export async function whyRebuild(host: Host, filing: SheetInfo[], { builtFrom }: Plan, reading: Reading) {
  if (builtFrom === null) return "The choices in this pane have changed since the filing was built.";
  // A filing from the command line has no plan, but its Checks work as any other's.
  if (builtFrom !== undefined && builtFrom !== shapeOf(reading)) {
    return "Tables, rows or columns have come or gone since the filing was built.";
  }
  const checks = filing.find(({ key }) => key === "checks");
  const line = checks && (await host.readSheet(checks.name)).values.find((cells) => cells.includes(REBUILD_DUE));
  if (!line) return "The filing has lost its Checks, so nothing shows whether it follows the tables.";
  if (line.find((cell) => cell !== REBUILD_DUE && !isBlank(cell)) === 0) return undefined;
  return `Something has changed that formulas cannot follow. The ${checks.name} sheet says what.`;
}

export function concernsOf({ overtyped, stranded, unsearched }: Losses): Concern[] {
  const concerns: Concern[] = [];
  if (overtyped.length > 0) {
    const text = `What you typed in ${counted(overtyped.length, "cell")} of the filing will be lost. To keep a figure, put it in a Selected column of your tables.`;
    concerns.push({ text, places: overtyped });
  }
  if (stranded.length > 0) {
    const text = `${counted(stranded.length, "formula")} of yours will show #REF!, since the figure referred to will be gone.`;
    concerns.push({ text, places: stranded });
  }
  if (unsearched.length > 0) {
    const text = `Formulas on ${listed(unsearched.map(quoted), "and")} that refer to the filing may show #REF!: there are too many cells to search.`;
    concerns.push({ text, places: [] });
  }
  return concerns;
}

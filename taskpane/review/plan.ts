import type { Choices, SheetArea } from "../../src/hosts/host";
import type { Source } from "../../src/tables/reading";
import { Refusal } from "../state/tasks";

/** Raise it only for a change that the last release would misread, and keep reading the earlier ones. */
const VERSION = 1;

/** All that the user has chosen, which the workbook keeps. */
export interface Plan {
  /** The review's id. */
  review?: string;
  /** By table name. A table that is not here is looked for by its headings; one with no range is left out. */
  tables: Record<string, ChosenRange[]>;
  /** The shape of the tables that the filing was built from, or null once a choice has changed since. */
  builtFrom?: string | null;
}

export interface ChosenRange extends Omit<Source, "region"> {
  /** Absent once its cells have been deleted. */
  at?: SheetArea;
  /** The sides on which it takes in what is typed next to it: those that were clear when it was chosen. */
  grows: ("bottom" | "right")[];
}

/** Ranges go apart from the rest, so that the host can follow them when they move. */
export function toChoices({ review, tables, builtFrom }: Plan): Choices {
  const ranges: Choices["ranges"] = {};
  const without = Object.entries(tables).map(([name, chosen]) => [
    name,
    chosen.map(({ at, ...rest }, index) => {
      if (at) ranges[rangeKey(name, index)] = at;
      return rest;
    }),
  ]);
  const data = { review, tables: Object.fromEntries(without), builtFrom };
  return { version: VERSION, data, ranges };
}

export function fromChoices(choices: Choices | undefined): Plan {
  if (!choices) return { tables: {} };
  if (choices.version > VERSION) {
    throw new Refusal("A newer release of Losscost saved this workbook's choices. Update Losscost to use it.");
  }
  const { review, tables, builtFrom } = choices.data as Plan;
  const placed = Object.entries(tables).map(([name, chosen]) => [
    name,
    chosen.map((range, index) => ({ ...range, at: choices.ranges[rangeKey(name, index)] })),
  ]);
  return { review, tables: Object.fromEntries(placed), builtFrom };
}

/** The plan with other tables, from which the present filing, if any, was not built. */
export function withTables(plan: Plan, tables: Plan["tables"]): Plan {
  return { ...plan, tables, builtFrom: null };
}

function rangeKey(table: string, index: number): string {
  return `${table}/${index}`;
}

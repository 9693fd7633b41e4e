/** A small review's tables, which between them use every kind of column. */
import { describeProblem } from "../../src/tables/complaints";
import { gridOfCsv } from "../../src/tables/csv";
import {
  choice,
  date,
  number,
  optional,
  percent,
  settings,
  table,
  text,
  type TableSpec,
} from "../../src/tables/declare";
import { findTables } from "../../src/tables/find";
import type { Grid, RawValue } from "../../src/tables/grid";
import { readTables } from "../../src/tables/read";
import type { Reading } from "../../src/tables/reading";

const toClasses = [{ columns: ["class"], table: "classes" }];

export const SPECS: TableSpec[] = [
  settings({
    review: text("Review", "The kind of review."),
    effective: date("Effective date", "When it takes effect."),
    limit: number("Basic limit", "In dollars.", { above: 0, whole: true }),
    expenseRatio: optional(percent("Selected expense ratio", "Replaces the average.")),
  }),
  table({
    name: "classes",
    help: "The classes reviewed.",
    key: ["class"],
    columns: {
      class: text("Class", "Its name."),
      claims: number("Claims", "Their count.", { min: 0, aliases: ["Claim count"] }),
      wind: optional(choice("Adjust for wind", "Whether to.", ["Yes", "No"])),
      lae: optional(number("Selected LAE factor", "Replaces the average.")),
      trend: optional(percent("Selected trend", "Replaces the fit.")),
      filed: optional(percent("Filed change", "Replaces the indication.", { words: ["N.C."] })),
    },
  }),
  table({
    name: "experience",
    help: "Losses by territory and year.",
    key: ["class", "territory", "year"],
    columns: {
      class: text("Class", "Its name."),
      territory: text("Territory", "Its code."),
      year: date("Year ending", "The year's last day."),
      losses: number("Losses", "In dollars."),
    },
    references: [...toClasses, { columns: ["territory"], table: "territories" }],
  }),
  table({
    name: "territories",
    help: "The territories.",
    adds: "loss costs by territory",
    key: ["territory"],
    columns: { territory: text("Territory", "Its code."), relativity: number("Relativity", "To the state.") },
  }),
  table({
    name: "triangles",
    help: "Losses by age.",
    adds: "development",
    key: ["class", "year"],
    columns: { class: text("Class", "Its name."), year: date("Year ending", "The year's last day.") },
    ages: number("Losses", "Incurred to that age."),
    references: [{ ...toClasses[0], except: ["All"] }],
  }),
];

export const CSV = {
  settings: "Setting,Value\nReview,Small\nEffective date,2020-03-01\nBasic limit,100000\n",
  classes:
    "Class,Claims,Adjust for wind,Selected LAE factor,Selected trend,Filed change\n" +
    "Café’s,1234,Yes,1.075,4.2%,\nTrucks,2500,No,0.950,-1.5%,N.C.\n",
  experience:
    "Class,Territory,Year ending,Losses\n" +
    "Café’s,01,2018-06-30,1234567.5\nCafé’s,02,2018-06-30,-1234\nTrucks,01,2019-06-30,98765\n",
  territories: "Territory,Relativity\n01,1.250\n02,1.100\n",
  triangles: "Class,Year ending,15,27\nAll,2018-06-30,1000,1500\nAll,2019-06-30,1100,\n",
};

const [JUNE_2018, JUNE_2019, MARCH_2020] = [43281, 43646, 43891];

/** What CSV holds, in the order of the declared columns, the ages last. Reasons are left out. */
export const CLEAN = {
  settings: [["Small", MARCH_2020, 100000, null]],
  classes: [
    ["Café’s", 1234, "Yes", 1.075, 0.042, null],
    ["Trucks", 2500, "No", 0.95, -0.015, "N.C."],
  ],
  experience: [
    ["Café’s", "01", JUNE_2018, 1234567.5],
    ["Café’s", "02", JUNE_2018, -1234],
    ["Trucks", "01", JUNE_2019, 98765],
  ],
  territories: [
    ["01", 1.25],
    ["02", 1.1],
  ],
  triangles: [
    ["All", JUNE_2018, 1000, 1500],
    ["All", JUNE_2019, 1100, null],
  ],
};

export type Files = Record<string, string | Uint8Array | undefined>;

/** The grids of CSV with some files replaced, added or, where undefined, taken away. */
export function gridsOf(changes: Files = {}): Grid[] {
  const files = Object.entries<Files[string]>({ ...CSV, ...changes });
  return files.flatMap(([name, content]) => (content === undefined ? [] : gridOfCsv(`${name}.csv`, content)));
}

export function readGrids(grids: Grid[]): Reading {
  return readTables(SPECS, findTables(SPECS, grids));
}

export function readFiles(changes: Files = {}): Reading {
  return readGrids(gridsOf(changes));
}

export function sheet(name: string, values: RawValue[][], extras: Partial<Grid> = {}): Grid {
  return { name, top: 0, left: 0, values, ...extras };
}

export function valuesOf({ tables }: Reading) {
  const plain = [...tables].map(([name, { rows }]) => [
    name,
    rows.map(({ entries, ages }) => {
      const named = Object.entries(entries).flatMap(([key, entry]) => (key.endsWith("reason") ? [] : entry));
      return [...named, ...ages].map(({ value }) => value);
    }),
  ]);
  return Object.fromEntries(plain);
}

/** Each problem on a line, but for the warning that a file's cells cannot be linked. */
export function said({ problems }: Reading): string[] {
  return problems
    .filter(({ unlinked }) => !unlinked)
    .map((problem) => `${problem.severity}: ${describeProblem(problem)}`);
}

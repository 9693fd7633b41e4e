import { max, min, sum } from "../../formula/lists";
import { GUARD_PLACES, round } from "../../methods/rounding";
import { firstOf, itemAt, lastOf } from "../../tables/rows";
import { inSentence } from "../../workbook/cell";
import { CHANGE } from "../../workbook/formats";
import { signedPercent } from "../../workbook/results";
import type { Section } from "../../workbook/section";
import { CHART_COLORS } from "../../workbook/styles";
import type { Column } from "../../workbook/table";
import type { Group, Restated } from "./restate";

/** A line of the summary that both reviews have, with its indicated changes as of the build. */
export interface Compared {
  label: string;
  total: boolean;
  current: number;
  prior: number;
}

/** "Had the prior trends been used, the indication would have been…", one group at a time. */
export function restatements(section: Section, rows: Compared[], groups: Group[], restated: Restated): void {
  const table = section.table(rows, { isTotal: (row) => row.total });
  table.label("Coverage", (row) => row.label);
  table.column("Current indication", CHANGE, (row) => row.current);
  for (const group of groups)
    table.column(`With prior ${inSentence(group)}`, CHANGE, (row) => restated([group], row.label));
  section.note(
    "Each column re-runs the current review with one group of the prior review's assumptions, listed above. " +
      "Loss and exposure trend go together. An assumption that the prior review lacks stays as it is.",
  );
  for (const note of section.filing.beyondRestating) section.note(note);
}

/** From the prior indication to the current one. The groups are brought up to date one after another, so it adds up. */
export function walk(section: Section, rows: Compared[], groups: Group[], restated: Restated): void {
  // The indication with all of the groups at their prior values, then with one fewer, down to none.
  const stages = (row: Compared) => [
    row.prior,
    ...[...groups, ""].map((_, index) => restated(groups.slice(index), row.label)),
  ];
  const complete = rows.filter((row) => stages(row).every((stage) => stage !== undefined));
  if (complete.length === 0) return;

  const table = section.table(complete, { isTotal: (row) => row.total });
  table.label("Coverage", (row) => row.label);
  const prior = table.column("Prior indication", CHANGE, (row) => row.prior);
  const steps = ["Experience and all else", ...groups].map((heading, index) =>
    table.column(heading, CHANGE, (row) =>
      round(Number(stages(row)[index + 1]) - Number(stages(row)[index]), GUARD_PLACES),
    ),
  );
  const parts = [prior, ...steps];
  const current = table.column("Current indication", CHANGE, (row) => sum(parts.map((part) => part(row))).guarded(), {
    strong: true,
  });
  section.note(
    "Steps are in points of change. Each is taken with the steps to its left made, so it may differ from the restatement above.",
  );

  const overall = lastOf(complete);
  section.filing.reconcile(
    "The walk reaches the current indication, as of the build",
    CHANGE,
    current(overall),
    overall.current,
  );
  chart(section.section(`The walk, drawn: ${inSentence(overall.label)}`), overall, [...parts, current]);
}

/** Floating columns: an unseen one lifts each step to where the last one ended. */
function chart(section: Section, row: Compared, steps: Column<Compared>[]): void {
  const table = section.table(steps, { numbered: false });
  const labels = table.label("Step", (step) => `${step.heading} ${signedPercent(step(row).number)}`);
  const isWhole = (step: Column<Compared>) => step === firstOf(steps) || step === lastOf(steps);
  const from = table.column("From", CHANGE);
  const to = table.column("To", CHANGE);
  steps.forEach((step, index) => {
    const start = from.set(step, isWhole(step) ? 0 : to(itemAt(steps, index - 1)));
    to.set(step, start.plus(step(row)).guarded());
  });
  const ends = (step: Column<Compared>) => [from(step), to(step)];
  const lift = table.column("Gap from zero", CHANGE, (step) =>
    max([min(ends(step)), 0]).plus(min([max(ends(step)), 0])),
  );
  const above = table.column("Above zero", CHANGE, (step) => max([...ends(step), 0]).minus(max([lift(step), 0])));
  const below = table.column("Below zero", CHANGE, (step) => min([...ends(step), 0]).minus(min([lift(step), 0])));
  section.chart({
    type: "stacked column",
    title: "From the prior indication to the current one",
    categories: labels.cells,
    series: [
      { name: lift.heading, values: lift.cells, look: "unseen" },
      { name: above.heading, values: above.cells, color: CHART_COLORS[0] },
      { name: below.heading, values: below.cells, color: CHART_COLORS[1] },
    ],
  });
}

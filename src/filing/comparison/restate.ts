import { keyOf } from "../../tables/rows";
import type { Filing } from "../../workbook/filing";
import { ASSUMPTION_GROUPS, type Assumption } from "../../workbook/findings";

export type Group = Assumption["group"];

/** Composes the current review again with some assumptions swapped. Undefined if it then cannot be calculated. */
export type Rerun = (restate: NonNullable<Filing["restate"]>) => Filing | undefined;

/** The indicated change of an outcome, by its label, had the prior review's assumptions of these groups been used. */
export type Restated = (groups: readonly Group[], label: string) => number | undefined;

function assumptionKey({ group, coverage, label }: Assumption): string {
  return keyOf(group, coverage, label).toLowerCase();
}

/** The groups that either review has any assumption of. */
export function groupsOf(...filings: Filing[]): Group[] {
  return ASSUMPTION_GROUPS.filter((group) =>
    filings.some(({ assumptions }) => assumptions.some((each) => each.group === group)),
  );
}

export function restater(current: Filing, prior: Filing, rerun: Rerun): Restated {
  const priorValues = new Map(prior.assumptions.map((each) => [assumptionKey(each), each.figure.number]));
  const priorOf = (assumption: Assumption) => numberOrNothing(priorValues.get(assumptionKey(assumption)));
  const moved = new Set(
    current.assumptions
      .filter((each) => (priorOf(each) ?? each.figure.number) !== each.figure.number)
      .map(({ group }) => group),
  );
  const runs = new Map<string, Map<string, number | undefined>>();

  return (groups, label) => {
    const swapped = groups.filter((group) => moved.has(group));
    const run = () =>
      swapped.length === 0 ? current : rerun((each) => (swapped.includes(each.group) ? priorOf(each) : undefined));
    const indications =
      runs.get(swapped.join()) ?? new Map(run()?.outcomes.map((each) => [each.label, each.indicated?.number]));
    runs.set(swapped.join(), indications);
    return numberOrNothing(indications.get(label));
  };
}

export function numberOrNothing(figure: number | undefined): number | undefined {
  return figure === undefined || Number.isNaN(figure) ? undefined : figure;
}

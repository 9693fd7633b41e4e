import { limitFitCells } from "../../../exhibits/minimum-bias";
import type { Data } from "../../../tables/data";
import type { OptionalInput } from "../../../tables/inputs";
import { groupBy } from "../../../tables/rows";
import { sublines } from "../contract";
import { TYPE_AND_GROUP } from "./cells";
import { isARated, type Levels, type Scope, scopeOf } from "./scope";
import * as tables from "./tables";

const { A_RATED, ALL_STATES, MONOLINE } = tables;

export function validateDistribution(data: Data): void {
  for (const subline of data.rows(sublines)) {
    const scope = scopeOf(data, subline);
    validateCells(data, scope);
    validatePremisesClasses(data, scope);
    validateProductsClasses(data, scope);
    warnOfMixedWeights(data, scope);
    warnOfUnread(data, scope);
  }
  for (const row of data.rows(tables.productsClasses).filter(({ current }) => !isARated(current))) {
    const blank = (["subline", "classGroup"] as const).find((key) => !row[key]);
    if (blank)
      data.refuse(
        [row, blank],
        `Class ${row.class} has a loss cost, so it needs a subline and a class group.`,
        `Fill them in, or make its loss cost ${A_RATED}.`,
      );
  }
  for (const { minimumIpmf, maximumIpmf } of data.rows(tables.distribution)) {
    if (minimumIpmf.or(NaN).number > maximumIpmf.or(NaN).number)
      data.refuse(minimumIpmf, "The minimum IPMF is above the maximum.", "Correct one of the two.");
  }
}

function validateCells(data: Data, scope: Scope): void {
  const { name, plan, cells, allStatesCells, state } = scope;
  const whole = allStatesCells.length > 0 ? allStatesCells : cells;
  const [first] = whole;
  if (!first) return;
  limitFitCells(data, tables.relativeChangeExperience, name, cells);
  if (!plan)
    data.refuse(
      [first, "subline"],
      `${name} has experience by cell, but no row in Distribution.`,
      "Add one, with its Full credibility occurrences.",
    );
  if (!whole.some((cell) => cell.policyType === MONOLINE))
    data.refuse(
      [first, "policyType"],
      `${name} has no monoline cell.`,
      `Give its monoline experience as type of policy ${MONOLINE}.`,
    );
  if (!whole.some((cell) => cell.latestYear.number > 0))
    data.refuse(
      first.latestYear,
      `No cell of ${name} has loss costs in the latest year.`,
      "Give them: they weight every average.",
    );
  if (!scope.isThreeWay) return;

  const unplaced = cells.find((cell) => !cell.territory);
  if (unplaced)
    return data.refuse(
      [unplaced, "territory"],
      `Some cells of ${name} have a territory, and this one has none.`,
      "Give one in every cell of the subline, or in none.",
    );
  if ([...scope.territories.values()].some(Boolean)) {
    for (const [territory, [cell]] of groupBy(cells, (each) => each.territory)) {
      if (scope.territories.get(territory)) continue;
      data.warn([cell, "territory"], `${name} has no ${territory} in Territories.`, "Correct it, or add it there.");
    }
  }
  if (!scope.isByState) return;
  const own = cells.filter((cell) => cell.territory === state);
  if (!own.some((cell) => cell.latestYear.number > 0))
    return data.refuse(
      [own[0] ?? cells[0] ?? first, "territory"],
      `${name} is multistate, so its territories are states, but ${state} has no loss costs among them.`,
      "Give the state's cells, named as in the State setting.",
    );
  if (allStatesCells.length === 0) return;

  const stranger = cells.find((cell) => cell.territory !== state);
  if (stranger)
    data.refuse(
      [stranger, "territory"],
      `${name} has ${ALL_STATES} cells, and cells of a state other than ${state}.`,
      `Give every state's cells and no ${ALL_STATES}, or only those of ${state} and ${ALL_STATES}.`,
    );
  const totals = groupBy(allStatesCells, TYPE_AND_GROUP.levelOf);
  for (const cell of own) {
    const [total] = totals.get(TYPE_AND_GROUP.levelOf(cell)) ?? [];
    if (cell.latestYear.number > (total?.latestYear.number ?? 0))
      data.warn(
        cell.latestYear,
        `This cell has more loss costs than its ${ALL_STATES} cell.`,
        `Include ${state} in ${ALL_STATES}.`,
      );
  }
}

function validatePremisesClasses(data: Data, scope: Scope): void {
  const { name, premisesClasses, productsClasses, cells } = scope;
  const [first] = premisesClasses;
  if (first && productsClasses.length > 0)
    data.refuse([first, "subline"], `${name} has both premises and products classes.`, "Keep one kind to a subline.");
  for (const { current } of premisesClasses.filter((row) => typeof row.current.entry.value !== "number")) {
    data.refuse(
      current,
      "This class has a differential, but no current loss cost.",
      `Give one, or make its differential ${A_RATED}.`,
    );
  }
  if (cells.length === 0) return;
  const warnOfUnknown = (key: "classGroup" | "territory", what: string, listed: Levels) => {
    const experienced = new Set([...cells, ...scope.allStatesCells].map((cell) => cell[key]));
    for (const [code, [row]] of groupBy(premisesClasses, (each) => each[key])) {
      if (experienced.has(code) || listed.get(code)) continue;
      data.warn(
        [row, key],
        `${name} has no experience in ${what} ${code}, so its relativity is 1.`,
        "Correct the code if it is mistyped.",
      );
    }
  };
  warnOfUnknown("classGroup", "class group", scope.classGroups);
  if (scope.isThreeWay && !scope.isByState) warnOfUnknown("territory", "territory", scope.territories);
}

function validateProductsClasses(data: Data, { name, productsClasses, classGroups }: Scope): void {
  for (const [group, [row]] of groupBy(productsClasses, (each) => each.classGroup)) {
    if (group && !classGroups.get(group))
      data.refuse(
        [row, "classGroup"],
        `${name} has no class group ${group} in Class groups.`,
        "Correct it, or add it there with its Variance ratio.",
      );
  }
  const byClass = new Map(productsClasses.map((row) => [row.class, row]));
  for (const row of productsClasses) {
    if (row.ratedAs && byClass.get(row.ratedAs)?.ratedAs !== "")
      data.refuse(
        [row, "ratedAs"],
        `Class ${row.ratedAs} has no change factor of its own in ${name}.`,
        "Name a class of this subline that is rated on its own experience.",
      );
    if (row.fiveYear.or(0).number > 0 && !row.ratio.isMade)
      data.refuse(
        row.ratio,
        "This class has loss costs, but no experience ratio.",
        "Give it: 0 if there are no losses.",
      );
  }
}

/** A blank takes the multistate loss costs, which dwarf the state's own in the other class groups. */
function warnOfMixedWeights(data: Data, { name, cells, classGroups, hasMultistateLossCosts }: Scope): void {
  const groups = [...classGroups.values()].flatMap((row) => row ?? []);
  if (!hasMultistateLossCosts || !groups.some((row) => row.stateLossCosts.isMade)) return;
  const withCells = new Set(cells.map((cell) => cell.classGroup));
  for (const row of groups.filter((each) => withCells.has(each.classGroup) && !each.stateLossCosts.isMade)) {
    data.warn(
      row.stateLossCosts,
      `In ${name}, class group ${row.classGroup} is weighted by its multistate loss costs, and others by the state's.`,
      "Fill it in: 0 if the state has none.",
    );
  }
}

/** A figure that this subline's treatment never reads would otherwise seem to have been used. */
function warnOfUnread(data: Data, scope: Scope): void {
  const { name, cells, isByState, isMultistate, hasMultistateLossCosts } = scope;
  const own = <Row extends { subline: string }>(rows: Row[]) => rows.filter((row) => row.subline === name);
  const [types, groups, territories] = [
    own(data.rows(tables.policyTypes)),
    own(data.rows(tables.classGroups)),
    own(data.rows(tables.territories)),
  ];
  const unread = (inputs: OptionalInput[], because: string) => {
    const input = inputs.find(({ isMade }) => isMade);
    if (input)
      data.warn(
        input,
        `${input.spec.heading} is not used, because ${name} ${because}.`,
        "Clear it, or add what it needs.",
      );
  };

  if (cells.length === 0) {
    const ofGroups = groups.flatMap((row) => [row.selectedRelativity, row.selectedIndication, row.afterCapping]);
    unread(
      [...types.flatMap((row) => [row.currentIpmf, row.selectedRelativity]), ...ofGroups],
      "has no rows in Relative change experience",
    );
  }
  if (!scope.isThreeWay)
    unread(
      territories.flatMap((row) => [row.selectedRelativity, row.selectedCredibility, row.afterCapping]),
      "has no experience by territory",
    );
  if (isByState)
    unread(
      territories.map((row) => row.afterCapping),
      "has states for territories",
    );
  if (!isMultistate)
    unread(
      groups.map((row) => row.selectedIndication),
      "is not multistate",
    );
  if (scope.allStatesCells.length === 0)
    unread(
      groups.map((row) => row.averageState),
      `has no ${ALL_STATES} cells`,
    );
  if (!hasMultistateLossCosts)
    unread(
      [...groups.map((row) => row.stateLossCosts), ...scope.productsClasses.map((row) => row.currentMultistate)],
      "has no multistate loss costs",
    );
  if (scope.premisesClasses.length === 0)
    unread(
      scope.bases.map((row) => row.selected),
      "has no premises classes",
    );
}

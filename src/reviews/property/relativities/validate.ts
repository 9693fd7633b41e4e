import { limitFitCells } from "../../../exhibits/minimum-bias";
import type { Data } from "../../../tables/data";
import { keyOf } from "../../../tables/rows";
import { type Coverage, isOf } from "../context";
import * as tables from "./tables";
import { type CellRow, isMonoline, variablesOf } from "./variables";

export function validateRelativities(data: Data, coverage: Coverage): void {
  const cells = data.rows(tables.cells).filter(isOf(coverage));
  limitFitCells(data, tables.cells, coverage.coverage, cells);
  validateTypes(data, coverage, cells);
  for (const cell of cells) validateExperience(data, coverage, cell);
  if (coverage.groupName) {
    validateGroups(data, coverage, cells);
    validateTerritories(data, coverage, cells);
    return;
  }
  const divided = cells.find((cell) => cell.group || cell.territory);
  if (!divided) return;
  data.refuse(
    [divided, divided.group ? "group" : "territory"],
    `${coverage.coverage} is reviewed by type of policy only, so its cells have no group or territory.`,
    "Clear them, or give the coverage a Group name.",
  );
}

/** A blank would count as 0. Only a review by type of policy can do without a cell's experience, by holding its IPMF. */
function validateExperience(data: Data, { groupName }: Coverage, { latest, period, ratio }: CellRow): void {
  const hasWeight = latest.number > 0;
  if ((period.or(0).number > 0 || (hasWeight && groupName)) && !ratio.given) {
    data.refuse(ratio, "This cell has loss costs, but no experience ratio.", "Fill it in; 0 means no losses.");
  }
  if (hasWeight && ratio.isMade && !period.given) {
    const message = "This cell has loss costs for the latest year, but none for the experience period.";
    data.refuse(period, message, "Fill them in: they decide its credibility.");
  }
}

function validateTypes(data: Data, coverage: Coverage, cells: CellRow[]): void {
  const name = coverage.coverage;
  const types = data.rows(tables.typesOfPolicy).filter(isOf(coverage));
  const [monoline, second] = types.filter(isMonoline);
  if (!monoline && cells.length > 0) {
    const cure = `Give it a row whose Policy group is ${tables.MONOLINE}.`;
    data.refuse(tables.typesOfPolicy, `${name} has cells, but no monoline type of policy.`, cure);
  }
  if (second) data.refuse([second, "policyGroup"], `${name} has two monoline types of policy.`, "Keep one.");
  for (const type of types) {
    const { current, low, high, selected } = type;
    if (low.or(0).number > high.or(Infinity).number)
      data.refuse(low, "The low cap is above the high cap.", "Correct one of the two.");
    if (!selected.isMade) continue;
    if (isMonoline(type)) data.refuse(selected, "Monoline has no IPMF to select.", "Clear the cell.");
    else if (!current.isMade) data.refuse(current, "An IPMF is selected, but there is no current one.", "Fill it in.");
  }
}

function validateGroups(data: Data, coverage: Coverage, cells: CellRow[]): void {
  const name = coverage.coverage;
  const listed = data.rows(tables.groups).filter(isOf(coverage));
  const codes = new Set(listed.map((row) => row.group));
  const { levels, reviewed } = variablesOf(data, coverage).group;
  const withCells = new Set(reviewed);
  const unknown = (row: { group: string }, where: string) =>
    data.refuse([row, "group"], `Group "${row.group}" of ${name} is not in ${where}.`, "Correct it, or add it there.");

  for (const cell of cells) {
    if (!cell.group)
      data.refuse([cell, "group"], `${name} has a Group name, so its cells need a group.`, "Fill it in.");
    else if (codes.size > 0 && !codes.has(cell.group)) unknown(cell, "Groups");
  }
  const hosts = new Map(listed.map((row) => [row.group, row.reviewedWith]));
  for (const row of listed.filter(({ reviewedWith }) => reviewedWith)) {
    const refuse = (message: string, cure: string) => data.refuse([row, "reviewedWith"], message, cure);
    if (withCells.has(row.group))
      refuse("This group has cells of its own.", "Clear this, or merge them into the other's.");
    else if (hosts.get(row.reviewedWith) !== "") {
      refuse(
        `"${row.reviewedWith}" is not a group that is reviewed in its own right.`,
        "Name the group that has the cells.",
      );
    }
  }
  if (levels.length === 0) return;
  const known = new Set(levels);
  const priced = [...data.rows(tables.presentLossCosts), ...data.rows(tables.classLossCosts)].filter(isOf(coverage));
  for (const row of priced.filter(({ group }) => group && !known.has(group))) unknown(row, "Groups or Cells");
}

function validateTerritories(data: Data, coverage: Coverage, cells: CellRow[]): void {
  const { coverage: name, baseTerritory } = coverage;
  const codes = new Set(
    data
      .rows(tables.territories)
      .filter(isOf(coverage))
      .map((row) => row.territory),
  );
  const { levels, reviewed } = variablesOf(data, coverage).territory;
  const types = data.rows(tables.typesOfPolicy).filter(isOf(coverage));
  const policyGroups = new Map(types.map((row) => [row.type, row.policyGroup]));
  const pools = new Set(cells.map((cell) => keyOf(cell.territory, policyGroups.get(cell.type) ?? "")));
  for (const row of data.rows(tables.cellCredibility).filter(isOf(coverage))) {
    if (pools.has(keyOf(row.territory, row.policyGroup))) continue;
    data.warn([row, "policyGroup"], "No cell has this territory and policy group.", "Correct the row, or remove it.");
  }
  if (reviewed.length === 0) return;

  for (const cell of cells) {
    const at = [cell, "territory"] as const;
    if (!cell.territory) data.refuse(at, `Other cells of ${name} have a territory.`, "Give one for all, or for none.");
    else if (codes.size > 0 && !codes.has(cell.territory)) {
      data.refuse(
        at,
        `Territory "${cell.territory}" of ${name} is not in Territories.`,
        "Correct it, or add it there.",
      );
    }
  }
  if (baseTerritory ? !levels.includes(baseTerritory) : reviewed.length > 1) {
    const message = baseTerritory ? `${name} has no territory "${baseTerritory}".` : `${name} has no base territory.`;
    data.refuse([coverage, "baseTerritory"], message, "Name the territory of its loss cost pages.");
  }
}

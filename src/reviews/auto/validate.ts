import { validateManual } from "../../exhibits/auto/base-loss-costs";
import { isSameCoverage, kindOf, nameOf } from "../../exhibits/auto/coverages";
import { requireSpacing } from "../../exhibits/periods";
import { round } from "../../methods/rounding";
import type { Data } from "../../tables/data";
import { groupBy, keyOf, lastOf, sortedBy } from "../../tables/rows";
import { type Coverage, isPhysicalDamage, lossColumn } from "./context";
import * as tables from "./tables";
import { orAll } from "./trend-series";
import { weightsOf } from "./years-used";

const MOST_PERIODS = 3;

export function validate(data: Data): void {
  const coverages = data.rows(tables.coverages);
  validateSettings(data);
  validateYearWeights(data);
  for (const coverage of coverages) validateCoverage(data, coverage);
  validateNames(data);
  validateManual(data, data.rows(tables.territories), coverages, (row) => [
    row.carYears,
    row.underlying,
    row.experience,
    row.claims,
    row.current,
  ]);
}

function validateSettings(data: Data): void {
  const { step, effectiveDate, priorEffectiveDate } = data.settings(tables.autoSettings);
  if (round(1 / step.number, 6) % 1 > 0) {
    data.refuse(step, `Steps of ${step.number} do not lead from 0 to 1.`, "Use a step such as 0.01, 0.05 or 0.1.");
  }
  if (priorEffectiveDate.number > effectiveDate.number) {
    data.refuse(priorEffectiveDate, "The prior effective date is after the effective date.", "Correct one of the two.");
  }
}

function validateYearWeights(data: Data): void {
  data.rows(tables.yearWeights).forEach((period, index) => {
    const { yearsUsed } = period;
    const weights = weightsOf(period);
    const total = weights.reduce((sum, weight) => sum + weight.or(0).number, 0);
    const misplaced = weights.find((weight, year) => (year < yearsUsed.number ? !weight.given : weight.given?.number));
    if (index >= MOST_PERIODS)
      data.refuse(yearsUsed, "There are more than three periods.", "Keep a short, a middle and a long one.");
    else if (misplaced)
      data.refuse(
        misplaced,
        `This period needs ${yearsUsed.number} weights.`,
        "Give one for each of its years, and no more.",
      );
    else if (round(total, 6) !== 1)
      data.refuse(yearsUsed, `These weights add to ${round(total * 100, 4)}%.`, "Make them add to 100%.");
  });
}

function validateCoverage(data: Data, coverage: Coverage): void {
  const name = nameOf(coverage);
  const types = data.rows(tables.lossTypes).filter(isSameCoverage(coverage));
  const years = sortedBy(data.rows(tables.experience).filter(isSameCoverage(coverage)), (year) => year.yearEnding);
  const lacking = [types.length === 0 && "Loss types", years.length === 0 && "Experience"].filter(Boolean).join(" or ");
  if (lacking)
    return data.refuse([coverage, "class"], `${name} has no rows in ${lacking}.`, "Add them, or remove this row.");
  requireSpacing(
    data,
    years.map((year) => year.yearEnding),
    12,
    `the experience of ${name}`,
  );

  const { effectiveDate } = data.settings(tables.autoSettings);
  if (lastOf(years).yearEnding.number >= effectiveDate.number) {
    data.warn(effectiveDate, "The effective date is not after the end of the experience.", "Check its year.");
  }

  const kind = kindOf(coverage.coverage);
  if (kind && coverage.group && isPhysicalDamage(coverage) === ["liability", "PIP"].includes(kind)) {
    data.refuse(
      [coverage, "group"],
      `${name} does not belong to ${coverage.group}.`,
      "Liability and PIP are Liability; the rest are Physical damage.",
    );
  }
  if (!isPhysicalDamage(coverage) && coverage.ocnTrend.given?.number) {
    data.refuse(coverage.ocnTrend, `${name} has no OCN trend.`, "Clear the cell: only physical damage has one.");
  }
  const columns = groupBy(types, lossColumn);
  for (const [, second] of columns.values()) {
    if (second)
      data.refuse(
        [second, "lossType"],
        `${name} has two loss types for one column of losses.`,
        "Keep one, or name them Bodily injury and Property damage.",
      );
  }
  // Losses in a column that no loss type reads would silently be left out.
  for (const column of ["bodilyInjury", "propertyDamage"] as const) {
    const unread = !columns.has(column) && years.filter((year) => year[column].given?.number)[0];
    if (unread)
      data.refuse(unread[column], `${name} has no loss type for these losses.`, "Add it to Loss types, or clear them.");
  }
  const [wind] = data.rows(tables.windAndWaterLosses).filter(isSameCoverage(coverage));
  if (wind && !columns.has("losses"))
    data.refuse([wind, "coverage"], `${name} has no wind and water losses.`, "Correct the coverage.");
}

function validateNames(data: Data): void {
  const types = data.rows(tables.lossTypes);
  for (const [row] of groupBy(data.rows(tables.trendData), (row) => keyOf(row.class, row.lossType)).values()) {
    const matches = (own: string, theirs: string) => orAll(own) === tables.ALL || own === theirs;
    const ofClass = types.filter((type) => matches(row.class, type.class));
    // A multistate series may well cover a loss type that this filing does not review.
    const complain = orAll(row.class) === tables.ALL ? "warn" : "refuse";
    if (ofClass.some((type) => matches(row.lossType, type.lossType))) continue;
    data[complain](
      [row, ofClass.length === 0 ? "class" : "lossType"],
      `Loss types has no row for "${row.class}", "${row.lossType}".`,
      "Correct the name, or remove the series.",
    );
  }
  const groups = new Set(data.rows(tables.expenses).map((row) => row.group));
  for (const row of types.filter(({ expenseGroup }) => groups.size > 0 && expenseGroup && !groups.has(expenseGroup))) {
    data[row.expenseFactor.isMade ? "warn" : "refuse"](
      [row, "expenseGroup"],
      `Expenses has no group "${row.expenseGroup}".`,
      "Correct the name, or add its rows.",
    );
  }
}

import { monthsApart, requireSpacing } from "../../../exhibits/periods";
import { round } from "../../../methods/rounding";
import type { Data } from "../../../tables/data";
import { lastOf, sortedBy } from "../../../tables/rows";
import { PROPERTY_TYPES } from "../columns";
import { calendarYear, type Coverage, isOf, type Year, yearsOf } from "../context";
import * as tables from "./tables";

/** Three shares, each printed to 0.1%, come closer to 100% than this. */
const SHARE_SLACK = 0.01;

export function validateStatewide(data: Data, coverage: Coverage): void {
  const name = coverage.coverage;
  const years = yearsOf(data, coverage);
  if (years.length === 0) {
    return data.refuse([coverage, "coverage"], `${name} has no rows in Experience.`, "Add them, or remove this row.");
  }
  requireSpacing(
    data,
    years.map((year) => year.yearEnding),
    12,
    `the experience of ${name}`,
  );
  for (const year of years) validateShares(data, year);
  validateTriangle(data, coverage, lastOf(years));
  validateExcess(data, coverage, years);

  if (!coverage.claimsStandard.isMade && !(coverage.probability.isMade && coverage.tolerance.isMade)) {
    const cure = "Give Credibility probability and Credibility tolerance, or else Selected claims standard.";
    data.refuse(coverage.claimsStandard, `${name} has no standard for full credibility.`, cure);
  }
  const lines = data.rows(tables.expenses).map((row) => row.line);
  if (lines.length > 0 && coverage.expenseLine && !lines.includes(coverage.expenseLine)) {
    const message = `Loss adjustment expense has no line "${coverage.expenseLine}".`;
    data[coverage.expenseRatio.isMade ? "warn" : "refuse"](
      [coverage, "expenseLine"],
      message,
      "Correct the name, or add its rows.",
    );
  }
  const { effectiveDate } = data.settings(tables.propertySettings);
  if (effectiveDate.number <= lastOf(years).yearEnding.number) {
    data.warn(effectiveDate, "The effective date is not after the end of the experience.", "Check the date.");
  }
}

function validateShares(data: Data, year: Year): void {
  const total = PROPERTY_TYPES.reduce((sum, { key }) => sum + year[key].or(0).number, 0);
  if (Math.abs(total - 1) <= SHARE_SLACK) return;
  const outcome = total === 0 ? "the three property types count equally" : "they are used in proportion";
  data.warn(
    year.buildings,
    `This year's shares add to ${round(total * 100, 1)}%, so ${outcome}.`,
    "Make them add to 100%.",
  );
}

function validateTriangle(data: Data, coverage: Coverage, latest: Year): void {
  const name = coverage.coverage;
  const rows = sortedBy(data.rows(tables.triangles).filter(isOf(coverage)), (row) => row.yearEnding);
  const selected = data.rows(tables.selectedDevelopment).find(isOf(coverage));
  if (rows.length === 0) {
    if (selected) data.refuse([selected, "coverage"], `${name} has no triangle.`, "Add one, or remove this row.");
    return;
  }
  if (monthsApart(latest.yearEnding, lastOf(rows).yearEnding) !== 0) {
    const message = `The triangle of ${name} does not end with its latest experience year, which takes the first age's factor all the same.`;
    data.warn(lastOf(rows).yearEnding, message, "Check that the two are valued at the same age.");
  }
}

function validateExcess(data: Data, coverage: Coverage, years: Year[]): void {
  const { coverage: name, excessMethod, threshold, maximumNormal } = coverage;
  const { regional, state } = tables.EXCESS_METHODS;
  const history = data.rows(tables.excessHistory).filter(isOf(coverage));
  if (maximumNormal.or(Infinity).number <= threshold.or(0).number) {
    data.refuse(maximumNormal, "The maximum normal loss is not above the threshold.", "Correct one of the two.");
  }
  if (excessMethod !== regional && excessMethod !== state) {
    const [unused] = history;
    if (unused)
      data.warn([unused, "coverage"], `The excess method of ${name} does not use this history.`, "Check the method.");
    return;
  }

  const known = new Set(history.map((row) => row.year.fixed));
  for (const { yearEnding } of years.filter((year) => !known.has(calendarYear(year.yearEnding)))) {
    data.refuse(
      yearEnding,
      `Excess history has no row for ${name} in ${calendarYear(yearEnding)}.`,
      "Add the year there.",
    );
  }
  const ignored = excessMethod === state ? history.find((row) => row.stateExcess.isMade) : undefined;
  if (ignored) {
    const message = "Under the State method all excess is the state's, so this column is not used.";
    data.warn(ignored.stateExcess, message, "Clear it, or use State and regional.");
  }
  if (excessMethod === regional && !coverage.regional.isMade) {
    data.warn(coverage.regional, `${name} has no regional excess component, so it is taken as 0.`, "Fill it in.");
  }
}

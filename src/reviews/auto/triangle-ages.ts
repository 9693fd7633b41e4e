/** How the years and ages of a loss type's triangles must lie, and how old that makes each year of experience. */
import type { Triangle } from "../../exhibits/development/triangle";
import { monthsApart } from "../../exhibits/periods";
import { toIsoDate } from "../../methods/calendar";
import type { Data } from "../../tables/data";
import { firstOf, itemAt, lastOf, sortedBy } from "../../tables/rows";
import type { Year } from "./context";

/** The latest year is of the first age, and each year before it is twelve months older. */
export function agesOfYears(data: Data, name: string, triangles: Triangle[]): (year: Year) => number {
  const latestOf = (triangle: Triangle) => triangle.latestYear ?? lastOf(triangle.years);
  const byRecency = sortedBy(triangles, (each) => latestOf(each).yearEnding);
  const triangle = lastOf(byRecency);
  const [lagging, latest] = [latestOf(firstOf(byRecency)), latestOf(triangle)];
  if (monthsApart(lagging.yearEnding, latest.yearEnding) > 0) {
    data.warn(
      lagging.yearEnding,
      `The triangles of ${name} end in different years. The year ending ${toIsoDate(latest.yearEnding.fixed)} is developed from the first age.`,
      "If it should not be, end both with the same year.",
    );
  }
  const [first, reached] = [firstOf(triangle.ages), triangle.ageOf(latest)];
  if (reached !== first) {
    data.warn(
      latest.yearEnding,
      `The latest year of the ${name} triangle has losses at ${reached} months, but is developed from ${first}.`,
      "Add any later years, or clear the ages that the experience has not reached.",
    );
  }
  return ({ yearEnding }) => {
    const months = monthsApart(yearEnding, latest.yearEnding);
    if (months >= 0 && months % 12 === 0) return first + months;
    return data.stop(
      yearEnding,
      `This year is not one of the ${name} triangle's, whose latest ends ${toIsoDate(latest.yearEnding.fixed)}.`,
      "Correct the date, or add the year to Triangles.",
    );
  };
}

/** The ages of the longer triangle. The two are weighed link by link, so the shorter must run as the longer does. */
export function commonAges(data: Data, name: string, state: Triangle, multistate: Triangle): number[] {
  const { ages } = state.ages.length > multistate.ages.length ? state : multistate;
  if ([state, multistate].every((each) => each.ages.every((age, index) => age === ages[index]))) return ages;
  return data.stop(
    firstOf(state.years).yearEnding,
    `The state triangle of ${name} is at ${state.ages.join(", ")} months, the multistate one at ${multistate.ages.join(", ")}.`,
    "Give both from the same first age, at the same ages. One may end sooner.",
  );
}

/** A year may be missing, and ages need not be evenly spaced: each year is placed by its date. */
export function validateTriangle(data: Data, name: string, triangle: Triangle): void {
  const dates = triangle.years.map((year) => year.yearEnding);
  if (triangle.ages.length === 0)
    data.stop(firstOf(dates), `The triangle of ${name} has no losses.`, "Fill them in, or remove its rows.");
  if (triangle.steps.some(({ from, to }) => to - from < 3))
    data.stop(firstOf(dates), `The ages of ${name} do not seem to be months.`, "Give ages such as 15, 27 and 39.");
  triangle.refusePadding(data, name);
  dates.slice(1).forEach((date, index) => {
    const before = itemAt(dates, index);
    const months = monthsApart(before, date);
    if (months === 12) return;
    data[months > 0 && months % 12 === 0 ? "warn" : "refuse"](
      date,
      `In the triangle of ${name}, ${toIsoDate(date.fixed)} is not 12 months after ${toIsoDate(before.fixed)}.`,
      "Add the missing rows, or correct the date.",
    );
  });
}

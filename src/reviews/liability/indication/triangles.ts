/** Finds a subline's triangles, and the credibility of the state's. */
import { Triangle } from "../../../exhibits/development/triangle";
import type { StateVolume } from "../../../exhibits/development/weighting";
import { monthsApart } from "../../../exhibits/periods";
import { sum } from "../../../formula/lists";
import { firstOf, lastOf } from "../../../tables/rows";
import { inSentence } from "../../../workbook/cell";
import type { Section } from "../../../workbook/section";
import { BASES } from "../contract";
import { endingOf, type Kind, kindKey, kindName, type Scope } from "./scope";
import { credibilityConstants, triangles } from "./tables";

const YEARS_OF_VOLUME = 3;

/** Triangles are too wide to share a sheet with what is made of them, which would then print as small as they do. */
export interface Sheets {
  triangles: Section;
  results: Section;
}

export interface Shown {
  basis: string;
  /** For messages and the working sheets. */
  name: string;
  section: Section;
  triangle: Triangle;
}

/** "M&C premium", or "M&C indemnity (bodily injury, full coverage)". */
export function triangleName(subline: string, measure: string, kind: Kind): string {
  return `${subline} ${inSentence(measure)}${kind.lossType ? ` (${inSentence(kindName(kind))})` : ""}`;
}

/** The state triangle and the multistate one, where given, each at the head of a section of its own. */
export function showTriangles(scope: Scope, sheet: Section, measure: string, kind: Kind): (Shown | undefined)[] {
  const { data } = scope;
  const rows = scope
    .own(data.rows(triangles))
    .filter((row) => row.measure === measure && kindKey(row) === kindKey(kind));
  const [state, multistate] = BASES.map((basis) => {
    const own = rows.filter((row) => row.basis === basis);
    if (own.length === 0) return undefined;
    const name = `${triangleName(scope.name, measure, kind)}, ${inSentence(basis)}`;
    const title = measure === "Indemnity" ? `${basis}, ${inSentence(kind.coverage)} coverage` : basis;
    const section = sheet.section(title, { startsPage: !sheet.sheet.isEmpty });
    const triangle = new Triangle(section, measure, own);
    triangle.requireAnnual(data, name);
    return { basis, name, section, triangle };
  });
  if (state && multistate && (firstOf(state.triangle.ages) - firstOf(multistate.triangle.ages)) % 12 !== 0) {
    data.stop(
      firstOf(state.triangle.years).yearEnding,
      `The triangle of ${state.name} is not at the same ages as the multistate one.`,
      "Evaluate both at the same ages.",
    );
  }
  warnOfOtherValuations(scope, [multistate ?? [], state ?? []].flat());
  return [state, multistate];
}

/** A year is developed from its last filled age, so one cell too few or too many would move its factor unseen. */
function warnOfOtherValuations(scope: Scope, shown: Shown[]): void {
  const [latest, ...others] = shown.flatMap(({ name, basis, triangle }) =>
    [...triangle.years].reverse().flatMap((year) => {
      const age = triangle.ageOf(year);
      return age === undefined ? [] : { name, basis, year, age, isMature: age === lastOf(triangle.ages) };
    }),
  );
  if (!latest) return;
  const odd = others.find(({ year, age, isMature }) => {
    const expected = latest.age + monthsApart(year.yearEnding, latest.year.yearEnding);
    return scope.yearOf(year) && (age > expected || (age < expected && !isMature));
  });
  if (!odd) return;
  scope.data.warn(
    odd.year.yearEnding,
    `In the triangle of ${odd.name}, ${endingOf(odd.year)} ends at ${odd.age} months. That is not the valuation ` +
      `of ${inSentence(latest.basis)} ${endingOf(latest.year)}, which ends at ${latest.age}.`,
    "Fill each year up to the same valuation date, with 0 if nil, and no further.",
  );
}

/** The volume in a state triangle of premium or of full coverage indemnity, and the constants that go with it. */
export function stateVolume(scope: Scope, measure: string, kind: Kind, triangle: Triangle | undefined): StateVolume {
  const constants = scope
    .own(scope.data.rows(credibilityConstants))
    .filter((row) => row.measure === measure && kindKey(row) === kindKey(kind));
  return {
    heading: `State ${inSentence(measure)}`,
    note: "At the earlier age, latest three years",
    volume({ from, to }) {
      const reached = triangle?.years.filter((year) => triangle.amount(year, to)) ?? [];
      return sum(reached.slice(-YEARS_OF_VOLUME).flatMap((year) => triangle?.amount(year, from) ?? []));
    },
    constant: ({ from }) => constants.find((row) => row.fromAge.fixed === from)?.constant.shown(),
  };
}

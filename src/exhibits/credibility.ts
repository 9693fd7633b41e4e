import { type Expr, type Operand } from "../formula/expr";
import { max, min } from "../formula/lists";
import { onlyIf } from "../formula/logic";
import { ceiling, floorToStep, oneMinus, roundToStep, sqrt } from "../formula/math";
import type { Input } from "../tables/inputs";
import { indices } from "../tables/rows";
import { decimalsOf, WHOLE } from "../workbook/formats";
import type { Section } from "../workbook/section";

/** The square root of volume over the standard for full credibility, at most 1. Unrounded. */
export function squareRootCredibility(volume: Expr, standard: Operand): Expr {
  return min([1, sqrt(volume.over(standard))]);
}

/** P / (P + K), and 0 without volume. Unrounded. */
export function bayesianCredibility(volume: Expr, constant: Operand): Expr {
  return onlyIf(volume.isAbove(0), volume.over(volume.plus(constant)), 0);
}

/** A rule that gives credibility in steps, and its inverse, from which ISO's tables of claim counts are made. */
export interface SteppedRule {
  credibility(claims: Expr, constant: Expr, step: Expr): Expr;
  fewestClaims(credibility: Expr, constant: Expr, step: Expr): Expr;
  /** Whether the last row of the table reads "more than". */
  endsAbove: boolean;
}

export const SQUARE_ROOT_STEPS: SteppedRule = {
  credibility: (claims, standard, step) => floorToStep(squareRootCredibility(claims, standard), step),
  fewestClaims: (credibility, standard) => ceiling(standard.times(credibility.toThe(2))),
  endsAbove: true,
};

export const BAYESIAN_STEPS: SteppedRule = {
  credibility: (claims, constant, step) => roundToStep(bayesianCredibility(claims, constant), step),
  fewestClaims(credibility, constant, step) {
    const lowest = max([0, credibility.minus(step.over(2))]);
    return ceiling(constant.times(lowest).over(oneMinus(lowest)));
  },
  endsAbove: false,
};

const SIDE_BY_SIDE = 4;

/** The claim counts that earn each step of credibility, a pair of columns for each constant. */
export function credibilityTables(
  section: Section,
  rule: SteppedRule,
  step: Input,
  uses: { name: string; constant: Expr }[],
): void {
  if (uses.length === 0) return;
  const top = Math.round(1 / step.fixed);
  for (let start = 0; start < uses.length; start += SIDE_BY_SIDE) {
    const table = section.table(indices(top + 1), { numbered: false });
    const credibility = table.label("Credibility", (row) => step.times(row).guarded(), decimalsOf([0.01, step.fixed]));
    for (const { name: group, constant } of uses.slice(start, start + SIDE_BY_SIDE)) {
      const fewest = (row: number) => rule.fewestClaims(credibility(row), constant, step);
      const isAbove = (row: number) => rule.endsAbove && row === top;
      const from = table.column(
        "From",
        WHOLE,
        (row) => (isAbove(row) ? { content: fewest(row).minus(1), format: `"> "${WHOLE}` } : fewest(row)),
        { group },
      );
      table.column("To", WHOLE, (row) => (row === top ? undefined : from(row + 1).minus(isAbove(row + 1) ? 0 : 1)), {
        group,
      });
    }
  }
}

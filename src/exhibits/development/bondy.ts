/** The modified Bondy method, for the late steps that few years have reached and for the tail beyond them. */
import { type Expr, literal } from "../../formula/expr";
import { count, max, min, sum } from "../../formula/lists";
import { all, any, ifKnown, onlyIf, when } from "../../formula/logic";
import { ln } from "../../formula/math";
import { DASH } from "../../formula/value";
import { LARGEST_EXPONENT, SLOWEST_DECAY } from "../../methods/bondy";
import type { Cell } from "../../workbook/cell";
import { FACTOR } from "../../workbook/formats";
import type { Column } from "../../workbook/table";
import type { LinkRatios } from "./link-ratios";
import type { Factors } from "./step-table";
import type { Step, TriangleYear } from "./triangle";

const RATIOS_AVERAGED = 5;
const STARRED = `"*"${FACTOR}`;

export interface Bondy {
  /** The best three of five, fills included. */
  factors: Factors;
  /** A dash where the step has five ratios of its own. */
  fills: Factors;
  tail: Cell;
  tailColumn: Column<TriangleYear>;
}

/** The tail's exponent where development is dying away, from the logarithms of the last two averages. */
export type TailRule = (before: Expr, last: Expr) => Expr;

/** Every later step, each a like fraction of the one before. */
export const ALL_LATER_STEPS: TailRule = (before, last) => last.over(before.minus(last));
export const ONE_MORE_STEP: TailRule = (before, last) => last.over(before);

/** Fills each step to five ratios from the two averages before it, averages it, and ends with a tail. */
export function bondy(ratios: LinkRatios, tailRule: TailRule): Bondy {
  const exponents = ratios.table.footer("Bondy exponent", { plain: true });
  return fillAndAverage(ratios, {
    fill({ step, column }, before, last) {
      const isDyingAway = any([
        all([before.isAbove(last), last.isAbove(1)]),
        all([before.isAbove(0), before.isBelow(last), last.isBelow(1)]),
      ]);
      const isShort = count(ratios.figuresOf(step)).isBelow(RATIOS_AVERAGED);
      const exponent = exponents.set(column, onlyIf(isShort, when(isDyingAway, ln(last).over(ln(before)), 1)));
      return ifKnown([exponent], ratios.rounded(last.toThe(exponent)));
    },
    tail(column, before, last) {
      // This holds just where ln(last) lies between 0 and 0.8 ln(before), on either side of 0.
      const isDyingAway = ln(last)
        .times(ln(before).times(SLOWEST_DECAY).minus(ln(last)))
        .isAbove(0);
      const power = when(isDyingAway, tailRule(ln(before), ln(last)), LARGEST_EXPONENT);
      const exponent = exponents.set(column, onlyIf(min([before, last]).isAbove(0), power));
      return ifKnown([exponent], last.toThe(exponent).round(3), 1);
    },
  });
}

/** Averages rounded ratios together with the fills of their unrounded twin, and takes its tail. */
export function bondyAsShown(ratios: LinkRatios, { fills, tail }: Bondy): Bondy {
  return fillAndAverage(ratios, {
    fill({ step }) {
      const fill = fills.get(step.from);
      return fill && ifKnown([fill], ratios.rounded(fill));
    },
    tail: () => tail,
  });
}

/** Each is given the two averages before it, the nearer one last. */
interface Extrapolation {
  fill(at: { step: Step; column: Column<TriangleYear> }, before: Cell, last: Cell): Expr | undefined;
  tail(column: Column<TriangleYear>, before: Cell, last: Cell): Expr;
}

function fillAndAverage(ratios: LinkRatios, extrapolation: Extrapolation): Bondy {
  const { table } = ratios;
  const fillLine = table.footer("Bondy fill", { plain: true });
  const averageLine = table.footer("Best three of five");
  const [factors, fills]: [Factors, Factors] = [new Map(), new Map()];
  const lastTwo = () => [...factors.values()].slice(-2);

  for (const [step, column] of ratios.columns) {
    const [before, last] = lastTwo();
    const content = before && last && extrapolation.fill({ step, column }, before, last);
    let average = ratios.bestThreeOfFive(step);
    if (content) {
      const [fill, own] = [fillLine.set(column, content), ratios.figuresOf(step)];
      const missing = Math.max(0, RATIOS_AVERAGED - own.filter((cell) => cell.content !== DASH).length);
      for (const year of table.rows.slice(own.length, own.length + missing)) column.set(year, fill, STARRED);
      const filled = ratios.rounded(middleThree(own, fill));
      average = missing > 0 ? filled : ifKnown([fill], filled, average);
      fills.set(step.from, fill);
    }
    factors.set(step.from, averageLine.set(column, average));
  }
  ratios.averages.set("Best three of five", factors);

  const tailColumn = table.column("Tail", FACTOR);
  const [before, last] = lastTwo();
  const tail = averageLine.set(tailColumn, before && last ? extrapolation.tail(tailColumn, before, last) : literal(1));
  return { factors, fills, tail, tailColumn };
}

/** An amount overtyped with zero takes a ratio away, so the fill is counted by formula, not by the rows that show it. */
function middleThree(ratios: Cell[], fill: Cell): Expr {
  const total = sum(ratios).plus(literal(RATIOS_AVERAGED).minus(count(ratios)).times(fill));
  const five = [...ratios, fill];
  return total.minus(max(five)).minus(min(five)).over(3);
}

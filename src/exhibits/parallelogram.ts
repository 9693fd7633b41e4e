import { type Expr, literal } from "../formula/expr";
import { when } from "../formula/logic";
import { oneMinus } from "../formula/math";

/**
 * The part of a year that is earned on annual policies written on or after a date. `elapsed` is the time in years
 * from that date to the year's end, held within 0 and 2.
 */
export function shareEarnedSince(elapsed: Expr): Expr {
  return when(elapsed.isAtMost(1), elapsed.toThe(2).over(2), oneMinus(literal(2).minus(elapsed).toThe(2).over(2)));
}

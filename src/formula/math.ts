import { twoSidedQuantile } from "../methods/credibility-standard";
import { type Expr, numeric, type Operand, operand } from "./expr";

export const ln = (value: Operand) => numeric("LN", [value], Math.log);
export const exp = (value: Operand) => numeric("EXP", [value], Math.exp);
export const sqrt = (value: Operand) => numeric("SQRT", [value], Math.sqrt);
export const abs = (value: Operand) => numeric("ABS", [value], Math.abs);
export const remainder = (value: Operand, divisor: Operand) =>
  numeric("MOD", [value, divisor], (a, b) => a - b * Math.floor(a / b));

/** The z that a standard normal variable stays within, on either side, with this probability. */
export function normalBound(probability: Expr): Expr {
  return numeric("NORMSINV", [onePlus(probability).over(2)], (below) => twoSidedQuantile(2 * below - 1));
}

export const onePlus = (rate: Operand) => operand(1).plus(rate);
export const oneMinus = (share: Operand) => operand(1).minus(share);

/** The whole number at or below the value. */
export function floor(value: Expr): Expr {
  return numeric("INT", [value.guarded()], Math.floor).describedAs(value);
}

/** The whole number at or above a value that is not negative. */
export function ceiling(value: Expr): Expr {
  return numeric("ROUNDUP", [value.guarded(), 0], Math.ceil).describedAs(value);
}

/** The largest multiple of the step that is not above the value. */
export function floorToStep(value: Expr, step: Operand): Expr {
  return floor(value.over(step)).times(step).guarded().describedAs(value);
}

export function ceilingToStep(value: Expr, step: Operand): Expr {
  return ceiling(value.over(step)).times(step).guarded().describedAs(value);
}

export function roundToStep(value: Expr, step: Operand): Expr {
  return value.over(step).round().times(step).guarded().describedAs(value);
}

/** weight × first + (1 - weight) × second: credibility weighting, among others. */
export function blend(weight: Expr, first: Operand, second: Operand): Expr {
  return weight.times(first).plus(oneMinus(weight).times(second));
}

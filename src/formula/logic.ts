import { BINDING, call, type Condition, Expr, literal, type Operand, operand, type Text, valuesOf } from "./expr";
import { DASH, Failure, firstFailure, NOT_AVAILABLE } from "./value";

/** A figure, or a word such as a dash where there is none. */
export type Shown = Operand | string;

export function when(condition: Condition, then: Text | string, otherwise: Text | string): Text;
export function when(condition: Condition, then: Shown, otherwise: Shown): Expr;
export function when(condition: Condition, then: Shown | Text, otherwise: Shown | Text): Expr<unknown> {
  const [yes, no] = [operand<unknown>(then), operand<unknown>(otherwise)];
  const value = condition.value instanceof Failure ? condition.value : ((condition.value ? yes : no).value ?? 0);
  return call("IF", [condition, yes, no], value, yes.mayBeText || no.mayBeText);
}

/** The figure, or a dash where the condition fails. The derivation shows the figure alone. */
export function onlyIf(condition: Condition, figure: Operand, otherwise: Shown = DASH): Expr {
  return when(condition, figure, otherwise).describedAs(operand(figure));
}

/** The figure, or a dash where any of those that it needs is one. Needs that are always numbers cost nothing. */
export function ifKnown(needs: Expr[], figure: Expr, otherwise: Shown = DASH): Expr {
  const doubtful = needs.filter((need) => need.mayBeText);
  return doubtful.length === 0 ? figure : onlyIf(all(doubtful.map(isNumber)), figure, otherwise);
}

/** The figure, or `otherwise` where it is a dash or another word. */
export function orElse(figure: Expr, otherwise: Operand): Expr {
  return ifKnown([figure], figure, otherwise);
}

/** The quotient, rounded if `places` is given, or `ifZero` where the denominator is zero. */
export function ratio(numerator: Operand, denominator: Expr, ifZero: Shown, places?: number): Expr {
  const quotient = operand(numerator).over(denominator);
  return onlyIf(denominator.differsFrom(0), places === undefined ? quotient : quotient.round(places), ifZero);
}

/** The case that a word names. A word that names none gives #N/A, never a figure. */
export function pick(word: Text, cases: Record<string, Operand>): Expr {
  const unknown = call("NA", [], NOT_AVAILABLE);
  return Object.entries(cases).reduceRight((rest, [name, figure]) => when(word.equals(name), figure, rest), unknown);
}

export function all(conditions: Condition[]): Condition {
  return combine("AND", conditions, valuesOf(conditions).every(Boolean));
}

export function any(conditions: Condition[]): Condition {
  return combine("OR", conditions, valuesOf(conditions).some(Boolean));
}

export function not(condition: Condition): Condition {
  return call("NOT", [condition], firstFailure([condition.value]) ?? !condition.value);
}

export function isNumber(figure: Expr<unknown>): Condition {
  return call("ISNUMBER", [figure], typeof figure.value === "number");
}

export function ifError<T>(attempt: Expr<T>, otherwise: Expr<T> | number | string): Expr<T> {
  const fallback = operand(otherwise);
  const { value } = attempt.value instanceof Failure ? fallback : attempt;
  return call("IFERROR", [attempt, fallback], value, attempt.mayBeText || fallback.mayBeText);
}

/** A cell's number, or 0 where it holds a word. */
export function numberOrZero(figure: Expr): Expr {
  if (!figure.mayBeText) return figure;
  return call("N", [figure], typeof figure.value === "string" ? 0 : figure.value).describedAs(figure);
}

/** For a cell, which must hold a number or text. */
export function oneIf(condition: Condition): Expr {
  return when(condition, 1, 0);
}

export const NOTHING: Expr = operand(DASH);

function combine(name: "AND" | "OR", conditions: Condition[], holds: boolean): Condition {
  const [only, ...others] = conditions;
  if (!only) return new Expr(holds, (writer) => literal(1).equals(Number(holds)).write(writer, BINDING.power));
  return others.length === 0 ? only : call(name, conditions, firstFailure(valuesOf(conditions)) ?? holds);
}

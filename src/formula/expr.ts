import { GUARD_PLACES, round, roundShown } from "../methods/rounding";
import { calculate, compare, DIVISION_BY_ZERO, firstFailure, OUT_OF_RANGE, type Value } from "./value";

/** Spells an expression, either as an Excel formula or as the derivation printed under a heading. */
export interface Writer {
  readonly prose: boolean;
  /** One cell, or the straight run of cells from `first` to `last`. */
  reference(first: Ref<unknown>, last?: Ref<unknown>): string;
  call(name: string, parts: string[]): string;
}

/** How tightly an operator binds. An expression takes brackets where its context binds more tightly than it does. */
export const BINDING = { none: 0, comparison: 1, joining: 2, sum: 3, product: 4, power: 5 };

export type Operand = Expr | number;
export type Condition = Expr<boolean>;
export type Text = Expr<string>;

/** A formula and its value, in one. The value is worked out at once; addresses are looked up when it is written. */
export class Expr<T = number> {
  declare private readonly type?: T[];

  constructor(
    readonly value: Value,
    readonly write: (writer: Writer, context: number) => string,
    /** Whether some input would make this text, such as a dash, in place of a number. */
    readonly mayBeText = typeof value === "string",
  ) {}

  /** The value as of this build, or NaN if it is not a number. */
  get number(): number {
    return typeof this.value === "number" ? this.value : NaN;
  }

  plus(this: Expr, other: Operand): Expr {
    return arithmetic(this, "+", other, BINDING.sum, (a, b) => a + b);
  }

  minus(this: Expr, other: Operand): Expr {
    return arithmetic(this, "-", other, BINDING.sum, (a, b) => a - b);
  }

  times(this: Expr, other: Operand): Expr {
    return arithmetic(this, "*", other, BINDING.product, (a, b) => a * b);
  }

  over(this: Expr, other: Operand): Expr {
    return arithmetic(this, "/", other, BINDING.product, (a, b) => (b === 0 ? DIVISION_BY_ZERO : a / b));
  }

  toThe(this: Expr, other: Operand): Expr {
    return arithmetic(this, "^", other, BINDING.power, (a, b) => (a === 0 && b === 0 ? OUT_OF_RANGE : a ** b));
  }

  /** Half away from zero. The inner ROUND clears binary noise, which would otherwise hide exact ties. */
  round(this: Expr, places: Operand = 0): Expr {
    const digits = operand(places);
    const value = calculate([this.value, digits.value], round);
    return new Expr(value, (writer, context) =>
      writer.prose
        ? this.write(writer, context)
        : `ROUND(ROUND(${this.write(writer, BINDING.none)},${GUARD_PLACES}),${digits.write(writer, BINDING.none)})`,
    );
  }

  /** Clears binary noise and nothing else. Use it before a comparison or a truncation. */
  guarded(this: Expr): Expr {
    return numeric("ROUND", [this, GUARD_PLACES], roundShown).describedAs(this);
  }

  equals(other: Expr<T> | number | string): Condition {
    return comparison(this, "=", other, (order) => order === 0);
  }

  differsFrom(other: Expr<T> | number | string): Condition {
    return comparison(this, "<>", other, (order) => order !== 0);
  }

  isAbove(this: Expr, other: Operand): Condition {
    return comparison(this, ">", other, (order) => order > 0);
  }

  isBelow(this: Expr, other: Operand): Condition {
    return comparison(this, "<", other, (order) => order < 0);
  }

  isAtLeast(this: Expr, other: Operand): Condition {
    return comparison(this, ">=", other, (order) => order >= 0);
  }

  isAtMost(this: Expr, other: Operand): Condition {
    return comparison(this, "<=", other, (order) => order <= 0);
  }

  /** The same formula with a plainer derivation: the main case of a guarded division, say. */
  describedAs(plainer: Expr<unknown> | ((writer: Writer, context: number) => string)): Expr<T> {
    const describe = plainer instanceof Expr ? plainer.write : plainer;
    const write = (writer: Writer, context: number) => (writer.prose ? describe : this.write)(writer, context);
    return new Expr<T>(this.value, write, this.mayBeText);
  }
}

/** An expression that is a cell of the workbook. Its place is set when its sheet is laid out. */
export class Ref<T = number> extends Expr<T> {
  row = -1;
  column = -1;

  constructor(
    value: Value,
    /** Cells of one sheet share this object. */
    readonly sheet: { readonly name: string },
    mayBeText?: boolean,
    /** Written in its stead, for a cell that a formula cannot refer to. */
    standIn?: Expr<unknown>,
  ) {
    const write = (writer: Writer, context: number) =>
      standIn && !writer.prose ? standIn.write(writer, context) : writer.reference(this);
    super(value, write, mayBeText);
  }
}

/** Excel refuses a longer string inside a formula. */
const LONGEST_STRING = 255;

export function literal(value: number): Expr;
export function literal(value: string): Text;
export function literal(value: number | string): Expr<unknown>;
export function literal(value: number | string): Expr<unknown> {
  if (typeof value === "number") {
    return new Expr(value, (_, context) =>
      bracket(String(value).toUpperCase(), value < 0 && context > BINDING.joining),
    );
  }
  return new Expr(value, (_, context) => {
    const pieces = value.match(new RegExp(`[^]{1,${Math.floor(LONGEST_STRING / 2)}}`, "gu")) ?? [""];
    const quoted = pieces.map((piece) => `"${piece.replaceAll('"', '""')}"`);
    return bracket(quoted.join("&"), quoted.length > 1 && context > BINDING.joining);
  });
}

export function operand<T = number>(value: Expr<T> | number | string): Expr<T> {
  return value instanceof Expr ? value : (literal(value) as Expr<T>);
}

/** A call of an Excel function whose value the caller has worked out. */
export function call<T = number>(name: string, parts: Expr<unknown>[], value: Value, mayBeText?: boolean): Expr<T> {
  const write = (writer: Writer) =>
    writer.call(
      name,
      parts.map((part) => part.write(writer, BINDING.none)),
    );
  return new Expr<T>(value, write, mayBeText);
}

/** A call of an Excel function of plain numbers. */
export function numeric(name: string, operands: Operand[], apply: (...numbers: number[]) => Value): Expr {
  const parts = operands.map(operand);
  return call(name, parts, calculate(valuesOf(parts), apply));
}

export function valuesOf(parts: readonly Expr<unknown>[]): Value[] {
  return parts.map((part) => part.value);
}

export function bracket(text: string, needed: boolean): string {
  return needed ? `(${text})` : text;
}

function arithmetic(left: Expr, sign: string, other: Operand, binding: number, apply: (a: number, b: number) => Value) {
  const right = operand(other);
  return infix<number>(left, sign, right, binding, calculate([left.value, right.value], apply));
}

function comparison<T>(left: Expr<T>, sign: string, other: Expr<T> | number | string, holds: (n: number) => boolean) {
  const right = operand(other);
  const value = firstFailure([left.value, right.value]) ?? holds(compare(left.value, right.value));
  return infix<boolean>(left, sign, right, BINDING.comparison, value);
}

function infix<T>(left: Expr<unknown>, sign: string, right: Expr<unknown>, binding: number, value: Value): Expr<T> {
  return new Expr<T>(value, (writer, context) => {
    const spelled = writer.prose && sign !== "^" ? ` ${sign === "*" ? "×" : sign} ` : sign;
    // The right side keeps its brackets even at equal binding, so that Excel works in the order that we did.
    return bracket(left.write(writer, binding) + spelled + right.write(writer, binding + 0.5), context > binding);
  });
}

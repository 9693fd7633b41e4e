import { GUARD_PLACES, round, roundShown } from "../methods/rounding";
import { calculate, compare, DASH, DIVISION_BY_ZERO, firstFailure, OUT_OF_RANGE, type Value } from "./value";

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

type Spelling = (writer: Writer, context: number) => string;

/** A formula and its value, in one. The value is worked out at once; addresses are looked up when it is written. */
export class Expr<T = number> {
  declare private readonly type?: T[];

  constructor(
    readonly value: Value,
    /** The commonest kinds of expression override `write` instead: a large filing holds a million of them. */
    private readonly spelling?: Spelling,
    /** Whether some input would make this text, such as a dash, in place of a number. */
    readonly mayBeText = typeof value === "string",
  ) {}

  /** `context` is how tightly the operator around it binds. */
  write(writer: Writer, context: number): string {
    return this.spelling?.(writer, context) ?? "";
  }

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
    return new Rounded(this, operand(places));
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
  describedAs(plainer: Expr<unknown> | Spelling): Expr<T> {
    return new Alias(this, plainer instanceof Expr ? plainer : new Expr(null, plainer));
  }
}

/** Another expression under a new guise: with a plainer derivation, or of a class that layout tells apart. */
export class Alias<T = number> extends Expr<T> {
  constructor(
    private readonly original: Expr<T>,
    private readonly plainer: Expr<unknown> = original,
  ) {
    super(original.value, undefined, original.mayBeText);
  }

  override write(writer: Writer, context: number): string {
    return (writer.prose ? this.plainer : this.original).write(writer, context);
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
  ) {
    super(value, undefined, mayBeText);
  }

  override write(writer: Writer, context: number): string;
  override write(writer: Writer): string {
    return writer.reference(this);
  }
}

class Rounded extends Expr {
  constructor(
    private readonly figure: Expr,
    private readonly places: Expr,
  ) {
    super(calculate([figure.value, places.value], round));
  }

  override write(writer: Writer, context: number): string {
    if (writer.prose) return this.figure.write(writer, context);
    const guarded = `ROUND(${this.figure.write(writer, BINDING.none)},${GUARD_PLACES})`;
    return `ROUND(${guarded},${this.places.write(writer, BINDING.none)})`;
  }
}

class Call<T> extends Expr<T> {
  constructor(
    private readonly name: string,
    private readonly parts: Expr<unknown>[],
    value: Value,
    mayBeText?: boolean,
  ) {
    super(value, undefined, mayBeText);
  }

  override write(writer: Writer): string {
    const written = this.parts.map((part) => part.write(writer, BINDING.none));
    return writer.call(this.name, written);
  }
}

class Infix<T> extends Expr<T> {
  constructor(
    private readonly left: Expr<unknown>,
    private readonly sign: string,
    private readonly right: Expr<unknown>,
    private readonly binding: number,
    value: Value,
  ) {
    super(value);
  }

  override write(writer: Writer, context: number): string {
    const { left, sign, right, binding } = this;
    const spelled = writer.prose && sign !== "^" ? ` ${sign === "*" ? "×" : sign} ` : sign;
    // The right side keeps its brackets even at equal binding, so that Excel works in the order that we did.
    return bracket(left.write(writer, binding) + spelled + right.write(writer, binding + 0.5), context > binding);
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

const COMMON_LITERALS = new Map([0, 1, 2, 3, GUARD_PLACES, "", DASH].map((value) => [value, literal(value)]));

export function operand<T = number>(value: Expr<T> | number | string): Expr<T> {
  return value instanceof Expr ? value : ((COMMON_LITERALS.get(value) ?? literal(value)) as Expr<T>);
}

/** A call of an Excel function whose value the caller has worked out. */
export function call<T = number>(name: string, parts: Expr<unknown>[], value: Value, mayBeText?: boolean): Expr<T> {
  return new Call<T>(name, parts, value, mayBeText);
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
  return new Infix<number>(left, sign, right, binding, calculate([left.value, right.value], apply));
}

function comparison<T>(left: Expr<T>, sign: string, other: Expr<T> | number | string, holds: (n: number) => boolean) {
  const right = operand(other);
  const value = firstFailure([left.value, right.value]) ?? holds(compare(left.value, right.value));
  return new Infix<boolean>(left, sign, right, BINDING.comparison, value);
}

import { sum as add } from "../methods/lists";
import { BINDING, bracket, Expr, literal, type Operand, operand, Ref, valuesOf, type Writer } from "./expr";
import { numberOrZero, onlyIf, type Shown } from "./logic";
import { alignedRuns, range, writeRun } from "./ranges";
import { DIVISION_BY_ZERO, finite, firstFailure, TooLarge, type Value, WRONG_TYPE } from "./value";

/** Cells that hold a dash are passed over, as in Excel. */
export type List = readonly Operand[];

const MOST_ARGUMENTS = 255;

export function sum(list: List): Expr {
  return list.length === 0 ? literal(0) : aggregate("SUM", list, add);
}

export function product(list: List): Expr {
  const multiply = (numbers: number[]) => (numbers.length === 0 ? 0 : numbers.reduce((a, b) => a * b));
  return list.length === 0 ? literal(1) : aggregate("PRODUCT", list, multiply);
}

export function min(list: List): Expr {
  return aggregate("MIN", list, (numbers) => numbers.reduce((a, b) => Math.min(a, b), numbers[0] ?? 0));
}

export function max(list: List): Expr {
  return aggregate("MAX", list, (numbers) => numbers.reduce((a, b) => Math.max(a, b), numbers[0] ?? 0));
}

export function clamp(value: Operand, low: Operand, high: Operand): Expr {
  return max([low, min([value, high])]);
}

export function average(list: List): Expr {
  return aggregate("AVERAGE", list, mean);
}

/** How many hold a number. */
export function count(cells: readonly Expr[]): Expr {
  const numbers = cells.filter((cell) => typeof cell.value === "number").length;
  return cells.length === 0 ? literal(0) : new Expr(numbers, (writer) => writeCall("COUNT", cells, writer));
}

/** The sum of the lists' products, item by item. It is shortest where the lists lie side by side. */
export function sumProduct(...lists: (readonly Expr[])[]): Expr {
  const [first = []] = lists;
  if (lists.some((list) => list.length !== first.length)) throw new Error("These lists differ in length.");
  if (first.length === 0) return literal(0);
  const itemsAt = (index: number) => lists.map((list) => list[index] ?? literal(0));
  const productAt = (index: number) =>
    itemsAt(index)
      .map(numberOrZero)
      .reduce((a, b) => a.times(b));

  return new Expr(sumOfProducts(lists), (writer, context) => {
    if (writer.prose) return writer.call("SUM", [productAt(0).write(writer, BINDING.none)]);
    const terms = alignedRuns(lists).map((run) =>
      run.end - run.start === 1
        ? productAt(run.start).write(writer, BINDING.sum)
        : `SUMPRODUCT(${lists.map((list) => writeRun(list, run, writer)).join(",")})`,
    );
    const isOneCall = terms.length === 1 && first.length > 1;
    return bracket(terms.join("+"), !isOneCall && context > BINDING.sum);
  });
}

/** Like `sumProduct`, over the items whose numeric key is `key`. It stays short however those items are scattered. */
export function sumProductWhere(keys: readonly Expr[], key: Operand, ...lists: (readonly Expr[])[]): Expr {
  const wanted = operand(key);
  const chosen = positionsIn(keys).get(wanted.value) ?? [];
  const value = sumOfProducts(lists.map((list) => chosen.map((index) => list[index] ?? literal(0))));
  return new Expr(value, (writer) => {
    const [mask, ...ranges] = [keys, ...lists].map((list) => range(list).write(writer, BINDING.none));
    return writer.call("SUMPRODUCT", [`(${mask}=${wanted.write(writer, BINDING.sum)})*1`, ...ranges]);
  });
}

/** A list of keys is asked for each of its keys in turn, so it is read only once. */
const POSITIONS = new WeakMap<readonly Expr[], Map<Value, number[]>>();

function positionsIn(keys: readonly Expr[]): Map<Value, number[]> {
  const known = POSITIONS.get(keys);
  if (known) return known;
  const positions = new Map<Value, number[]>();
  keys.forEach(({ value }, index) => positions.get(value)?.push(index) ?? positions.set(value, [index]));
  POSITIONS.set(keys, positions);
  return positions;
}

/** The mean of `values` by `weights`, or `ifNoWeight` where those add to zero. Pass their total if a cell has it. */
export function weightedMean(
  values: readonly Expr[],
  weights: readonly Expr[],
  options: { places?: number; total?: Expr; ifNoWeight?: Shown } = {},
): Expr {
  const { places, total = sum(weights), ifNoWeight } = options;
  const exact = sumProduct(weights, values).over(total);
  const shown = places === undefined ? exact : exact.round(places);
  const spell = (list: readonly Expr[], writer: Writer) => list[0]?.write(writer, BINDING.none);
  return (ifNoWeight === undefined ? shown : onlyIf(total.differsFrom(0), shown, ifNoWeight)).describedAs(
    (writer, context) =>
      bracket(`${spell(values, writer)} weighted by ${spell(weights, writer)}`, context > BINDING.none),
  );
}

export function numbersIn(values: Value[]): number[] {
  return values.filter((value) => typeof value === "number");
}

export function mean(numbers: number[]): Value {
  return numbers.length === 0 ? DIVISION_BY_ZERO : add(numbers) / numbers.length;
}

function aggregate(name: string, list: List, apply: (numbers: number[]) => Value): Expr {
  const parts = list.map(operand);
  const values = valuesOf(parts);
  // Excel passes over text in a cell, but not text handed to it directly.
  const hasBareText = parts.some((part) => typeof part.value === "string" && !(part instanceof Ref));
  const value = firstFailure(values) ?? (hasBareText ? WRONG_TYPE : finite(apply(numbersIn(values))));
  return new Expr(value, (writer) => writeCall(name, parts, writer));
}

function writeCall(name: string, parts: readonly Expr[], writer: Writer): string {
  const runs = alignedRuns([parts]).map((run) => writeRun(parts, run, writer));
  if (runs.length > MOST_ARGUMENTS && !writer.prose)
    throw new TooLarge(`A formula would take ${runs.length} ranges, and Excel allows ${MOST_ARGUMENTS}.`);
  return writer.call(name, runs);
}

function sumOfProducts(lists: (readonly Expr[])[]): Value {
  let total = 0;
  for (let index = 0; index < (lists[0]?.length ?? 0); index++) {
    const values = lists.map((list) => list[index]?.value ?? 0);
    const failure = firstFailure(values);
    if (failure) return failure;
    total += values.reduce<number>((a, b) => (typeof b === "number" ? a * b : 0), 1);
  }
  return finite(total);
}

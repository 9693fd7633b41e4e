import { BINDING, Expr, valuesOf } from "./expr";
import { range } from "./ranges";
import { calculate } from "./value";

/** 1 for the lowest of a line of numbers. Equal numbers share a rank. */
export function rankFromLowest(cell: Expr, cells: readonly Expr[]): Expr {
  const value = calculate(valuesOf(cells), (...numbers) => numbers.filter((number) => number < cell.number).length);
  const lower = new Expr(value, (writer) => {
    const [all, own] = [range(cells), cell].map((part) => part.write(writer, BINDING.sum));
    return writer.call("SUMPRODUCT", [`(${all}<${own})*1`]);
  });
  return lower.plus(1);
}

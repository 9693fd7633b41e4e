import { BINDING, Expr, valuesOf } from "./expr";
import { range } from "./ranges";
import { calculate } from "./value";

/** How many cells of one line differ from their match in another by the tolerance or more. */
export function countApart(these: readonly Expr[], those: readonly Expr[], tolerance: Expr): Expr {
  const isApart = (cell: Expr, index: number) =>
    Math.abs(cell.number - (those[index]?.number ?? 0)) >= tolerance.number;
  const value = calculate(valuesOf([tolerance, ...these, ...those]), () => these.filter(isApart).length);
  return new Expr(value, (writer) => {
    const [a, b, limit] = [range(these), range(those), tolerance].map((part) => part.write(writer, BINDING.sum));
    return writer.call("SUMPRODUCT", [`(ABS(${a}-${b})>=${limit})*1`]);
  });
}

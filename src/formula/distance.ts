import { BINDING, Expr, valuesOf } from "./expr";
import { range } from "./ranges";
import { calculate, finite } from "./value";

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

/** How many cells of a line are below a figure. */
export function countBelow(cells: readonly Expr[], figure: Expr): Expr {
  const below = () => cells.filter((cell) => cell.isBelow(figure).value).length;
  return new Expr(calculate(valuesOf([figure, ...cells]), below), (writer) => {
    const [line, limit] = [range(cells), figure].map((part) => part.write(writer, BINDING.sum));
    return writer.call("SUMPRODUCT", [`(${line}<${limit})*1`]);
  });
}

/** The total by which the cells of one line, times `scale`, lie above or below their limits in another. */
export function scaledGap(scale: Expr, cells: readonly Expr[], side: "above" | "below", limits: readonly Expr[]): Expr {
  const gap = (cell: Expr, index: number) => scale.number * cell.number - (limits[index]?.number ?? NaN);
  const total = cells.reduce(
    (sum, cell, index) => sum + Math.max(0, gap(cell, index) * (side === "above" ? 1 : -1)),
    0,
  );
  return new Expr(finite(total), (writer) => {
    const [factor, line, limit] = [scale, range(cells), range(limits)].map((part) => part.write(writer, BINDING.power));
    const [greater, lesser] = side === "above" ? [`${factor}*${line}`, limit] : [limit, `${factor}*${line}`];
    return writer.call("SUMPRODUCT", [`(${greater}>${lesser})*(${greater}-${lesser})`]);
  });
}

import { sum as add } from "../methods/lists";
import { call, type Expr, valuesOf } from "./expr";
import { range } from "./ranges";
import { DIVISION_BY_ZERO, firstFailure } from "./value";

/** The least-squares line through two lines of cells. */
export function regression(ys: readonly Expr[], xs: readonly Expr[]): Record<"slope" | "intercept" | "rSquared", Expr> {
  const [y, x] = [deviations(ys), deviations(xs)];
  const cross = (a: number[], b: number[]) => add(a.map((each, index) => each * (b[index] ?? NaN)));
  const [xx, xy, yy] = [cross(x.about, x.about), cross(x.about, y.about), cross(y.about, y.about)];
  const failure = firstFailure(valuesOf([...ys, ...xs]));
  const statistic = (name: string, value: number) =>
    call(name, [range(ys), range(xs)], failure ?? (Number.isFinite(value) ? value : DIVISION_BY_ZERO));

  return {
    slope: statistic("SLOPE", xy / xx),
    intercept: statistic("INTERCEPT", y.mean - (xy / xx) * x.mean),
    rSquared: statistic("RSQ", (xy * xy) / (xx * yy)),
  };
}

function deviations(cells: readonly Expr[]) {
  const numbers = cells.map((cell) => cell.number);
  const mean = add(numbers) / numbers.length;
  return { mean, about: numbers.map((each) => each - mean) };
}

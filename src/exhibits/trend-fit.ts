import type { Expr, Operand } from "../formula/expr";
import { max, min } from "../formula/lists";
import { onlyIf } from "../formula/logic";
import { exp, ln } from "../formula/math";
import { regression } from "../formula/regression";
import { indices, itemAt } from "../tables/rows";
import { decimals, PLAIN } from "../workbook/formats";
import type { Filing } from "../workbook/filing";
import type { Lines } from "../workbook/section";
import type { Column } from "../workbook/table";

/** An exponential curve through the latest points of a series. Nothing here is rounded. */
export interface Fit {
  /** How many points it goes through. */
  points: number;
  annualChange: Expr;
  /** Of the line through the logarithms; 1 where they are all equal. */
  rSquared: Expr;
  /** At a point of the whole series, counting from 0. Undefined before the fit starts. */
  fitted(index: number): Expr | undefined;
}

const WORKING = decimals(6);

/** The logarithms of a series, on a working sheet, from which fits of any length are taken. */
export class LogSeries {
  private readonly lines: Lines;
  private readonly times: Column<number>;
  private readonly logs: Column<number>;
  private readonly fits = new Map<number, Fit>();

  constructor(
    filing: Filing,
    name: string,
    private readonly values: readonly Expr[],
    private readonly pointsPerYear: Operand,
    /** For a series with gaps: where each value stands, counted in points. */
    positions = indices(values.length),
  ) {
    const section = filing.workings
      .shared("Trend workings", "Least-squares lines through the logarithms")
      .section(name);
    const table = section.table(indices(values.length), { across: true, numbered: false });
    this.times = table.label("Point", (index) => itemAt(positions, index), PLAIN);
    this.logs = table.column("Logarithm", WORKING, (index) => ln(itemAt(values, index)));
    this.lines = section.lines();
  }

  /** Through the latest `points`, or through all if there are fewer. */
  fit(points = Infinity): Fit {
    const length = Math.min(points, this.values.length);
    const fit = this.fits.get(length) ?? this.regress(length);
    this.fits.set(length, fit);
    return fit;
  }

  private regress(points: number): Fit {
    const start = this.values.length - points;
    const logs = this.logs.cells.slice(start);
    const line = regression(logs, this.times.cells.slice(start));
    const slope = this.lines.line(`Slope of ${points}`, WORKING, line.slope, { unnumbered: true });
    const intercept = this.lines.line(`Intercept of ${points}`, WORKING, line.intercept, { unnumbered: true });
    return {
      points,
      annualChange: exp(slope.times(this.pointsPerYear)).minus(1),
      rSquared: onlyIf(max(logs).isAbove(min(logs)), line.rSquared, 1),
      fitted: (index) => (index < start ? undefined : exp(intercept.plus(slope.times(this.times(index))))),
    };
  }
}

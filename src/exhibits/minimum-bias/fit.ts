/** What a minimum bias fit is given. */
import type { Expr, Operand } from "../../formula/expr";

export interface FitCell {
  readonly weight: Expr;
  readonly relativity: Expr;
}

export interface RatingVariable<Cell> {
  /** Such as "Class group". */
  readonly name: string;
  levelOf(cell: Cell): string;
}

/** Levels that a formula may merge into another, as a type of policy with a capped IPMF is merged into monoline. */
export interface Holding<Cell> {
  variable: RatingVariable<Cell>;
  into: string;
  /** `isHeld` is 0 or 1. A held level's cells are fitted by `scale` times the other's relativity; it is 1 if not held. */
  levels: ReadonlyMap<string, { isHeld: Expr; scale: Expr }>;
}

export interface Fit<Cell extends FitCell> {
  /** What Checks calls it, such as "M&C: the Bailey fit". */
  name: string;
  cells: readonly Cell[];
  /** In the order in which a sweep updates them. */
  variables: readonly RatingVariable<Cell>[];
  /** "least squares" squares the weights, and rescales each variable to average 1 once it is updated. */
  method: "balance" | "least squares";
  /** The fit ends with the first sweep in which no level moves this far. Without it, it runs to convergence. */
  tolerance?: Operand;
  mostSweeps?: number;
  holding?: Holding<Cell>;
}

export const FINE = "0.000000";

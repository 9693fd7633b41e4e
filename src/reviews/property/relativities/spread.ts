import type { Expr } from "../../../formula/expr";
import type { Coverage } from "../context";
import type { CellRow, TypeOfPolicy, Variables } from "./variables";

/** How far from 1 rounding to three places can take an average of relativities. */
export const ROUNDING = 0.002;

/** What a coverage's change is spread over. */
export interface Spreading {
  coverage: Coverage;
  change: Expr;
  cells: CellRow[];
  variables: Variables;
  monoline: TypeOfPolicy;
  /** Every type of policy but monoline, with cells or without. */
  packages: TypeOfPolicy[];
}

/** What comes of it. Changes are to 0.1%. */
export interface Spread {
  monolineRelativity: Expr;
  /** Turns any coverage change factor into the statewide monoline one. Unrounded. */
  statewideRelativity: Expr;
  monolineChange: Expr;
  /** The monoline change of each reviewed territory, by its code. */
  byTerritory: Map<string, Expr>;
  /** The monoline change as it bears on each package type of policy, by its code. */
  byPackage: Map<string, Expr>;
  /** The revised multiplier of each reviewed territory. */
  multipliers: Map<string, Expr>;
  /** In the base territory. A blank group stands for them all. */
  changeOf(group: string): Expr;
}

/** The same change for all loss costs. */
export function evenSpread(monolineRelativity: Expr, monolineChange: Expr, packages: TypeOfPolicy[]): Spread {
  return {
    monolineRelativity,
    statewideRelativity: monolineRelativity,
    monolineChange,
    byTerritory: new Map(),
    byPackage: new Map(packages.map(({ type }) => [type, monolineChange])),
    multipliers: new Map(),
    changeOf: () => monolineChange,
  };
}

/** ISO's banded rounding of loss costs, the caps on their changes, and the factor that builds back what those take. */
import type { Expr, Operand, Text } from "../formula/expr";
import { clamp, weightedMean } from "../formula/lists";
import { onlyIf, ratio, when } from "../formula/logic";
import { ceilingToStep, floorToStep, onePlus } from "../formula/math";
import { DASH } from "../formula/value";
import { BANDS } from "../methods/loss-costs";
import type { OptionalInput } from "../tables/inputs";
import { decimals, FACTOR } from "../workbook/formats";
import type { Section } from "../workbook/section";
import type { Column, Table } from "../workbook/table";

/** Enough decimals for the finest band. */
export const LOSS_COST = decimals(3);
export const CAPPING_NOTE =
  "Loss costs are rounded to 0.001 below 0.25, to 0.01 below 10, to 0.1 below 100, and otherwise to 1. " +
  "U and L mark those held at the upper or the lower cap, which is rounded towards the present loss cost.";

/** Stands for an upper cap where there is none. */
const UNREACHABLE = 1e6;

/** The bounds on the ratio of a proposed figure to the current one. */
export interface Caps {
  highest: Expr;
  lowest: Expr;
}

/** Puts the bounds on a working sheet. A blank cap is no cap. */
export function capsOf(section: Section, upper?: OptionalInput, lower?: OptionalInput): Caps {
  const lines = section.lines();
  const bound = (heading: string, cap: Operand) => lines.line(heading, FACTOR, onePlus(cap), { unnumbered: true });
  return {
    highest: bound("Highest ratio to current", upper?.or(UNREACHABLE) ?? UNREACHABLE),
    lowest: bound("Lowest ratio to current", lower?.or(-1) ?? -1),
  };
}

/** The choice of band needs no guard against binary noise: at a band's edge, both bands round alike. */
export function roundedInBand(amount: Expr): Expr {
  return amount.round(byBand(amount, (places) => places));
}

function byBand(amount: Expr, figureFor: (places: number) => number): Operand {
  return BANDS.reduceRight<Operand>(
    (beyond, { limit, places }) => when(amount.isBelow(limit), figureFor(places), beyond),
    figureFor(0),
  );
}

export interface Capping<Row> {
  /** Already rounded in its band. */
  rounded(row: Row): Expr;
  current(row: Row): Expr;
  caps: Caps;
  /** A heading over the working columns. */
  group?: string;
}

/** Adds two working columns to `table`. The capped figure and its flag are for the caller to place. */
export function capping<Row>(
  table: Table<Row>,
  { rounded, current, caps, group }: Capping<Row>,
): { capped(row: Row): Expr; flag(row: Row): Text } {
  const bounded = (row: Row) => clamp(rounded(row), current(row).times(caps.lowest), current(row).times(caps.highest));
  const limit = table.column("Within the caps", decimals(5), (row) => bounded(row).guarded(), { group });
  const step = table.column("Rounding step", LOSS_COST, (row) => byBand(limit(row), (places) => 1 / 10 ** places), {
    group,
  });
  const [isOver, isUnder] = [
    (row: Row) => rounded(row).isAbove(limit(row)),
    (row: Row) => rounded(row).isBelow(limit(row)),
  ];
  return {
    capped(row) {
      const [down, up] = [floorToStep(limit(row), step(row)), ceilingToStep(limit(row), step(row))];
      return when(isOver(row), down, when(isUnder(row), up, rounded(row)));
    },
    flag: (row) => when(isOver(row), "U", when(isUnder(row), "L", DASH)),
  };
}

export interface BuildingBack<Row> extends Pick<Capping<Row>, "current" | "caps"> {
  /** The unrounded figure without any build-back. */
  amount(row: Row): Expr;
  weights: Column<Row>;
  /** The change to be achieved, as a factor. */
  target: Expr;
}

/** Rounds and caps once with no build-back, on a working table, and gives the factor that makes up the shortfall. */
export function buildBackFactor<Row>(table: Table<Row>, building: BuildingBack<Row>): Expr {
  const { amount, current, caps, weights, target } = building;
  const group = "Without build-back";
  const rounded = table.column("Rounded", LOSS_COST, (row) => roundedInBand(amount(row)), { group });
  const { capped } = capping(table, { rounded, current, caps, group });
  const change = table.column("Capped over current", FACTOR, (row) => capped(row).over(current(row)), { group });
  const footer = table.footer("Weighted mean");
  const total = footer.sum(weights);
  const achieved = footer.set(change, weightedMean(change.cells, weights.cells, { total, ifNoWeight: 1 }));
  return onlyIf(total.isAbove(0), ratio(target, achieved, 1, 3), 1);
}

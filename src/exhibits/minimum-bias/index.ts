/** Bailey's minimum bias fit as live formulas: a sweep to a row, with no iterative calculation. */
import { countApart } from "../../formula/distance";
import { type Expr, literal } from "../../formula/expr";
import { min, sum, sumProduct } from "../../formula/lists";
import { ifError, oneIf, when } from "../../formula/logic";
import { nth, Tail } from "../../formula/lookup";
import { DASH, TooLarge } from "../../formula/value";
import type { Data } from "../../tables/data";
import type { TableSpec } from "../../tables/declare";
import { counted, LIMITS } from "../../tables/limits";
import { itemAt, lastOf } from "../../tables/rows";
import type { Cell } from "../../workbook/cell";
import { PLAIN, WORDS } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import type { Column, Table } from "../../workbook/table";
import { FINE, type Fit, type FitCell, type RatingVariable } from "./fit";
import { layOutTotals, type Totals } from "./totals";

export type { Fit, FitCell, Holding, RatingVariable } from "./fit";

/** Four digits beyond the three that exhibits show. */
const CONVERGED = 1e-7;
const MOST_SWEEPS = 500;
/** An edit can multiply the sweeps needed, so a fit gets four times as many, or twice if that would pass this size. */
const AFFORDABLE_FORMULAS = 8000;
const FEWEST_SWEEPS = 40;

export interface Fitted<C> {
  /** 1 for a level without cells. A held level has the relativity of the one that it is merged into. */
  relativity(variable: RatingVariable<C>, level: string): Expr;
  sweepsUsed: Cell;
}

/** For a review's validation, so that nothing is worked out for a fit that would be too large. */
export function limitFitCells(data: Data, table: TableSpec, name: string, { length }: readonly unknown[]): void {
  if (length <= LIMITS.fitCells) return;
  const message = `${name} has ${counted(length, "cell")}, and the limit of a fit is ${counted(LIMITS.fitCells, "cell")}.`;
  data.refuse(table, message, TooLarge.cure);
}

/** Lays a fit out on `sheet`, which should be a working sheet of its own, and lists its convergence on Checks. */
export function minimumBiasFit<C extends FitCell>(sheet: Section, fit: Fit<C>): Fitted<C> {
  const facts = sheet.lines();
  const plain = { unnumbered: true, note: "" };
  const tolerance = facts.line("Tolerance", WORDS, fit.tolerance ?? CONVERGED, plain);
  const results = sheet.section("Fitted relativities");
  const totals = layOutTotals(sheet, fit);
  const { variables, unsettled, isAtLimit } = layOutSweeps(sheet.section("Sweeps"), fit, totals, tolerance);

  const laidOut = facts.line("Sweeps laid out", PLAIN, unsettled.cells.length - 1, plain);
  const sweepsUsed = facts.line("Sweeps used", PLAIN, min([sum(unsettled.cells), laidOut]), plain);
  const within = isAtLimit ? `${laidOut.number} sweeps` : "the sweeps laid out";
  sheet.filing.require(`${fit.name} settles within ${within}`, lastOf(unsettled.cells).equals(0), {
    curedByRebuild: !isAtLimit,
  });
  sheet.note(
    "Each level starts at its one-way relativity. A sweep updates the variables from left to right, each from the " +
      "newest values of the others. The result is the first sweep in which no level moves by the tolerance.",
  );

  const fitted = variables.map(({ name, levels, values }) => {
    const table = results.table(levels, { across: true, numbered: false });
    table.label(name, (level) => level);
    return table.column("Relativity", FINE, (level) => nth(values(level).cells, sweepsUsed.plus(1)));
  });
  const relativity = (variable: RatingVariable<C>, level: string) =>
    itemAt(fitted, fit.variables.indexOf(variable)).find(level) ?? literal(1);
  return { relativity, sweepsUsed };
}

/** A variable, with a column of the sweeps for each of its levels. */
interface Swept extends Totals {
  values(level: string): Column<number>;
}

function layOutSweeps<C extends FitCell>(section: Section, fit: Fit<C>, totals: Totals[], tolerance: Expr) {
  // Rows are added as they are calculated, since only the fit itself can tell how many it needs.
  const sweeps = [0];
  const table = section.table(sweeps, { numbered: false });
  const sweepNumber = table.label("Sweep", (sweep) => sweep, PLAIN);
  const unsettled = table.column("Not yet settled", PLAIN, () => 1);
  const variables = totals.map((variable): Swept => {
    const { name, levels, oneWay } = variable;
    const columns = new Map(
      levels.map((level) => [level, table.column(level, FINE, () => oneWay(level), { group: name })]),
    );
    return { ...variable, values: (level) => columns.get(level) as Column<number> };
  });
  const everyLevel = variables.flatMap(({ levels, values }) => levels.map(values));
  const updates = variables.map((variable) => {
    const others = productsOfOthers(table, variable, variables);
    const update = fit.method === "balance" ? byBalance(variable) : byLeastSquares(table, variable);
    return (sweep: number) => update(sweep, others(sweep));
  });

  if (table.columns.length > LIMITS.sweepFormulas)
    throw new TooLarge(`A sweep of ${fit.name} takes more than ${counted(LIMITS.sweepFormulas, "formula")}.`);
  const most = fit.mostSweeps ?? MOST_SWEEPS;
  let last = most;
  for (let sweep = 1; sweep <= last; sweep++) {
    sweeps.push(sweep);
    sweepNumber.set(sweep, sweep);
    for (const update of updates) update(sweep);
    const row = (at: number) => everyLevel.map((level) => level(at));
    const moved = oneIf(countApart(row(sweep), row(sweep - 1), tolerance).isAbove(0));
    unsettled.set(sweep, when(unsettled(sweep - 1).equals(0), 0, moved));
    const hasJustSettled = unsettled(sweep).number === 0 && unsettled(sweep - 1).number === 1;
    if (hasJustSettled) last = Math.min(most, withMargin(sweep, table.columns.length));
  }
  return { variables, unsettled, isAtLimit: last === most };
}

function withMargin(needed: number, formulasPerSweep: number): number {
  const affordable = Math.floor(AFFORDABLE_FORMULAS / formulasPerSweep);
  return Math.max(2 * needed, Math.min(Math.max(4 * needed, FEWEST_SWEEPS), affordable));
}

/** What the other variables make of each of a variable's combinations, from their newest values. */
function productsOfOthers(table: Table<number>, variable: Swept, all: Swept[]): (sweep: number) => Cell[] {
  const others = all.filter((other) => other !== variable);
  const factors = (sweep: number, combination: string[]) =>
    others.map((other, index) => {
      const values = other.values(itemAt(combination, index));
      return values.find(sweep) ?? values(sweep - 1);
    });
  if (others.length === 1) return (sweep) => variable.combinations.flatMap((each) => factors(sweep, each));

  const group = `Other variables, for ${variable.name.toLowerCase()}`;
  const products = variable.combinations.map((combination) => ({
    combination,
    column: table.column(combination.join(" × ") || "None", FINE, undefined, { group }),
  }));
  const multiply = ([first, ...rest]: Expr[]) => (first ? rest.reduce((a, b) => a.times(b), first) : 1);
  return (sweep) => products.map(({ combination, column }) => column.set(sweep, multiply(factors(sweep, combination))));
}

type Update = (sweep: number, others: Cell[]) => void;

/** A zero denominator gives 1. */
function byBalance({ levels, values, observed, denominators }: Swept): Update {
  return (sweep, others) => {
    for (const level of levels) {
      values(level).set(sweep, ifError(observed(level).over(sumProduct(denominators(level), others)), 1));
    }
  };
}

/** A zero denominator gives 1, and the level stays out of the mean. */
function byLeastSquares(table: Table<number>, variable: Swept): Update {
  const { name, levels, values, weight, numerators, denominators } = variable;
  const group = `${name} before rescaling`;
  const columns = levels.map((level) => ({ level, column: table.column(level, FINE, undefined, { group }) }));
  const mean = table.column("Mean", FINE, undefined, { group });
  return (sweep, others) => {
    const unscaled = columns.map(({ level, column }) => {
      const quotient = sumProduct(numerators(level), others).over(sumProduct(denominators(level), others, others));
      return column.set(sweep, ifError(quotient, DASH));
    });
    mean.set(sweep, ifError(sumProduct(weight.cells, unscaled).over(new Tail(unscaled).sumBeside(weight.cells)), 1));
    for (const { level, column } of columns) values(level).set(sweep, ifError(column(sweep).over(mean(sweep)), 1));
  };
}

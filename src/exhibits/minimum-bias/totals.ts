/** The part of a fit that no sweep changes, laid out once so that a level's update is one short formula. */
import type { Expr } from "../../formula/expr";
import { sum, sumProductWhere } from "../../formula/lists";
import { ratio, when } from "../../formula/logic";
import { groupBy, keyOf, unique } from "../../tables/rows";
import type { Cell } from "../../workbook/cell";
import { PLAIN, WHOLE } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import type { Column } from "../../workbook/table";
import { FINE, type Fit, type FitCell, type Holding, type RatingVariable } from "./fit";

/** A square of weights can run to twenty digits. */
const SCIENTIFIC = "0.000E+00";

export interface Totals {
  name: string;
  levels: string[];
  /** Each combination of the other variables' levels that some cell has. */
  combinations: string[][];
  weight: Column<string>;
  /** The sum of weight times relativity. */
  observed: Column<string>;
  oneWay: Column<string>;
  /** A level's share of the update's denominator, and for least squares of its numerator, by combination. */
  denominators(level: string): Cell[];
  numerators(level: string): Cell[];
}

export function layOutTotals<C extends FitCell>(sheet: Section, fit: Fit<C>): Totals[] {
  const { cells, variables, holding } = fit;
  const isSquared = fit.method === "least squares";
  const scaleOf = (cell: C) => holding?.levels.get(holding.variable.levelOf(cell))?.scale;
  const levelsOf = (variable: RatingVariable<C>) =>
    unique([...(variable === holding?.variable ? [holding.into] : []), ...cells.map(variable.levelOf)]);

  const table = sheet.section("Cells").table(cells, { numbered: false });
  for (const variable of variables) table.label(variable.name, variable.levelOf);
  const keyed = variables.map((variable) => {
    const numbers = new Map(levelsOf(variable).map((level, index) => [level, index + 1]));
    const key = table.column(`${variable.name} number`, PLAIN, (cell) => numbers.get(variable.levelOf(cell)));
    return { variable, numbers, key };
  });
  const weight = table.column("Weight", WHOLE, (cell) => cell.weight);
  const observed = table.column("Weight × relativity", WHOLE, (cell) => weight(cell).times(cell.relativity));
  const scaled = holding
    ? table.column("Weight × scale", WHOLE, (cell) => weight(cell).times(scaleOf(cell) ?? 1))
    : weight;
  const squared = isSquared && {
    numerator: table.column("Numerator", SCIENTIFIC, (cell) => scaled(cell).times(observed(cell))),
    denominator: table.column("Denominator", SCIENTIFIC, (cell) => scaled(cell).toThe(2)),
  };

  return keyed.map(({ variable, numbers, key }) => {
    const section = sheet.section(`Totals by ${variable.name.toLowerCase()}`);
    const levels = [...numbers.keys()];
    const fill = (column: Column<string>, own: (level: string) => Expr | undefined) =>
      variable === holding?.variable
        ? fillMerged(column, levels, own, holding)
        : column.fill((level) => own(level) ?? 0);

    const totals = section.table(levels, { across: true, numbered: false });
    totals.label(variable.name, (level) => level);
    const totalOf = (amounts: Column<C>) => (level: string) =>
      sumProductWhere(key.cells, numbers.get(level) ?? 0, amounts.cells);
    const ownWeight = totals.column("Weight", WHOLE, totalOf(isSquared ? scaled : weight));
    const mergedWeight =
      variable === holding?.variable ? fill(totals.column("Weight with held levels", WHOLE), ownWeight) : ownWeight;
    const total = fill(totals.column("Weight × relativity", WHOLE), totalOf(observed));
    const oneWay = totals.column("One-way relativity", FINE, (level) => ratio(total(level), mergedWeight(level), 1));

    const others = variables.filter((other) => other !== variable);
    const combinationOf = (cell: C) => others.map((other) => other.levelOf(cell));
    const [onlyOther] = others.length === 1 ? others : [];
    const combinations = onlyOther
      ? levelsOf(onlyOther).map((level) => [level])
      : [...groupBy(cells, (cell) => keyOf(...combinationOf(cell))).values()].map(([cell]) => combinationOf(cell));
    const cellsAt = groupBy(cells, (cell) => keyOf(variable.levelOf(cell), ...combinationOf(cell)));
    const grid = (title: string, amounts: Column<C>) => {
      const rows = section.table(levels, { title, numbered: false });
      rows.label(variable.name, (level) => level);
      const columns = combinations.map((combination) =>
        fill(rows.column(combination.join(", ") || "All", amounts.format), (level) => {
          const [first, ...more] = cellsAt.get(keyOf(level, ...combination))?.map(amounts) ?? [];
          return first && more.length > 0 ? sum([first, ...more]) : first;
        }),
      );
      return (level: string) => columns.map((column) => column(level));
    };
    const denominators = squared ? grid("Denominators", squared.denominator) : grid("Weights", scaled);
    const numerators = squared ? grid("Numerators", squared.numerator) : () => [];
    const { name } = variable;
    return { name, levels, combinations, weight: ownWeight, observed: total, oneWay, denominators, numerators };
  });
}

/** A held level takes the merged totals as its own, so every sweep gives it the same relativity with no formula changed. */
function fillMerged<C>(
  column: Column<string>,
  levels: string[],
  own: (level: string) => Expr | undefined,
  { into, levels: holdable }: Holding<C>,
): Column<string> {
  const parts = levels.flatMap((level) => {
    const [amount, isHeld] = [own(level), holdable.get(level)?.isHeld];
    return (level === into ? amount : isHeld && amount?.times(isHeld)) ?? [];
  });
  const merged = column.set(into, parts.length === 0 ? 0 : parts.reduce((a, b) => a.plus(b)));
  return column.fill((level) => {
    const isHeld = holdable.get(level)?.isHeld;
    if (level === into) return null;
    return isHeld ? when(isHeld.equals(1), merged, own(level) ?? 0) : (own(level) ?? 0);
  });
}

/** Balancing: each variable is divided by a divisor of its own, so that the cells' products average 1. */
import { literal } from "../../../formula/expr";
import { product } from "../../../formula/lists";
import { onlyIf } from "../../../formula/logic";
import { sqrt } from "../../../formula/math";
import { decimals, FACTOR } from "../../../workbook/formats";
import type { Column } from "../../../workbook/table";
import { TERRITORY } from "./cells";
import type { Analysis, Balanced, Relativities, Run } from "./relativities";
import type { ExperienceCell } from "./tables";

const FINE = decimals(5);

/** A variable's table, and the column that gives each cell its credibility-weighted relativity. */
interface Variable {
  list: Relativities;
  ofCells: Column<ExperienceCell>;
}

export function balance({ scope, whole }: Analysis, run: Run, lists: Relativities[]): Balanced["territoryOf"] {
  const isOfAllStates = ({ variable }: Relativities) => variable === TERRITORY && scope.allStatesCells.length > 0;
  const weighted = (list: Relativities) => (cell: ExperienceCell) =>
    isOfAllStates(list)
      ? (scope.classGroups.get(cell.classGroup)?.averageState.shown(1) ?? 1)
      : list.weighted(list.variable.levelOf(cell));
  const group = `Credibility-weighted relativities${run.trial ? `, run ${run.trial}` : ""}`;
  const variables = lists.map((list): Variable => ({
    list,
    ofCells: whole.table.column(list.variable.name, FACTOR, weighted(list), { group }),
  }));
  const productOf = (cell: ExperienceCell) => product(variables.map(({ ofCells }) => ofCells(cell)));
  const products = whole.table.column("Product", FACTOR, productOf, { group });

  const section = run.sheet.section("Balancing");
  const table = section.table(variables);
  table.label("Variable", ({ list }) => list.table.section.title ?? "");
  table.label("Levels", ({ list }) => `${list.table.rows.length} in all`);
  const mean = table.column("Mean weighted relativity", FINE, ({ ofCells }) => whole.mean(ofCells), { note: "" });
  const own = variables.length === 2 ? mean : table.column("Root", FINE, (variable) => sqrt(mean(variable)));
  const divisor = table.column("Divisor", FINE);
  const lines = section.lines();
  const meanProduct = lines.line("Mean product of a cell's weighted relativities", FINE, whole.mean(products), {
    note: "",
  });
  const shortfall = meanProduct.over(product(own.cells));
  const remainder = lines.line("Remainder, shared equally", FINE, shortfall.toThe(literal(1).over(variables.length)));
  divisor.fill((variable) => own(variable).times(remainder));

  for (const variable of variables) {
    const { list } = variable;
    list.balanced.fill((level) => {
      const balanced = list.weighted(level).over(divisor(variable));
      const hasCells = whole.weightOf(list.variable, level) ?? (isOfAllStates(list) && level === scope.state);
      // A level without experience stays at 1.
      return hasCells ? balanced : onlyIf(list.credibility(level).isAbove(0), balanced, 1);
    });
  }

  const territories = variables.find(({ list }) => list.variable === TERRITORY);
  return (cell) =>
    territories &&
    (isOfAllStates(territories.list)
      ? territories.ofCells(cell).over(divisor(territories))
      : territories.list.balanced(cell.territory).round(3));
}

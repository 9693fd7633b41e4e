/** One pass of ISO's Tables 8 and 9: the least-squares fit, its credibility weighting and its balancing. */
import { bayesianCredibility } from "../../../exhibits/credibility";
import { type FitCell, minimumBiasFit } from "../../../exhibits/minimum-bias";
import { type Expr, literal } from "../../../formula/expr";
import { product, sumProduct } from "../../../formula/lists";
import { numberOrZero, onlyIf, orElse } from "../../../formula/logic";
import { numberText, words } from "../../../formula/text";
import { firstOf, itemAt, unique } from "../../../tables/rows";
import { decimals, FACTOR, PLAIN, WHOLE } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Column, Table } from "../../../workbook/table";
import { meanBy, type Property } from "../context";
import type { Pass } from "./caps";
import type { CellColumn, CellList } from "./cell-list";
import { ROUNDING, type Spreading } from "./spread";
import type { CellRow, Variable } from "./variables";

const USUAL_TOLERANCE = 0.0001;
const MOST_SWEEPS = 200;
const WORKING = decimals(6);

type Observed = FitCell & { row: CellRow };

/** A variable's list on the exhibit, to which further columns may be added. */
export interface Balanced {
  table: Table<string>;
  codes: Column<string>;
  /** A dash for a type of policy that is held. */
  relativity: Column<string>;
}

export interface Balancing extends Spreading {
  list: CellList;
  cellRelativity: CellColumn;
  pass: Pass;
}

export interface Lists {
  type: Balanced;
  group: Balanced;
  territory?: Balanced;
}

export function balancedRelativities(review: Property, sheet: Section, balancing: Balancing): Lists {
  const { coverage, list, monoline, pass, variables } = balancing;
  const used = [variables.type, variables.group, variables.territory].filter(({ reviewed }) => reviewed.length > 0);
  const fitted = fit(review, balancing, used);
  const cells = scaledCells(balancing);
  const weighed = used.map((variable) =>
    weigh(sheet.section(variable.name), review, balancing, { variable, cells, fitted }),
  );

  const averageProduct = (heading: string, factors: (row: CellRow) => Expr[]) => {
    const products = cells.table.column(heading, WORKING, (row) => product(factors(row)));
    return cells.table
      .footer(`Mean ${heading.toLowerCase()}`)
      .set(products, list.mean(list.rows, products, cells.latest));
  };
  const offBalance = averageProduct("Product", (row) => weighed.map((each) => each.rescaled(row[each.variable.key])));
  const root = offBalance.toThe(literal(1).over(used.length));
  const lists = weighed.map(({ variable, table, codes, rescaled, ifFree, weighted }) => {
    const balanced = (code: string) => ifFree(code, rescaled(code).over(root).round(3));
    const relativity = table.column("Balanced relativity", FACTOR, balanced, { note: `${weighted}, rescaled` });
    return { key: variable.key, table, codes, relativity };
  });

  if (pass.isFinal) {
    const ofMonoline = firstOf(lists).relativity(monoline.type);
    const factors = (row: CellRow) => lists.map(({ key, relativity }) => orElse(relativity(row[key]), ofMonoline));
    const mean = averageProduct("Balanced product", factors);
    review.filing.reconcile(`${coverage.coverage}: the balanced relativities average 1`, FACTOR, mean, 1, ROUNDING);
  }
  return { type: itemAt(lists, 0), group: itemAt(lists, 1), territory: lists[2] };
}

function fit({ filing, settings }: Property, balancing: Balancing, used: Variable[]) {
  const { coverage, list, cellRelativity, pass, monoline, packages, variables } = balancing;
  const rating = ({ name, key }: Variable) => ({ name, levelOf: ({ row }: Observed) => row[key] });
  const byKey = {
    group: rating(variables.group),
    type: rating(variables.type),
    territory: rating(variables.territory),
  };
  const holds = packages.map((row) => [row.type, { isHeld: pass.isHeld(row), scale: pass.scale(row) }] as const);
  const stage = pass.isFinal ? "final" : "first";
  const sheet = filing.workings.exhibit(`${pass.name} fit`, `${coverage.coverage}: least-squares fit, ${stage} pass`);
  const fitted = minimumBiasFit(sheet, {
    name: `${coverage.coverage}: the ${stage} fit`,
    cells: list.rows.map((row) => ({ row, weight: list.latest(row), relativity: cellRelativity(row) })),
    variables: [byKey.group, byKey.type, ...(used.includes(variables.territory) ? [byKey.territory] : [])],
    method: "least squares",
    tolerance: settings.tolerance.or(USUAL_TOLERANCE),
    mostSweeps: MOST_SWEEPS,
    holding: { variable: byKey.type, into: monoline.type, levels: new Map(holds) },
  });
  return (variable: Variable, code: string) => fitted.relativity(byKey[variable.key], code);
}

/** The cells of a held type of policy count as monoline cells, with their loss costs scaled to the held IPMF. */
function scaledCells({ list, pass, packages, variables }: Balancing) {
  const packageOf = new Map(packages.map((row) => [row.type, row]));
  const ofPackage = (column: Pass["scale"]) => (row: CellRow) => {
    const type = packageOf.get(row.type);
    return type ? column(type) : 1;
  };
  const table = pass.workings.section("Cells").table(list.rows);
  table.label("Cell", (row) => [row.territory, row.type, row.group].filter(Boolean).join(" / "));
  const inMonoline = table.column("In monoline", PLAIN, ofPackage(pass.isHeld));
  const scale = table.column("Scale", FACTOR, ofPackage(pass.scale));
  const latest = table.column("Latest year loss costs", WHOLE, (row) => list.latest(row).times(scale(row)));
  const period = table.column("Experience period loss costs", WHOLE, (row) => list.period(row).times(scale(row)));
  const isHeld = (variable: Variable, code: string) => {
    const type = variable === variables.type ? packageOf.get(code) : undefined;
    return type && pass.isHeld(type);
  };
  return { table, inMonoline, latest, period, isHeld };
}

interface Weighing {
  variable: Variable;
  cells: ReturnType<typeof scaledCells>;
  fitted: ReturnType<typeof fit>;
}

function weigh(section: Section, { data }: Property, balancing: Balancing, { variable, cells, fitted }: Weighing) {
  const { coverage, list, monoline, pass, variables } = balancing;
  const isType = variable === variables.type;
  const levels = isType ? unique([monoline.type, ...variable.reviewed]) : variable.reviewed;
  const constant = data.need(coverage[`${variable.key}Constant`], `${coverage.coverage} has a simultaneous review`);
  const ifFree = (code: string, figure: Expr, otherwise?: Expr | number) => {
    const isHeld = cells.isHeld(variable, code);
    return isHeld ? onlyIf(isHeld.equals(0), figure, otherwise) : figure;
  };

  const steps = pass.workings.section(`${variable.name}, before rounding`).table(levels);
  steps.label(variable.name, (code) => code);
  const rowsOf = list.by(variable);
  const total = (column: CellColumn) => (code: string) =>
    isType && code === monoline.type
      ? sumProduct(cells.inMonoline.cells, column.cells)
      : ifFree(code, list.sum(rowsOf.get(code) ?? [], column), 0);
  const latest = steps.column("Latest year loss costs", WHOLE, total(cells.latest));
  const period = steps.column("Experience period loss costs", WHOLE, total(cells.period));

  const table = section.table(levels);
  const codes = variable.label(table, (code) => code);
  const formula = table.column("Formula relativity", FACTOR, (code) => ifFree(code, fitted(variable, code).round(3)), {
    note: "Least-squares fit",
  });
  const credibilityOf = (code: string) => ifFree(code, bayesianCredibility(period(code), constant).round(3));
  const credibility = table.column("Credibility", FACTOR, credibilityOf, { note: "= P / (P + K)" });
  const power = steps.column("Weighted relativity", WORKING, (code) =>
    onlyIf(numberOrZero(credibility(code)).isAbove(0), formula(code).toThe(credibility(code)), 1),
  );
  const weighted = table.column("Weighted relativity", FACTOR, (code) => ifFree(code, power(code).round(3)), {
    note: `= ${formula}^${credibility}`,
  });
  const mean = steps.footer("Mean").set(power, meanBy(power.cells, latest.cells));
  const rescaled = steps.column("Rescaled", WORKING, (code) =>
    ifFree(code, power(code), power.find(monoline.type)).over(mean),
  );
  section.note(words`P is the loss costs of the experience period, and K is ${numberText(constant)}.`);
  return { variable, table, codes, rescaled, ifFree, weighted };
}

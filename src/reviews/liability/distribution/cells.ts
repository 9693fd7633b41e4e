/** The cells of a relative change analysis in one unbroken working table, so that any total of them is a short formula. */
import type { RatingVariable } from "../../../exhibits/minimum-bias";
import { type Expr, literal } from "../../../formula/expr";
import { sumProductWhere, weightedMean } from "../../../formula/lists";
import { ratio } from "../../../formula/logic";
import { keyOf, unique } from "../../../tables/rows";
import type { Cell } from "../../../workbook/cell";
import { FACTOR, PLAIN, WHOLE } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Column, Footer, Table } from "../../../workbook/table";
import type { ExperienceCell } from "./tables";

export type Keys = Record<"classGroup" | "territory" | "policyType", string>;
export type Variable = RatingVariable<Keys>;
export const CLASS_GROUP: Variable = { name: "Class group", levelOf: (cell) => cell.classGroup };
export const TERRITORY: Variable = { name: "Territory", levelOf: (cell) => cell.territory };
export const POLICY_TYPE: Variable = { name: "Type of policy", levelOf: (cell) => cell.policyType };
export const TYPE_AND_GROUP: Variable = {
  name: "Type and group",
  levelOf: (cell) => keyOf(cell.policyType, cell.classGroup),
};

/** Numbers the rows of a table by some key, and gives the sum of the columns' products over the rows of one key. */
export function subtotals<Row>(table: Table<Row>, heading: string, keyOfRow: (row: Row) => string) {
  const numbers = new Map(unique(table.rows.map(keyOfRow)).map((key, index) => [key, index + 1]));
  const keys = table.column(`${heading} number`, PLAIN, (row) => numbers.get(keyOfRow(row)));
  return (key: string, ...columns: Column<Row>[]): Expr => {
    const number = numbers.get(key);
    return number ? sumProductWhere(keys.cells, number, ...columns.map((column) => column.cells)) : literal(0);
  };
}

type Amounts = Column<ExperienceCell>;

export class Cells {
  readonly table: Table<ExperienceCell>;
  readonly weight: Amounts;
  readonly fiveYear: Amounts;
  readonly ratio: Amounts;
  readonly occurrences: Amounts;
  readonly relativity: Amounts;
  readonly total: Footer<ExperienceCell>;
  private readonly totalWeight: Cell;
  /** The experience ratio of the whole analysis, to which the cells are relative. */
  private readonly overallRatio: Cell;
  private readonly sums = new Map<Variable, ReturnType<typeof subtotals<ExperienceCell>>>();
  private readonly weights = new Map<Variable, Column<string>>();

  /** `whole` is the analysis that these cells are part of, if they are not all of it. */
  constructor(
    private readonly section: Section,
    readonly rows: ExperienceCell[],
    whole?: Cells,
  ) {
    const table = (this.table = section.table(rows, { numbered: false }));
    const variables = [...(rows.some((cell) => cell.territory) ? [TERRITORY] : []), POLICY_TYPE, CLASS_GROUP];
    for (const { name, levelOf } of variables) table.label(name, levelOf);
    this.weight = table.column("Latest year loss costs", WHOLE, (cell) => cell.latestYear);
    this.fiveYear = table.column("Five year loss costs", WHOLE, (cell) => cell.fiveYear);
    this.ratio = table.column("Experience ratio", FACTOR, (cell) => cell.ratio);
    this.occurrences = table.column("Occurrences", WHOLE, (cell) => cell.occurrences);
    const total = (this.total = table.footer("Total or mean"));
    this.totalWeight = total.sum(this.weight);
    this.overallRatio = whole?.overallRatio ?? total.set(this.ratio, this.mean(this.ratio));
    this.relativity = table.column("Relativity", FACTOR, (cell) => ratio(this.ratio(cell), this.overallRatio, 1));
  }

  mean(column: Amounts): Expr {
    return weightedMean(column.cells, this.weight.cells, { total: this.totalWeight });
  }

  /** The sum of the columns' products over a level's cells. */
  sum(variable: Variable, level: string, ...columns: Amounts[]): Expr {
    const sums = this.sums.get(variable) ?? subtotals(this.table, variable.name, variable.levelOf);
    this.sums.set(variable, sums);
    return sums(level, ...columns);
  }

  /** A level's latest-year loss costs, or undefined if it has no cells. */
  weightOf(variable: Variable, level: string): Cell | undefined {
    const weights = this.weights.get(variable) ?? this.listWeights(variable);
    this.weights.set(variable, weights);
    return weights.find(level);
  }

  meanOf(variable: Variable, level: string, column: Amounts, ifNoWeight: Expr): Expr {
    const weight = this.weightOf(variable, level);
    return weight ? ratio(this.sum(variable, level, this.weight, column), weight, ifNoWeight) : ifNoWeight;
  }

  private listWeights(variable: Variable): Column<string> {
    const table = this.section.table(unique(this.rows.map(variable.levelOf)), { numbered: false });
    table.label(variable.name, (level) => level);
    return table.column("Latest year loss costs", WHOLE, (level) => this.sum(variable, level, this.weight));
  }
}

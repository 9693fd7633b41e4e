import type { Expr } from "../../../formula/expr";
import { sum, sumProduct, sumProductWhere } from "../../../formula/lists";
import { ratio } from "../../../formula/logic";
import { firstOf, groupBy, lastOf } from "../../../tables/rows";
import { FACTOR, PLAIN, WHOLE } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Column, Table } from "../../../workbook/table";
import type { CellRow, Variable, Variables } from "./variables";

export type CellColumn = Column<CellRow>;

/** A column of level numbers, by which a formula picks out one level's cells. */
interface Key {
  column: CellColumn;
  numberOf(row: CellRow): number;
  rowsOf: Map<number, CellRow[]>;
}

/** Up to this many scattered cells are named one by one in a formula. More are picked out by their level's number. */
const FEW = 6;

/** A coverage's cells in one unbroken list on a working sheet, so that any total of them is a short formula. */
export class CellList {
  /** By territory, then type of policy, then group. Every subset must keep this order. */
  readonly rows: CellRow[];
  readonly table: Table<CellRow>;
  readonly latest: CellColumn;
  readonly period: CellColumn;
  readonly ratio: CellColumn;
  private readonly keys: Key[];
  private readonly positions: Map<CellRow, number>;

  constructor(section: Section, cells: CellRow[], variables: Variables) {
    const numbered = [variables.territory, variables.type, variables.group].map((variable) => {
      const numbers = new Map(variable.levels.map((code, index) => [code, index + 1]));
      return { variable, numberOf: (row: CellRow) => numbers.get(row[variable.key]) ?? 0 };
    });
    const order = (a: CellRow, b: CellRow) => numbered.map(({ numberOf }) => numberOf(a) - numberOf(b)).find(Boolean);
    this.rows = cells.toSorted((a, b) => order(a, b) ?? 0);
    this.positions = new Map(this.rows.map((row, index) => [row, index]));

    const table = (this.table = section.table(this.rows));
    for (const { variable } of numbered) {
      if (variable.reviewed.length > 0) table.label(variable.name, (row) => row[variable.key]);
    }
    this.keys = numbered.slice(1).map(({ variable, numberOf }) => ({
      column: table.column(`${variable.name} number`, PLAIN, numberOf, { unnumbered: true }),
      numberOf,
      rowsOf: groupBy(this.rows, numberOf),
    }));
    this.latest = table.column("Latest year loss costs", WHOLE, (row) => row.latest);
    this.period = table.column("Experience period loss costs", WHOLE, (row) => row.period.shown(0));
    this.ratio = table.column("Experience ratio", FACTOR, (row) => row.ratio.shown(0));
  }

  /** The cells of each level that has any, in the variable's own order. */
  by({ key, levels }: Variable, rows = this.rows): Map<string, CellRow[]> {
    const groups = groupBy(rows, (row) => row[key]);
    return new Map(levels.flatMap((code) => (groups.has(code) ? [[code, groups.get(code) ?? []]] : [])));
  }

  /** The sum over some cells of a column, or of the product of several. */
  sum(rows: CellRow[], ...columns: [CellColumn, ...CellColumn[]]): Expr {
    const [from, to] = [this.positionOf(firstOf(rows)), this.positionOf(lastOf(rows)) + 1];
    const isScattered = rows.length > FEW && to - from > rows.length;
    for (const { column, numberOf, rowsOf } of isScattered ? this.keys : []) {
      const number = numberOf(firstOf(rows));
      if (rows.some((row) => numberOf(row) !== number)) continue;
      if (rowsOf.get(number)?.length === rows.length)
        return sumProductWhere(column.cells, number, ...columns.map((each) => each.cells));
      if (this.rows.slice(from, to).filter((row) => numberOf(row) === number).length > rows.length) continue;
      return sumProductWhere(
        column.cells.slice(from, to),
        number,
        ...columns.map((each) => each.cells.slice(from, to)),
      );
    }
    return columns.length === 1 ? sum(rows.map(columns[0])) : sumProduct(...columns.map((each) => rows.map(each)));
  }

  /** The weighted mean, or the plain one where the weights are all 0. Pass their total if a cell has it. */
  mean(rows: CellRow[], column: CellColumn, weights = this.latest, total = this.sum(rows, weights)): Expr {
    if (rows.length === 1) return column(firstOf(rows));
    return ratio(this.sum(rows, weights, column), total, this.sum(rows, column).over(rows.length));
  }

  private positionOf(row: CellRow): number {
    return this.positions.get(row) ?? 0;
  }
}

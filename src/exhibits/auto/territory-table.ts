import type { Condition, Expr } from "../../formula/expr";
import { sumProduct, weightedMean } from "../../formula/lists";
import { all, isNumber, onlyIf } from "../../formula/logic";
import type { Data } from "../../tables/data";
import type { OptionalInput } from "../../tables/inputs";
import type { Cell } from "../../workbook/cell";
import { CENTS, CHANGE, WHOLE } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import type { Column, ColumnOptions, Footer, Table } from "../../workbook/table";

interface Territory {
  readonly territory: string;
  readonly carYears: OptionalInput;
  readonly underlying: OptionalInput;
}

/** What the territory exhibits of both auto reviews share: their first columns, their weights and their chart. */
export class TerritoryTable<Row extends Territory> {
  readonly table: Table<Row>;
  readonly statewide: Footer<Row>;
  readonly carYears: Column<Row>;
  readonly underlying: Column<Row>;
  /** The statewide underlying loss cost. */
  readonly average: Cell;
  private readonly names: Column<Row>;
  private readonly totalCarYears: Cell;

  constructor(
    private readonly section: Section,
    private readonly data: Data,
    rows: readonly Row[],
  ) {
    this.table = section.table(rows);
    this.statewide = this.table.footer("Statewide");
    this.names = this.table.label("Territory", (row) => row.territory);
    this.carYears = this.input("Earned car years", WHOLE, (row) => row.carYears);
    this.underlying = this.input("Underlying loss cost", CENTS, (row) => row.underlying);
    this.totalCarYears = this.statewide.sum(this.carYears);
    this.average = this.averagePerCar(this.underlying);
  }

  input(heading: string, format: string, of: (row: Row) => OptionalInput, options?: ColumnOptions): Column<Row> {
    return this.table.column(heading, format, (row) => this.data.need(of(row), "this coverage is reviewed"), options);
  }

  averagePerCar(column: Column<Row>): Cell {
    return this.statewide.set(
      column,
      weightedMean(column.cells, this.carYears.cells, { places: 2, total: this.totalCarYears }),
    );
  }

  /** Weighted by car years times underlying loss cost, to three places. */
  mean(column: Column<Row>): Expr {
    const weights = [this.carYears.cells, this.underlying.cells];
    return sumProduct(...weights, column.cells)
      .over(sumProduct(...weights))
      .round(3);
  }

  /** The last column. It is made before the lines beneath the table, so that they number on from it. */
  changeColumn(): Column<Row> {
    return this.table.column("Change", CHANGE);
  }

  fillChanges(changes: Column<Row>, revised: Column<Row>, current: Column<Row>): void {
    changes.fill((row) => changeBetween(current(row), revised(row)));
    if (changes.cells.every((cell) => typeof cell.value === "string")) return;
    const series = [{ name: "Change", values: changes.cells }];
    this.section.chart({ type: "column", title: "Change by territory", categories: this.names.cells, series });
  }
}

/** To 0.1%. A dash where there is no loss cost to compare, or where `isRevised` fails. */
export function changeBetween(current: Expr, revised: Expr, isRevised?: Condition): Expr {
  const conditions = [isRevised ?? [], revised.mayBeText && !isRevised ? isNumber(revised) : [], current.isAbove(0)];
  return onlyIf(all(conditions.flat()), revised.over(current).minus(1).round(3));
}

import type { Expr } from "../formula/expr";
import { sum } from "../formula/lists";
import { DASH } from "../formula/value";
import { type Caption, captionText, Cell, type Content, inSentence } from "./cell";
import { WORDS } from "./formats";
import type { Section } from "./section";

export interface TableOptions<Row> {
  title?: string;
  /** Turns the table on its side: each row runs down a sheet column, and each column along a line. */
  across?: boolean;
  /** False where columns need no (1), (2) and no derivation, as in a triangle. */
  numbered?: boolean;
  /** A heading inside the table, printed wherever it changes from one row to the next. */
  band?: (row: Row) => string;
  /** Rows that are printed as totals. */
  isTotal?: (row: Row) => boolean;
}

export interface ColumnOptions {
  /** The derivation. Without it, one is worked out from the column's formula. */
  note?: string;
  /** A heading over this column and its neighbours of the same group. */
  group?: string;
  /** The figure that the exhibit is there to give. */
  strong?: boolean;
  /** For a step that ISO does not print, so that the other columns keep ISO's numbers. */
  unnumbered?: boolean;
}

/** Undefined shows a dash, and null nothing at all. `{ content, format }` gives one cell a format of its own. */
export type Filled = Content | { content: Content; format: string } | undefined | null;
export type Filler<Row> = (row: Row, index: number, above: Cell | undefined) => Filled;

/** Call a column with a row to get that row's cell. In text it reads as its number, "(4)". */
export interface Column<Row> extends Caption, ColumnOptions {
  (row: Row): Cell;
  readonly format: string;
  readonly isLabel: boolean;
  /** Top to bottom, dashes included. */
  readonly cells: Cell[];
  /** The row's cell, unless it is empty or a fixed dash. */
  find(row: Row): Cell | undefined;
  /** The row's cell, whatever it shows. */
  shown(row: Row): Cell | undefined;
  set(row: Row, content: Content, format?: string): Cell;
  fill(filler: Filler<Row>): Column<Row>;
}

/** A line of totals or averages, under the table or after one of its rows. */
export class Footer<Row> {
  readonly cells = new Map<Column<Row>, Cell>();

  constructor(
    readonly label: string,
    readonly options: { after?: Row; plain?: boolean },
  ) {}

  set(column: Column<Row>, content: Content, format = column.format): Cell {
    const { section, block } = column;
    const heading = `${this.label} ${inSentence(column.heading)}`;
    const short = inSentence(`${this.label} ${captionText(column)}`);
    const cell = new Cell(content, format, { heading, short, number: undefined, section, block });
    this.cells.set(column, cell);
    return cell;
  }

  /** Adds up the whole column. */
  sum(column: Column<Row>): Cell {
    return this.set(column, sum(column.cells));
  }
}

/** One getter for all columns. A getter apiece would make every column a slow object. */
const CELLS = {
  get(this: { list(): Cell[] }) {
    return this.list();
  },
};

/** Columns are shown in the order in which they are made, and may be filled later, in the order of calculation. */
export class Table<Row> {
  readonly columns: Column<Row>[] = [];
  readonly footers: Footer<Row>[] = [];

  constructor(
    readonly section: Section,
    /** No two may be the same object or value. */
    readonly rows: readonly Row[],
    readonly options: TableOptions<Row>,
  ) {
    if (new Set(rows).size < rows.length) throw new Error(`A table of ${section.sheet.title} repeats a row.`);
  }

  /** A column that names the rows: fixed text, or a live date or number in `format`. */
  label(heading: string, filler: (row: Row, index: number) => Expr<unknown> | string | number, format = WORDS) {
    return this.add({ heading, format, isLabel: true, number: undefined }, {}).fill(filler);
  }

  column(heading: string, format: string, filler?: Filler<Row>, options: ColumnOptions = {}): Column<Row> {
    const number = this.options.numbered === false || options.unnumbered ? undefined : this.section.nextNumber();
    const column = this.add({ heading, format, isLabel: false, number }, options);
    return filler ? column.fill(filler) : column;
  }

  footer(label: string, options: Footer<Row>["options"] = {}): Footer<Row> {
    const footer = new Footer(label, options);
    this.footers.push(footer);
    return footer;
  }

  private add(
    facts: Pick<Column<Row>, "heading" | "format" | "isLabel" | "number">,
    options: ColumnOptions,
  ): Column<Row> {
    const { rows, section } = this;
    const byRow = new Map<Row, Cell>();
    let cells: Cell[] | undefined;

    const cellOf = (row: Row) => {
      const cell = byRow.get(row);
      if (!cell) throw new Error(`"${facts.heading}" of ${section.sheet.title} has no cell in that row.`);
      return cell;
    };
    const members = Object.assign(cellOf, facts, options, {
      section,
      block: this,
      list: () => (cells ??= rows.map((row) => byRow.get(row)).filter((cell) => cell !== undefined)),
      toString: (): string => captionText(column),
      shown: (row: Row) => byRow.get(row),
      find: (row: Row) => (byRow.get(row)?.content === DASH ? undefined : byRow.get(row)),
      set(row: Row, content: Content, format = facts.format): Cell {
        if (byRow.has(row)) throw new Error(`A cell of "${facts.heading}" is filled twice.`);
        const cell = new Cell(content, format, column);
        byRow.set(row, cell);
        cells = undefined;
        return cell;
      },
      fill(filler: Filler<Row>): Column<Row> {
        let above: Cell | undefined;
        rows.forEach((row, index) => {
          const filled = filler(row, index, above);
          if (filled === null) return;
          const hasFormat = typeof filled === "object" && !("value" in filled);
          above = hasFormat ? column.set(row, filled.content, filled.format) : column.set(row, filled ?? DASH);
        });
        return column;
      },
    });
    const column = Object.defineProperty(members, "cells", CELLS) as typeof members & { readonly cells: Cell[] };
    this.columns.push(column);
    return column;
  }
}

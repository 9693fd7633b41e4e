import { Alias, type Condition, type Expr, type Operand, operand, type Text } from "../formula/expr";
import { onlyIf } from "../formula/logic";
import { words } from "../formula/text";
import type { BookChart, BookSeries } from "./book";
import { Cell, type Content, inSentence } from "./cell";
import type { Selectable } from "./findings";
import type { Sheet } from "./sheet";
import { type ColumnOptions, Table, type TableOptions } from "./table";

/** Single figures, one to a line, numbered on from the columns before them. */
export class Lines {
  readonly lines: (ColumnOptions & { cell: Cell })[] = [];

  constructor(
    readonly section: Section,
    readonly title?: string,
  ) {}

  line(heading: string, format: string, content: Content, options: ColumnOptions = {}): Cell {
    const { section } = this;
    const number = options.unnumbered ? undefined : section.nextNumber();
    const cell = new Cell(content, format, { heading, number, section, block: this });
    this.lines.push({ ...options, cell });
    return cell;
  }
}

/** A native chart. Its cells must lie in straight lines on the chart's own sheet. */
export interface Chart {
  type: BookChart["type"];
  title: string;
  categories: readonly Cell[];
  series: { name: string; values: readonly Cell[]; look?: BookSeries["look"]; color?: string }[];
}

/** A figure that the actuary may override. It is coloured as a selection wherever it fills a cell. */
export class Selected extends Alias {}

export type Block = Table<unknown> | Lines | Chart;

/** A run of tables, lines and charts, in the order made, with one series of column numbers and its own footnotes. */
export class Section {
  readonly blocks: Block[] = [];
  readonly notes: (Text | string)[] = [];
  private numbered = 0;

  constructor(
    readonly sheet: Sheet,
    readonly title?: string,
    readonly startsPage = false,
  ) {}

  get filing() {
    return this.sheet.filing;
  }

  /** A further section at the foot of the same sheet. */
  section(title: string, options: { startsPage?: boolean } = {}): Section {
    const section = new Section(this.sheet, title, options.startsPage);
    this.sheet.sections.push(section);
    return section;
  }

  table<Row>(rows: readonly Row[], options: TableOptions<Row> = {}): Table<Row> {
    const table = new Table(this, rows, options);
    this.blocks.push(table as Table<unknown>);
    return table;
  }

  lines(title?: string): Lines {
    const lines = new Lines(this, title);
    this.blocks.push(lines);
    return lines;
  }

  chart(chart: Chart): void {
    if (chart.categories.length > 1) this.blocks.push(chart);
  }

  /** A footnote. One that the section already has is not repeated. */
  note(text: Text | string): void {
    const wording = (note: Text | string) => (typeof note === "string" ? note : note.value);
    if (!this.notes.some((note) => wording(note) === wording(text))) this.notes.push(text);
  }

  /**
   * The actuary's selection if there is one, else the calculated figure. Checks lists the two side by side under
   * `label`, and a reason given for the selection becomes a footnote here. It is a dash where `applies` fails.
   */
  select(label: string, format: string, selection: Selectable, calculated: Operand, applies?: Condition): Expr {
    const figure = operand(calculated);
    const chosen = applies ? onlyIf(applies, selection.or(figure)) : selection.or(figure);
    if (!selection.isOffered) return chosen;
    this.filing.selections.push({ label, format, selection, calculated: figure, section: this });
    if (selection.hasReason) this.note(words`Selected ${inSentence(label)}: ${selection.reason}`);
    return new Selected(chosen);
  }

  nextNumber(): number {
    return ++this.numbered;
  }
}

import { type Expr, literal, type Operand } from "../../formula/expr";
import { onlyIf } from "../../formula/logic";
import { startOfLatest, Tail } from "../../formula/lookup";
import type { Cell } from "../../workbook/cell";
import { PLAIN } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import type { Column, Table } from "../../workbook/table";
import { labelPeriods } from "../periods";
import type { Step, Triangle, TriangleYear } from "./triangle";

/** A factor for each step, by the age at which the step starts. */
export type Factors = Map<number, Cell>;

export interface Stepping {
  title: string;
  /** Names the table on the working sheet. */
  name: string;
  format: string;
  /** All the triangle's, if not given. */
  steps?: Step[];
  /** A year's figure for a step at both ends of which it has an amount. A dash is passed over. */
  figure(earlier: Cell, later: Cell, year: TriangleYear, step: Step): Expr | undefined;
  /** The decimals to which averages are rounded, if they are. */
  places?: number;
  /** The average of a step that has no figure at all. */
  neutral: number;
}

/** A figure for each year and step of a triangle, such as a link ratio or an increment, and lines of averages. */
export class StepTable {
  readonly table: Table<TriangleYear>;
  readonly steps: Step[];
  readonly columns: Map<Step, Column<TriangleYear>>;
  private readonly figures: Map<Step, Cell[]>;
  private readonly windows = new Map<Operand, Column<Step>>();
  private workings: Table<Step> | undefined;

  constructor(
    private readonly section: Section,
    readonly triangle: Triangle,
    private readonly stepping: Stepping,
  ) {
    const { title, format, steps = triangle.steps, figure } = stepping;
    const spans = (year: TriangleYear, { from, to }: Step) => triangle.amount(year, from) && triangle.amount(year, to);
    const years = triangle.years.slice(
      0,
      1 + triangle.years.findLastIndex((year) => steps.some((step) => spans(year, step))),
    );
    this.steps = steps;
    this.table = section.table(years, { title, numbered: false });
    labelPeriods(this.table, (year) => year.yearEnding);
    this.columns = new Map(
      steps.map((step) => {
        const last = years.findLastIndex((year) => spans(year, step));
        const filler = (year: TriangleYear, index: number) => {
          const [earlier, later] = [triangle.amount(year, step.from), triangle.amount(year, step.to)];
          return index > last ? null : earlier && later && figure(earlier, later, year, step);
        };
        return [step, this.table.column(step.label, format, filler)];
      }),
    );
    this.figures = new Map([...this.columns].map(([step, column]) => [step, column.cells]));
  }

  /** Oldest first, dashes included. Whatever is put into the column later, such as a Bondy fill, is not among them. */
  figuresOf(step: Step): Cell[] {
    return this.figures.get(step) ?? [];
  }

  /** A line under the table, with a figure for each step that has one. */
  line(label: string, figure: (step: Step) => Expr | undefined, options: { plain?: boolean } = {}): Factors {
    const footer = this.table.footer(label, options);
    const factors: Factors = new Map();
    for (const [step, column] of this.columns) {
      const content = figure(step);
      if (content) factors.set(step.from, footer.set(column, content));
    }
    return factors;
  }

  bestThreeOfFive(step: Step): Expr {
    return this.orNeutral(step, () => this.latest(step, 5).bestThreeOfFive());
  }

  /** The plain mean of the latest figures, or of all. Their number may itself be an input. */
  meanOfLatest(step: Step, years?: Operand): Expr {
    return this.orNeutral(step, () => this.latest(step, years).average());
  }

  /** An average as this table carries it. */
  rounded(average: Expr): Expr {
    const { places } = this.stepping;
    return places === undefined ? average.guarded() : average.round(places);
  }

  protected orNeutral(step: Step, average: () => Expr): Expr {
    const [figures, { neutral }] = [this.figuresOf(step), this.stepping];
    if (figures.length === 0) return literal(neutral);
    return onlyIf(new Tail(figures).count().isAbove(0), this.rounded(average()), neutral);
  }

  /** An amount overtyped with zero takes a figure away, so where the latest ones start is itself a formula. */
  protected latest(step: Step, years?: Operand): Tail {
    const figures = this.figuresOf(step);
    if (years === undefined || (typeof years === "number" && figures.length <= years)) return new Tail(figures);
    const heading = typeof years === "number" ? `Latest ${years}` : "Years averaged";
    const starts = this.windows.get(years) ?? this.workingTable().column(heading, PLAIN);
    this.windows.set(years, starts);
    return new Tail(figures, starts.find(step) ?? starts.set(step, startOfLatest(figures, years)));
  }

  private workingTable(): Table<Step> {
    if (this.workings) return this.workings;
    const sheet = this.section.filing.workings.shared(
      "Development workings",
      "The row at which each average of the latest years starts",
    );
    this.workings = sheet.table(this.steps, { title: this.stepping.name, across: true, numbered: false });
    this.workings.label("Months", (step) => step.label);
    return this.workings;
  }
}

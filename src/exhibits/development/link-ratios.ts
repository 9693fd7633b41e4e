import { type Expr, literal, type Operand, type Text } from "../../formula/expr";
import { onlyIf, pick, ratio } from "../../formula/logic";
import { startOfLatest, Tail } from "../../formula/lookup";
import { DASH } from "../../formula/value";
import type { Cell } from "../../workbook/cell";
import { FACTOR, PLAIN } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import type { Column, Table } from "../../workbook/table";
import { labelPeriods } from "../periods";
import type { Step, Triangle, TriangleYear } from "./triangle";

/** A factor for each step, by the age at which the step starts. */
export type Factors = Map<number, Cell>;

export const AVERAGES = [
  "Best three of five",
  "Latest three",
  "Latest five",
  "All years",
  "Volume weighted five",
  "Volume weighted all",
] as const;
export type Average = (typeof AVERAGES)[number];

/** A triangle's link ratios, rounded to three places, with whichever averages are asked for beneath them. */
export class LinkRatios {
  readonly table: Table<TriangleYear>;
  private readonly columns: Map<Step, Column<TriangleYear>>;
  private readonly averages = new Map<string, Factors>();
  private readonly windows = new Map<Operand, Column<Step>>();
  private workings: Table<Step> | undefined;

  constructor(
    private readonly section: Section,
    readonly triangle: Triangle,
    /** Names the triangle on the working sheet. */
    private readonly name: string,
  ) {
    const hasRatio = (year: TriangleYear, { from, to }: Step) =>
      triangle.amount(year, from) && triangle.amount(year, to);
    const years = triangle.years.slice(
      0,
      1 + triangle.years.findLastIndex((year) => triangle.steps.some((step) => hasRatio(year, step))),
    );
    this.table = section.table(years, { title: "Link ratios", numbered: false });
    labelPeriods(this.table, (year) => year.yearEnding);
    this.columns = new Map(
      triangle.steps.map((step) => {
        const last = years.findLastIndex((year) => hasRatio(year, step));
        const linkRatio = (year: TriangleYear, index: number) => {
          const [earlier, later] = [triangle.amount(year, step.from), triangle.amount(year, step.to)];
          return index > last ? null : earlier && later && ratio(later, earlier, DASH, 3);
        };
        return [step, this.table.column(step.label, FACTOR, linkRatio)];
      }),
    );
  }

  /** A line under the ratios, with a figure for each step. */
  line(label: string, figure: (step: Step) => Expr, options: { plain?: boolean } = {}): Factors {
    const footer = this.table.footer(label, options);
    return new Map([...this.columns].map(([step, column]) => [step.from, footer.set(column, figure(step))]));
  }

  /** The line of that average, added on first use. A step with no ratio at all takes 1. */
  average(name: Average): Factors {
    const factors = this.averages.get(name) ?? this.line(name, (step) => this.averageOf(name, step), { plain: true });
    this.averages.set(name, factors);
    return factors;
  }

  /** A line for each of the averages, then one for the average that the word names. */
  chosenAverage(word: Text, among: readonly Average[]): Factors {
    const lines = among.map((name) => [name, this.average(name)] as const);
    const cases = (step: Step) => lines.map(([name, factors]) => [name, factors.get(step.from) ?? literal(1)]);
    return this.line("Selected average", (step) => pick(word, Object.fromEntries(cases(step))));
  }

  /** The plain mean of the latest ratios, where their number is itself an input. */
  meanOfLatest(step: Step, years: Operand): Expr {
    return this.orOne(step, () => this.latest(step, years).average());
  }

  /** The amounts at the start of the step, in the latest years that have its ratio. */
  volume(step: Step, years?: number, age = step.from): Expr {
    const ratios = this.ratiosOf(step);
    if (ratios.length === 0) return literal(0);
    return this.latest(step, years).sumBeside(this.triangle.amountsAt(age).slice(0, ratios.length));
  }

  private averageOf(name: Average, step: Step): Expr {
    const weighted = (years?: number) =>
      this.orOne(step, () => this.volume(step, years, step.to).over(this.volume(step, years)));
    const averages: Record<Average, () => Expr> = {
      "Best three of five": () => this.orOne(step, () => this.latest(step, 5).bestThreeOfFive()),
      "Latest three": () => this.meanOfLatest(step, 3),
      "Latest five": () => this.meanOfLatest(step, 5),
      "All years": () => this.orOne(step, () => this.latest(step).average()),
      "Volume weighted five": () => weighted(5),
      "Volume weighted all": () => weighted(),
    };
    return averages[name]();
  }

  private orOne(step: Step, average: () => Expr): Expr {
    const ratios = this.ratiosOf(step);
    return ratios.length === 0 ? literal(1) : onlyIf(new Tail(ratios).count().isAbove(0), average().round(3), 1);
  }

  private ratiosOf(step: Step): Cell[] {
    return this.columns.get(step)?.cells ?? [];
  }

  /** An amount overtyped with zero takes a ratio away, so where the latest ones start is itself a formula. */
  private latest(step: Step, years?: Operand): Tail {
    const ratios = this.ratiosOf(step);
    if (years === undefined || (typeof years === "number" && ratios.length <= years)) return new Tail(ratios);
    const heading = typeof years === "number" ? `Latest ${years}` : "Years averaged";
    const starts = this.windows.get(years) ?? this.workingTable().column(heading, PLAIN);
    this.windows.set(years, starts);
    return new Tail(ratios, starts.find(step) ?? starts.set(step, startOfLatest(ratios, years)));
  }

  private workingTable(): Table<Step> {
    if (this.workings) return this.workings;
    const sheet = this.section.filing.workings.shared(
      "Development workings",
      "The row at which each average of link ratios starts",
    );
    this.workings = sheet.table(this.triangle.steps, { title: this.name, across: true, numbered: false });
    this.workings.label("Months", (step) => step.label);
    return this.workings;
  }
}

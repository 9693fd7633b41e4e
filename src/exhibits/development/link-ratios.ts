import { type Expr, literal, type Text } from "../../formula/expr";
import { pick, ratio } from "../../formula/logic";
import { DASH } from "../../formula/value";
import { FACTOR } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import { type Factors, StepTable } from "./step-table";
import type { Step, Triangle } from "./triangle";

export const AVERAGES = [
  "Best three of five",
  "Latest three",
  "Latest five",
  "All years",
  "Volume weighted five",
  "Volume weighted all",
] as const;
export type Average = (typeof AVERAGES)[number];

export interface RatioOptions {
  /** All the triangle's, if not given. */
  steps?: Step[];
  /** Carries ratios and averages in full, in place of three decimals. */
  unrounded?: boolean;
  /** Steps that end after this age are shown, but not averaged. */
  averagedTo?: number;
}

/** A triangle's link ratios, with whichever averages are asked for beneath them. */
export class LinkRatios extends StepTable {
  /** The lines made so far. */
  readonly averages = new Map<Average, Factors>();
  private readonly averagedTo: number;

  /** `name` names the triangle on the working sheet. */
  constructor(section: Section, triangle: Triangle, name: string, options: RatioOptions = {}) {
    const places = options.unrounded ? undefined : 3;
    super(section, triangle, {
      title: "Link ratios",
      name,
      format: FACTOR,
      steps: options.steps,
      figure: (earlier, later) => ratio(later, earlier, DASH, places),
      places,
      neutral: 1,
    });
    this.averagedTo = options.averagedTo ?? Infinity;
  }

  /** The line of that average, added on first use. A step with no ratio at all takes 1. */
  average(name: Average): Factors {
    const averageOf = (step: Step) => (step.to > this.averagedTo ? undefined : this.averageOf(name, step));
    const factors = this.averages.get(name) ?? this.line(name, averageOf, { plain: true });
    this.averages.set(name, factors);
    return factors;
  }

  /** A line for each of the averages, then one for the average that the word names. */
  chosenAverage(word: Text, among: readonly Average[]): Factors {
    const lines = among.map((name) => [name, this.average(name)] as const);
    const cases = (step: Step) => lines.map(([name, factors]) => [name, factors.get(step.from) ?? literal(1)]);
    return this.line("Selected average", (step) =>
      step.to > this.averagedTo ? undefined : pick(word, Object.fromEntries(cases(step))),
    );
  }

  /** The amounts at the start of the step, in the latest years that have its ratio. */
  volume(step: Step, years?: number, age = step.from): Expr {
    const ratios = this.figuresOf(step);
    if (ratios.length === 0) return literal(0);
    return this.latest(step, years).sumBeside(this.triangle.amountsAt(age).slice(0, ratios.length));
  }

  private averageOf(name: Average, step: Step): Expr {
    const weighted = (years?: number) =>
      this.orNeutral(step, () => this.volume(step, years, step.to).over(this.volume(step, years)));
    const averages: Record<Average, () => Expr> = {
      "Best three of five": () => this.bestThreeOfFive(step),
      "Latest three": () => this.meanOfLatest(step, 3),
      "Latest five": () => this.meanOfLatest(step, 5),
      "All years": () => this.meanOfLatest(step),
      "Volume weighted five": () => weighted(5),
      "Volume weighted all": () => weighted(),
    };
    return averages[name]();
  }
}

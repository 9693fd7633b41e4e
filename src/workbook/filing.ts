import { type Condition, type Expr, literal, type Operand, operand, type Text } from "../formula/expr";
import { abs } from "../formula/math";
import { Failure } from "../formula/value";
import type { Cell } from "./cell";
import type { Assumption, Check, LossCost, Outcome, Selection } from "./findings";
import type { Section } from "./section";
import { Part } from "./sheet";

/** What the title block of every sheet says. */
export interface Masthead {
  /** Such as "Oregon commercial auto, CA-2019-BRLA1". */
  title: string;
  effectiveDate?: Expr;
}

/** A filing as its review composes it: exhibits with their values, not yet placed on sheets. */
export class Filing {
  readonly front = new Part(this, undefined, "Summary");
  readonly parts: Part[] = [];
  /** Steps that a reader need not follow, such as the sweeps of a fit. */
  readonly workings = new Part(this, undefined, "Workings");
  readonly back = new Part(this, undefined, "Checks");

  readonly outcomes: Outcome[] = [];
  /** The effect on a company's own book, which follows the outcomes in a preview. */
  readonly companyOutcomes: Outcome[] = [];
  /** Further lines at the head of Checks. A flag is 1 for yes. */
  readonly statuses: { label: string; flag: Expr }[] = [];
  readonly selections: Selection[] = [];
  readonly checks: Check[] = [];
  readonly cautions: (Text | string)[] = [];
  readonly assumptions: (Assumption & { figure: Expr })[] = [];
  /** What swapping the assumptions does not reach, as footnotes for a comparison's restatements. */
  readonly beyondRestating: string[] = [];
  readonly lossCosts: LossCost[] = [];
  /** Years of experience by coverage, so that a comparison can list those that only one review has. */
  readonly years: { coverage: string; ending: number }[] = [];
  /** Cells are made in the order of calculation, so this is where the trouble starts. */
  firstFailure: Cell | undefined;

  constructor(
    readonly masthead: Masthead,
    /** Gives a figure to use in place of an assumption, when the review is re-run to restate it. */
    readonly restate?: (assumption: Assumption) => number | undefined,
  ) {}

  get summary(): Section {
    return this.front.shared("Summary", "Summary of changes");
  }

  get allParts(): Part[] {
    return [this.front, ...this.parts, this.workings, this.back];
  }

  /** Parts are shown in the order in which they are declared. */
  part(letter: string, title: string): Part {
    const part = new Part(this, letter, title);
    this.parts.push(part);
    return part;
  }

  /** Registers an assumption. Whatever follows from it must use the figure returned. */
  assume(assumption: Assumption, figure: Expr): Expr {
    this.assumptions.push({ ...assumption, figure });
    const restated = this.restate?.(assumption);
    return restated === undefined ? figure : literal(restated);
  }

  /** Lists on Checks something that must hold. */
  require(label: string, holds: Condition, options: { curedByRebuild?: boolean } = {}): void {
    this.checks.push({ label, holds, ...options });
  }

  /** Lists on Checks two figures that must agree, within what rounding can explain. */
  reconcile(label: string, format: string, found: Expr, expected: Operand, tolerance: Operand = 0): void {
    const holds = abs(found.minus(expected)).guarded().isAtMost(tolerance);
    this.checks.push({ label, holds, figures: { found, expected: operand(expected), format } });
  }

  /** Says on Checks what a reader should know, such as where a selection cuts the flow of calculation. */
  caution(text: Text | string): void {
    if (!this.cautions.includes(text)) this.cautions.push(text);
  }

  noteCell(cell: Cell): void {
    if (cell.value instanceof Failure) this.firstFailure ??= cell;
  }
}

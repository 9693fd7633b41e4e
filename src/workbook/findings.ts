/** What exhibits tell the filing about themselves: for Checks, the preview, a comparison and company rates. */
import type { Condition, Expr, Operand, Text } from "../formula/expr";
import type { Section } from "./section";

/** A "Selected" cell of an input table. */
export interface Selectable {
  /** Whether the table has such a cell at all. */
  readonly isOffered: boolean;
  /** Whether it is filled as of this build. */
  readonly isMade: boolean;
  readonly isFilled: Condition;
  readonly hasReason: boolean;
  /** A dash where none is given. */
  readonly reason: Text;
  or(otherwise: Operand | string): Expr;
}

export interface Selection {
  label: string;
  format: string;
  selection: Selectable;
  calculated: Expr;
  section: Section;
}

export interface Check {
  /** What holds when all is well, as a sentence without its full stop. */
  label: string;
  holds: Condition;
  /** The two figures compared, if there are two. */
  figures?: { found: Expr; expected: Expr; format: string };
  /** Whether a rebuild is the cure, as when a fit needs more sweeps than were laid out. */
  curedByRebuild?: boolean;
}

/** A line of the summary of changes. Changes are fractions; `filed` may read "N.C.". */
export interface Outcome {
  label: string;
  indicated?: Expr;
  filed?: Expr;
  credibility?: Expr;
  total?: boolean;
}

export const ASSUMPTION_GROUPS = ["Trend", "Development", "LAE"] as const;

/** A figure that a comparison sets beside the prior review's, and swaps for it to restate the indication. */
export interface Assumption {
  group: (typeof ASSUMPTION_GROUPS)[number];
  /** The label of the outcome that it bears on. */
  coverage: string;
  /** Unique within the coverage, and the same in any year's review: it names an age, never a date. */
  label: string;
  format: string;
}

/** One figure of the manual, from which a company's rate is made. */
export interface LossCost {
  class: string;
  coverage: string;
  /** Empty for a statewide loss cost. */
  territory: string;
  /** Absent where the review does not know it. */
  current?: Expr;
  revised: Expr;
  /** The decimals to which a rate made from it is rounded. */
  places: number;
}

import { Alias, type Expr, Ref } from "../formula/expr";
import type { Section } from "./section";

/** What a cell can be given: a formula, or a constant. */
export type Content = Expr<unknown> | number | string;

/** The column or line that a cell belongs to, as a derivation names it. */
export interface Caption {
  readonly heading: string;
  /** The (4) above a column or before a line. */
  readonly number: number | undefined;
  /** How its own section refers to it, if not by that number: "statewide (4)". */
  readonly short?: string;
  readonly section: Section;
  /** The table or the list of lines. */
  readonly block: object;
}

/** One cell of an exhibit. In another cell's formula it stands for its own address. */
export class Cell extends Ref {
  /** The sheet that a click on the cell opens. */
  link?: { readonly name: string };
  /** For a constant that is there to be overtyped. */
  isInput = false;

  constructor(
    readonly content: Content,
    readonly format: string,
    readonly caption: Caption,
  ) {
    const isConstant = typeof content !== "object";
    super(
      isConstant ? content : (content.value ?? 0),
      caption.section.sheet,
      isConstant ? undefined : content.mayBeText,
    );
    caption.section.sheet.filing.noteCell(this);
  }

  /** For a footnote: "(4)". */
  override toString(): string {
    return captionText(this.caption);
  }
}

/** A cell of the user's own tables. */
export abstract class InputCell<T = number> extends Ref<T> {
  abstract readonly heading: string;
}

/** An input that may be blank, as an exhibit shows it. */
export class OptionalLink extends Alias {}

export function captionText({ number, heading, short }: Caption): string {
  return short ?? (number === undefined ? inSentence(heading) : `(${number})`);
}

/** "(4) Credibility". */
export function numberedHeading({ number, heading }: Pick<Caption, "number" | "heading">): string {
  return number === undefined ? heading : `(${number}) ${heading}`;
}

/** "Loss trend" becomes "loss trend", but "LAE factor" stays. */
export function inSentence(heading: string): string {
  return /^[A-Z][a-z]/.test(heading) ? heading.charAt(0).toLowerCase() + heading.slice(1) : heading;
}

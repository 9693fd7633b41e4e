import { dateLiteral } from "../formula/dates";
import {
  BINDING,
  bracket,
  type Condition,
  type Expr,
  literal,
  type Operand,
  operand,
  type Text,
  type Writer,
} from "../formula/expr";
import { NOTHING, when } from "../formula/logic";
import { trimmed } from "../formula/text";
import { DASH } from "../formula/value";
import { InputCell, OptionalLink } from "../workbook/cell";
import type { Selectable } from "../workbook/findings";
import { type ColumnSpec, isSelection } from "./declare";
import type { Entry } from "./reading";

/** What a filing's shape depends on in a cell: its very value, or only whether it is filled. */
export type Reliance = "value" | "presence";

/** The table that an input belongs to. */
export interface Origin {
  readonly table: string;
  sheet(name: string): { readonly name: string };
  rely(entry: Entry, on: Reliance): void;
}

/** One cell of an input table. */
export interface Field {
  readonly entry: Entry;
  readonly spec: ColumnSpec;
  readonly origin: Origin;
}

/** A filled cell. In a formula it is a reference to the user's own cell, or its value where that cannot be linked. */
export class Input<T = number> extends InputCell<T> implements Field {
  readonly entry: Entry;
  readonly spec: ColumnSpec;
  readonly origin: Origin;

  constructor({ entry, spec, origin }: Field) {
    const place = entry.live ? entry.place : undefined;
    const takesWords = "words" in spec || undefined;
    super(entry.value, origin.sheet(place?.sheet ?? ""), takesWords);
    [this.entry, this.spec, this.origin] = [entry, spec, origin];
    if (place) [this.row, this.column] = [place.row, place.column];
  }

  override write(writer: Writer, context: number): string {
    return this.row >= 0 || writer.prose
      ? super.write(writer, context)
      : constant(this.entry, this.spec).write(writer, context);
  }

  get heading(): string {
    return this.spec.heading;
  }

  /** The number itself, for deciding the filing's shape. Checks then asks for a rebuild when the cell changes. */
  get fixed(): number {
    this.origin.rely(this.entry, "value");
    return this.number;
  }
}

/** A cell that may be blank, or that the table may lack. */
abstract class Optional<T> implements Field {
  readonly entry: Entry;
  readonly spec: ColumnSpec;
  readonly origin: Origin;
  private input: Input<T> | undefined;

  constructor({ entry, spec, origin }: Field) {
    this.entry = entry;
    this.spec = spec;
    this.origin = origin;
  }

  protected get cell(): Input<T> {
    return (this.input ??= new Input<T>(this));
  }

  /** Whether formulas can follow the cell as it is filled and cleared. */
  protected get isLive(): boolean {
    return this.entry.live && this.entry.place !== undefined;
  }
}

export class OptionalInput extends Optional<number> implements Selectable {
  constructor(
    field: Field,
    /** The cells that may hold a reason for this selection, the most particular first. */
    private readonly reasons: Entry[] = [],
  ) {
    super(field);
  }

  /** The figure where the cell is filled, else `otherwise`. It follows the cell as it is filled and cleared. */
  or(otherwise: Operand | string): Expr {
    const fallback: Expr = operand(otherwise);
    if (!this.isLive) return this.isMade ? this.cell : fallback;
    const source = isSelection(this.spec) ? "Selected" : "Input";
    return when(this.cell.equals(""), fallback, this.cell).describedAs((writer, context) =>
      otherwise === NOTHING
        ? source
        : bracket(`${source}, else ${fallback.write(writer, BINDING.none)}`, context > BINDING.none),
    );
  }

  /** The figure for an exhibit to show: a dash, or `blank`, where there is none. */
  shown(blank: number | string = DASH): Expr {
    return new OptionalLink(this.or(blank), this.cell);
  }

  get isFilled(): Condition {
    if (this.isLive) return this.cell.differsFrom("");
    return literal(Number(this.isMade)).equals(1);
  }

  /** The cell if it is filled, for deciding the filing's shape. Checks asks for a rebuild when it is filled or cleared. */
  get given(): Input | undefined {
    this.origin.rely(this.entry, "presence");
    return this.isMade ? this.cell : undefined;
  }

  get isOffered(): boolean {
    return this.entry.place !== undefined;
  }

  get isMade(): boolean {
    return this.entry.value !== null;
  }

  get hasReason(): boolean {
    return this.isMade && this.reasons.some((entry) => entry.value !== null);
  }

  get reason(): Text {
    const spec = { kind: "text", heading: "Reason", help: "", optional: true } as const;
    return this.reasons.reduceRight<Text>(
      (otherwise, entry) => new Choice({ entry, spec, origin: this.origin }).or(otherwise),
      literal(DASH),
    );
  }
}

/** A cell that holds a word. */
export class Choice extends Optional<string> {
  /** The word, for `pick`. It follows the cell as it is overtyped. */
  or(otherwise: Text | string): Text {
    if (!this.isLive) return this.entry.value === null ? operand(otherwise) : literal(String(this.entry.value));
    return when(this.cell.equals(""), otherwise, trimmed(this.cell));
  }

  /** The word itself, or "", for deciding the filing's shape. Checks then asks for a rebuild when the cell changes. */
  get fixed(): string {
    this.origin.rely(this.entry, "value");
    return String(this.entry.value ?? "");
  }
}

function constant({ value }: Entry, spec: ColumnSpec): Expr<unknown> {
  return spec.kind === "date" && typeof value === "number" ? dateLiteral(value) : literal(value ?? 0);
}

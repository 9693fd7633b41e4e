import { type ChoiceColumn, type Columns, isSelection, reasonKey, type TableSpec, type TextColumn } from "./declare";
import { Choice, type Field, Input, OptionalInput, type Origin, type Reliance } from "./inputs";
import type { Entry, Problem, Reading, ReadRow, ReadTable } from "./reading";

type Typed<Column> = Column extends TextColumn
  ? string
  : Column extends ChoiceColumn
    ? Choice
    : Column extends { optional: true }
      ? OptionalInput
      : Input;

/** A name is a plain string, "" where blank; a figure is a live input. `ages` has one for each age of a triangle. */
export type Row<Table> =
  Table extends TableSpec<infer C>
    ? { readonly [Key in keyof C]: Typed<C[Key]> } & { readonly ages: AgeInput[] }
    : never;

export interface AgeInput {
  age: number;
  input: OptionalInput;
}

/** Ends a build whose problems have been recorded. */
export class Refusal extends Error {}

/** A review's tables, typed by their declarations. It remembers which cells the filing's shape came to rely on. */
export class Data {
  readonly problems: Problem[] = [];
  readonly reliances = new Map<Entry, Reliance>();
  private readonly typed = new Map<string, object[]>();
  private readonly sources = new WeakMap<object, { table: string; row: ReadRow }>();
  private readonly sheets = new Map<string, { name: string }>();

  constructor(readonly reading: Reading) {}

  /** None, for an optional table that was not given. */
  rows<C extends Columns>(spec: TableSpec<C>): Row<TableSpec<C>>[] {
    const table = this.reading.tables.get(spec.name);
    const rows = this.typed.get(spec.name) ?? (table ? this.type(table) : []);
    this.typed.set(spec.name, rows);
    return rows as Row<TableSpec<C>>[];
  }

  settings<C extends Columns>(spec: TableSpec<C>): Row<TableSpec<C>> {
    const [row] = this.rows(spec);
    return row ?? this.stop(spec, "The settings are missing.", "Add them.");
  }

  /** Records an error and goes on, so that all can be listed at once. `at` is an input, a row's column, or a table. */
  refuse(at: Culprit, message: string, cure: string): void {
    this.problems.push({ severity: "error", ...this.locate(at), message, cure });
  }

  warn(at: Culprit, message: string, cure: string): void {
    this.problems.push({ severity: "warning", ...this.locate(at), message, cure });
  }

  /** Records an error after which the review cannot go on. */
  stop(at: Culprit, message: string, cure: string): never {
    this.refuse(at, message, cure);
    throw new Refusal(message);
  }

  /** The cell's input, which the review cannot do without here. */
  need(input: OptionalInput, because: string): Input {
    return input.given ?? this.stop(input, `${input.spec.heading} is blank, but ${because}.`, "Fill it in.");
  }

  sheet(name: string): { readonly name: string } {
    const sheet = this.sheets.get(name) ?? { name };
    this.sheets.set(name, sheet);
    return sheet;
  }

  private locate(at: Culprit): Pick<Problem, "table" | "place"> {
    if ("entry" in at) return { table: at.origin.table, place: at.entry.place };
    if ("name" in at) return { table: at.name };
    const source = this.sources.get(at[0]);
    return { table: source?.table ?? "", place: source?.row.entries[at[1]]?.place };
  }

  private type({ spec, rows, ages }: ReadTable): object[] {
    const origin: Origin = {
      table: spec.name,
      sheet: (name) => this.sheet(name),
      rely: (entry, on) => void (this.reliances.get(entry) === "value" || this.reliances.set(entry, on)),
    };
    const columns = Object.entries(spec.columns);
    return rows.map((row) => {
      const reasonsFor = (key: string) => [row.entries[reasonKey(key)], row.entries.reason].filter((each) => !!each);
      const typed: Record<string, unknown> = {};
      for (const [key, column] of columns) {
        const field = { entry: row.entries[key] ?? ABSENT, spec: column, origin };
        typed[key] = typeField(field, isSelection(column) ? reasonsFor(key) : []);
      }
      const [ageColumn, reasons] = [spec.ages, reasonsFor("ages")];
      typed.ages = ageColumn
        ? ages.map((age, index) => {
            const field = { entry: row.ages[index] ?? ABSENT, spec: ageColumn, origin };
            return { age, input: new OptionalInput(field, reasons) };
          })
        : [];
      this.sources.set(typed, { table: spec.name, row });
      return typed;
    });
  }
}

export type Culprit = Field | TableSpec | readonly [row: object, column: string];

const ABSENT: Entry = { value: null, raw: null, live: false };

function typeField(field: Field, reasons: Entry[]) {
  if (field.spec.kind === "text") return String(field.entry.value ?? "");
  if (field.spec.kind === "choice") return new Choice(field);
  return field.spec.optional ? new OptionalInput(field, reasons) : new Input(field);
}

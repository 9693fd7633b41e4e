/** How a table is declared. One declaration gives its template, its validation, its help and its page in the docs. */

interface ColumnBase {
  heading: string;
  help: string;
  /** Other headings that mean this column. */
  aliases?: string[];
  /** An optional column may be absent, and its cells blank. */
  optional: boolean;
}

/** A name or a code. Reading gives every spelling of one name ("01" and 1, "ttt " and "TTT") as the same string. */
export interface TextColumn extends ColumnBase {
  kind: "text";
  /** Columns of one domain share their spellings across tables. The heading, if not given. */
  domain?: string;
  /** The only names allowed. */
  oneOf?: readonly string[];
}

/** One of a few words, which the filing follows when it is overtyped. */
export interface ChoiceColumn extends ColumnBase {
  kind: "choice";
  oneOf: readonly string[];
}

export interface NumberColumn extends ColumnBase, NumberRules {
  /** A percentage is held as a fraction, and a date as its serial number in the 1900 system. */
  kind: "number" | "percent" | "date";
}

export interface NumberRules {
  min?: number;
  max?: number;
  /** Like `min`, but the bound itself is refused. */
  above?: number;
  whole?: boolean;
  /** Words that may stand in place of a number, such as "N.C.". */
  words?: readonly string[];
  /** Excel's number format, for input sheets and templates. Taken from the data, if not given. */
  format?: string;
}

export type ColumnSpec = TextColumn | ChoiceColumn | NumberColumn;
export type Columns = Record<string, ColumnSpec>;

/** Every row must name a row of another table. A row whose `columns` are all blank names none. */
export interface Reference {
  columns: string[];
  /** The other table's name. Nothing is checked when that table is optional and not given. */
  table: string;
  /** The other table's columns, if their keys are not the same as `columns`. */
  theirs?: string[];
  /** Names in the first column that need no row there, such as "All". */
  except?: string[];
}

export interface TableSpec<C extends Columns = Columns> {
  /** As its file is named: "loss-types". */
  name: string;
  help: string;
  /** What the table adds to the filing, as a noun phrase. A table without this is required. */
  adds?: string;
  /** "settings" has the two columns Setting and Value, and a row for each of `columns`. It reads as one row. */
  layout: "rows" | "settings";
  columns: C;
  /** The columns that tell rows apart. */
  key: string[];
  /** Further columns, each headed by an age in months, as in a triangle. */
  ages?: NumberColumn;
  /** Any column under a heading of the user's own is read as one more of these, and joins `columns`. */
  further?: NumberColumn;
  references?: Reference[];
}

type Extras<Column> = Partial<Omit<Column, "kind" | "heading" | "help" | "optional">>;

export function text(heading: string, help: string, extras: Extras<TextColumn> = {}) {
  return { kind: "text", heading, help, optional: false, ...extras } as const;
}

export function choice(heading: string, help: string, oneOf: readonly string[]) {
  return { kind: "choice", heading, help, optional: false, oneOf } as const;
}

export function number(heading: string, help: string, extras: Extras<NumberColumn> = {}) {
  return { kind: "number", heading, help, optional: false, ...extras } as const;
}

/** Without bounds of its own, a percentage lies within ±100%, so that 4.2 typed for 4.2% is caught. */
export function percent(heading: string, help: string, extras: Extras<NumberColumn> = {}) {
  return { kind: "percent", heading, help, optional: false, above: -1, max: 1, ...extras } as const;
}

export function date(heading: string, help: string, extras: Extras<NumberColumn> = {}) {
  return { kind: "date", heading, help, optional: false, ...extras } as const;
}

export function optional<Column extends ColumnSpec>(column: Column) {
  return { ...column, optional: true } as Omit<Column, "optional"> & { optional: true };
}

type Declared<C extends Columns> = Omit<TableSpec<C>, "layout" | "key"> & { key: NoInfer<keyof C & string>[] };

/** A table with a "Selected" or "Filed" column also takes a Reason, which is printed with the row's selections. */
export function table<C extends Columns>(declared: Declared<C>): TableSpec<C> {
  const selections = Object.entries(declared.columns).filter(([, column]) => isSelection(column));
  const reasons: Columns = {};
  if (selections.length > 0) reasons.reason = optional(text("Reason", "Why the row's selections were made."));
  if (selections.length > 1) Object.assign(reasons, reasonsFor(selections));
  return { ...declared, layout: "rows", columns: { ...declared.columns, ...reasons } };
}

export function settings<C extends Columns>(columns: C): TableSpec<C> {
  const reasons = reasonsFor(Object.entries(columns).filter(([, column]) => isSelection(column)));
  const help = "The review's name, dates and constants, one to a row.";
  return { name: "settings", help, layout: "settings", key: [], columns: { ...columns, ...reasons } };
}

/** The key of the column that holds the reason for one selection alone. */
export function reasonKey(selectionKey: string): string {
  return `${selectionKey} reason`;
}

/** Such columns are read when present, but templates and docs do not list them one by one. */
export function isReasonForOne(key: string): boolean {
  return key.endsWith(reasonKey(""));
}

/** A triangle is nothing without its ages, but a table of selections by age may select only a tail or an average. */
export function needsAges({ ages }: TableSpec): boolean {
  return ages !== undefined && !isSelection(ages);
}

export function isSelection(column: ColumnSpec): boolean {
  return /^(Selected|Filed) /.test(column.heading);
}

/** "loss-types" is "Loss types". */
export function titleOf(table: { name: string }): string {
  const words = table.name.replaceAll("-", " ").replace(/\b(alae|ulae)\b/g, (word) => word.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function reasonsFor(selections: [string, ColumnSpec][]): Columns {
  return Object.fromEntries(
    selections.map(([key, { heading }]) => {
      const reason = text(`Reason for ${heading.charAt(0).toLowerCase()}${heading.slice(1)}`, "Why it was selected.");
      return [reasonKey(key), optional(reason)];
    }),
  );
}

/** One subline's rows of the distribution tables, and the treatment that follows from them. */
import { type Expr, type Operand, operand } from "../../../formula/expr";
import { DASH } from "../../../formula/value";
import type { Data, Row } from "../../../tables/data";
import type { Input } from "../../../tables/inputs";
import { unique } from "../../../tables/rows";
import { nameKey } from "../../../tables/spelling";
import type { Selectable } from "../../../workbook/findings";
import type { Section } from "../../../workbook/section";
import type { Table } from "../../../workbook/table";
import { liabilitySettings, onTab, type Subline } from "../contract";
import * as tables from "./tables";

export const PREMISES = "Premises/operations";
export const PRODUCTS = "Products/completed operations";
const PRODUCTS_CODE = "336";

/** Codes in the order in which they are printed, each with its row if its own table has one. */
export type Levels<T = { description: string }> = ReadonlyMap<string, T | undefined>;

export type Scope = ReturnType<typeof scopeOf>;

export function scopeOf(data: Data, subline: Subline) {
  const name = subline.subline;
  const own = <T extends { subline: string }>(rows: T[]) => rows.filter((row) => row.subline === name);
  const experience = own(data.rows(tables.relativeChangeExperience));
  const premisesClasses = own(data.rows(tables.premisesClasses)).filter((row) => !isARated(row.differential));
  const productsClasses = own(data.rows(tables.productsClasses)).filter((row) => !isARated(row.current));

  const allStatesCells = experience.filter((cell) => isSameName(cell.territory, tables.ALL_STATES));
  const cells = experience.filter((cell) => !isSameName(cell.territory, tables.ALL_STATES));
  const isThreeWay = experience.some((cell) => cell.territory);
  const filingState = data.settings(liabilitySettings).state;
  const state = cells.find((cell) => isSameName(cell.territory, filingState))?.territory;
  const isMultistate = subline.basis === "Multistate" || allStatesCells.length > 0 || state !== undefined;
  const isByState = isMultistate && isThreeWay;

  const classes = [...premisesClasses, ...productsClasses];
  const territoryRows = isThreeWay ? own(data.rows(tables.territories)) : [];
  const placed = isThreeWay ? [...cells, ...(isByState ? [] : premisesClasses)] : [];
  const isProducts =
    classes.length > 0 ? productsClasses.length > 0 : subline.code ? subline.code === PRODUCTS_CODE : isMultistate;

  return {
    subline,
    name,
    tab: onTab(name),
    line: isProducts ? PRODUCTS : PREMISES,
    plan: own(data.rows(tables.distribution))[0],
    /** Without the `All states` cells. */
    cells,
    allStatesCells,
    isThreeWay,
    isMultistate,
    /** The territories are states, and only the filing state's change is wanted. */
    isByState,
    /** One set of loss costs serves every state, and the state's change follows from its own mix of classes. */
    hasMultistateLossCosts: isMultistate && !isThreeWay,
    state: state ?? filingState,
    policyTypes: levels<Row<typeof tables.policyTypes>, "policyType">(
      "policyType",
      own(data.rows(tables.policyTypes)),
      experience,
      [tables.MONOLINE],
    ),
    classGroups: levels("classGroup", own(data.rows(tables.classGroups)), [...experience, ...classes]),
    territories: levels("territory", territoryRows, placed),
    bases: own(data.rows(tables.baseLossCosts)),
    /** Without the (a)-rated ones. */
    premisesClasses,
    productsClasses,
  };
}

function levels<T extends Record<Key, string>, Key extends string>(
  key: Key,
  listed: T[],
  users: Record<Key, string>[],
  first: string[] = [],
): Levels<T> {
  const rows = new Map<string, T>(listed.map((row) => [row[key], row]));
  const used = unique<string>(users.map((row) => row[key])).sort(byCode);
  return new Map([...first, ...rows.keys(), ...used].map((code) => [code, rows.get(code)]));
}

export const byCode = new Intl.Collator("en", { numeric: true }).compare;

function isSameName(a: string, b: string): boolean {
  return nameKey(a) === nameKey(b);
}

/** As of the build. Checks asks for a rebuild when a class gains or loses the mark. */
export function isARated(figure: Input): boolean {
  return typeof figure.value === "string";
}

/** A table with a row for each level, labelled by its code and description. */
export function levelTable(section: Section, heading: string, of: Levels): Table<string> {
  const table = section.table([...of.keys()]);
  table.label(heading, (code) => code);
  table.label("Description", (code) => of.get(code)?.description || DASH);
  return table;
}

/** Like `section.select`, where the row that would hold the selection may be missing. */
export function select(
  section: Section,
  label: string,
  format: string,
  selection: Selectable | undefined,
  calculated: Operand,
): Expr {
  return selection ? section.select(label, format, selection, calculated) : operand(calculated);
}

/** A factor rounded to three decimals, as a change: 0.9504 is -5.0%. */
export function asChange(factor: Expr): Expr {
  return factor.round(3).minus(1).guarded();
}

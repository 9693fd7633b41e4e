/** Implicit package modification factors (IPMFs), and the second pass that their caps call for. */
import type { Expr, Text } from "../../../formula/expr";
import { clamp, sum } from "../../../formula/lists";
import { ifKnown, isNumber, NOTHING, oneIf, onlyIf, orElse, when } from "../../../formula/logic";
import { words } from "../../../formula/text";
import { FACTOR, PLAIN } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Column } from "../../../workbook/table";
import { type Property, shortName } from "../context";
import type { Spreading } from "./spread";
import type { TypeOfPolicy } from "./variables";

/** One run of a review, in which some package types of policy are held at an IPMF and priced as part of monoline. */
export interface Pass {
  isFirst: boolean;
  isFinal: boolean;
  /** Such as "BG I pass 1". */
  name: string;
  /** A sheet for the steps that the exhibit does not show. */
  workings: Section;
  /** 0 or 1. */
  isHeld: Column<TypeOfPolicy>;
  /** The held IPMF over the current one, or 1. */
  scale: Column<TypeOfPolicy>;
  current: Column<TypeOfPolicy>;
  /** The IPMF that the relativities indicate, or the held one. The final pass keeps it within its caps. */
  ipmf(type: TypeOfPolicy, relativity: Expr, ofMonoline: Expr): Expr;
  /** A footnote that names those held. */
  note: Text;
}

export interface Priced {
  /** Undefined for a type of policy without cells. */
  ipmf(type: TypeOfPolicy): Expr | undefined;
}

/**
 * ISO's Tables 18 to 20. Both passes are always laid out, so that an edit may take an IPMF past its cap or back.
 * Where no cap is reached, the second repeats the first.
 */
export function withinCaps<Result extends Priced>(
  { filing, parts }: Property,
  { coverage, packages, variables }: Spreading,
  run: (pass: Pass) => Result,
): Result {
  const section = parts.modifications
    .shared("IPMFs", "Implicit package modification factors (IPMFs)")
    .section(coverage.coverage);
  const table = section.table(packages);
  variables.type.label(table, (row) => row.type);
  const current = table.column("Current IPMF", FACTOR, (row) => row.current.shown());
  const low = table.column("Low cap", FACTOR, (row) => row.low.shown());
  const high = table.column("High cap", FACTOR, (row) => row.high.shown());
  const select = (row: TypeOfPolicy) =>
    section.select(`${coverage.coverage} IPMF, type of policy ${row.type}`, FACTOR, row.selected, NOTHING);
  const selected = table.column("Selected IPMF", FACTOR, select, { note: "" });
  const capped = (row: TypeOfPolicy, ipmf: Expr) => clamp(ipmf, low(row), high(row));

  const pass = (number: number, heldAt: Column<TypeOfPolicy>, isFinal: boolean): Result => {
    const name = `${shortName(coverage)} pass ${number}`;
    const workings = filing.workings.exhibit(name, `${coverage.coverage}: relativities, pass ${number}`);
    const holds = workings.table(packages, { title: "Types of policy held" });
    holds.label("Type of policy", (row) => row.type);
    const isHeld = holds.column("Held", PLAIN, (row) => oneIf(isNumber(heldAt(row))));
    const scale = holds.column("Scale", FACTOR, (row) => ifKnown([heldAt(row)], heldAt(row).over(current(row)), 1));
    const ipmf = (row: TypeOfPolicy, relativity: Expr, ofMonoline: Expr) => {
      const indicated = current(row).times(relativity).over(ofMonoline).round(3);
      const free = ifKnown([current(row)], isFinal ? capped(row, indicated).describedAs(indicated) : indicated);
      return onlyIf(isHeld(row).equals(0), free, heldAt(row));
    };
    const note = heldNote(packages, isHeld);
    return run({ isFirst: number === 1, isFinal, name, workings, isHeld, scale, current, ipmf, note });
  };

  const hasCaps = packages.some((row) => row.low.isOffered || row.high.isOffered);
  let result = pass(1, selected, !hasCaps);
  if (hasCaps) {
    const first = table.column("First pass", FACTOR, result.ipmf, { note: "Before caps" });
    const beyondCap = (row: TypeOfPolicy, ipmf: Expr) =>
      ifKnown([ipmf], onlyIf(capped(row, ipmf).differsFrom(ipmf), capped(row, ipmf)));
    const heldAt = (row: TypeOfPolicy) => orElse(selected(row), beyondCap(row, first(row)));
    const held = table.column("Held at", FACTOR, heldAt, { note: `${selected}, or the cap passed` });
    result = pass(2, held, true);
    section.note(`The final pass prices any type of policy with a figure in ${held} as part of monoline.`);
  }
  const { ipmf } = result;
  table.column("Indicated IPMF", FACTOR, (row) => ipmf(row) ?? orElse(selected(row), current(row)), {
    note: "Final pass",
    strong: true,
  });
  return result;
}

function heldNote(packages: TypeOfPolicy[], isHeld: Column<TypeOfPolicy>): Text {
  const codes = packages.reduce(
    (list, row) => words`${list}${when(isHeld(row).equals(1), ` ${row.type}`, "")}`,
    words`Held at a cap or a selected IPMF, and priced as part of monoline: type of policy`,
  );
  return when(sum(isHeld.cells).isAbove(0), words`${codes}.`, "No type of policy is held at a cap or a selected IPMF.");
}

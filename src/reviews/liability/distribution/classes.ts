/** What the class loss costs of premises/operations and of products share. */
import { type Caps, capsOf } from "../../../exhibits/capping";
import type { Expr, Operand } from "../../../formula/expr";
import { max, min, sumProduct } from "../../../formula/lists";
import { all, ratio } from "../../../formula/logic";
import type { OptionalInput } from "../../../tables/inputs";
import type { Cell } from "../../../workbook/cell";
import type { Filing } from "../../../workbook/filing";
import { CHANGE, FACTOR, WHOLE } from "../../../workbook/formats";
import type { Lines } from "../../../workbook/section";
import type { Column, Table } from "../../../workbook/table";
import { subtotals } from "./cells";
import type { Level } from "./monoline";
import { asChange, type Scope, select } from "./scope";

export interface ClassLossCost {
  class: string;
  /** Empty for a statewide loss cost. */
  territory: string;
  current: Expr;
  proposed: Cell;
}

export interface Classes {
  lossCosts: ClassLossCost[];
  hasExposures: boolean;
  /** The factor that a class group's or a territory's classes achieve, or `ifNoWeight`. Absent without weights. */
  achieved?: { overall: Cell } & Record<"byGroup" | "byTerritory", (level: string, ifNoWeight: Expr) => Expr>;
}

interface Classed {
  class: string;
  classGroup: string;
  territory?: string;
  exposure: OptionalInput;
}

/** A working sheet with a row for each class, for the steps that the exhibits do not print. */
export function classWorkings<Row extends Classed>(filing: Filing, scope: Scope, rows: Row[]) {
  const section = filing.workings.exhibit(`${scope.tab} capping`, `${scope.name}: capping and build-back`);
  const caps = capsOf(section, scope.plan?.upperCap, scope.plan?.lowerCap);
  const table = section.table(rows, { numbered: false });
  table.label("Class", (row) => [row.class, row.territory].filter(Boolean).join(", "));
  // Where there are none, filling one in changes the method.
  const hasExposures = rows.some((row) => row.exposure.isMade) || rows.some((row) => row.exposure.given);
  const exposure = hasExposures ? table.column("Exposure", WHOLE, (row) => row.exposure.shown(0)) : undefined;
  return { table, caps, exposure };
}

/** The lines that lead from the selected change to the build-back factor. Without `calculated` that is 1. */
export function selectBuildBack(lines: Lines, scope: Scope, level: Level, calculated: Operand = 1): Cell {
  const { name, plan } = scope;
  const unnumbered = true;
  lines.line("Selected monoline change", CHANGE, level.selected, { unnumbered });
  lines.line("Upper cap", CHANGE, plan?.upperCap.shown("None") ?? "None", { unnumbered });
  lines.line("Lower cap", CHANGE, plan?.lowerCap.shown("None") ?? "None", { unnumbered });
  const chosen = select(lines.section, `${name} build-back factor`, FACTOR, plan?.buildBack, calculated);
  const note = calculated === 1 ? "1, for want of exposures" : "the selected change over that achieved without it";
  return lines.line("Build-back factor", FACTOR, chosen, { unnumbered, note: `Selected, else ${note}` });
}

/**
 * Weighs each class's ratio of proposed to current, by class group, by territory and overall. `otherWeights` serve
 * wherever the first add to 0.
 */
export function achievedChanges<Row extends Classed>(
  table: Table<Row>,
  weights: Column<Row>,
  change: (row: Row) => Expr,
  lines: Lines,
  otherWeights?: Column<Row>,
): Classes["achieved"] {
  const ratios = table.column("Proposed over current", FACTOR, change);
  const meanOf = (total: (...columns: Column<Row>[]) => Expr, ifNoWeight: Operand) => {
    const weighted = (by: Column<Row>, otherwise: Operand) => ratio(total(by, ratios), total(by), otherwise);
    return weighted(weights, otherWeights ? weighted(otherWeights, ifNoWeight) : ifNoWeight);
  };
  const mean = meanOf((...columns) => sumProduct(...columns.map((column) => column.cells)), 1);
  const overall = lines.line("Change that the classes achieve", CHANGE, asChange(mean), {
    unnumbered: true,
    note: `Weighted by ${weights}`,
  });
  const by = (heading: string, keyOf: (row: Row) => string) => {
    const sumOf = subtotals(table, heading, keyOf);
    return (level: string, ifNoWeight: Expr) => meanOf((...columns) => sumOf(level, ...columns), ifNoWeight);
  };
  return {
    overall,
    byGroup: by("Class group", (row) => row.classGroup),
    byTerritory: by("Territory", (row) => row.territory ?? ""),
  };
}

/** Fails where a current loss cost is so far off its band's steps that none lies between its caps. */
export function requireCapsHold(filing: Filing, { name }: Scope, changes: Expr[], caps: Caps): void {
  const [highest, lowest] = [caps.highest.minus(1).round(3), caps.lowest.minus(1).round(3)];
  filing.require(
    `${name}: no class's change passes a cap`,
    all([max(changes).isAtMost(highest), min(changes).isAtLeast(lowest)]),
  );
}

export function changeOf(proposed: Expr, current: Expr): Expr {
  return proposed.over(current).minus(1).round(3);
}

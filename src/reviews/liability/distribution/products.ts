/** Products/completed operations: each class's loss cost moves by its own experience within its class group. */
import { buildBackFactor, capping, CAPPING_NOTE, LOSS_COST, roundedInBand } from "../../../exhibits/capping";
import type { Expr, Text } from "../../../formula/expr";
import { onePlus } from "../../../formula/math";
import type { Data } from "../../../tables/data";
import { groupBy } from "../../../tables/rows";
import { CHANGE, FACTOR, WHOLE, WORDS } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Column } from "../../../workbook/table";
import type { Parts } from "../contract";
import { classCredibility } from "./class-credibility";
import {
  achievedChanges,
  changeOf,
  type Classes,
  type ClassLossCost,
  classWorkings,
  requireCapsHold,
  selectBuildBack,
} from "./classes";
import type { Monoline } from "./monoline";
import { byCode, type Scope } from "./scope";
import type { ProductsClass } from "./tables";

export interface ProductsLossCost extends ClassLossCost {
  classGroup: string;
  change: Expr;
  flag: Expr;
}

export function productsLossCosts(data: Data, parts: Parts, scope: Scope, monoline: Monoline) {
  const { name, tab, hasMultistateLossCosts } = scope;
  const part = parts.of(scope.subline);
  const sheet = part.exhibit(`${tab} build-back`, `${name}: caps and build-back`);
  const rows = [...scope.productsClasses].sort(
    (a, b) => byCode(a.classGroup, b.classGroup) || byCode(a.class, b.class),
  );
  const { table: workings, caps, exposure } = classWorkings(sheet.filing, scope, rows);

  const exhibits = [...groupBy(rows, (row) => row.classGroup)].map(([group, classes]) => {
    const row = scope.classGroups.get(group);
    if (!row) throw new Error(`${name} has no class group ${group}.`);
    const title = [`${name}: class group ${group}`, row.description].filter(Boolean).join(", ");
    const section = part.exhibit(`${tab} class group ${group}`, title);
    const varianceRatio = data.need(row.varianceRatio, "its classes' credibility needs it");
    return classGroupExhibit(section, classes, varianceRatio, monoline.relativeChange(group), hasMultistateLossCosts);
  });
  const byClass = new Map(
    exhibits.flatMap((exhibit) => exhibit.table.rows.map((row) => [row.class, { row, exhibit }])),
  );
  const find = (code: string) => {
    const found = byClass.get(code);
    if (!found) throw new Error(`${name} has no class ${code}.`);
    return found;
  };
  const exhibitOf = (row: ProductsClass) => find(row.class).exhibit;
  const current = (row: ProductsClass) => exhibitOf(row).current(row);
  const currentInState = (row: ProductsClass) => exhibitOf(row).currentInState(row);
  const changeFactor = ({ class: code, ratedAs }: ProductsClass, level: Expr) => {
    const { row, exhibit } = find(ratedAs || code);
    return exhibit.index(row).times(exhibit.relativeChange).times(level).round(3);
  };

  const lossCosts = workings.column("Latest year loss costs", WHOLE, (row) => exhibitOf(row).latestYear(row));
  const inState =
    exposure && workings.column("Exposure × current", WHOLE, (row) => exposure(row).times(currentInState(row)));
  const weights = hasMultistateLossCosts ? lossCosts : inState;
  const target = onePlus(monoline.selected);
  const amount = (row: ProductsClass) => changeFactor(row, target.round(3)).times(current(row));
  const calculated = weights && buildBackFactor(workings, { amount, current, caps, weights, target });
  const lines = sheet.lines();
  const buildBack = selectBuildBack(lines, scope, monoline, calculated);
  const level = lines.line("Level change", FACTOR, target.times(buildBack).round(3), {
    unnumbered: true,
    strong: true,
  });

  for (const exhibit of exhibits) {
    const used = exhibit.line("Level change used", FACTOR, level);
    exhibit.factor.fill((row) => changeFactor(row, used));
  }
  const rounded = workings.column("Before capping", LOSS_COST, (row) =>
    roundedInBand(exhibitOf(row).factor(row).times(current(row))),
  );
  const { capped, flag } = capping(workings, { rounded, current, caps });
  const priced = rows.map((row) => exhibitOf(row).price(row, capped(row), flag(row)));
  const changes = priced.map(({ change }) => change);
  if (!hasMultistateLossCosts) requireCapsHold(sheet.filing, scope, changes, caps);

  const change = (row: ProductsClass) => exhibitOf(row).proposed(row).over(currentInState(row));
  const achieved = achievedChanges(workings, inState ?? lossCosts, change, lines, inState && lossCosts);
  return { lossCosts: priced, hasExposures: exposure !== undefined, achieved } satisfies Classes;
}

/** Columns in ISO's order. With multistate loss costs, the caps bind those, and the state's follow. */
function classGroupExhibit(
  section: Section,
  rows: ProductsClass[],
  varianceRatio: Expr,
  relative: Expr,
  isMultistate: boolean,
) {
  const exhibit = classCredibility(section, rows, varianceRatio);
  const { table, index, line } = exhibit;
  const relativeChange = line(
    "Class group relative change",
    FACTOR,
    relative,
    "Its indicated change over the overall one",
  );
  const factor = table.column("Change factor", FACTOR, undefined, { note: "See below" });
  const proposal = (heading: string, current: Column<ProductsClass>) =>
    table.column(heading, LOSS_COST, undefined, { note: `= ${factor} × ${current}`, strong: !isMultistate });

  const ofAllStates = (row: ProductsClass) => row.currentMultistate.or(row.current);
  const multistate = isMultistate
    ? table.column("Current multistate loss cost", LOSS_COST, ofAllStates, { note: "Input" })
    : undefined;
  const proposedMultistate = multistate && proposal("Proposed multistate loss cost", multistate);
  const change = table.column("Change", CHANGE, undefined, { note: "" });
  const currentInState = table.column("Current loss cost", LOSS_COST, (row) => row.current);
  const proposed = multistate
    ? table.column("Proposed loss cost", LOSS_COST, undefined, { strong: true })
    : proposal("Proposed loss cost", currentInState);
  const flags = table.column("Flag", WORDS, undefined, { unnumbered: true });

  section.note(
    `${factor} = ${index} × class group relative change × level change used. ${change} = ${proposed} / ${currentInState} - 1.`,
  );
  for (const row of rows.filter(({ ratedAs }) => ratedAs)) {
    section.note(`Class ${row.class} takes the change factor of class ${row.ratedAs}.`);
  }
  section.note(CAPPING_NOTE);

  const price = (row: ProductsClass, capped: Expr, flag: Text): ProductsLossCost => {
    const current = currentInState(row);
    const lossCost = proposed.set(row, proposedMultistate?.set(row, capped) ?? capped);
    const figures = { current, proposed: lossCost, change: change.set(row, changeOf(lossCost, current)) };
    return { class: row.class, classGroup: row.classGroup, territory: "", ...figures, flag: flags.set(row, flag) };
  };
  return { ...exhibit, relativeChange, factor, current: multistate ?? currentInState, currentInState, proposed, price };
}

/** The classes of every products subline together, in the order of their codes. */
export function productsByClass(parts: Parts, lossCosts: ProductsLossCost[]): void {
  if (lossCosts.length === 0) return;
  const section = parts.classes.exhibit("Products classes", "Products/completed operations: loss costs by class");
  const table = section.table(
    [...lossCosts].sort((a, b) => byCode(a.class, b.class)),
    { numbered: false },
  );
  table.label("Class", (row) => row.class);
  table.label("Class group", (row) => row.classGroup);
  table.column("Proposed loss cost", LOSS_COST, (row) => row.proposed, { strong: true });
  table.column("Present loss cost", LOSS_COST, (row) => row.current);
  table.column("Change", CHANGE, (row) => row.change);
  table.column("Flag", WORDS, (row) => row.flag);
  section.note(CAPPING_NOTE);
}

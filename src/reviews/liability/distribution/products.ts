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
import { classGroups, type ProductsClass } from "./tables";

export interface ProductsLossCost extends ClassLossCost {
  classGroup: string;
  change: Expr;
  flag: Expr;
}

export function productsLossCosts(data: Data, parts: Parts, scope: Scope, monoline: Monoline) {
  const { name, tab, hasMultistateLossCosts } = scope;
  const sheet = parts.of(scope.subline).exhibit(`${tab} class calculation`, `${name}: calculation of class loss costs`);
  const rows = [...scope.productsClasses].sort(
    (a, b) => byCode(a.classGroup, b.classGroup) || byCode(a.class, b.class),
  );
  const { table: workings, caps, exposure } = classWorkings(sheet.filing, scope, rows);
  const lines = sheet.lines();
  sheet.note(CAPPING_NOTE);

  const groups = new Map(
    [...groupBy(rows, (row) => row.classGroup)].map(([group, classes], position) => {
      const row =
        scope.classGroups.get(group) ?? data.stop(classGroups, `${name} has no class group ${group}.`, "Add it.");
      const section = sheet.section(`Class group ${group} ${row.description}`.trim(), { startsPage: position > 0 });
      const varianceRatio = data.need(row.varianceRatio, "its classes' credibility needs it");
      const exhibit = classGroupExhibit(section, classes, varianceRatio, hasMultistateLossCosts);
      const relative = exhibit.line(
        "Class group relative change",
        FACTOR,
        monoline.relativeChange(group),
        "Its indicated change over the overall one",
      );
      return [group, { ...exhibit, relative }];
    }),
  );
  const exhibitOf = (row: ProductsClass) => groups.get(row.classGroup) as NonNullable<ReturnType<typeof groups.get>>;
  const byClass = new Map(rows.map((row) => [row.class, row]));
  const modelOf = (row: ProductsClass) => byClass.get(row.ratedAs) ?? row;
  const relativeChange = (row: ProductsClass) =>
    exhibitOf(modelOf(row))
      .index(modelOf(row))
      .times(exhibitOf(modelOf(row)).relative);
  const current = (row: ProductsClass) => exhibitOf(row).current(row);
  const currentInState = (row: ProductsClass) => exhibitOf(row).currentInState(row);

  const lossCosts = workings.column("Latest year loss costs", WHOLE, (row) => exhibitOf(row).latestYear(row));
  const inState =
    exposure && workings.column("Exposure × current", WHOLE, (row) => exposure(row).times(currentInState(row)));
  const weights = hasMultistateLossCosts ? lossCosts : inState;
  const target = onePlus(monoline.selected);
  const amount = (row: ProductsClass) => relativeChange(row).times(target.round(3)).round(3).times(current(row));
  const calculated = weights && buildBackFactor(workings, { amount, current, caps, weights, target });
  const buildBack = selectBuildBack(lines, scope, monoline, calculated);

  for (const exhibit of groups.values()) {
    const level = exhibit.line(
      "Level change used",
      FACTOR,
      target.times(buildBack).round(3),
      "The selected change × the build-back factor",
    );
    exhibit.factor.fill((row) => relativeChange(row).times(level).round(3));
    for (const row of exhibit.table.rows.filter(({ ratedAs }) => ratedAs)) {
      exhibit.table.section.note(`Class ${row.class} takes the change factor of class ${row.ratedAs}.`);
    }
  }
  const rounded = workings.column("Before capping", LOSS_COST, (row) =>
    roundedInBand(exhibitOf(row).factor(row).times(current(row))),
  );
  const { capped, flag } = capping(workings, { rounded, current, caps });
  const priced = rows.map((row): ProductsLossCost => ({
    ...exhibitOf(row).price(row, capped(row), flag(row)),
    class: row.class,
    classGroup: row.classGroup,
    territory: "",
  }));
  if (!hasMultistateLossCosts)
    requireCapsHold(
      sheet.filing,
      scope,
      priced.map(({ change }) => change),
      caps,
    );

  const change = (row: ProductsClass) => exhibitOf(row).proposed(row).over(currentInState(row));
  return {
    lossCosts: priced,
    hasExposures: exposure !== undefined,
    achieved: achievedChanges(workings, inState ?? lossCosts, change, lines),
  } satisfies Classes;
}

/** Columns in ISO's order. With multistate loss costs, the caps bind those, and the state's follow. */
function classGroupExhibit(section: Section, rows: ProductsClass[], varianceRatio: Expr, isMultistate: boolean) {
  const exhibit = classCredibility(section, rows, varianceRatio);
  const { table, index } = exhibit;
  const factor = table.column("Change factor", FACTOR, undefined, { note: `= ${index} × relative × level change` });
  const proposal = (heading: string, current: Column<ProductsClass>) =>
    table.column(heading, LOSS_COST, undefined, { note: `${factor} × ${current}, capped`, strong: !isMultistate });

  const multistate = isMultistate
    ? table.column("Current multistate loss cost", LOSS_COST, (row) => row.currentMultistate.or(row.current), {
        note: "Input",
      })
    : undefined;
  const proposedMultistate = multistate && proposal("Proposed multistate loss cost", multistate);
  const change = table.column("Change", CHANGE);
  const currentInState = table.column("Current loss cost", LOSS_COST, (row) => row.current);
  const proposed = multistate
    ? table.column("Proposed loss cost", LOSS_COST, undefined, { strong: true })
    : proposal("Proposed loss cost", currentInState);
  const flags = table.column("Flag", WORDS, undefined, { unnumbered: true });

  const price = (row: ProductsClass, capped: Expr, flag: Text) => {
    const lossCost = proposed.set(row, proposedMultistate?.set(row, capped) ?? capped);
    const current = currentInState(row);
    return {
      current,
      proposed: lossCost,
      change: change.set(row, changeOf(lossCost, current)),
      flag: flags.set(row, flag),
    };
  };
  return { ...exhibit, factor, current: multistate ?? currentInState, currentInState, proposed, price };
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

/** Premises/operations: a base loss cost for each class group and territory, times each class's differential. */
import { buildBackFactor, capping, CAPPING_NOTE, LOSS_COST, roundedInBand } from "../../../exhibits/capping";
import type { Expr } from "../../../formula/expr";
import { ratio } from "../../../formula/logic";
import { onePlus } from "../../../formula/math";
import { DASH } from "../../../formula/value";
import type { Data } from "../../../tables/data";
import { groupBy, keyOf } from "../../../tables/rows";
import { CENTS, CHANGE, decimals, FACTOR, WHOLE, WORDS } from "../../../workbook/formats";
import type { Parts } from "../contract";
import { subtotals } from "./cells";
import { achievedChanges, changeOf, type Classes, classWorkings, requireCapsHold, selectBuildBack } from "./classes";
import type { Monoline } from "./monoline";
import { byCode, type Scope, select } from "./scope";
import type { PremisesClass } from "./tables";

const BASE = decimals(4);
const baseOf = (row: { classGroup: string; territory: string }) => keyOf(row.classGroup, row.territory);

export function premisesLossCosts(data: Data, parts: Parts, scope: Scope, monoline: Monoline): Classes {
  const rows = [...scope.premisesClasses].sort((a, b) => byCode(a.class, b.class) || byCode(a.territory, b.territory));
  const section = parts.classes.exhibit(`${scope.tab} classes`, `${scope.name}: loss costs by class`);
  const { table: workings, caps, exposure } = classWorkings(section.filing, scope, rows);

  const table = section.table(rows);
  table.label("Class", (row) => row.class);
  table.label("Territory", (row) => row.territory);
  table.label("Class group", (row) => row.classGroup);
  const differential = table.column("Differential", CENTS, (row) => row.differential);
  const rounded = table.column("Before capping", LOSS_COST, undefined, { note: `= base × ${differential}` });
  const proposed = table.column("Proposed loss cost", LOSS_COST, undefined, {
    note: `${rounded}, capped`,
    strong: true,
  });
  const current = table.column("Present loss cost", LOSS_COST, (row) =>
    data.need(row.current, "the class has a differential"),
  );

  const sumOf = subtotals(workings, "Base", baseOf);
  const bases = baseLossCosts(parts, scope, monoline, (base) => {
    const unweighted = sumOf(base, current).over(sumOf(base, differential));
    return exposure
      ? ratio(sumOf(base, exposure, current), sumOf(base, exposure, differential), unweighted)
      : unweighted;
  });
  const weights = exposure && workings.column("Exposure × current", WHOLE, (row) => exposure(row).times(current(row)));
  const amount = (row: PremisesClass) => bases.beforeBuildBack(baseOf(row)).times(differential(row));
  const target = onePlus(monoline.selected);
  const calculated = weights && buildBackFactor(workings, { amount, current, caps, weights, target });
  const buildBack = selectBuildBack(bases.lines, scope, monoline, calculated);
  bases.proposed.fill((base) => bases.beforeBuildBack(base).times(buildBack));

  rounded.fill((row) => roundedInBand(bases.proposed(baseOf(row)).times(differential(row))));
  const { capped, flag } = capping(workings, { rounded, current, caps });
  proposed.fill(capped);
  const change = table.column("Change", CHANGE, (row) => changeOf(proposed(row), current(row)));
  table.column("Flag", WORDS, flag, { unnumbered: true });
  section.note(CAPPING_NOTE);
  requireCapsHold(section.filing, scope, change.cells, caps);

  return {
    lossCosts: rows.map((row) => ({
      class: row.class,
      territory: row.territory,
      current: current(row),
      proposed: proposed(row),
    })),
    hasExposures: exposure !== undefined,
    achieved: weights && achievedChanges(workings, weights, (row) => proposed(row).over(current(row)), bases.lines),
  };
}

function baseLossCosts(parts: Parts, scope: Scope, monoline: Monoline, fromClasses: (base: string) => Expr) {
  const { name, tab, classGroups } = scope;
  const section = parts.of(scope.subline).exhibit(`${tab} base loss costs`, `${name}: base loss costs`);
  const sorted = [...scope.premisesClasses].sort(
    (a, b) => byCode(a.classGroup, b.classGroup) || byCode(a.territory, b.territory),
  );
  const bases = groupBy(sorted, baseOf);
  const selections = new Map(scope.bases.map((row) => [baseOf(row), row.selected]));
  const of =
    <T>(figure: (group: string, territory: string, base: string) => T) =>
    (base: string) => {
      const [{ classGroup = "", territory = "" } = {}] = bases.get(base) ?? [];
      return figure(classGroup, territory, base);
    };

  const lines = section.lines();
  const table = section.table([...bases.keys()]);
  table.label(
    "Class group",
    of((group) => `${group} ${classGroups.get(group)?.description ?? ""}`.trim()),
  );
  table.label(
    "Base class",
    of((group) => classGroups.get(group)?.baseClass || DASH),
  );
  table.label(
    "Territory",
    of((_, territory) => territory),
  );
  const chosen = of((group, territory, base) => {
    const label = `${name} current base loss cost, class group ${group}, territory ${territory}`;
    return select(section, label, BASE, selections.get(base), fromClasses(base));
  });
  const current = table.column("Current base loss cost", BASE, chosen, { note: "Selected, else from the classes" });
  const indicated = table.column(
    "Indicated change factor",
    FACTOR,
    of((group, territory) => monoline.factor(group, territory).round(3)),
    { note: "" },
  );
  const selected = table.column(
    "Selected change factor",
    FACTOR,
    (base) => monoline.toSelected(indicated(base)).round(3),
    {
      note: `${indicated}, at the selected level`,
    },
  );
  const beforeBuildBack = table.column("Before build-back", BASE, (base) => current(base).times(selected(base)));
  const proposed = table.column("Proposed base loss cost", BASE, undefined, { strong: true });
  section.note(
    `Unless selected, ${current} is the classes' current loss costs over their differentials, ` +
      "both weighted by exposure where there is any.",
  );
  return { lines, beforeBuildBack, proposed };
}

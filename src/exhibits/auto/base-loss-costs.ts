import type { Condition, Expr } from "../../formula/expr";
import type { Data } from "../../tables/data";
import type { OptionalInput } from "../../tables/inputs";
import { groupBy, keyOf, unique } from "../../tables/rows";
import { isSameCoverage, kindOf, nameOf, type OfCoverage, requireKnownCoverages } from "./coverages";
import { derivedClasses, hiredAutos, medicalPayments } from "./tables";

/** One class and coverage, territory by territory, as a review hands it to the manual. */
export interface BaseLossCosts extends OfCoverage {
  byTerritory: Map<string, { current?: Expr; revised: Expr }>;
  /** Fails while the coverage is filed N.C. No changes are then shown, for it or for what derives from it. */
  isRevised?: Condition;
  /** For hired autos. */
  statewide?: { average: Expr; change: Expr };
}

export interface TerritoryRow extends OfCoverage {
  readonly territory: string;
  readonly current: OptionalInput;
  readonly selected: OptionalInput;
}

/** The classes and coverages that have territories but are not reviewed. They go to the manual as they are. */
export function carriedOver(rows: readonly TerritoryRow[], reviewed: readonly OfCoverage[]): BaseLossCosts[] {
  const groups = [...groupBy(rows, (row) => keyOf(row.class, row.coverage)).values()];
  return groups
    .filter(([first]) => !reviewed.some(isSameCoverage(first)))
    .map((group) => ({
      class: group[0].class,
      coverage: group[0].coverage,
      byTerritory: new Map(
        group.map(({ territory, current, selected }) => {
          const standing = current.given;
          return [
            territory,
            { current: standing, revised: standing ? selected.or(standing) : (selected.given ?? selected.shown()) },
          ];
        }),
      ),
    }));
}

/** Checks the territories and the manual's own tables. `needed` are the columns that a reviewed coverage must fill. */
export function validateManual<Row extends TerritoryRow>(
  data: Data,
  rows: readonly Row[],
  reviewed: readonly OfCoverage[],
  needed: (row: Row) => OptionalInput[],
): void {
  const derived = data.rows(derivedClasses);
  requireKnownCoverages(data, [...reviewed, ...rows, ...derived, ...data.rows(hiredAutos)]);
  const reviewedKeys = new Set(reviewed.map((row) => keyOf(row.class, row.coverage)));
  const places = new Set(rows.map((row) => keyOf(row.class, row.coverage, row.territory)));
  for (const row of rows) {
    const isMissedBy = (each: OfCoverage) =>
      kindOf(each.coverage) === kindOf(row.coverage) && !places.has(keyOf(each.class, each.coverage, row.territory));
    if (reviewedKeys.has(keyOf(row.class, row.coverage))) validateReviewed(data, row, needed(row));
    else validateCarriedOver(data, row, needed(row), reviewed.some(isMissedBy));
  }

  const territoriesOf = new Map<string, Set<string>>();
  const liability = new Map<string, Set<string>>();
  const add = (row: OfCoverage, territories: Set<string>) => {
    territoriesOf.set(keyOf(row.class, row.coverage), territories);
    if (kindOf(row.coverage) === "liability") liability.set(row.class, territories);
  };
  for (const group of groupBy(rows, (row) => keyOf(row.class, row.coverage)).values()) {
    add(group[0], new Set(group.map((row) => row.territory)));
  }
  for (const row of derived) {
    const base = territoriesOf.get(keyOf(row.baseClass, row.baseCoverage));
    if (territoriesOf.has(keyOf(row.class, row.coverage))) {
      data.refuse(
        [row, "class"],
        `${nameOf(row)} already has loss costs in Territories.`,
        "Remove it from one of the two tables.",
      );
    } else if (!base) {
      const name = nameOf({ class: row.baseClass, coverage: row.baseCoverage });
      data.refuse(
        [row, "baseClass"],
        `There are no loss costs for ${name}.`,
        "Name a class and coverage of Territories, or of an earlier row here.",
      );
    }
    add(row, base ?? new Set(unique(rows.map(({ territory }) => territory))));
  }
  for (const [name, group] of groupBy(data.rows(medicalPayments), (row) => row.class)) {
    const known = liability.get(name);
    const cure = "Correct the name, or give that liability loss cost in Territories or Derived classes.";
    if (!known) data.refuse([group[0], "class"], `The class "${name}" has no liability loss costs.`, cure);
    for (const row of group.filter(({ territory }) => known && !known.has(territory))) {
      data.refuse([row, "territory"], `${name} has no liability loss cost in territory ${row.territory}.`, cure);
    }
  }
}

function validateReviewed(data: Data, row: TerritoryRow, needed: OptionalInput[]): void {
  for (const input of needed.filter(({ given }) => !given)) {
    data.refuse(
      input,
      `${input.spec.heading} is blank, but ${nameOf(row)} is reviewed.`,
      "Fill it in, with 0 if there is none.",
    );
  }
}

/** Where a reviewed coverage lacks this very territory, the row is probably its own, under a misspelt name. */
function validateCarriedOver(data: Data, row: TerritoryRow, unused: OptionalInput[], mayBeMisspelt: boolean): void {
  const name = nameOf(row);
  if (unused.some((input) => input !== row.current && input.isMade)) {
    data[mayBeMisspelt ? "refuse" : "warn"](
      [row, "class"],
      `${name} has experience here, but no row in Coverages, so it is not revised.`,
      "Correct the name or add that row. To leave the loss cost as it is, keep only the base loss cost on this row.",
    );
  }
  if (!row.current.isMade && !row.selected.isMade) {
    data.refuse(
      row.current,
      `${name} has no base loss cost in territory ${row.territory}.`,
      "Give a current or a selected one.",
    );
  }
}

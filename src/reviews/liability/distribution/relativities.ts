/** One run of the relative change analysis: Bailey's fit, credibility and balancing. */
import { squareRootCredibility } from "../../../exhibits/credibility";
import { type FitCell, minimumBiasFit } from "../../../exhibits/minimum-bias";
import { type Expr, literal, type Operand } from "../../../formula/expr";
import { ifKnown, NOTHING, onlyIf, ratio, when } from "../../../formula/logic";
import { floorToStep } from "../../../formula/math";
import type { OptionalInput } from "../../../tables/inputs";
import { inSentence } from "../../../workbook/cell";
import { FACTOR, WHOLE } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Column, Table } from "../../../workbook/table";
import { balance } from "./balancing";
import { type Cells, CLASS_GROUP, type Keys, POLICY_TYPE, TERRITORY, type Variable } from "./cells";
import { type Levels, levelTable, type Scope, select } from "./scope";
import { type ExperienceCell, MONOLINE } from "./tables";

export interface Analysis {
  scope: Scope;
  /** The cells that the analysis runs on. */
  whole: Cells;
  /** The filing state's cells, where the territories are states. Otherwise the whole. */
  own: Cells;
  standard: Expr;
}

/** The types of policy that may be held at an IPMF limit in this run. */
export type Held = ReadonlyMap<string, { isHeld: Expr; scale: Expr }>;

export interface Run {
  sheet: Section;
  /** Counting from 1. Undefined for the run that the filing shows. */
  trial?: number;
  held?: Held;
}

/** One variable's table. */
export interface Relativities {
  variable: Variable;
  table: Table<string>;
  formula: Column<string>;
  credibility: Column<string>;
  weighted: Column<string>;
  balanced: Column<string>;
}

export interface Balanced {
  types: Relativities;
  groups: Relativities;
  territories?: Relativities;
  /** The balanced territory relativity of a cell of the whole. Rounded, except for an `All states` cell. */
  territoryOf(cell: ExperienceCell): Expr | undefined;
}

type Selecting = { description: string; selectedRelativity: OptionalInput; selectedCredibility?: OptionalInput };

export function relativities(analysis: Analysis, run: Run): Balanced {
  const { scope, whole, own, standard } = analysis;
  const { sheet, trial, held } = run;
  const standsForStates = scope.allStatesCells.length > 0;
  const fitted = fit(analysis, run, scope.isThreeWay && !standsForStates);
  const occurrencesIn = (cells: Cells, variable: Variable) => (level: string) =>
    cells.sum(variable, level, cells.occurrences);

  const list = (variable: Variable, heading: string, levels: Levels<Selecting>, figures: Figures): Relativities => {
    const section = sheet.section(heading);
    const choose = (what: string, level: string, selection: OptionalInput | undefined, calculated: Expr) =>
      trial
        ? (selection?.or(calculated) ?? calculated)
        : select(section, `${scope.name} ${what}, ${inSentence(heading)} ${level}`, FACTOR, selection, calculated);
    const table = levelTable(section, heading, levels);
    const formula = table.column("Bailey formula relativity", FACTOR, undefined, { note: "Selected, else the fit" });
    const occurrences = table.column("Five year occurrences", WHOLE, undefined, { unnumbered: true, note: "" });
    const credibility = table.column("Credibility", FACTOR, undefined, { note: "From the occurrences" });
    const weighted = table.column("Credibility-weighted relativity", FACTOR, undefined, {
      note: `= ${formula}^${credibility}`,
    });
    const balanced = table.column("Balanced relativity", FACTOR, undefined, { note: `= ${weighted} / divisor` });

    /** A held type of policy is priced as monoline, times its scale. */
    const unlessHeld = (column: Column<string>, level: string, figure: Expr, isScaled = true) => {
      const hold = variable === POLICY_TYPE ? held?.get(level) : undefined;
      if (!hold) return figure;
      return when(hold.isHeld.equals(1), isScaled ? column(MONOLINE).times(hold.scale) : column(MONOLINE), figure);
    };
    formula.fill((level) => {
      const chosen = choose("Bailey relativity", level, levels.get(level)?.selectedRelativity, figures.formula(level));
      return unlessHeld(formula, level, chosen);
    });
    occurrences.fill((level) => unlessHeld(occurrences, level, figures.occurrences(level), false));
    credibility.fill((level) => {
      const truncated = floorToStep(squareRootCredibility(occurrences(level), figures.standard), 0.001);
      const calculated = ifKnown([occurrences(level)], truncated, 0);
      return choose("credibility", level, levels.get(level)?.selectedCredibility, calculated);
    });
    weighted.fill((level) =>
      unlessHeld(weighted, level, onlyIf(credibility(level).isAbove(0), formula(level).toThe(credibility(level)), 1)),
    );
    return { variable, table, formula, credibility, weighted, balanced };
  };

  const ofType = occurrencesIn(whole, POLICY_TYPE);
  const withHeld = [...(held ?? [])].reduce(
    (total, [type, { isHeld }]) => total.plus(isHeld.times(ofType(type))),
    ofType(MONOLINE),
  );
  const types = list(POLICY_TYPE, "Type of policy", scope.policyTypes, {
    formula: (type) => fitted(POLICY_TYPE, type),
    occurrences: (type) => (type === MONOLINE ? withHeld : ofType(type)),
    standard,
  });
  const groups = list(CLASS_GROUP, "Class group", scope.classGroups, {
    formula: (group) => fitted(CLASS_GROUP, group),
    occurrences: occurrencesIn(whole, CLASS_GROUP),
    standard,
  });
  const ofState = standsForStates ? stateRelativity(own, types, groups, run) : undefined;
  const territories = scope.isThreeWay
    ? list(TERRITORY, scope.isByState ? "State" : "Territory", scope.territories, {
        formula: (level) => (!ofState ? fitted(TERRITORY, level) : level === scope.state ? ofState : literal(1)),
        occurrences: standsForStates
          ? (level) => (level === scope.state ? occurrencesIn(own, TERRITORY)(level) : NOTHING)
          : occurrencesIn(whole, TERRITORY),
        standard: scope.plan?.territoryStandard.or(standard) ?? standard,
      })
    : undefined;
  return { types, groups, territories, territoryOf: balance(analysis, run, [types, groups, territories ?? []].flat()) };
}

interface Figures {
  formula(level: string): Expr;
  occurrences(level: string): Expr;
  standard: Operand;
}

function fit({ scope, whole }: Analysis, { sheet, trial, held }: Run, hasTerritories: boolean) {
  const ofRun = trial ? `, run ${trial}` : "";
  const title = `${scope.name}: sweeps of the Bailey fit${ofRun}`;
  const working = sheet.filing.workings.exhibit(`${scope.tab} fit${ofRun}`, title);
  const cells = whole.rows.map((cell) => ({ ...cell, weight: whole.weight(cell), relativity: whole.relativity(cell) }));
  return minimumBiasFit<Keys & FitCell>(working, {
    name: `${scope.name}${ofRun}: the Bailey fit`,
    method: "balance",
    cells,
    variables: [CLASS_GROUP, ...(hasTerritories ? [TERRITORY] : []), POLICY_TYPE],
    holding: held && { variable: POLICY_TYPE, into: MONOLINE, levels: held },
  }).relativity;
}

/** One update of the fit on the state's own cells, given the relativities of all states together. */
function stateRelativity(own: Cells, types: Relativities, groups: Relativities, run: Run): Expr {
  const others = own.table.column(
    "Other relativities",
    FACTOR,
    (cell) => types.formula(cell.policyType).times(groups.formula(cell.classGroup)),
    { group: run.trial ? `Run ${run.trial}` : undefined },
  );
  return ratio(own.mean(own.relativity), own.mean(others), 1);
}

/** Changes by class group and by territory, after capping, and the statewide change that they come to. */
import { type Expr, literal } from "../../../formula/expr";
import { weightedMean } from "../../../formula/lists";
import { onePlus } from "../../../formula/math";
import type { OptionalInput } from "../../../tables/inputs";
import { type Cell, inSentence } from "../../../workbook/cell";
import { CHANGE, WHOLE } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Column, Table } from "../../../workbook/table";
import { CLASS_GROUP, type Cells, TERRITORY, type Variable } from "./cells";
import type { Classes } from "./classes";
import type { Changes, Spread } from "./monoline";
import type { Analysis, Balanced } from "./relativities";
import { asChange, type Levels, levelTable, select } from "./scope";

export interface Statewide {
  /** The state's aggregate loss costs in the latest year. */
  lossCosts: Expr;
  indicated: Expr;
  selected: Expr;
}

export interface Spreading {
  analysis: Analysis;
  balanced: Balanced;
  spread: Spread;
  achieved: Classes["achieved"];
}

/** Three roundings to 0.001 lie between a class group's selected change and the subline's. */
const ROUNDING = 0.002;

export function stateChanges(sheet: Section, { analysis, spread, achieved }: Spreading): Statewide {
  const { scope, whole } = analysis;
  const list = (
    variable: Variable,
    levels: Levels<{ description: string; afterCapping: OptionalInput }>,
    changes: Changes,
  ) => {
    const section = sheet.section(`By ${inSentence(variable.name)}`);
    const table = levelTable(section, variable.name, levels);
    const weights = lossCostsOf(table, "Aggregate loss costs", whole, variable);
    const indicated = table.column("Indicated change", CHANGE, changes.indicated);
    const selected = table.column("Selected change", CHANGE, changes.selected);
    const ofClasses = achieved?.[variable === TERRITORY ? "byTerritory" : "byGroup"];
    const afterCapping = (level: string) => {
      const calculated = ofClasses ? asChange(ofClasses(level, onePlus(selected(level)))) : selected(level);
      const label = `${scope.name} change after capping, ${inSentence(variable.name)} ${level}`;
      return select(section, label, CHANGE, levels.get(level)?.afterCapping, calculated);
    };
    const capped = table.column("Change after capping", CHANGE, afterCapping, {
      strong: true,
      note: `Selected, else ${ofClasses ? "from the classes" : selected}`,
    });
    const total = table.footer("Total");
    const lossCosts = total.sum(weights);
    total.set(indicated, spread.indicated);
    total.set(selected, spread.selected);
    chart(table, `Change by ${inSentence(variable.name)}`, [indicated, capped]);
    const mean = (column: Column<string>) => meanChange(column, weights, lossCosts);
    return {
      lossCosts,
      setTotal: (change: Expr) => total.set(capped, change),
      selected: mean(selected),
      capped: mean(capped),
    };
  };

  const groups = list(CLASS_GROUP, scope.classGroups, spread.byGroup);
  const afterCapping = groups.setTotal(groups.capped);
  if (spread.byTerritory) list(TERRITORY, scope.territories, spread.byTerritory).setTotal(afterCapping);
  const label = `${scope.name}: the class groups' selected changes average to the subline's`;
  sheet.filing.reconcile(
    label,
    CHANGE,
    groups.selected,
    spread.selected,
    onePlus(spread.selected)
      .over(onePlus(spread.indicated))
      .plus(1)
      .times(ROUNDING / 2),
  );
  return { lossCosts: groups.lossCosts, indicated: spread.indicated, selected: spread.selected };
}

export function multistateChanges(section: Section, { analysis, balanced, spread, achieved }: Spreading): Statewide {
  const { scope, whole, own } = analysis;
  const { name, classGroups, isByState } = scope;
  const table = levelTable(section, "Class group", classGroups);
  const total = table.footer("Total");

  const multistate = isByState ? undefined : lossCostsOf(table, "Multistate aggregate loss costs", whole, CLASS_GROUP);
  if (multistate) {
    total.sum(multistate);
    total.set(table.column("Indicated multistate change", CHANGE, spread.byGroup.indicated), spread.overall);
  }
  const weights = multistate
    ? table.column(
        "State aggregate loss costs",
        WHOLE,
        (group) => classGroups.get(group)?.stateLossCosts.or(multistate(group)) ?? multistate(group),
      )
    : lossCostsOf(table, "State aggregate loss costs", own, CLASS_GROUP);
  const lossCosts = total.sum(weights);

  const indicated = table.column("Indicated statewide change", CHANGE, undefined, {
    note: `Selected, else ${isByState ? "from the relativities" : "the next column at the indicated level"}`,
  });
  const afterCapping = (group: string) => {
    const uncapped = spread.toSelected(spread.factor(group).round(3));
    const calculated = asChange(achieved?.byGroup(group, uncapped) ?? uncapped);
    const label = `${name} change after capping, class group ${group}`;
    return select(section, label, CHANGE, classGroups.get(group)?.afterCapping, calculated);
  };
  const selected = table.column("Selected statewide change", CHANGE, afterCapping, {
    strong: true,
    note: `Selected, else ${achieved ? "from the classes, after capping" : "from the relativities"}`,
  });
  indicated.fill((group) => {
    const atIndicated = onePlus(selected(group)).times(onePlus(spread.indicated)).over(onePlus(spread.selected));
    const calculated = asChange(isByState ? spread.factor(group) : atIndicated);
    const label = `${name} statewide indication, class group ${group}`;
    return select(section, label, CHANGE, classGroups.get(group)?.selectedIndication, calculated);
  });
  const overall = (column: Column<string>, level: Cell) =>
    total.set(column, isByState ? level : meanChange(column, weights, lossCosts));
  const statewide = {
    lossCosts,
    indicated: overall(indicated, spread.indicated),
    selected: overall(selected, spread.selected),
  };
  section.note(
    isByState ? "The totals are the state's monoline changes." : `Statewide totals are weighted by ${weights}.`,
  );
  chart(table, "Statewide change by class group", [indicated, selected]);

  // The relative change analysis closes its class groups with the same two columns.
  const analysed = balanced.groups.table;
  const footer = analysed.footer("Overall");
  footer.set(spread.byGroup.indicated, spread.overall);
  footer.set(analysed.column(indicated.heading, CHANGE, indicated), statewide.indicated);
  footer.set(analysed.column(selected.heading, CHANGE, selected, { strong: true }), statewide.selected);
  return statewide;
}

/** The mean of changes is rounded as a factor, which matters at a tie. */
export function meanOfChanges(changes: Expr[], weights: Expr[], total: Expr): Expr {
  return asChange(onePlus(weightedMean(changes, weights, { total, ifNoWeight: 0 })));
}

function meanChange(changes: Column<string>, weights: Column<string>, total: Expr): Expr {
  return meanOfChanges(changes.cells, weights.cells, total);
}

function lossCostsOf(table: Table<string>, heading: string, cells: Cells, variable: Variable): Column<string> {
  return table.column(heading, WHOLE, (level) => cells.weightOf(variable, level) ?? literal(0), {
    note: "Latest year",
  });
}

function chart({ section, columns }: Table<string>, title: string, changes: Column<string>[]): void {
  const series = changes.map(({ heading, cells }) => ({ name: heading, values: cells }));
  section.chart({ type: "column", title, categories: columns[0]?.cells ?? [], series });
}

/** From the monoline-multiline indication to the monoline change of each class group and territory. */
import { type Expr, literal } from "../../../formula/expr";
import { onePlus } from "../../../formula/math";
import { rankFromLowest } from "../../../formula/rank";
import { numberText, words } from "../../../formula/text";
import type { Cell } from "../../../workbook/cell";
import { CHANGE, decimals, FACTOR, PLAIN } from "../../../workbook/formats";
import type { Lines, Section } from "../../../workbook/section";
import type { Column } from "../../../workbook/table";
import { CLASS_GROUP, TERRITORY } from "./cells";
import type { Analysis, Balanced, Relativities } from "./relativities";
import { asChange, type Scope, select } from "./scope";
import { MONOLINE } from "./tables";

/** The change that the class loss costs are to achieve. */
export interface Level {
  indicated: Cell;
  selected: Cell;
  /** A three-decimal indicated factor, moved in the proportion of the selected change to the indicated one. */
  toSelected(factor: Expr): Expr;
}

export interface Monoline extends Level {
  /** The indicated factor of a class group in a territory. Either may be one without experience. */
  factor(group: string, territory?: string): Expr;
  /** A class group's indicated factor over that of the whole analysis, both unrounded. */
  relativeChange(group: string): Expr;
}

export interface Spread extends Monoline {
  /** The indicated change of the whole analysis, which for a subline by state is not the state's. */
  overall: Cell;
  byGroup: Changes;
  byTerritory?: Changes;
}

export interface Changes {
  indicated: Column<string>;
  /** Absent for a multistate subline, whose statewide changes wait for its classes. */
  selected?: Column<string>;
}

/** For a subline with no relative change analysis: every class group takes the indication. */
export function evenChange(section: Section, scope: Scope, indication: Expr): Monoline {
  const level = selectLevel(section.lines(), scope, indication, "The monoline-multiline indication");
  return { ...level, factor: () => indication, relativeChange: () => literal(1) };
}

export function monolineChanges(section: Section, analysis: Analysis, balanced: Balanced, indication: Expr): Spread {
  const { scope, whole, own } = analysis;
  const { types, groups, territories } = balanced;
  const lines = section.lines();
  const given = lines.line("Monoline-multiline indication", FACTOR, indication);

  const factorWith = (group: string, territory: Expr | undefined) => {
    const relativities = [types.balanced(MONOLINE), groups.balanced.find(group) ?? []].flat();
    const times = (factors: Expr[]) => factors.reduce((a, b) => a.times(b), given);
    if (!territories) return times(relativities).round(3);
    return times([relativities.map((each) => each.round(3)), territory ?? []].flat());
  };
  const factor = (group: string, territory = "") =>
    factorWith(group, territories?.balanced.find(scope.isByState ? scope.state : territory)?.round(3));
  const ofWhole = whole.table.column("Monoline change", decimals(5), (cell) =>
    factorWith(cell.classGroup, balanced.territoryOf(cell)),
  );
  const ofOwn =
    own === whole ? ofWhole : own.table.column("Monoline change", decimals(5), (cell) => factor(cell.classGroup));

  const meanOfWhole = whole.total.set(ofWhole, whole.mean(ofWhole));
  const note = "Mean over the cells";
  const multistate = scope.isByState
    ? lines.line("Indicated multistate monoline change", CHANGE, asChange(meanOfWhole), { note })
    : undefined;
  const level = multistate
    ? selectLevel(lines, scope, own.mean(ofOwn), "Mean over the state's cells")
    : selectLevel(lines, scope, meanOfWhole, note);
  const overall = multistate ?? level.indicated;
  const ofPlace = territories ? `, of its ${scope.isByState ? "state" : "territory"}` : "";
  section.note(
    `A cell's monoline change is ${given} × the balanced relativities of monoline${ofPlace} and of its class group. ` +
      "Every mean is weighted by latest-year aggregate loss costs, over all types of policy.",
  );

  const changes = ({ table }: Relativities, mean: (level: string) => Expr): Changes => {
    const heading = scope.isMultistate ? "Indicated multistate change" : "Indicated change";
    const indicated = table.column(heading, CHANGE, (code) => asChange(mean(code)), { note: "Mean of its cells" });
    if (scope.isMultistate) return { indicated };
    const toSelected = (code: string) => asChange(level.toSelected(onePlus(indicated(code))));
    const selected = table.column("Selected change", CHANGE, toSelected, {
      note: `${indicated}, at the selected level`,
      strong: true,
    });
    const footer = table.footer("Overall");
    footer.set(indicated, level.indicated);
    footer.set(selected, level.selected);
    return { indicated, selected };
  };
  const ofGroup = (group: string) => whole.meanOf(CLASS_GROUP, group, ofWhole, factorWith(group, undefined));
  const ofTerritory = (territory: string) => whole.meanOf(TERRITORY, territory, ofWhole, factor("", territory));
  const byGroup = changes(groups, ofGroup);
  if (territories && scope.isByState) rankStates(territories, scope, level);
  return {
    ...level,
    factor,
    relativeChange: (group) => ofGroup(group).over(meanOfWhole).round(3),
    overall,
    byGroup,
    byTerritory: territories && !scope.isByState ? changes(territories, ofTerritory) : undefined,
  };
}

function selectLevel(lines: Lines, scope: Scope, factor: Expr, note: string): Level {
  const change = `${scope.hasMultistateLossCosts ? "multistate" : "statewide"} monoline change`;
  const indicated = lines.line(`Indicated ${change}`, CHANGE, asChange(factor), { note });
  const chosen = select(lines.section, `${scope.name} ${change}`, CHANGE, scope.plan?.selectedChange, indicated);
  const selected = lines.line(`Selected ${change}`, CHANGE, chosen, { strong: true });
  return { indicated, selected, toSelected: (each) => each.times(onePlus(selected)).over(onePlus(indicated)) };
}

/** A live rank stands in for sorting the states, which no formula could keep up. */
function rankStates({ table, balanced }: Relativities, { name, state }: Scope, level: Level): void {
  const rank = table.column("Rank from lowest", PLAIN, (each) => rankFromLowest(balanced(each), balanced.cells));
  table.column("Indicated change", CHANGE, undefined, { note: "" }).set(state, level.indicated);
  table.column("Selected change", CHANGE, undefined, { note: "", strong: true }).set(state, level.selected);
  table.section.filing.summary.note(
    words`${name}: ${state}'s balanced relativity is ${numberText(balanced(state), 3)}, which ranks ${rank(state)} from the lowest of ${table.rows.length}.`,
  );
}

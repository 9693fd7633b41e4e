/** From each subline's monoline-multiline indication to its class loss costs and the summary of changes. */
import type { Data } from "../../../tables/data";
import type { Filing } from "../../../workbook/filing";
import { CHANGE } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Parts, SublineIndication } from "../contract";
import { cautionOnSelections, cautionOnShortfall } from "./cautions";
import { Cells } from "./cells";
import { multistateChanges, stateChanges } from "./changes";
import type { ClassLossCost } from "./classes";
import { experienceSummary } from "./experience";
import { relativitiesWithinLimits } from "./ipmfs";
import { manualPages } from "./manual";
import { evenChange, monolineChanges } from "./monoline";
import { premisesLossCosts } from "./premises";
import { productsByClass, type ProductsLossCost, productsLossCosts } from "./products";
import type { Analysis } from "./relativities";
import { type Scope, scopeOf } from "./scope";
import { type Distributed, summary } from "./summary";

export { DISTRIBUTION_TABLES } from "./tables";
export { validateDistribution } from "./validate";

export function distribute(filing: Filing, data: Data, parts: Parts, indications: SublineIndication[]): void {
  // The summaries lead their part, though the classes after them are calculated first.
  const statewide = parts.classes.exhibit("Statewide changes", "Statewide changes");
  const sublines = indications.map((indication) => {
    const scope = scopeOf(data, indication.subline);
    const sheet = parts.classes.exhibit(`${scope.tab} changes`, `${scope.name}: changes in loss costs`);
    return { scope, indication, sheet };
  });

  const premises: ClassLossCost[][] = [];
  const products: ProductsLossCost[][] = [];
  const distributed = sublines.map(({ scope, indication, sheet }): Distributed => {
    const analysed = scope.cells.length > 0 ? relativeChange(data, parts, scope, indication) : undefined;
    const monoline = analysed?.spread ?? evenChange(indication.section, scope, indication.factor);
    const ofPremises = scope.premisesClasses.length > 0 ? premisesLossCosts(data, parts, scope, monoline) : undefined;
    const ofProducts = scope.productsClasses.length > 0 ? productsLossCosts(data, parts, scope, monoline) : undefined;
    premises.push(ofPremises?.lossCosts ?? []);
    products.push(ofProducts?.lossCosts ?? []);
    const classes = ofPremises ?? ofProducts;
    cautionOnSelections(filing, scope);
    cautionOnShortfall(filing, scope, classes, monoline.selected);

    if (!analysed) {
      const { indicated, selected } = monoline;
      const { lossCosts } = indication;
      return { scope, indication, lossCosts, indicated, selected, hasStateWeight: !scope.isMultistate };
    }
    const achieved = classes?.achieved;
    const changes = (scope.isMultistate ? multistateChanges : stateChanges)(sheet, { ...analysed, achieved });
    const closing = indication.section.lines();
    if (scope.isMultistate) closing.line("Indicated multistate monoline change", CHANGE, analysed.spread.overall);
    closing.line("Indicated statewide monoline change", CHANGE, changes.indicated);
    closing.line("Selected statewide monoline change", CHANGE, changes.selected, { strong: true });
    const hasStateWeight =
      !scope.hasMultistateLossCosts || [...scope.classGroups.values()].some((row) => row?.stateLossCosts.isMade);
    return { scope, indication, ...changes, hasStateWeight };
  });

  productsByClass(parts, products.flat());
  summary(filing, statewide, distributed);
  manualPages(filing, data, parts.pages, [...premises.flat(), ...products.flat()]);
}

function relativeChange(data: Data, parts: Parts, scope: Scope, indication: SublineIndication) {
  const { name, tab } = scope;
  const exhibit = parts.relativeChange.exhibit(`${tab} relative change`, `${name}: relative change analysis`);
  const analysis = analysisOf(exhibit, data, scope);
  const balanced = relativitiesWithinLimits(analysis, exhibit);
  const spread = monolineChanges(exhibit, analysis, balanced, indication.factor);
  const experience = parts.relativeChange.exhibit(`${tab} experience`, `${name}: summary of experience`);
  experienceSummary(experience, analysis, balanced);
  return { analysis, balanced, spread };
}

function analysisOf({ filing }: Section, data: Data, scope: Scope): Analysis {
  const { name, tab, plan, cells, allStatesCells, state } = scope;
  const sheet = filing.workings.exhibit(`${tab} cells`, `${name}: cells of the relative change analysis`);
  const whole = new Cells(sheet, allStatesCells.length > 0 ? allStatesCells : cells);
  const inState = cells.filter((cell) => cell.territory === state);
  const own = scope.isByState ? new Cells(sheet.section(state), inState, whole) : whole;
  if (!plan) throw new Error(`${name} has cells but no row in Distribution.`);
  return { scope, whole, own, standard: data.need(plan.standard, `${name} has experience by cell`) };
}

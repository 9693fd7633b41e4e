/** Says on Checks where selections stand in the way of the calculation. */
import type { Expr } from "../../../formula/expr";
import { percentText, words } from "../../../formula/text";
import type { OptionalInput } from "../../../tables/inputs";
import type { Filing } from "../../../workbook/filing";
import type { Classes } from "./classes";
import type { Scope } from "./scope";

export function cautionOnSelections(filing: Filing, scope: Scope): void {
  const { name, plan, hasMultistateLossCosts } = scope;
  const [types, groups, territories] = [
    [...scope.policyTypes.values()],
    [...scope.classGroups.values()],
    [...scope.territories.values()],
  ];
  const caution = (selections: (OptionalInput | undefined)[], text: string) => {
    if (selections.some((selection) => selection?.isMade)) filing.caution(`${name}, as of the build: ${text}`);
  };

  caution(
    [...types, ...groups, ...territories].map((row) => row?.selectedRelativity),
    "Bailey relativities are selected. Those do not follow the experience ratios of the cells.",
  );
  caution(
    [plan?.selectedChange],
    "the monoline change is selected, so the level of the class loss costs does not follow the indication.",
  );
  caution([plan?.buildBack], "the build-back factor is selected, so it does not follow the caps or the classes.");
  caution(
    scope.bases.map((row) => row.selected),
    "current base loss costs are selected. Those do not follow the classes' current loss costs, which then only set the caps.",
  );
  caution(
    [...groups, ...territories].map((row) => row?.afterCapping),
    hasMultistateLossCosts
      ? "changes after capping are selected by class group, and the statewide change is their average. So the " +
          "Summary does not follow this subline's indication, though its class loss costs do. Clear Selected change " +
          "after capping in Class groups to restore the flow."
      : "changes after capping are selected. They do not follow the class loss costs, and no other figure rests on them.",
  );
  caution(
    groups.map((row) => row?.selectedIndication),
    "statewide indications are selected by class group. Those do not follow the subline's indication.",
  );
}

/** One pass of build-back cannot move the classes that are held at a cap, so tight caps leave a gap. */
export function cautionOnShortfall(filing: Filing, scope: Scope, classes: Classes | undefined, selected: Expr): void {
  if (!classes?.hasExposures || !classes.achieved || scope.hasMultistateLossCosts) return;
  const [found, wanted] = [percentText(classes.achieved.overall), percentText(selected)];
  filing.caution(
    words`${scope.name}: on their exposures, the classes achieve a change of ${found} against the selected ${wanted}. Select a build-back factor to close any gap.`,
  );
}

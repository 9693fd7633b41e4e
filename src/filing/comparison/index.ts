import { sum } from "../../formula/lists";
import { oneIf, when } from "../../formula/logic";
import type { Data } from "../../tables/data";
import type { Filing } from "../../workbook/filing";
import { WORDS } from "../../workbook/formats";
import { watchFigures } from "../watch";
import { groupsOf, numberOrNothing, type Rerun, restater } from "./restate";
import { sideBySide, unmatched } from "./side-by-side";
import { type Compared, restatements, walk } from "./walk";

/** The Comparison sheet. Re-running a review gives values, not formulas, so any edit to an input makes them stale. */
export function addComparison(filing: Filing, data: Data, prior: Filing, rerun: Rerun): void {
  const sheet = filing.front.exhibit("Comparison", "Comparison with the prior review");
  const isStale = sum(watchFigures(filing, data)).isAbove(0);
  filing.statuses.push({ label: "The comparison is stale", flag: oneIf(isStale) });
  const warning = when(isStale, "STALE: an input has changed. Rebuild to refresh them.", "Up to date");
  sheet.note(
    `Prior review: ${prior.masthead.title}. Its figures, the restatements and the walk are values as of the build.`,
  );
  sheet.lines().line("Values as of the build", WORDS, warning, { unnumbered: true, strong: true });

  sideBySide(sheet.section("Side by side"), filing, prior);
  const priorChanges = new Map(prior.outcomes.map(({ label, indicated }) => [label.toLowerCase(), indicated?.number]));
  const rows = filing.outcomes.flatMap(({ label, indicated, total = false }): Compared | [] => {
    const [current, before] = [indicated?.number, priorChanges.get(label.toLowerCase())].map(numberOrNothing);
    return current === undefined || before === undefined ? [] : { label, total, current, prior: before };
  });
  const groups = groupsOf(filing, prior);
  const restated = restater(filing, prior, rerun);
  if (groups.length > 0)
    restatements(sheet.section("The current indication, restated as of the build"), rows, groups, restated);
  walk(sheet.section("What moved the indication, as of the build"), rows, groups, restated);
  unmatched(sheet.section("In one review only"), filing, prior);
}

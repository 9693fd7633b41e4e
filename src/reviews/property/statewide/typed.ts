/** Amounts that are typed come already trended and follow nothing. Every reader of the filing is told which they are. */
import { dateLiteral } from "../../../formula/dates";
import type { Condition } from "../../../formula/expr";
import { sum } from "../../../formula/lists";
import { all, any, oneIf, when } from "../../../formula/logic";
import { dateText, words } from "../../../formula/text";
import type { OptionalInput } from "../../../tables/inputs";
import { PLAIN, WHOLE } from "../../../workbook/formats";
import type { Property } from "../context";
import type { Basis } from "./basis";

/** Returns whether the evaluation rests on any approximation. */
export function sayWhatIsTyped({ filing, settings }: Property, basis: Basis, isLargeLoss: boolean): Condition {
  const { years, sheet } = basis;
  const name = basis.coverage.coverage;
  const lines = basis.weights.section.lines();
  const options = { unnumbered: true, note: "" };
  const typed = (what: string, inputs: OptionalInput[]) => {
    const count = lines.line(
      `Years with ${what} typed`,
      PLAIN,
      sum(inputs.map((input) => oneIf(input.isFilled))),
      options,
    );
    const total = lines.line(
      `Total of the ${what} typed`,
      WHOLE,
      sum(inputs.map((input) => input.or(0))).round(),
      options,
    );
    return { some: count.isAbove(0), lacking: count.isBelow(years.length), isAsBuilt: total.equals(total.number) };
  };
  const costs = typed(
    "loss costs",
    years.map((year) => year.lossCosts),
  );
  const losses = typed(
    "losses",
    years.map((year) => (isLargeLoss ? year.loaded : year.trended)),
  );
  const which = (key: "some" | "lacking") =>
    when(costs[key], when(losses[key], "loss costs and losses", "loss costs"), "losses");

  const isApproximate = any([costs.lacking, losses.lacking]);
  sheet.note(
    when(
      isApproximate,
      words`APPROXIMATION: ${which("lacking")} that were left blank are estimated from average factors, on a working sheet. They are not worked record by record.`,
      "Loss costs and losses are taken as given, already trended for the effective date.",
    ),
  );

  const built = dateLiteral(settings.effectiveDate.number);
  const hasMoved = settings.effectiveDate.differsFrom(built);
  const isUntouched = any([costs, losses].map(({ some, isAsBuilt }) => all([some, isAsBuilt])));
  const flag = oneIf(all([hasMoved, isUntouched]));
  filing.statuses.push({ label: `${name}: typed amounts are for another effective date`, flag });

  const moved = when(hasMoved, words` THE EFFECTIVE DATE HAS CHANGED since the build, from ${dateText(built)}.`, "");
  const cure = isLargeLoss ? "Refresh them; loss costs may be cleared instead," : "Refresh them, or clear them";
  const stale = words`typed ${which("some")} are already trended, and will not follow a changed effective date, index, severity or premium trend, level history, incurred loss or unadjusted loss cost.${moved} ${cure} to have them approximated.`;
  const following = "loss costs and losses are all approximations, and follow the effective date and the indices.";
  const isTyped = any([costs.some, losses.some]);
  filing.caution(words`${name}: ${when(isTyped, stale, following)}`);
  if (isTyped.value === true) {
    filing.beyondRestating.push(
      `${name}: prior trend does not move the typed ${which("some").value}, which are already trended. The walk counts any change in their trend as experience.`,
    );
  }
  return isApproximate;
}

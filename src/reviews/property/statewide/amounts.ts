import type { LevelHistory } from "../../../exhibits/on-level";
import type { Condition, Expr } from "../../../formula/expr";
import { ifKnown, isNumber, ratio, when } from "../../../formula/logic";
import { DASH } from "../../../formula/value";
import type { OptionalInput } from "../../../tables/inputs";
import { itemAt } from "../../../tables/rows";
import { FACTOR, PERCENT, WHOLE, WORDS } from "../../../workbook/formats";
import type { Column } from "../../../workbook/table";
import { PROPERTY_TYPES } from "../columns";
import { type Property, shortName, type Year } from "../context";
import type { CoverageTrends } from "../trend";
import type { ExternalTrend } from "../trend/external";
import { type Basis, yearTable } from "./basis";
import { lossCostsStandIn, type StandIn, trendedLossesStandIn } from "./stand-ins";
import { EXCESS_METHODS } from "./tables";
import { sayWhatIsTyped } from "./typed";

/** As typed, or else approximated. */
export interface Amounts {
  /** A dash only under the large loss method, which does not use them. */
  trended: Column<Year>;
  lossCosts: Column<Year>;
  isApproximate: Condition;
}

export interface Sources {
  trends: CoverageTrends;
  external: ExternalTrend;
  history?: LevelHistory;
}

/** ISO's Tables 25 to 27 and 38 to 40. */
export function trendedAmounts(review: Property, basis: Basis, { trends, external, history }: Sources): Amounts {
  const { data, filing, parts } = review;
  const { coverage, years } = basis;
  const name = coverage.coverage;
  const isLargeLoss = coverage.excessMethod === EXCESS_METHODS.largeLoss;
  const workings = filing.workings.exhibit(
    `${shortName(coverage)} approximations`,
    `${name}: approximations for amounts left blank`,
  );
  const orStandIn = (input: OptionalInput, standIn: Expr, needs?: string) => {
    const figure = input.or(standIn);
    if (needs && Number.isNaN(figure.number)) {
      data.stop(input, `${input.spec.heading} is blank, and cannot be approximated.`, `Fill it in, or give ${needs}.`);
    }
    return figure;
  };

  const section = parts.averageTrend.shared("Average loss trend", "Average loss trend factors").section(name);
  const table = yearTable(section, years);
  const incurred = table.column("Incurred losses", WHOLE, (year) => year.incurred.shown());
  const losses = trendedLossesStandIn(workings, basis, trends, external);
  const forLosses = isLargeLoss ? undefined : "Incurred losses and a full year of Cost indices";
  const trended = table.column("Trended losses", WHOLE, (year) => orStandIn(year.trended, losses(year), forLosses), {
    note: "Input, else approximated",
  });
  table.column("Average trend factor", FACTOR, (year) => quotient(trended(year), incurred(year)), { strong: true });
  PROPERTY_TYPES.forEach((type, at) =>
    table.column(type.name, PERCENT, itemAt(basis.shares, at), { group: "Share of losses", note: "" }),
  );
  table.column("Source", WORDS, (year) => sourceOf(year.trended, trended(year)), { unnumbered: true, note: "" });

  const costs = lossCostsStandIn(workings, basis, trends, history);
  const forCosts =
    "Unadjusted loss costs, and Amount of insurance trend for this year and the one before, for each property type";
  const lossCosts = unadjustedExperience(review, basis, (year) => orStandIn(year.lossCosts, costs(year), forCosts));

  workings.note("These figures are used only for a year whose own amount is left blank.");
  return { trended, lossCosts, isApproximate: sayWhatIsTyped(review, basis, isLargeLoss) };
}

/** A ratio to zero is 0. */
export function quotient(numerator: Expr, denominator: Expr): Expr {
  return ifKnown([numerator, denominator], ratio(numerator, denominator, 0, 3));
}

function sourceOf(input: OptionalInput, figure: Expr) {
  return when(input.isFilled, "Input", when(isNumber(figure), "Approximation", DASH));
}

function unadjustedExperience({ parts }: Property, { coverage, years }: Basis, atCurrentLevel: StandIn): Column<Year> {
  const sheet = parts.experience.shared("Unadjusted experience", "Unadjusted experience");
  const table = yearTable(sheet.section(coverage.coverage), years);
  const unadjusted = table.column("Unadjusted loss costs", WHOLE, (year) => year.unadjusted.shown());
  const incurred = table.column("Incurred losses", WHOLE, (year) => year.incurred.shown());
  table.column("Experience ratio", FACTOR, (year) => quotient(incurred(year), unadjusted(year)), { strong: true });
  const lossCosts = table.column("Loss costs at current level", WHOLE, atCurrentLevel, {
    note: "Input, else approximated",
  });
  table.column("Source", WORDS, (year) => sourceOf(year.lossCosts, lossCosts(year)), { unnumbered: true, note: "" });
  return lossCosts;
}

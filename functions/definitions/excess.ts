import { excessMultiplier } from "../../src/methods/excess-multiplier";
import { at, columnsOf, sum } from "../../src/methods/lists";
import { NoAnswer } from "../../src/methods/no-answer";
import { normalLoss } from "../../src/methods/normal-loss";
import { longTermWindRatio, territoryWindProvisions, windAdjustedLosses } from "../../src/methods/wind-and-water";
import { itemOf, refuse } from "../cells";
import { define } from "../define";
import { NOT_NEGATIVE, number, optional, POSITIVE } from "../parameters";
import { beside, block, filledBeside, GAP, list, NEEDED, NIL, requireSize, series, shapedLike } from "../ranges";

const ANNUAL_FORMULA = { ...GAP, meaning: "That year takes the annual formula." };

export const WINDADJ = define({
  name: "WINDADJ",
  description: "Gives each year's total losses with its wind and water losses replaced by the long-term normal.",
  parameters: {
    windLosses: list("Each year's wind and water losses.", NOT_NEGATIVE, NIL),
    totalLosses: series("Each year's total losses, wind and water included.", NOT_NEGATIVE),
  },
  spills: true,
  calculate({ windLosses, totalLosses }) {
    const wind = beside(totalLosses, windLosses);
    requireWithin(windLosses.name, wind, totalLosses);
    return shapedLike(totalLosses, windAdjustedLosses(wind, totalLosses.values));
  },
  rules: [
    "A year's ratio is its wind and water losses over its other losses, to three places, and 0 where it has no other losses. The normal ratio is their plain mean, to three places.",
    "The adjustment is other losses times (normal ratio - the year's ratio), to the dollar. It is added to the total.",
  ],
  example: {
    inputs: { windLosses: [[10_000], [60_000], [22_000]], totalLosses: [[110_000], [180_000], [132_000]] },
    result: [[126_700], [152_040], [139_370]],
    places: 0,
  },
});

export const WINDTERR = define({
  name: "WINDTERR",
  description: "Shares a statewide wind and water provision among territories by their expected wind losses.",
  parameters: {
    windRatios: block(
      "Wind and water losses over other losses: a row per territory, a column per year.",
      NOT_NEGATIVE,
      NIL,
    ),
    otherLosses: series("Each territory's losses other than wind and water, over the latest five years.", NOT_NEGATIVE),
    provision: number("The year's statewide provision: adjusted total losses less other losses.", NOT_NEGATIVE),
    medianRatio: optional(
      number("The state's median yearly ratio, which sets the cap. No cap if omitted.", NOT_NEGATIVE),
    ),
  },
  spills: true,
  calculate({ windRatios: { name, rows }, otherLosses, provision, medianRatio }) {
    const runsAcross = rows.length !== otherLosses.size && at(rows, 0).length === otherLosses.size;
    const territories = runsAcross && (otherLosses.across || rows.length === 1) ? columnsOf(rows) : rows;
    requireSize(otherLosses, territories.length, "row of windRatios");
    const values = territories.map((yearly) => longTermWindRatio(yearly, medianRatio));
    const ratios = beside(otherLosses, { name, values, size: values.length, across: false });
    const expected = ratios.map((ratio, territory) => ratio * at(otherLosses.values, territory));
    if (sum(expected) === 0) throw new NoAnswer("No territory has both windRatios and otherLosses above 0.");
    return shapedLike(otherLosses, territoryWindProvisions(expected, provision));
  },
  rules: [
    "Given `medianRatio`, each yearly ratio is capped at 10 times the larger of it and 0.05. A territory's ratios are averaged over all the years and multiplied by its other losses. The provision is shared in proportion, unrounded.",
    "One list of long-term ratios may stand for the yearly ones. Add each result to the territory's other losses of the year; divide it by the average wind claim to get the wind claims to add.",
  ],
  example: {
    inputs: {
      windRatios: [
        [0.1, 0.3],
        [0.2, 2.5],
        [0, 0.2],
      ],
      otherLosses: [[400_000], [200_000], [400_000]],
      provision: 60_000,
      medianRatio: 0.1,
    },
    result: [[20_000], [30_000], [10_000]],
    places: 0,
  },
});

export const NORMALLOSS = define({
  name: "NORMALLOSS",
  description: "Gives the normal part of one loss, on ISO's large-loss curve.",
  parameters: {
    loss: number("The amount of the loss.", NOT_NEGATIVE),
    threshold: number("The amount up to which a loss is all normal.", POSITIVE),
    maximum: number("The amount that the normal part approaches as the loss grows.", POSITIVE),
  },
  spills: false,
  calculate({ loss, threshold, maximum }) {
    if (maximum < threshold) refuse("maximum", maximum, `no less than threshold, which is ${threshold}`);
    return normalLoss(loss, threshold, maximum);
  },
  rules: [
    "Above the threshold T, with maximum M, the normal part of a loss L is `M - (M - T)^2 / (L + M - 2T)`, unrounded. Bring T and M to the cost level of the loss first.",
  ],
  example: { inputs: { loss: 300_000, threshold: 50_000, maximum: 300_000 }, result: 175_000, places: 0 },
});

export const EXCESSMULT = define({
  name: "EXCESSMULT",
  description: "Gives the multiplier that loads normal losses for long-term state and regional excess losses.",
  parameters: {
    premiums: series("Each year's earned premium.", POSITIVE),
    losses: list("Each year's incurred losses.", NOT_NEGATIVE, NEEDED),
    cutoff: optional(
      number("The loss ratio above which a year's losses are excess. Needed unless normalLosses is given.", POSITIVE),
    ),
    stateLimit: optional(
      number("The limit on a year's state excess ratio. All excess is the state's if omitted.", POSITIVE),
    ),
    regionalComponent: optional(number("The region's excess load, such as 0.05. None if omitted.", NOT_NEGATIVE)),
    normalLosses: optional(
      list("Each year's normal losses, where worked month by month.", NOT_NEGATIVE, ANNUAL_FORMULA),
    ),
    stateExcessRatios: optional(
      list("Each year's state excess ratio, where worked month by month.", NOT_NEGATIVE, ANNUAL_FORMULA),
    ),
  },
  spills: false,
  calculate({ premiums, losses, normalLosses, stateExcessRatios, ...rules }) {
    if (rules.cutoff === undefined && !normalLosses) refuse("cutoff", null, "given, unless normalLosses is");
    const incurred = filledBeside(premiums, losses);
    const normal = normalLosses ? beside(premiums, normalLosses) : [];
    const stateExcess = stateExcessRatios ? beside(premiums, stateExcessRatios) : [];
    requireWithin("normalLosses", normal, { name: losses.name, values: incurred });
    const years = premiums.values.map((premium, year) => ({
      premium,
      losses: at(incurred, year),
      normalLosses: normal[year] ?? null,
      stateExcessRatio: stateExcess[year] ?? null,
    }));
    return excessMultiplier(years, rules);
  },
  rules: [
    "A year's normal losses are its losses up to `cutoff` times premium, to the dollar, or all of them if there is no cutoff. Its excess ratio X is its loss ratio less its normal loss ratio. With a `stateLimit`, the state's part is `limit * X / (X + limit)`.",
    "The state component is the sum of the state excess ratios over the sum of the normal ratios. The multiplier is (1 + state component) times (1 + regional component). As in ISO's exhibit, each of these ratios has three places.",
  ],
  example: {
    inputs: {
      premiums: [[1000], [1000], [1000], [1000]],
      losses: [[400], [3000], [500], [100]],
      cutoff: 1,
      stateLimit: 2,
      regionalComponent: 0.1,
    },
    result: 1.65,
    places: 3,
  },
});

function requireWithin(name: string, parts: (number | null)[], wholes: { name: string; values: number[] }): void {
  const index = parts.findIndex((part, year) => (part ?? 0) > at(wholes.values, year));
  if (index >= 0) refuse(itemOf(name, index), parts[index], `no more than ${itemOf(wholes.name, index)}`);
}

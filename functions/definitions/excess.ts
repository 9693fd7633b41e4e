import { at } from "../../src/methods/lists";
import { windAdjustedLosses } from "../../src/methods/wind-and-water";
import { itemOf, refuse } from "../cells";
import { define } from "../define";
import { NOT_NEGATIVE } from "../parameters";
import { beside, list, NIL, series, shapedLike } from "../ranges";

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

function requireWithin(name: string, parts: (number | null)[], wholes: { name: string; values: number[] }): void {
  const index = parts.findIndex((part, year) => (part ?? 0) > at(wholes.values, year));
  if (index >= 0) refuse(itemOf(name, index), parts[index], `no more than ${itemOf(wholes.name, index)}`);
}

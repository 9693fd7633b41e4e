import type { Expr } from "../../formula/expr";
import type { Row } from "../../tables/data";
import { groupBy, keyOf } from "../../tables/rows";
import { nameKey, wordKey } from "../../tables/spelling";
import { placesOf, type Rate } from "./rates";
import type { companyExposures } from "./tables";

export type Exposure = Row<typeof companyExposures>;

export interface Priced {
  row: Exposure;
  coverage: string;
  current: Expr;
  revised: Expr;
  places: number;
}

export interface Unpriced {
  row: Exposure;
  why: string;
}

/** Finds each exposure's rates. A statewide rate serves any territory. */
export function matchExposures(rows: Exposure[], rates: Rate[]): { priced: Priced[]; unpriced: Unpriced[] } {
  const placeKey = (name: string, territory: string) => keyOf(nameKey(name), nameKey(territory));
  const byPlace = groupBy(rates, ({ lossCost }) => placeKey(lossCost.class, lossCost.territory));
  const matches = rows.map((row): Priced | Unpriced => {
    const inPlace = [...new Set([row.territory, ""])].flatMap(
      (territory) => byPlace.get(placeKey(row.class, territory)) ?? [],
    );
    const [rate, another] = inPlace.filter(
      ({ lossCost }) => !row.coverage || wordKey(lossCost.coverage) === wordKey(row.coverage),
    );
    if (!rate) return { row, why: "No loss cost has this class, coverage and territory" };
    if (another) return { row, why: "Several coverages fit: name one" };
    const { lossCost, current, revised } = rate;
    if (!revised) return { row, why: "No multiplier covers it" };
    if (!current) return { row, why: "The review has no current loss cost for it" };
    return { row, coverage: lossCost.coverage, current, revised, places: placesOf(lossCost) };
  });
  return { priced: matches.filter((each) => "revised" in each), unpriced: matches.filter((each) => "why" in each) };
}

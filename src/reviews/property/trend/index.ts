import type { Expr } from "../../../formula/expr";
import { PROPERTY_TYPES, type PropertyType } from "../columns";
import type { Coverage, Property } from "../context";
import type { Basis } from "../statewide/basis";
import { type Adjustment, lossTrendAdjustments } from "./adjustments";
import { type ExternalTrend, externalTrend, FINE_CHANGE } from "./external";
import { exposureTrend, type Growth, premiumTrend } from "./premium";

/** One coverage's trends for one property type. */
export interface Trend extends Adjustment {
  external?: Expr;
  premium: Growth;
}

export type CoverageTrends = (type: PropertyType) => Trend;
export type Trends = ReturnType<typeof trendExhibits>;

export function trendExhibits(review: Property, bases: Basis[]) {
  const external = externalTrend(review);
  const adjustments = lossTrendAdjustments(review, bases, external);
  const exposure = exposureTrend(review);
  return {
    external,
    exposure,
    /** Adds the coverage's premium trend exhibit. */
    of(coverage: Coverage): CoverageTrends {
      const premium = premiumTrend(review, coverage, exposure);
      const rates = new Map(PROPERTY_TYPES.map((type) => [type, assumedRate(review, coverage, type, external)]));
      return (type) => ({ ...adjustments(coverage, type), external: rates.get(type), premium: premium(type) });
    },
  };
}

function assumedRate({ filing }: Property, { coverage }: Coverage, type: PropertyType, external: ExternalTrend) {
  const rate = external.rate(type);
  const label = `${type.name} external trend`;
  return rate && filing.assume({ group: "Trend", coverage, label, format: FINE_CHANGE }, rate);
}

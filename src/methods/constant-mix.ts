import { at, columnsOf, mean, type Observation, sum } from "./lists";
import { NoAnswer } from "./no-answer";

type YearsByType = readonly (readonly number[])[];

/** Each year's severity, had every type of loss its mean share of claims. A year without claims has none. */
export function severitiesAtConstantMix(claims: YearsByType, losses: YearsByType): Observation[] {
  const years = claims.filter((counts) => sum(counts) > 0);
  if (years.length === 0) throw new NoAnswer("claims holds nothing above 0.");
  const shares = columnsOf(years.map((counts) => counts.map((count) => count / sum(counts)))).map(mean);
  return claims.map((counts, year) => {
    if (sum(counts) === 0) return null;
    const parts = counts.map((count, type) => {
      const share = at(shares, type);
      if (share === 0) return 0;
      if (count > 0) return (share * at(at(losses, year), type)) / count;
      throw new NoAnswer(
        `claims, row ${year + 1}, column ${type + 1} has none, so that type of loss has no severity that year. ` +
          "Merge it with another type.",
      );
    });
    return sum(parts);
  });
}

import { bestThreeOfFive } from "./best-three-of-five";
import { eachStep, type Triangle } from "./link-ratios";
import { at, observed, roundIfAsked, sum } from "./lists";
import { NoAnswer } from "./no-answer";

/**
 * For each age, the ALAE still to come as a share of ultimate indemnity. ALAE is added to, not multiplied, as a young
 * year may have reported next to none.
 */
export function cumulativeAlaeFactors(alae: Triangle, ultimateIndemnity: readonly number[], digits?: number): number[] {
  const percentages = eachStep(alae, (age) =>
    observed(
      alae.map((amounts, year) => {
        const [earlier, later, base] = [at(amounts, age), at(amounts, age + 1), at(ultimateIndemnity, year)];
        return earlier === null || later === null || base === 0 ? null : (later - earlier) / base;
      }),
    ),
  );
  if (percentages.every((column) => column.length === 0)) {
    throw new NoAnswer("alae has no year with two ages running and an ultimateIndemnity above 0.");
  }
  const averages = percentages.map((column) => (column.length === 0 ? 0 : bestThreeOfFive(column)));
  return at(alae, 0).map((_, age) => roundIfAsked(sum(averages.slice(age)), digits));
}

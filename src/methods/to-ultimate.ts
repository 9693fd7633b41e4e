import { product, roundIfAsked } from "./lists";

/** Each product is rounded once: chaining rounded factors to ultimate misses ISO's figures. */
export function factorsToUltimate(factors: readonly number[], tail = 1, digits?: number): number[] {
  return factors.map((_, age) => roundIfAsked(product(factors.slice(age)) * tail, digits));
}

/**
 * ISO's modified Bondy method assumes that development dies away as it did between the last two factors, which are
 * `before` and `last` here. This is the ratio that it expects next.
 */
export function bondyFill(before: number, last: number): number {
  const isDyingAway = (before > last && last > 1) || (0 < before && before < last && last < 1);
  return isDyingAway ? last ** (Math.log(last) / Math.log(before)) : last;
}

/** Development that dies away more slowly than this is taken to do so at this rate. */
export const SLOWEST_DECAY = 0.8;
/** 0.8 + 0.8² + 0.8³ + ... */
export const LARGEST_EXPONENT = 4;

/** All the development after the last factor. `bondyTail([1.002, 1.002])` is 1.008 to three places. */
export function bondyTail(factors: readonly number[]): number {
  const [before = 0, last = 0] = factors.slice(-2);
  if (before <= 0 || last <= 0) return 1;
  const decay = Math.log(last) / Math.log(before);
  return last ** (decay > 0 && decay < SLOWEST_DECAY ? decay / (1 - decay) : LARGEST_EXPONENT);
}

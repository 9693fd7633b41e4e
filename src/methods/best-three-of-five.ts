import { at, mean } from "./lists";

export const BEST_THREE_OF_FIVE = { latest: 5, drop: 1 };

/**
 * ISO's average: of the latest five values, oldest first, one highest and one lowest go. Fewer than five all stay.
 * `bestThreeOfFive([9, 1, 2, 3, 4, 8])` is 3.
 */
export function bestThreeOfFive(values: readonly number[]): number {
  const { latest, drop } = BEST_THREE_OF_FIVE;
  const window = values.slice(-latest);
  return mean(window.length < latest ? window : withoutExtremes(window, drop, (value) => value));
}

/** Drops `count` items at each end, unless none would remain. Of equal items, the later one ranks higher. */
export function withoutExtremes<T>(items: readonly T[], count: number, size: (item: T) => number): readonly T[] {
  if (count === 0 || items.length <= 2 * count) return items;
  if (count > 1) return [...items].sort((a, b) => size(a) - size(b)).slice(count, -count);
  // The usual case needs no sorting, which would be most of a triangle's cost.
  let [lowest, highest] = [0, 0];
  const sizes = items.map(size);
  sizes.forEach((each, index) => {
    if (each < at(sizes, lowest)) lowest = index;
    if (each >= at(sizes, highest)) highest = index;
  });
  return items.filter((_, index) => index !== lowest && index !== highest);
}

import { inMonths } from "./months";

export interface LevelChange {
  date: number;
  change: number;
}

/**
 * The parallelogram method: the level after all the changes, over the average level earned in each year. Policies are
 * written evenly, and a change reaches those written from its date on.
 */
export function onLevelFactors(changes: readonly LevelChange[], yearEndings: readonly number[], termMonths = 12) {
  const history = changes.map(({ date, change }) => ({ start: inMonths(date), change }));
  history.sort((a, b) => a.start - b.start);
  return yearEndings.map((yearEnding) => {
    const end = inMonths(yearEnding + 1);
    let [level, earnedLevel] = [1, 1];
    for (const { start, change } of history) {
      const share = (monthsEarned(end - start, termMonths) - monthsEarned(end - 12 - start, termMonths)) / 12;
      earnedLevel += level * change * share;
      level *= 1 + change;
    }
    return level / earnedLevel;
  });
}

/** The months of the whole book's exposure that were earned at the new level, `elapsed` months after a change. */
function monthsEarned(elapsed: number, term: number): number {
  if (elapsed <= 0) return 0;
  return elapsed < term ? elapsed ** 2 / (2 * term) : elapsed - term / 2;
}

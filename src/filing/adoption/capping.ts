import { scaledGap } from "../../formula/distance";
import type { Expr } from "../../formula/expr";
import { clamp } from "../../formula/lists";
import { when } from "../../formula/logic";
import { abs, onePlus, sqrt } from "../../formula/math";
import type { Row } from "../../tables/data";
import { firstOf, indices, lastOf } from "../../tables/rows";
import { CENTS, CHANGE, decimals, PLAIN, WHOLE, WORDS } from "../../workbook/formats";
import type { Filing } from "../../workbook/filing";
import type { Section } from "../../workbook/section";
import type { Premiums } from "./book";
import type { premiumCaps } from "./tables";

/** The factor is sought between these. Each step halves the range, so the last is good to twelve digits. */
const SEARCH = { low: 0.01, high: 100, steps: 45 };
const FINE = decimals(9);

/**
 * Holds each row's change within the caps, and scales all rows until the book reaches its target. One pass would fall
 * short, since scaling pushes further rows into the caps.
 */
export function capPremiums(section: Section, premiums: Premiums, caps: Row<typeof premiumCaps>): Premiums {
  const { table, before, after, totalBefore, totalAfter } = premiums;
  const lines = section.lines();
  const upper = lines.line("Largest increase", CHANGE, caps.upper);
  const lower = lines.line("Largest decrease", CHANGE, caps.lower.shown(-1));
  const uncapped = when(totalBefore.isAbove(0), totalAfter.over(totalBefore).minus(1), 0);
  const target = lines.line("Target change", CHANGE, caps.target.or(uncapped), {
    note: "Input, else the change before capping",
  });
  const wanted = lines.line("Target premium", WHOLE, totalBefore.times(onePlus(target)));

  const least = table.column("Least allowed", WHOLE, (each) => before(each).times(onePlus(lower)));
  const most = table.column("Most allowed", WHOLE, (each) => before(each).times(onePlus(upper)));
  const premiumAt = (factor: Expr) =>
    factor
      .times(totalAfter)
      .minus(scaledGap(factor, after.cells, "above", most.cells))
      .plus(scaledGap(factor, after.cells, "below", least.cells));
  const factor = lines.line("Build-back factor", decimals(6), search(section.filing, premiumAt, wanted), {
    note: "Found by halving",
  });
  const capped = table.column("Capped premium", WHOLE, (each) =>
    clamp(after(each).times(factor), least(each), most(each)),
  );
  const totalCapped = firstOf(table.footers).sum(capped);

  const isReached = abs(totalCapped.minus(wanted)).isAtMost(wanted.times(1e-9));
  lines.line("Target reached", WORDS, when(isReached, "Yes", "No: the caps do not allow it"), { strong: true });
  section.filing.require("The caps on the company's book allow its target change", isReached);
  return { ...premiums, after: capped, totalAfter: totalCapped };
}

/** The capped premium never falls as the factor rises, so halving finds the factor that gives the premium wanted. */
function search(filing: Filing, premiumAt: (factor: Expr) => Expr, wanted: Expr): Expr {
  const table = filing.workings
    .exhibit("Build-back workings", "The search for the company's build-back factor")
    .table(indices(SEARCH.steps), { numbered: false });
  table.label("Step", (step) => step + 1, PLAIN);
  const low = table.column("Too low", FINE);
  const high = table.column("High enough", FINE);
  const trial = table.column("Trial", FINE);
  const premium = table.column("Capped premium", CENTS);
  for (const step of table.rows) {
    const wasShort = step > 0 && premium(step - 1).isBelow(wanted);
    low.set(step, wasShort ? when(wasShort, trial(step - 1), low(step - 1)) : SEARCH.low);
    high.set(step, wasShort ? when(wasShort, high(step - 1), trial(step - 1)) : SEARCH.high);
    premium.set(step, premiumAt(trial.set(step, sqrt(low(step).times(high(step))))));
  }
  return lastOf(trial.cells);
}

import { shareEarnedSince } from "../../exhibits/parallelogram";
import { yearsBetween } from "../../formula/dates";
import type { Expr } from "../../formula/expr";
import { clamp, product } from "../../formula/lists";
import { pick } from "../../formula/logic";
import { oneMinus, onePlus } from "../../formula/math";
import { toIsoDate } from "../../methods/calendar";
import type { Row } from "../../tables/data";
import { CENTS, CHANGE, DATE, FACTOR, PERCENT, WHOLE } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import { type Auto, isSameLossType, type LossType, lossTypeName, type Year } from "./context";
import { lawChanges } from "./tables";

/** Prices a loss type's law changes. Returns what each year's losses are multiplied by, if there are any. */
export function lawFactors(
  { data, parts }: Auto,
  lossType: LossType,
  years: Year[],
): ((year: Year) => Expr) | undefined {
  const laws = data.rows(lawChanges).filter(isSameLossType(lossType));
  if (laws.length === 0) return undefined;
  const sheet = parts.laws.shared("Law changes", "Law changes");
  const factors = laws.map((law) =>
    lawChange(sheet.section(`${lossTypeName(law)}, ${toIsoDate(law.effectiveDate.fixed)}`), law, years),
  );
  return (year) => product(factors.map((factor) => factor(year)));
}

function lawChange(section: Section, law: Row<typeof lawChanges>, years: Year[]) {
  const lines = section.lines();
  const effective = lines.line("Law effective date", DATE, law.effectiveDate, { unnumbered: true });
  const benefit = lines.line("Losses of the benefit", WHOLE, law.benefitLosses);
  const affected = lines.line("Losses affected", WHOLE, law.affectedLosses);
  const share = lines.line("Share affected", PERCENT, affected.over(benefit).round(3));
  const growth = lines.line("Growth factor", CENTS, law.growth);
  const toBenefit = lines.line("Change to the benefit", CHANGE, share.times(growth.minus(1)).round(3));
  const benefitShare = lines.line("Benefit's share of all losses", PERCENT, law.benefitShare);
  const change = lines.line("Change to all losses", CHANGE, toBenefit.times(benefitShare).round(3), { strong: true });

  const table = section.table(years);
  table.label("Year ending", (year) => year.yearEnding, DATE);
  const elapsed = table.column(
    "Years under the law",
    FACTOR,
    (year) => clamp(yearsBetween(effective, year.yearEnding.plus(1)), 0, 2),
    {
      note: "To the year's end, from 0 to 2",
    },
  );
  const before = table.column(
    "Earned under the old law",
    PERCENT,
    (year) => oneMinus(shareEarnedSince(elapsed(year))),
    {
      note: "Annual policies",
    },
  );
  const adjustment = table.column("Adjustment", CHANGE, (year) => change.times(before(year)).round(3));
  const factor = (year: Year) => pick(law.alreadyAdjusted.or(""), { Yes: 1, No: onePlus(adjustment(year)) });
  section.note("Where the losses given are already adjusted, the adjustment is shown but not applied again.");
  return table.column("Factor applied", FACTOR, factor, {
    note: `1 + ${adjustment}, or 1 if already adjusted`,
    strong: true,
  });
}

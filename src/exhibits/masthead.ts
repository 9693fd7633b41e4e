import type { Expr } from "../formula/expr";
import { date, optional, text } from "../tables/declare";
import type { Masthead } from "../workbook/filing";

/** The settings that every review begins with. */
export const FILING_SETTINGS = {
  review: text("Review", "The kind of review."),
  state: text("State", "The state that the filing is for."),
  filing: optional(text("Filing", "The filing's reference, printed on every page.")),
  effectiveDate: date("Effective date", "When the revised loss costs take effect."),
};

export function mastheadOf(review: string, settings: { state: string; filing: string; effectiveDate: Expr }): Masthead {
  const title = [`${settings.state} ${review.toLowerCase()}`, settings.filing].filter(Boolean).join(", ");
  return { title, effectiveDate: settings.effectiveDate };
}

import type { Review } from "../../reviews/review";
import type { Data } from "../../tables/data";
import type { Filing } from "../../workbook/filing";
import { bookEffect } from "./book";
import { multiplierWorksheet } from "./multipliers";
import { ratePages } from "./rates";
import { ADOPTION_TABLES, companyExposures, multipliers, premiumCaps } from "./tables";

/** The review, with the optional tables and exhibits that carry its loss costs through to a company's rates. */
export function withAdoption(review: Review): Review {
  return {
    ...review,
    tables: [...review.tables, ...ADOPTION_TABLES],
    validate(data) {
      review.validate(data);
      validate(data);
    },
    compose(filing, data) {
      review.compose(filing, data);
      if (data.rows(multipliers).length > 0) adopt(filing, data);
    },
  };
}

function validate(data: Data): void {
  const [caps, secondCaps] = data.rows(premiumCaps);
  const hasExposures = data.rows(companyExposures).length > 0;
  if (secondCaps) data.refuse(secondCaps.upper, "There is more than one row of caps.", "Keep one.");
  if (caps && !hasExposures)
    data.refuse(
      companyExposures,
      "Premium caps are given, but no exposures.",
      "Add Company exposures, or remove the caps.",
    );
  if (hasExposures && data.rows(multipliers).length === 0) {
    data.refuse(
      multipliers,
      "Company exposures are given, but no multiplier.",
      "Add Loss cost multipliers, with one row for All.",
    );
  }
}

function adopt(filing: Filing, data: Data): void {
  const lastLetter = Math.max(...filing.parts.map(({ letter = "A" }) => letter.charCodeAt(0)));
  const part = filing.part(String.fromCharCode(lastLetter + 1), "Company adoption");
  const worked = multiplierWorksheet(part.exhibit("Multipliers", "Loss cost multipliers"), data);
  bookEffect(part, data, ratePages(part, data, filing.lossCosts, worked));
}

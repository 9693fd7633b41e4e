/** The optional tables by which a company adopts the loss costs of any review. */
import { number, optional, percent, table, text } from "../../tables/declare";
import { FACTOR } from "../../workbook/formats";

const provision = (heading: string) => optional(percent(heading, "As a share of premium.", { min: 0 }));
const multiplier = (heading: string, help: string) =>
  optional(number(heading, help, { above: 0, max: 20, format: FACTOR }));

export const multipliers = table({
  name: "loss-cost-multipliers",
  help: "Your expense and profit provisions, for all coverages or for each.",
  adds: "the loss cost multiplier worksheet and your rate pages",
  key: ["coverage"],
  columns: {
    coverage: text(
      "Coverage",
      "A coverage as the rate pages name it, or its first words, or All for those that have no row.",
    ),
    modification: multiplier("Loss cost modification", "A factor, such as 0.950. Blank is 1."),
    production: percent("Production expense", "Commission and other acquisition, as a share of premium.", { min: 0 }),
    general: provision("General expense"),
    taxes: provision("Taxes, licenses and fees"),
    profit: optional(percent("Profit and contingencies", "As a share of premium. It may be negative.")),
    other: optional(percent("Other provisions", "As a share of premium. It may be negative.")),
    fixed: optional(
      percent("Fixed expense", "For an expense constant: the part of the provisions that is fixed.", { min: 0 }),
    ),
    averageLossCost: optional(number("Average loss cost", "For an expense constant: per policy.", { min: 0 })),
    selected: multiplier("Selected multiplier", "Replaces the formula multiplier."),
    current: multiplier("Current multiplier", "The one in force, for premium before the change. Blank is the new one."),
  },
});

export const companyExposures = table({
  name: "company-exposures",
  help: "Your own book, a row for each class and territory or for each policy. It needs Loss cost multipliers.",
  adds: "the effect of the revision on your own book",
  key: [],
  columns: {
    class: text("Class", "As the rate pages name it."),
    coverage: optional(text("Coverage", "Needed where the class has more than one.")),
    territory: optional(text("Territory", "Blank for a statewide loss cost.")),
    exposure: number("Company exposure", "In the units of the loss cost.", {
      min: 0,
      aliases: ["Exposure", "Exposures"],
    }),
    factor: optional(
      number("Rating factor", "Limits, deductibles and other rating, as one factor. Blank is 1.", {
        min: 0,
        format: FACTOR,
      }),
    ),
  },
});

export const premiumCaps = table({
  name: "premium-caps",
  help: "One row: limits on the change in any row of Company exposures.",
  adds: "capped premiums, with a build-back",
  key: [],
  columns: {
    upper: percent("Largest increase", "Such as 15%.", { min: 0, max: 10 }),
    lower: optional(percent("Largest decrease", "Such as -10%. Blank is no limit.", { max: 0 })),
    target: optional(percent("Target change", "The overall change to reach. Blank is the change before capping.")),
  },
});

export const ADOPTION_TABLES = [multipliers, companyExposures, premiumCaps];

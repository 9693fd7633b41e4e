import { selectedFactorsTable } from "../../../exhibits/development/ultimate";
import { FILING_SETTINGS } from "../../../exhibits/masthead";
import { date, number, optional, percent, settings, table, text } from "../../../tables/declare";
import { FACTOR } from "../../../workbook/formats";
import { amount, byPropertyType, COVERAGE, factor, OF_COVERAGE, positive, YEAR, YEAR_ENDING } from "../columns";

export const EXCESS_METHODS = {
  largeLoss: "Large loss",
  regional: "State and regional",
  state: "State",
  none: "None",
} as const;
export const ALL_LOSS_COSTS = "All";

const share = (heading: string, help: string) => optional(percent(heading, help, { min: 0 }));
const constant = (variable: string) =>
  optional(amount(`${variable} credibility constant`, `The K of P / (P + K), by ${variable.toLowerCase()}.`));

export const propertySettings = settings({
  ...FILING_SETTINGS,
  minimumCredibility: share("Minimum credibility", "The least that a coverage's experience is given. Blank is 0%."),
  linkRatios: optional(
    number("Link ratios averaged", "How many of the latest are averaged. Blank is 5.", { min: 1, whole: true }),
  ),
  retailWeight: share("Retail sales weight in time element index", "The rest is on manufacturers' sales."),
  studyDate: optional(date("Trend study effective date", "The effective date that the loss trend study assumed.")),
  studyThrough: optional(date("Trend study indices through", "The last day of the study's last quarter.")),
  internalWeight: share("Weight on internal severity trend", "The rest is on the external trend."),
  tolerance: optional(
    number("Iteration tolerance", "The fit stops once no relativity moves this far. Blank is 0.0001.", {
      above: 0,
      max: 0.1,
    }),
  ),
});

export const coverages = table({
  name: "coverages",
  help: "A row for each coverage that is reviewed, with its methods and constants.",
  key: ["coverage"],
  columns: {
    coverage: COVERAGE,
    groupName: optional(
      text("Group name", "Such as Rating group, for a simultaneous review. Blank reviews by type of policy only."),
    ),
    baseTerritory: optional(text("Base territory", "The territory of the loss cost pages.", { domain: "Territory" })),
    excessMethod: text("Excess method", "How large losses are smoothed.", { oneOf: Object.values(EXCESS_METHODS) }),
    threshold: optional(positive("Large loss threshold", "A loss up to this is all normal. Only draws the curve.")),
    maximumNormal: optional(positive("Maximum normal loss", "The most that is normal. Only draws the curve.")),
    cutoff: optional(positive("Annual normal loss ratio cutoff", "Losses above this ratio to premium are excess.")),
    stateLimit: optional(positive("Annual state excess limit", "The ratio that a year's state excess approaches.")),
    regional: optional(number("Regional excess component", "Such as 0.1.", { min: 0, max: 5, format: FACTOR })),
    expenseLine: optional(text("Expense line", "Its line in Loss adjustment expense.", { domain: "Line" })),
    expenseRatio: share("Selected expense ratio", "Loss adjustment expense as a share of losses."),
    probability: optional(percent("Credibility probability", "Such as 95%.", { above: 0, max: 0.9999 })),
    tolerance: optional(percent("Credibility tolerance", "Such as 5%.", { above: 0 })),
    severityModification: optional(positive("Severity modification", "Multiplies the frequency standard. Blank is 1.")),
    claimsStandard: optional(positive("Selected claims standard", "The claims for full credibility.")),
    risksPerClaim: positive("Multistate earned risks per claim", "Turns the claims standard into risks."),
    earnedRisks: positive("State earned risks", "Over all the experience years."),
    typeConstant: constant("Type of policy"),
    groupConstant: constant("Group"),
    territoryConstant: constant("Territory"),
    expected: optional(factor("Selected expected experience ratio", "The complement of credibility.")),
    change: optional(
      percent("Selected coverage change", "Replaces the indicated change in all that follows the evaluation."),
    ),
  },
});

export const experience = table({
  name: "experience",
  help: "Loss costs and losses for consecutive accident years.",
  key: ["coverage", "yearEnding"],
  references: [OF_COVERAGE],
  columns: {
    coverage: COVERAGE,
    yearEnding: YEAR_ENDING,
    weight: optional(
      percent("Weight", "Rescaled to add to 100%. All blank weighs the years equally.", { min: 0, max: 100 }),
    ),
    unadjusted: optional(amount("Unadjusted loss costs", "Aggregate loss costs as earned.")),
    lossCosts: optional(
      positive("Loss costs at current level", "Trended for the effective date. Blank approximates them."),
    ),
    incurred: optional(amount("Incurred losses", "As reported.")),
    trended: optional(
      amount("Trended incurred losses", "With severity trend for the effective date. Blank approximates them."),
    ),
    ...byPropertyType((name) => share(`${name} share`, "Of the year's losses.")),
    trendedNormal: optional(amount("Trended normal losses", "Large loss method: for display.")),
    loaded: optional(amount("Normal losses with excess load", "Large loss method: the smoothed, trended losses.")),
    multistateShare: share("Multistate normal share", "Large loss method: for display."),
    correction: optional(
      number("Record-level correction", "Brings adjusted losses to those worked record by record. Blank is 1.", {
        above: 0,
        max: 2,
      }),
    ),
  },
});

export const triangles = table({
  name: "triangles",
  help: "One triangle of incurred losses for each coverage.",
  adds: "loss development",
  key: ["coverage", "yearEnding"],
  references: [OF_COVERAGE],
  columns: {
    coverage: COVERAGE,
    basis: optional(text("Basis", "A label, such as Multistate.")),
    yearEnding: YEAR_ENDING,
  },
  ages: optional(number("Losses", "Cumulative losses at this age; blank until it is reached.")),
});

export const selectedDevelopment = selectedFactorsTable({ coverage: COVERAGE }, [OF_COVERAGE]);

export const excessHistory = table({
  name: "excess-history",
  help: "Premium and losses over many years, every experience year among them.",
  adds: "the excess multipliers of the State and the State and regional methods",
  key: ["coverage", "year"],
  references: [OF_COVERAGE],
  columns: {
    coverage: COVERAGE,
    year: YEAR,
    premium: amount("Earned premium", "For the year."),
    incurred: amount("Incurred losses", "Normal and excess together."),
    normal: optional(amount("Normal losses", "Where worked month by month. Blank applies the annual cutoff.")),
    stateExcess: optional(amount("State excess loss ratio", "Where worked month by month. Blank applies the limit.")),
  },
});

export const excessLossFactors = table({
  name: "excess-loss-factors",
  help: "The factors behind Normal losses with excess load. They are listed, and nothing is derived from them.",
  adds: "the exhibit of excess loss factors",
  key: ["construction", "protection", "from"],
  columns: {
    construction: text("Construction", "Such as 1 to 3."),
    protection: text("Protection", "Such as 1 to 4."),
    from: amount("Amount of insurance from", "The band's lower end."),
    to: optional(amount("Amount of insurance to", "Blank for the last band.")),
    factor: factor("Excess factor", "Multiplies normal losses."),
  },
});

export const expenses = table({
  name: "loss-adjustment-expense",
  help: "Losses and loss adjustment expense by line and calendar year.",
  adds: "calculated expense ratios",
  key: ["line", "year"],
  columns: {
    line: text("Line", "As Coverages names it."),
    year: YEAR,
    losses: amount("Incurred losses", "In any unit."),
    expense: amount("Loss adjustment expense", "In the same unit."),
  },
});

export const LEVEL_CHANGE = {
  date: date("Effective date", "When the change took effect."),
  change: percent("Change", "In loss cost level.", { max: 3 }),
};

export const lossCostHistory = table({
  name: "loss-cost-history",
  help: "Past changes in each coverage's loss cost level.",
  adds: "level histories, and on-level factors for approximate loss costs",
  key: ["coverage", "appliesTo", "date"],
  references: [OF_COVERAGE],
  columns: {
    coverage: COVERAGE,
    appliesTo: text("Applies to", "Only All enters on-level factors.", { oneOf: [ALL_LOSS_COSTS, "Time element"] }),
    ...LEVEL_CHANGE,
  },
});

export const ALL_COVERAGES = "All coverages";

export const priorReview = table({
  name: "prior-review",
  help: "The last review's results. A row for All coverages carries only the monoline change.",
  adds: "the supplement's comparison of results",
  key: ["coverage"],
  references: [{ ...OF_COVERAGE, except: [ALL_COVERAGES] }],
  columns: {
    coverage: COVERAGE,
    weighted: optional(amount("Weighted experience ratio", "As last reviewed.")),
    credibility: optional(number("Credibility", "As last reviewed.", { min: 0, max: 1, format: FACTOR })),
    expected: optional(factor("Expected experience ratio", "As last reviewed.")),
    change: optional(percent("Coverage change", "As last reviewed.")),
    relativity: optional(positive("Monoline relativity", "As last reviewed.")),
    monoline: optional(percent("Monoline change", "As last reviewed.")),
  },
});

import {
  BASE_LOSS_COST_COLUMNS,
  BASIC_LIMIT,
  CLASS,
  COVERAGE,
  MANUAL_TABLES,
  TERRITORY_COLUMNS,
} from "../../exhibits/auto/tables";
import { selectedFactorsTable } from "../../exhibits/development/ultimate";
import { FILING_SETTINGS } from "../../exhibits/masthead";
import { choice, date, number, optional, percent, settings, table, text } from "../../tables/declare";
import { FACTOR, PLAIN } from "../../workbook/formats";

export const NO_CHANGE = "N.C.";
/** In trend data, the class or loss type that serves any without a series of its own. */
export const ALL = "All";
export const ISO_AVERAGES = ["Best three of five", "Latest three", "Latest five"] as const;
export const MEASURES = [
  "Severity",
  "Frequency",
  "OCN relativity",
  "Medical index",
  "Hospital index",
  "Income index",
  "Bodywork index",
] as const;

const LOSS_TYPE = text("Loss type", "Bodily injury or Property damage for liability; otherwise the coverage's name.");
const YEAR_ENDING = date("Year ending", "The last day of the accident year.");
const BASES = { oneOf: ["State", "Multistate"] };
const OF_COVERAGE = { columns: ["class", "coverage"], table: "coverages" };
const OF_LOSS_TYPE = { columns: ["class", "lossType"], table: "loss-types" };
const count = (heading: string, help: string) => number(heading, help, { min: 0 });
const share = (heading: string, help: string) => percent(heading, help, { min: 0 });
const fitLengths = (name: string) =>
  optional(text(`${name} trend points`, "Lengths of fit, such as 10; 8; 6. Blank fits all points."));

export const autoSettings = settings({
  ...FILING_SETTINGS,
  priorEffectiveDate: date("Prior effective date", "When the loss costs now in force took effect."),
  basicLimit: BASIC_LIMIT,
  step: number("Credibility step", "Credibility is a multiple of this, such as 0.05.", { min: 0.001, max: 1 }),
  minimumCredibility: optional(
    number("Minimum statewide credibility", "For a coverage with any claim.", { min: 0, max: 1 }),
  ),
  claimCostPoints: optional(
    number("Claim cost trend points", "Points in the liability and PIP fits. Blank fits all.", { min: 2, whole: true }),
  ),
  severityPoints: fitLengths("Severity"),
  ocnPoints: fitLengths("OCN"),
  bodyworkPoints: fitLengths("Bodywork"),
  medicalWeight: optional(share("PIP medical weight", "The medical share of PIP losses; the rest is income.")),
  hospitalShare: optional(share("PIP hospital share of medical", "The weight of the hospital index within medical.")),
});

export const coverages = table({
  name: "coverages",
  help: "A row for each class and coverage that is reviewed.",
  key: ["class", "coverage"],
  columns: {
    class: CLASS,
    coverage: COVERAGE,
    group: text("Group", "PIP belongs to Liability.", { oneOf: ["Liability", "Physical damage"] }),
    standard: number("Full credibility claims", "The claims that earn full credibility.", { above: 0 }),
    threshold: count("Three-year claims threshold", "Mean yearly claims above which the middle period is used."),
    totalLimits: optional(
      count("Total limits aggregate loss cost", "The weight in the summary. Blank takes the latest year's."),
    ),
    ocnTrend: optional(percent("Selected OCN trend", "Physical damage: the annual trend in original cost new.")),
    filed: optional(
      percent("Filed change", "A percentage, or N.C. for no change. Blank files the indication.", {
        words: [NO_CHANGE],
      }),
    ),
  },
});

export const lossTypes = table({
  name: "loss-types",
  help: "How each class's losses are loaded, trended and developed. Liability has two loss types, other coverages one.",
  key: ["class", "lossType"],
  references: [OF_COVERAGE],
  columns: {
    class: CLASS,
    coverage: COVERAGE,
    lossType: LOSS_TYPE,
    expenseGroup: optional(text("Expense group", "The rows of Expenses that give its LAE factor.")),
    trendClaims: optional(count("Trend claims", "State claims in the latest year of trend data.")),
    trendConstant: optional(count("Trend credibility K", "The K that weighs state against multistate trend.")),
    firstLinkConstant: optional(count("First link credibility K", "Blank gives the state's first link no weight.")),
    secondLinkConstant: optional(count("Second link credibility K", "Blank gives the state's second link no weight.")),
    expenseFactor: optional(number("Selected LAE factor", "Such as 1.075.", { min: 1, max: 3, format: FACTOR })),
    severityTrend: optional(percent("Selected severity trend", "Annual.")),
    frequencyTrend: optional(percent("Selected frequency trend", "Annual. Blank is 0%.")),
    average: optional(choice("Selected link ratio average", "Blank is Best three of five.", ISO_AVERAGES)),
  },
});

export const experience = table({
  name: "experience",
  help: "Loss costs, claims and losses for consecutive accident years.",
  key: ["class", "coverage", "yearEnding"],
  references: [OF_COVERAGE],
  columns: {
    class: CLASS,
    coverage: COVERAGE,
    yearEnding: YEAR_ENDING,
    lossCosts: number("Aggregate loss cost", "At current level, before OCN trend.", { above: 0 }),
    claims: count("Claims", "The number of claims."),
    losses: optional(number("Losses", "For all but liability. Blank takes them from Wind and water.")),
    bodilyInjury: optional(number("Bodily injury losses", "Liability: incurred, with allocated LAE.")),
    propertyDamage: optional(number("Property damage losses", "Liability: incurred, with allocated LAE.")),
  },
});

const weight = (ordinal: string) => optional(share(`${ordinal} latest year`, "Its weight, if the period reaches it."));

export const yearWeights = table({
  name: "year-weights",
  help: "A row each for the short, the middle and the long experience period, such as 2, 3 and 5 years.",
  key: ["yearsUsed"],
  columns: {
    yearsUsed: number("Years used", "The length of the period.", { min: 1, max: 10, whole: true }),
    year1: optional(share("Latest year", "Its weight. A row's weights add to 100%.")),
    year2: weight("Second"),
    year3: weight("Third"),
    year4: weight("Fourth"),
    year5: weight("Fifth"),
    year6: weight("Sixth"),
    year7: weight("Seventh"),
    year8: weight("Eighth"),
    year9: weight("Ninth"),
    year10: weight("Tenth"),
  },
});

const YEAR = { min: 1900, max: 2200, whole: true, format: PLAIN };

export const expenses = table({
  name: "expenses",
  help: "Loss adjustment expense by calendar year. A group gives Allocated and Unallocated LAE, or else Total LAE.",
  adds: "calculated LAE factors, in place of selected ones",
  key: ["group", "year"],
  columns: {
    group: text("Expense group", "As Loss types names it."),
    year: number("Calendar year", "Such as 2024.", YEAR),
    losses: number("Incurred losses", "In any one unit.", { above: 0 }),
    allocated: optional(number("Allocated LAE", "Where the losses reviewed already include it.")),
    unallocated: optional(number("Unallocated LAE", "With Allocated LAE.")),
    total: optional(number("Total LAE", "Where the losses reviewed include no LAE.")),
  },
});

export const trendData = table({
  name: "trend-data",
  help: "Evenly spaced series. The class All serves each class that has no series of its own.",
  adds: "fitted trends with their charts, in place of selected ones",
  key: ["class", "lossType", "measure", "basis", "deductible", "date"],
  columns: {
    class: CLASS,
    lossType: LOSS_TYPE,
    measure: text("Measure", "What the series measures.", { oneOf: MEASURES }),
    basis: optional(text("Basis", "Tells liability severities apart.", BASES)),
    deductible: optional(count("Deductible", "Tells physical damage series apart.")),
    date: date("Period ending", "The last day of the period."),
    value: number("Value", "The severity, frequency, relativity or index.", { above: 0 }),
  },
});

export const deductibleMix = table({
  name: "deductible-mix",
  help: "How physical damage losses divide among deductibles.",
  adds: "the share of losses that the trend data leaves out",
  key: ["class", "lossType", "deductible"],
  references: [OF_LOSS_TYPE],
  columns: {
    class: CLASS,
    lossType: LOSS_TYPE,
    deductible: count("Deductible", "0 for full cover."),
    share: share("Share of losses", "The share of losses on policies with this deductible."),
  },
});

export const triangles = table({
  name: "triangles",
  help: "Cumulative losses, with a column for each age in months. A loss type without a triangle is not developed.",
  adds: "loss development",
  key: ["class", "lossType", "basis", "yearEnding"],
  references: [OF_LOSS_TYPE],
  columns: {
    class: CLASS,
    lossType: LOSS_TYPE,
    basis: text("Basis", "Whose losses they are.", BASES),
    yearEnding: YEAR_ENDING,
  },
  ages: optional(number("Losses", "Cumulative losses at this age; blank until it is reached.")),
});

export const selectedDevelopment = selectedFactorsTable({ class: CLASS, lossType: LOSS_TYPE }, [OF_LOSS_TYPE]);

export const windAndWaterLosses = table({
  name: "wind-and-water",
  help: "A long history of wind and water losses, to smooth them.",
  adds: "losses smoothed for wind and water",
  key: ["class", "coverage", "year"],
  references: [OF_COVERAGE],
  columns: {
    class: CLASS,
    coverage: COVERAGE,
    year: number("Year", "The calendar year in which the accident year ends.", YEAR),
    windLosses: count("Wind and water losses", "Paid."),
    totalLosses: count("Total losses", "Paid, wind and water included."),
  },
});

export const lawChanges = table({
  name: "law-changes",
  help: "Changes in law that raise or lower one benefit.",
  adds: "the pricing of law changes",
  key: ["class", "lossType", "effectiveDate"],
  references: [OF_LOSS_TYPE],
  columns: {
    class: CLASS,
    lossType: LOSS_TYPE,
    effectiveDate: date("Law effective date", "It applies to policies written from this day."),
    benefitLosses: number("Benefit losses", "All losses of the benefit that changes.", { above: 0 }),
    affectedLosses: count("Affected losses", "The part of those that the law affects."),
    growth: count("Growth factor", "What the law multiplies affected losses by."),
    benefitShare: share("Benefit share of losses", "The benefit's share of all the loss type's losses."),
    alreadyAdjusted: choice("Losses already adjusted", "Yes shows the adjustment without applying it.", ["Yes", "No"]),
  },
});

export const territories = table({
  name: "territories",
  help: "Experience and base loss costs by territory. A class and coverage that is not reviewed needs only a base loss cost.",
  adds: "changes by territory, and the loss cost pages",
  key: ["class", "coverage", "territory"],
  columns: {
    ...TERRITORY_COLUMNS,
    experience: optional(count("Experience loss cost", "Losses per car year, over five years.")),
    claims: optional(count("Claims", "Over five years.")),
    ...BASE_LOSS_COST_COLUMNS,
  },
});

export const AUTO_TABLES = [
  autoSettings,
  coverages,
  lossTypes,
  experience,
  yearWeights,
  expenses,
  trendData,
  deductibleMix,
  triangles,
  selectedDevelopment,
  windAndWaterLosses,
  lawChanges,
  territories,
  ...MANUAL_TABLES,
];

import { selectedFactorsTable } from "../../../exhibits/development/ultimate";
import { date, number, optional, percent, table, text } from "../../../tables/declare";
import { PLAIN } from "../../../workbook/formats";
import { BASES, SUBLINE } from "../contract";

export const [BODILY_INJURY, PROPERTY_DAMAGE, FRINGE] = ["Bodily injury", "Property damage", "Fringe"] as const;
export const MEDICAL_PAYMENTS = "Medical payments";
/** The loss types that have triangles and severity trends of their own. */
export const DEVELOPED_TYPES = [BODILY_INJURY, PROPERTY_DAMAGE, FRINGE];
export const LOSS_TYPES = [BODILY_INJURY, PROPERTY_DAMAGE, MEDICAL_PAYMENTS, FRINGE];
export const COVERAGES = ["Full", "Deductible"] as const;

const OF_SUBLINE = [{ columns: ["subline"], table: "sublines" }];
const SEGMENT = optional(text("Segment", "Blank, unless the subline is developed in parts."));
const BASIS = text("Basis", "Whose experience it is.", { oneOf: BASES });
const LOSS_TYPE = text("Loss type", "The kind of loss.", { oneOf: DEVELOPED_TYPES });
const TRIANGLE_LOSS_TYPE = optional({ ...LOSS_TYPE, help: "Blank for premium." });
const TRIANGLE_COVERAGE = optional(
  text("Coverage", "Blank for premium; otherwise blank is Full.", { oneOf: COVERAGES }),
);
const MEASURE = text("Measure", "What is developed.", { oneOf: ["Premium", "Indemnity"] });
const YEAR_ENDING = date("Year ending", "The last day of the accident year.");
const amount = (heading: string, help: string) => number(heading, help, { min: 0 });
const positive = (heading: string, help: string) => number(heading, help, { above: 0 });
const factor = (heading: string, help: string) => optional(number(heading, help, { above: 0, max: 50 }));
const share = (heading: string, help: string) => percent(heading, help, { min: 0 });

export const experienceYears = table({
  name: "experience-years",
  help: "The accident years that each subline's indication rests on.",
  key: ["subline", "yearEnding"],
  references: OF_SUBLINE,
  columns: {
    subline: SUBLINE,
    yearEnding: YEAR_ENDING,
    weight: share("Weight", "A subline's weights add to 100%."),
    occurrences: optional(amount("Incurred occurrences", "Needed with a full credibility standard.")),
  },
});

export const aggregateLossCosts = table({
  name: "aggregate-loss-costs",
  help: "Loss costs at current level, by policy type and year.",
  key: ["subline", "policyType", "yearEnding"],
  references: OF_SUBLINE,
  columns: {
    subline: SUBLINE,
    policyType: text("Policy type", "Such as Monoline or Multiline."),
    yearEnding: YEAR_ENDING,
    lossCosts: amount("Loss costs at current level", "Before development, trend and package factor."),
    ipmf: factor("Average IPMF", "The average implicit package modification factor. Blank is 1."),
    development: factor("Selected exposure development factor", "Blank takes it from the premium triangles."),
    trend: factor("Selected exposure trend factor", "Blank takes it from the exposure groups that have shares."),
  },
});

export const losses = table({
  name: "losses",
  help: "Reported indemnity and ALAE. A row takes its factors from the triangles of its segment and loss type.",
  key: ["subline", "segment", "coverage", "lossType", "yearEnding"],
  references: OF_SUBLINE,
  columns: {
    subline: SUBLINE,
    segment: SEGMENT,
    coverage: text("Coverage", "Whether the policies have a deductible.", { oneOf: COVERAGES }),
    lossType: text("Loss type", "Medical payments are not developed.", { oneOf: LOSS_TYPES }),
    yearEnding: YEAR_ENDING,
    indemnity: optional(number("Basic limit indemnity", "As reported. A row without it stays out of the indication.")),
    alae: optional(number("Reported ALAE", "Allocated loss adjustment expense so far.")),
    alaeBase: optional(number("Ultimate indemnity at ALAE limit", "What the ALAE still to come is a share of.")),
    development: factor("Selected development factor", "For indemnity. Blank takes it from the triangles."),
    ultimateAlae: optional(number("Selected ultimate ALAE", "Blank develops the reported ALAE.")),
  },
});

export const triangles = table({
  name: "triangles",
  help: "Cumulative premium, basic limit indemnity and ALAE, with a column for each age in months.",
  adds: "calculated development, in place of selected factors",
  key: ["subline", "segment", "basis", "measure", "lossType", "coverage", "yearEnding"],
  references: OF_SUBLINE,
  columns: {
    subline: SUBLINE,
    segment: SEGMENT,
    basis: BASIS,
    measure: text("Measure", "One ALAE triangle serves both coverages.", { oneOf: ["Premium", "Indemnity", "ALAE"] }),
    lossType: TRIANGLE_LOSS_TYPE,
    coverage: TRIANGLE_COVERAGE,
    yearEnding: YEAR_ENDING,
  },
  ages: optional(number("Amount", "The cumulative amount at this age; blank until it is reached, 0 if nil.")),
});

export const credibilityConstants = table({
  name: "credibility-constants",
  help: "The K that weighs a state triangle against a multistate one at each step. ALAE uses indemnity's.",
  adds: "weight for the state's own development",
  key: ["subline", "segment", "measure", "lossType", "fromAge"],
  references: OF_SUBLINE,
  columns: {
    subline: SUBLINE,
    segment: SEGMENT,
    measure: MEASURE,
    lossType: TRIANGLE_LOSS_TYPE,
    fromAge: number("From age", "The age in months at which the step starts.", { above: 0, whole: true }),
    constant: optional(
      amount("Credibility constant", "The state volume that earns half credibility. Blank gives it none."),
    ),
  },
});

export const alaeBases = table({
  name: "alae-bases",
  help: "What the increments of each ALAE triangle are measured against. A year without a row is passed over.",
  adds: "calculated ultimate ALAE, in place of selected amounts",
  key: ["subline", "segment", "basis", "lossType", "yearEnding"],
  references: OF_SUBLINE,
  columns: {
    subline: SUBLINE,
    segment: SEGMENT,
    basis: BASIS,
    lossType: LOSS_TYPE,
    yearEnding: YEAR_ENDING,
    base: amount("Ultimate indemnity at ALAE limit", "Of the experience in the ALAE triangle."),
  },
});

export const selectedDevelopment = selectedFactorsTable(
  { subline: SUBLINE, segment: SEGMENT, measure: MEASURE, lossType: TRIANGLE_LOSS_TYPE, coverage: TRIANGLE_COVERAGE },
  OF_SUBLINE,
);

export const exposureIndices = table({
  name: "exposure-indices",
  help: "Indices of inflation in the exposure bases, from the oldest experience year to 18 months past the revision.",
  adds: "exposure trends",
  key: ["subline", "index", "yearEnding"],
  references: OF_SUBLINE,
  columns: {
    subline: SUBLINE,
    index: text("Index", "Such as Sales or Payroll."),
    yearEnding: date("Year ending", "The end of a calendar quarter."),
    value: positive("Value", "The index for the year that ends then."),
    projected: optional(text("Projected", "Yes marks the value with a P.", { oneOf: ["Yes", "No"] })),
  },
});

export const exposureGroups = table({
  name: "exposure-groups",
  help: "The index, or the several indices, that each group of classes follows.",
  adds: "exposure trends by group, and calculated exposure trend factors",
  key: ["subline", "group", "index"],
  references: [...OF_SUBLINE, { columns: ["subline", "index"], table: "exposure-indices" }],
  columns: {
    subline: SUBLINE,
    group: text("Exposure group", "Such as Manufacturers or Contractors."),
    index: text("Index", "As Exposure indices names it."),
    weight: optional(share("Index weight", "Only for a group of several indices.")),
    share: optional(share("Share of loss costs", "Once for each group. Inflation does not move any remainder.")),
  },
});

export const severity = table({
  name: "severity",
  help: "Developed losses and occurrences, for the trend in their average size.",
  adds: "fitted severity trends with their charts, in place of selected ones",
  key: ["subline", "lossType", "yearEnding"],
  references: OF_SUBLINE,
  columns: {
    subline: SUBLINE,
    lossType: LOSS_TYPE,
    yearEnding: date("Year ending", "The last day of the accident year. Years may overlap."),
    losses: positive("Ultimate paid losses and ALAE", "At the basic limit."),
    occurrences: positive("Ultimate occurrences", "Developed to ultimate."),
  },
});

export const frequency = table({
  name: "frequency",
  help: "Developed occurrences against loss costs, for the trend in frequency.",
  adds: "a fitted frequency trend with its chart, in place of a selected one",
  key: ["subline", "yearEnding"],
  references: OF_SUBLINE,
  columns: {
    subline: SUBLINE,
    yearEnding: YEAR_ENDING,
    lossCosts: positive("Loss costs at current level", "In dollars."),
    occurrences: positive("Ultimate occurrences", "Developed to ultimate."),
  },
});

export const ulae = table({
  name: "ulae",
  help: "Unallocated loss adjustment expense by calendar year, for all sublines together.",
  adds: "a calculated ULAE ratio, in place of a selected one",
  key: ["year"],
  columns: {
    year: number("Calendar year", "Such as 2024.", { min: 1900, max: 2200, whole: true, format: PLAIN }),
    losses: positive("Incurred losses", "In any one unit."),
    alae: number("Incurred ALAE", "In the same unit."),
    ulae: number("Incurred ULAE", "In the same unit."),
  },
});

export const INDICATION_TABLES = [
  experienceYears,
  aggregateLossCosts,
  losses,
  triangles,
  credibilityConstants,
  alaeBases,
  selectedDevelopment,
  ulae,
  exposureGroups,
  exposureIndices,
  severity,
  frequency,
];

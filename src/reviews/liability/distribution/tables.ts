import type { Row } from "../../../tables/data";
import { number, optional, percent, table, text } from "../../../tables/declare";
import { FACTOR } from "../../../workbook/formats";
import { SUBLINE } from "../contract";

export const MONOLINE = "10";
export const ALL_STATES = "All states";
/** Refer to company: the class has no published loss cost. */
export const A_RATED = "(a)";

const CLASS = text("Class", "The class code.");
const CLASS_GROUP = text("Class group", "The class group's code.");
const POLICY_TYPE = text("Type of policy", `The type of policy's code. ${MONOLINE} is monoline.`);
const DESCRIPTION = optional(text("Description", "Printed beside the code."));
const OF_SUBLINE = { columns: ["subline"], table: "sublines" };
const amount = (heading: string, help: string) => number(heading, help, { min: 0 });
const positive = (heading: string, help: string) => optional(number(heading, help, { above: 0 }));
const factor = (heading: string, help: string) => optional(number(heading, help, { above: 0, format: FACTOR }));
const change = (heading: string, help: string) => optional(percent(heading, help));

const LATEST_YEAR = amount("Latest year aggregate loss costs", "At current level. They weight every average.");
const FIVE_YEAR = amount("Five year aggregate loss costs", "At current level.");
const EXPERIENCE_RATIO = amount("Five year experience ratio", "Losses over aggregate loss costs.");
const SELECTED_RELATIVITY = factor("Selected Bailey relativity", "Replaces the fitted one. Blank takes the fit's.");
const AFTER_CAPPING = change("Selected change after capping", "Blank calculates it from the classes.");
const EXPOSURE = optional(amount("Exposure", "The state's, in the latest year, monoline and multiline."));

export const distribution = table({
  name: "distribution",
  help: "A row for each subline whose change is spread over its classes: standards, limits and selections.",
  adds: "the selected monoline changes",
  key: ["subline"],
  references: [OF_SUBLINE],
  columns: {
    subline: SUBLINE,
    standard: positive("Full credibility occurrences", "For types of policy and class groups."),
    territoryStandard: positive(
      "Territory full credibility occurrences",
      "For territories or states. Blank is the same.",
    ),
    minimumIpmf: factor("Minimum IPMF", "The lowest implicit package modification factor. Blank is no limit."),
    maximumIpmf: factor("Maximum IPMF", "Blank is no limit."),
    upperCap: optional(percent("Upper cap", "On a class's change, such as 25%. Blank is no cap.", { min: 0, max: 10 })),
    lowerCap: optional(percent("Lower cap", "Such as -25%. Blank is no cap.", { max: 0 })),
    selectedChange: change("Selected monoline change", "Multistate, for a multistate subline with no states."),
    buildBack: factor("Selected build-back factor", "Blank calculates it from the classes' weights, or takes 1."),
  },
});

export const relativeChangeExperience = table({
  name: "relative-change-experience",
  help: "A row for each territory, type of policy and class group that has experience.",
  adds: "the relative change analysis, indicated IPMFs, and changes by class group and territory",
  key: ["subline", "territory", "policyType", "classGroup"],
  references: [
    OF_SUBLINE,
    { columns: ["subline", "policyType"], table: "policy-types" },
    { columns: ["subline", "classGroup"], table: "class-groups" },
  ],
  columns: {
    subline: SUBLINE,
    territory: optional(text("Territory", `Blank for a two-way analysis. If multistate: a state, or ${ALL_STATES}.`)),
    policyType: POLICY_TYPE,
    classGroup: CLASS_GROUP,
    latestYear: LATEST_YEAR,
    fiveYear: FIVE_YEAR,
    ratio: EXPERIENCE_RATIO,
    occurrences: amount("Five year occurrences", "They decide credibility."),
  },
});

export const policyTypes = table({
  name: "policy-types",
  help: "A row for each subline and type of policy.",
  adds: "indicated IPMFs",
  key: ["subline", "policyType"],
  references: [OF_SUBLINE],
  columns: {
    subline: SUBLINE,
    policyType: POLICY_TYPE,
    description: DESCRIPTION,
    currentIpmf: factor("Current IPMF", "The implicit package modification factor. Blank for monoline."),
    selectedRelativity: SELECTED_RELATIVITY,
  },
});

export const classGroups = table({
  name: "class-groups",
  help: "A row for each subline and class group.",
  adds: "descriptions, constants and selections by class group",
  key: ["subline", "classGroup"],
  references: [OF_SUBLINE],
  columns: {
    subline: SUBLINE,
    classGroup: CLASS_GROUP,
    description: DESCRIPTION,
    baseClass: optional(text("Base class", "It is only shown.", { domain: "Class" })),
    varianceRatio: optional(amount("Variance ratio", "Within classes over between them. Products classes need it.")),
    stateLossCosts: optional(
      amount("State aggregate loss costs", "For a multistate subline with no states. Blank is the multistate figure."),
    ),
    averageState: factor("Average state relativity", `With ${ALL_STATES} cells, the states' mean. Blank is 1.`),
    selectedRelativity: SELECTED_RELATIVITY,
    selectedIndication: change("Selected statewide indication", "For a multistate subline. Blank calculates it."),
    afterCapping: AFTER_CAPPING,
  },
});

export const territories = table({
  name: "territories",
  help: "A row for each territory, or state, of a three-way analysis.",
  adds: "descriptions and selections by territory or state",
  key: ["subline", "territory"],
  references: [OF_SUBLINE],
  columns: {
    subline: SUBLINE,
    territory: text("Territory", "A territory's code, or a state."),
    description: DESCRIPTION,
    selectedRelativity: SELECTED_RELATIVITY,
    selectedCredibility: optional(number("Selected credibility", "Blank calculates it.", { min: 0, max: 1 })),
    afterCapping: AFTER_CAPPING,
  },
});

export const baseLossCosts = table({
  name: "base-loss-costs",
  help: "The current base loss cost of a class group in a territory, where it is not to be found from the classes.",
  adds: "selected base loss costs",
  key: ["subline", "classGroup", "territory"],
  references: [{ columns: ["subline", "classGroup", "territory"], table: "premises-classes" }],
  columns: {
    subline: SUBLINE,
    classGroup: CLASS_GROUP,
    territory: text("Territory", "The territory's code."),
    selected: positive("Selected current base loss cost", "Blank calculates it from the classes."),
  },
});

export const premisesClasses = table({
  name: "premises-classes",
  help: "A row for each premises/operations class and territory.",
  adds: "premises/operations loss costs by class, and their manual pages",
  key: ["class", "territory"],
  references: [OF_SUBLINE],
  columns: {
    subline: SUBLINE,
    classGroup: CLASS_GROUP,
    class: CLASS,
    territory: text("Territory", "The territory's code."),
    differential: number("Differential", `To the group's base loss cost, or ${A_RATED}.`, {
      above: 0,
      words: [A_RATED],
    }),
    current: optional(number("Current loss cost", `Blank if ${A_RATED}.`, { above: 0, words: [A_RATED] })),
    exposure: EXPOSURE,
  },
});

export const productsClasses = table({
  name: "products-classes",
  help: `A row for each products/completed operations class. One that is ${A_RATED} needs no subline or class group.`,
  adds: "products/completed operations loss costs by class, and their manual pages",
  key: ["class"],
  references: [OF_SUBLINE],
  columns: {
    subline: optional(SUBLINE),
    classGroup: optional(CLASS_GROUP),
    class: CLASS,
    latestYear: optional(LATEST_YEAR),
    fiveYear: optional(FIVE_YEAR),
    ratio: optional(EXPERIENCE_RATIO),
    current: number("Current loss cost", `The state's, or ${A_RATED}.`, { above: 0, words: [A_RATED] }),
    currentMultistate: positive("Current multistate loss cost", "For a subline with no states. Blank is the state's."),
    exposure: EXPOSURE,
    ratedAs: optional(text("Rated as class", "The class whose change factor this one takes.", { domain: "Class" })),
  },
});

export const DISTRIBUTION_TABLES = [
  distribution,
  relativeChangeExperience,
  policyTypes,
  classGroups,
  territories,
  baseLossCosts,
  premisesClasses,
  productsClasses,
];

export type ExperienceCell = Row<typeof relativeChangeExperience>;
export type PremisesClass = Row<typeof premisesClasses>;
export type ProductsClass = Row<typeof productsClasses>;

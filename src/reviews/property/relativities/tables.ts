import { number, optional, table, text } from "../../../tables/declare";
import { FACTOR } from "../../../workbook/formats";
import { amount, COVERAGE, DESCRIPTION, factor, OF_COVERAGE } from "../columns";
import { LEVEL_CHANGE } from "../statewide/tables";

export const MONOLINE = "Monoline";

const TYPE = text("Type of policy", "Its code.");
const GROUP = text("Group", "The code of a rating group or category.");
const TERRITORY = text("Territory", "Its code.");
const ANY_TERRITORY = optional(text("Territory", "Blank if the coverage has none."));
const POLICY_GROUP = text("Policy group", "Monoline for the one monoline type of policy; any names for the others.");
const OF_GROUP = { columns: ["coverage", "group"], table: "groups" };
const lossCost = (heading: string) =>
  optional(number(heading, "The present loss cost. Blank stays blank.", { min: 0, format: FACTOR }));

export const cells = table({
  name: "cells",
  help: "Experience by territory, type of policy and group.",
  adds: "relativities, monoline changes and package modification factors",
  key: ["coverage", "territory", "type", "group"],
  references: [OF_COVERAGE, { columns: ["coverage", "type"], table: "types-of-policy" }],
  columns: {
    coverage: COVERAGE,
    territory: ANY_TERRITORY,
    type: TYPE,
    group: optional(text("Group", "Blank in a review by type of policy only.")),
    latest: amount("Latest year loss costs", "The cell's weight."),
    period: optional(amount("Experience period loss costs", "The basis of its credibility.")),
    ratio: optional(number("Experience ratio", "Over the experience period.", { min: 0, format: FACTOR })),
  },
});

export const cellCredibility = table({
  name: "cell-credibility",
  help: "A row for each territory and policy group of a simultaneous review.",
  adds: "the cell credibility that a simultaneous review needs",
  key: ["coverage", "territory", "policyGroup"],
  references: [OF_COVERAGE, { columns: ["coverage", "policyGroup"], table: "types-of-policy" }],
  columns: {
    coverage: COVERAGE,
    territory: ANY_TERRITORY,
    policyGroup: POLICY_GROUP,
    constant: amount("Credibility constant", "The empirical Bayes K."),
    count: optional(number("Selected cell count", "In place of the number listed.", { min: 1, whole: true })),
    mean: optional(number("Selected mean", "In place of the cells' mean experience ratio.", { min: 0 })),
  },
});

export const typesOfPolicy = table({
  name: "types-of-policy",
  help: "Monoline and package types of policy, with their implicit package modification factors (IPMFs).",
  adds: "the types of policy that Cells needs",
  key: ["coverage", "type"],
  references: [OF_COVERAGE],
  columns: {
    coverage: COVERAGE,
    type: TYPE,
    description: DESCRIPTION,
    policyGroup: POLICY_GROUP,
    current: optional(factor("Current IPMF", "Blank for monoline.")),
    low: optional(number("Low cap", "The least IPMF allowed.", { min: 0, max: 50, format: FACTOR })),
    high: optional(factor("High cap", "The greatest IPMF allowed.")),
    selected: optional(factor("Selected IPMF", "Holds the type of policy at this figure, as a cap does.")),
  },
});

export const groups = table({
  name: "groups",
  help: "The rating groups or categories of each simultaneous review.",
  adds: "the groups' names, and changes for groups without cells",
  key: ["coverage", "group"],
  references: [OF_COVERAGE],
  columns: {
    coverage: COVERAGE,
    group: GROUP,
    description: DESCRIPTION,
    reviewedWith: optional(text("Reviewed with", "The group whose cells include this one's.", { domain: "Group" })),
  },
});

export const territories = table({
  name: "territories",
  help: "Territories and their multipliers. One without cells keeps its multiplier.",
  adds: "the territories' names and multipliers",
  key: ["coverage", "territory"],
  references: [OF_COVERAGE],
  columns: {
    coverage: COVERAGE,
    territory: TERRITORY,
    description: DESCRIPTION,
    multiplier: factor("Current multiplier", "Applies to the base territory's loss costs."),
    offBalance: optional(factor("Off-balance factor", "Blank is 1.")),
  },
});

export const groupHistory = table({
  name: "group-history",
  help: "Past changes by territory, rating basis and group. They are listed, and nothing is derived from them.",
  adds: "level histories by group",
  key: ["coverage", "territory", "basis", "group", "date"],
  references: [OF_COVERAGE],
  columns: {
    coverage: COVERAGE,
    territory: ANY_TERRITORY,
    basis: optional(text("Rating basis", "A label, such as Class or Specific.")),
    group: GROUP,
    ...LEVEL_CHANGE,
  },
});

export const presentLossCosts = table({
  name: "present-loss-costs",
  help: "Loss costs in force that are rated by symbol or category.",
  adds: "revised loss costs for buildings and contents",
  key: ["coverage", "group", "description"],
  references: [OF_COVERAGE],
  columns: {
    coverage: COVERAGE,
    group: optional(text("Group", "Whose change applies. Blank takes the monoline change.")),
    description: DESCRIPTION,
    buildings: lossCost("Buildings"),
    contents: lossCost("Contents"),
  },
});

export const classLossCosts = table({
  name: "class-loss-costs",
  help: "Class loss costs in force in the base territory. Any further column is read as another construction.",
  adds: "revised class loss costs",
  key: ["coverage", "code", "description", "item"],
  references: [OF_COVERAGE, OF_GROUP],
  columns: {
    coverage: COVERAGE,
    code: text("Class code", "As in the manual."),
    description: DESCRIPTION,
    group: text("Rating group", "Whose change applies.", { domain: "Group" }),
    item: optional(text("Insured item", "Such as Building or Contents.")),
    frame: lossCost("Frame"),
    joistedMasonry: lossCost("Joisted masonry"),
    nonCombustible: lossCost("Non-combustible"),
    masonryNonCombustible: lossCost("Masonry non-combustible"),
    fireResistive: lossCost("Fire resistive"),
  },
  further: lossCost("Construction"),
});

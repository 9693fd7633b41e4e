/** The tables that carry base loss costs to the manual, in both auto reviews. */
import { number, optional, percent, table, text } from "../../tables/declare";

export const CLASS = text("Class", "The class of auto. Any name.");
export const COVERAGE = text(
  "Coverage",
  "Liability, OTC, Collision, Specified causes of loss, or a name that starts with PIP.",
);
export const TERRITORY = text("Territory", "The territory's code or name.");
export const BASIC_LIMIT = optional(
  number("Basic limit", "The liability limit of the loss costs. A label only.", { above: 0 }),
);

export const TERRITORY_COLUMNS = {
  class: CLASS,
  coverage: COVERAGE,
  territory: TERRITORY,
  carYears: optional(number("Earned car years", "In the latest year.", { min: 0 })),
  underlying: optional(number("Underlying loss cost", "The average loss cost in force, per car year.", { min: 0 })),
};

export const BASE_LOSS_COST_COLUMNS = {
  current: optional(number("Current base loss cost", "The base loss cost in force.", { min: 0 })),
  selected: optional(number("Selected base loss cost", "Replaces the calculated one.", { min: 0 })),
};

export const derivedClasses = table({
  name: "derived-classes",
  help: "Loss costs that are a multiple of another. Rows are worked in order, so one may build on an earlier one.",
  adds: "the loss costs of classes and coverages that are priced from another",
  key: ["class", "coverage"],
  columns: {
    class: CLASS,
    coverage: COVERAGE,
    baseClass: text("Base class", "The class that it is priced from.", { domain: "Class" }),
    baseCoverage: text("Base coverage", "The coverage that it is priced from.", { domain: "Coverage" }),
    relativity: number("Relativity", "The multiple of the base loss cost.", { min: 0 }),
  },
});

export const medicalPayments = table({
  name: "medical-payments",
  help: "Medical payments loss costs as a share of the class's own liability loss cost.",
  adds: "medical payments loss costs",
  key: ["class", "territory", "limit"],
  columns: {
    class: CLASS,
    territory: TERRITORY,
    limit: number("Limit", "The medical payments limit.", { above: 0 }),
    relativity: number("Relativity", "The share of the liability loss cost.", { min: 0 }),
    minimum: optional(number("Minimum loss cost", "Only for a class that has a line subject to no-fault.", { min: 0 })),
  },
});

export const hiredAutos = table({
  name: "hired-autos",
  help: "Statewide loss costs for hired autos, per 100 of the cost of hire.",
  adds: "the hired auto page",
  key: ["coverage", "deductible"],
  columns: {
    coverage: COVERAGE,
    deductible: optional(number("Deductible", "0 for none; blank for liability.", { min: 0 })),
    baseClass: optional(
      text("Base class", "The class whose average loss cost it is priced from.", { domain: "Class" }),
    ),
    share: optional(percent("Share of average loss cost", "Of the base class's statewide average.", { min: 0 })),
    selected: optional(number("Selected loss cost", "Replaces the calculated one.", { min: 0 })),
  },
});

export const MANUAL_TABLES = [derivedClasses, medicalPayments, hiredAutos];

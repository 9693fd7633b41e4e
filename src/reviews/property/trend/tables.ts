import { date, number, optional, percent, table, text } from "../../../tables/declare";
import { amount, byPropertyType, COVERAGE, factor, OF_COVERAGE, positive, PROPERTY_TYPES, YEAR } from "../columns";

export const EXPOSURE = "Exposure";

const PROPERTY_TYPE = text("Property type", "What is insured.", { oneOf: PROPERTY_TYPES.map(({ name }) => name) });
const rate = (heading: string, help: string) => optional(percent(heading, help));

export const costIndices = table({
  name: "cost-indices",
  help: "Price indices for consecutive quarters, and calendar averages for the years before them.",
  adds: "external trend and current cost factors",
  key: ["period", "ending"],
  columns: {
    period: text("Period", "Year holds a calendar year's average.", { oneOf: ["Quarter", "Year"] }),
    ending: date("Period ending", "Its last day."),
    buildings: positive("Buildings index", "Of construction costs."),
    contents: positive("Contents index", "Of the prices of goods."),
    manufacturers: optional(positive("Manufacturers sales index", "One part of the time element index.")),
    retail: optional(positive("Retail sales index", "The other part.")),
    timeElement: optional(positive("Time element index", "Blank blends the two sales indices.")),
  },
});

export const propertyTypes = table({
  name: "property-types",
  help: "Trend selections for buildings, contents and time element.",
  adds: "your own external and exposure trends, and the study's annual rates",
  key: ["type"],
  columns: {
    type: PROPERTY_TYPE,
    quarters: optional(number("Quarters fitted", "The latest so many. Blank fits all.", { min: 2, whole: true })),
    external: rate("Selected external trend", "Annual."),
    studyRate: rate("Study annual rate", "The external trend of the loss trend study."),
    studyFactor: optional(factor("Selected study projection factor", "In place of the one from the annual rate.")),
    exposure: rate("Selected exposure trend", "Annual. Blank takes the last year's increase."),
    priorExternal: rate("Prior external trend", "For the supplement."),
    priorExposure: rate("Prior exposure trend", "For the supplement."),
  },
});

export const studyCostFactors = table({
  name: "study-cost-factors",
  help: "The loss trend study's cost factors, for at least as many years as the longest experience period.",
  adds: "the study's external rates, against which severity trends are measured",
  key: ["year"],
  columns: { year: YEAR, ...byPropertyType((name) => factor(name, "To the study's last quarter.")) },
});

export const lossTrend = table({
  name: "loss-trend",
  help: "Trend selections by coverage and property type.",
  adds: "loss trend adjustments",
  key: ["coverage", "type"],
  references: [OF_COVERAGE],
  columns: {
    coverage: COVERAGE,
    type: PROPERTY_TYPE,
    losses: optional(amount("Multistate incurred losses", "Weights the summary of adjustments.")),
    severity: rate("Selected severity trend", "Annual. Blank takes the external rate."),
    frequency: rate("Selected frequency trend", "Annual. Blank is 0%."),
    premium: rate("Selected premium trend", "Annual. Blank takes the last year's increase."),
    priorAdjustment: rate("Prior loss trend adjustment", "For the supplement."),
  },
});

export const insuranceTrend = table({
  name: "amount-of-insurance-trend",
  help: "Annual written increases for consecutive years, from at least a year before the first experience year.",
  adds: "exposure and premium trend",
  key: ["series", "year"],
  references: [{ columns: ["series"], table: "coverages", theirs: ["coverage"], except: [EXPOSURE] }],
  columns: {
    series: text("Series", "Exposure, or a coverage for its premium trend."),
    year: YEAR,
    ...byPropertyType((name) => rate(name, "Left blank for a coverage, it follows the Exposure series.")),
  },
});

/** What the review's input tables have in common. */
import { date, number, optional, text } from "../../tables/declare";
import { FACTOR, PLAIN } from "../../workbook/formats";

export const PROPERTY_TYPES = [
  { key: "buildings", name: "Buildings" },
  { key: "contents", name: "Contents" },
  { key: "timeElement", name: "Time element" },
] as const;
export type PropertyType = (typeof PROPERTY_TYPES)[number];

/** A column for each property type. */
export function byPropertyType<Column>(column: (name: string) => Column): Record<PropertyType["key"], Column> {
  const [buildings, contents, timeElement] = PROPERTY_TYPES;
  return { buildings: column(buildings.name), contents: column(contents.name), timeElement: column(timeElement.name) };
}

export const COVERAGE = text("Coverage", "Such as Basic Group I.");
export const OF_COVERAGE = { columns: ["coverage"], table: "coverages" };
export const YEAR = number("Year", "Four digits.", { min: 1800, max: 2200, whole: true, format: PLAIN });
export const YEAR_ENDING = date("Year ending", "The last day of the accident year.");
export const DESCRIPTION = optional(text("Description", "Printed beside the code."));

export const amount = (heading: string, help: string) => number(heading, help, { min: 0 });
export const positive = (heading: string, help: string) => number(heading, help, { above: 0 });
export const factor = (heading: string, help: string) => number(heading, help, { above: 0, max: 50, format: FACTOR });

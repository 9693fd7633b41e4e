import { requireSpacing } from "../../../exhibits/periods";
import type { Data } from "../../../tables/data";
import { groupBy, lastOf, sortedBy } from "../../../tables/rows";
import { PROPERTY_TYPES } from "../columns";
import { calendarYear, yearsOf } from "../context";
import { coverages, propertySettings } from "../statewide/tables";
import { lossTrendOf } from "./adjustments";
import { quartersOf, selectionsFor } from "./external";
import * as tables from "./tables";

export function validateTrend(data: Data): void {
  validateIndices(data);
  validateStudy(data);
  validateSeries(data);
  if (data.rows(tables.lossTrend).length === 0) return;
  for (const coverage of data.rows(coverages)) {
    const missing = PROPERTY_TYPES.filter((type) => !lossTrendOf(data, coverage, type)).map(({ name }) => name);
    const message = `${coverage.coverage} has no row for ${missing.join(" or ")}, so no adjustment is made there.`;
    if (missing.length > 0) data.warn(tables.lossTrend, message, "Add any that needs one.");
  }
}

function validateIndices(data: Data): void {
  const periods = data.rows(tables.costIndices);
  const quarters = quartersOf(data);
  if (periods.length > 0 && quarters.length < 2) {
    data.refuse(tables.costIndices, "There are fewer than two quarters to fit.", "Add rows whose Period is Quarter.");
  }
  requireSpacing(
    data,
    quarters.map((row) => row.ending),
    3,
    "the quarters of the cost indices",
  );
  const years = periods.filter((row) => row.period === "Year");
  for (const [, again] of groupBy(years, (row) => calendarYear(row.ending)).values()) {
    if (again) data.refuse(again.ending, "This calendar year already has a Year row.", "Delete one, or correct it.");
  }
  for (const row of periods.filter(({ timeElement }) => !timeElement.isMade)) {
    data.need(data.settings(propertySettings).retailWeight, "a time element index is to be blended");
    if (row.retail.isMade && row.manufacturers.isMade) continue;
    data.refuse(row.timeElement, "There is no time element index.", "Give it, or both the sales indices.");
  }
}

function validateStudy(data: Data): void {
  const years = data.rows(tables.studyCostFactors).length;
  if (years === 0) return;
  const longest = Math.max(...data.rows(coverages).map((coverage) => yearsOf(data, coverage).length));
  if (years < longest) {
    const message = `There are ${years} years, and the longest experience period has ${longest}.`;
    data.refuse(tables.studyCostFactors, message, "Add the earlier years.");
  }
  for (const type of PROPERTY_TYPES) {
    const row = selectionsFor(data, type);
    if (row?.studyRate.isMade || row?.studyFactor.isMade) continue;
    const cure = "In Property types, give its Study annual rate or Selected study projection factor.";
    data.refuse(row?.studyRate ?? tables.propertyTypes, `The study has no projection for ${type.name}.`, cure);
  }
}

function validateSeries(data: Data): void {
  for (const [series, unsorted] of groupBy(data.rows(tables.insuranceTrend), (row) => row.series)) {
    const rows = sortedBy(unsorted, (row) => row.year);
    const gap = rows.find((row, index) => index > 0 && row.year.fixed - 1 !== rows[index - 1]?.year.fixed);
    if (gap) data.refuse(gap.year, `${series} has no row for the year before this.`, "Give consecutive years.");
    for (const { key, name } of PROPERTY_TYPES) {
      const start = rows.findIndex((row) => row[key].given);
      const blank = start < 0 ? undefined : rows.slice(start).find((row) => !row[key].given);
      const cure = `Fill it in through ${lastOf(rows).year.fixed}, or leave all its years blank.`;
      if (blank) data.refuse(blank[key], `${series} lacks this year's increase for ${name}.`, cure);
    }
  }
}

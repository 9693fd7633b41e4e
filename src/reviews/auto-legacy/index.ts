import { carriedOver, validateManual } from "../../exhibits/auto/base-loss-costs";
import { isSameCoverage, nameOf } from "../../exhibits/auto/coverages";
import { autoManual } from "../../exhibits/auto/manual";
import { mastheadOf } from "../../exhibits/masthead";
import type { Review } from "../review";
import { classPlanRelativities, convert } from "./conversion";
import { summary } from "./summary";
import { coverages, LEGACY_TABLES, legacySettings, territories } from "./tables";

export const autoLegacy: Review = {
  id: "auto-legacy",
  name: "Commercial auto legacy plan",
  description: "Converts a companion auto review's base loss costs to the former class plan.",
  example: "auto-legacy-2023",
  tables: LEGACY_TABLES,
  masthead: (data) => mastheadOf(autoLegacy.name, data.settings(legacySettings)),

  validate(data) {
    const rows = data.rows(territories);
    validateManual(data, rows, data.rows(coverages), (row) => [
      row.carYears,
      row.underlying,
      row.current,
      row.companion,
      row.offBalance,
    ]);
    for (const coverage of data.rows(coverages).filter((each) => !rows.some(isSameCoverage(each)))) {
      data.refuse(
        [coverage, "class"],
        `${nameOf(coverage)} has no rows in Territories.`,
        "Add them, or remove this row.",
      );
    }
  },

  compose(filing, data) {
    const conversion = filing.part("A", "Conversion to the legacy plan");
    const parts = {
      relativities: filing.part("A", "Relativities"),
      classes: filing.part("A", "Base loss costs and changes by class"),
      pages: filing.part("B", "Loss cost pages"),
    };
    const relativity = classPlanRelativities(conversion.exhibit("Class plans", "Class plan relativities"), data);
    const converted = new Map(
      data.rows(coverages).map((row) => [row, convert(conversion, data, row, relativity(row))]),
    );
    summary(filing, data, new Map([...converted].map(([row, { statewide }]) => [row, statewide.change])));

    autoManual(filing, data, {
      reviewed: [...converted.values()],
      carriedOver: carriedOver(data.rows(territories), data.rows(coverages)),
      basicLimit: data.settings(legacySettings).basicLimit,
      parts,
    });
  },
};

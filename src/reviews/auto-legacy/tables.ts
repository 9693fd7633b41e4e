import {
  BASE_LOSS_COST_COLUMNS,
  BASIC_LIMIT,
  CLASS,
  COVERAGE,
  MANUAL_TABLES,
  TERRITORY_COLUMNS,
} from "../../exhibits/auto/tables";
import { FILING_SETTINGS } from "../../exhibits/masthead";
import { number, optional, percent, settings, table, text } from "../../tables/declare";

export const legacySettings = settings({
  ...FILING_SETTINGS,
  companion: optional(text("Companion filing", "The review whose loss costs are converted. A label only.")),
  basicLimit: BASIC_LIMIT,
  overallChange: optional(percent("Filed overall change", "Replaces the weighted average of the coverages' changes.")),
});

export const coverages = table({
  name: "coverages",
  help: "A row for each class and coverage that is converted to the legacy plan.",
  key: ["class", "coverage"],
  columns: {
    class: CLASS,
    coverage: COVERAGE,
    currentPlan: number("Current plan aggregate loss cost", "The risks rated under the current plan.", { above: 0 }),
    legacyPlan: number("Legacy plan aggregate loss cost", "The same risks rated under the legacy plan.", { above: 0 }),
    weight: optional(
      number("Total limits aggregate loss cost", "Its weight in the companion review's summary.", { min: 0 }),
    ),
  },
});

export const territories = table({
  name: "territories",
  help: "Base loss costs by territory. A class and coverage that is not converted needs only a base loss cost.",
  key: ["class", "coverage", "territory"],
  columns: {
    ...TERRITORY_COLUMNS,
    current: BASE_LOSS_COST_COLUMNS.current,
    companion: optional(number("Current plan revised base loss cost", "From the companion review.", { min: 0 })),
    offBalance: optional(
      number("Prior off-balance factor", "Current plan over legacy plan, as last filed.", { above: 0 }),
    ),
    selected: BASE_LOSS_COST_COLUMNS.selected,
  },
});

export const LEGACY_TABLES = [legacySettings, coverages, territories, ...MANUAL_TABLES];

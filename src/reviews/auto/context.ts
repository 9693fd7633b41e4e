import { nameOf } from "../../exhibits/auto/coverages";
import type { Data, Row } from "../../tables/data";
import type { Filing } from "../../workbook/filing";
import { decimalsOf } from "../../workbook/formats";
import type { autoSettings, coverages, experience, lossTypes } from "./tables";

export type Coverage = Row<typeof coverages>;
export type LossType = Row<typeof lossTypes>;
export type Year = Row<typeof experience>;

export function declareParts(filing: Filing) {
  return {
    classes: filing.part("A", "Base loss costs and changes by class"),
    indications: filing.part("B", "Statewide indications"),
    territories: filing.part("B", "Territories"),
    expense: filing.part("C", "Loss adjustment expense"),
    trend: filing.part("C", "Trend"),
    development: filing.part("C", "Loss development"),
    laws: filing.part("C", "Law changes"),
    credibility: filing.part("C", "Credibility"),
    wind: filing.part("C", "Wind and water"),
    relativities: filing.part("C", "Relativities"),
    pages: filing.part("D", "Loss cost pages"),
  };
}

/** What every exhibit of the review works from. */
export interface Auto {
  filing: Filing;
  data: Data;
  settings: Row<typeof autoSettings>;
  parts: ReturnType<typeof declareParts>;
}

/** Two decimals, or as many as a step such as 0.025 has. */
export function credibilityFormat({ settings }: Pick<Auto, "settings">): string {
  return decimalsOf([0.01, settings.step.number, settings.minimumCredibility.or(0).number]);
}

/** "TTT bodily injury". */
export function lossTypeName(row: { class: string; lossType: string }): string {
  return nameOf({ class: row.class, coverage: row.lossType });
}

export function isSameLossType(a: LossType) {
  return (b: { class: string; lossType: string }) => a.class === b.class && a.lossType === b.lossType;
}

export function isPhysicalDamage(coverage: Coverage): boolean {
  return coverage.group === "Physical damage";
}

/** The column of the experience that holds a loss type's losses. */
export function lossColumn({ lossType }: LossType) {
  if (/^(bodily injury|BI)$/i.test(lossType)) return "bodilyInjury";
  return /^(property damage|PD)$/i.test(lossType) ? "propertyDamage" : "losses";
}

import type { Expr } from "../formula/expr";
import { NOTHING } from "../formula/logic";
import type { Data } from "../tables/data";
import type { OptionalInput } from "../tables/inputs";
import type { Section } from "../workbook/section";

export interface Selecting {
  label: string;
  format: string;
  selection: OptionalInput;
  /** Undefined where the tables given do not allow it to be calculated. */
  calculated: Expr | undefined;
  /** Finishes "… is blank, but": what is missing for the calculation. */
  lacking: string;
}

/** Like `section.select`, for a figure that must be selected wherever it cannot be calculated. */
export function selectOrRefuse(section: Section, data: Data, selecting: Selecting): Expr {
  const { label, format, selection, calculated, lacking } = selecting;
  if (!calculated && !selection.given) {
    data.refuse(selection, `${label}: ${selection.spec.heading} is blank, but ${lacking}.`, "Give one or the other.");
  }
  return section.select(label, format, selection, calculated ?? NOTHING);
}

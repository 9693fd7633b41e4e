import { expenseRatios } from "../../../exhibits/expense";
import { selectOrRefuse } from "../../../exhibits/selection";
import { onePlus } from "../../../formula/math";
import type { Data, Row } from "../../../tables/data";
import type { Cell } from "../../../workbook/cell";
import { FACTOR, PERCENT } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import { liabilitySettings } from "../contract";
import { ulae } from "./tables";

/** The load for unallocated loss adjustment expense, which all sublines share. */
export function ulaeFactor(section: Section, data: Data): Cell {
  const years = data.rows(ulae);
  const selected = selectOrRefuse(section, data, {
    label: "ULAE ratio",
    format: PERCENT,
    selection: data.settings(liabilitySettings).ulaeRatio,
    calculated: years.length > 0 ? meanRatio(section, years) : undefined,
    lacking: "there is no ULAE table",
  });
  const lines = section.lines();
  const ratio = lines.line("ULAE ratio", PERCENT, selected);
  return lines.line("ULAE factor", FACTOR, onePlus(ratio).round(3), { strong: true });
}

function meanRatio(section: Section, years: Row<typeof ulae>[]): Cell | undefined {
  const [mean] = expenseRatios(section, years, {
    year: (row) => row.year,
    base: [
      ["Incurred losses", (row) => row.losses],
      ["Incurred ALAE", (row) => row.alae],
    ],
    expense: ["Incurred ULAE", (row) => row.ulae],
    places: 3,
    averages: [{ label: "Mean" }],
  });
  return mean;
}

import { average } from "../formula/lists";
import { ratio } from "../formula/logic";
import type { Data } from "../tables/data";
import type { Input } from "../tables/inputs";
import { sortedBy } from "../tables/rows";
import type { Cell } from "../workbook/cell";
import { FACTOR, WHOLE } from "../workbook/formats";
import type { Section } from "../workbook/section";
import { labelPeriods } from "./periods";

export interface WindYear {
  year: Input;
  windLosses: Input;
  totalLosses: Input;
}

/** Swaps each year's wind and water losses for the long-run normal share. Returns adjusted losses by year. */
export function windAndWater(section: Section, data: Data, rows: readonly WindYear[]): Map<number, Cell> {
  for (const { totalLosses } of rows.filter((row) => row.windLosses.number > row.totalLosses.number)) {
    data.refuse(
      totalLosses,
      "Total losses are less than the wind and water losses.",
      "Include wind and water in the total.",
    );
  }
  const years = sortedBy(rows, (row) => row.year);
  const table = section.table(years);
  labelPeriods(table, (row) => row.year);
  const wind = table.column("Wind and water losses", WHOLE, (row) => row.windLosses);
  const total = table.column("Total losses", WHOLE, (row) => row.totalLosses);
  const other = table.column("Other losses", WHOLE, (row) => total(row).minus(wind(row)));
  const windRatio = table.column("Wind and water ratio", FACTOR, (row) => ratio(wind(row), other(row), 0, 3));
  const normal = table.footer("Normal").set(windRatio, average(windRatio.cells).round(3));
  const variation = table.column("Variation from normal", FACTOR, (row) => normal.minus(windRatio(row)).round(3));
  const adjustment = table.column("Adjustment", WHOLE, (row) => other(row).times(variation(row)).round());
  const adjusted = table.column("Adjusted total losses", WHOLE, (row) => total(row).plus(adjustment(row)), {
    strong: true,
  });
  section.note(`The normal ratio is the plain mean of ${windRatio} over all the years shown.`);
  return new Map(years.map((row) => [row.year.fixed, adjusted(row)]));
}

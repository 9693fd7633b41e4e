import { expenseRatios } from "../../../exhibits/expense";
import { selectOrRefuse } from "../../../exhibits/selection";
import { onePlus } from "../../../formula/math";
import { firstOf, groupBy } from "../../../tables/rows";
import { FACTOR, PERCENT } from "../../../workbook/formats";
import type { Column } from "../../../workbook/table";
import type { Coverage, Property } from "../context";
import { coverages, expenses } from "./tables";

/** ISO's Table 41. Returns each coverage's factor. */
export function expenseFactors({ data, filing, parts }: Property): Column<Coverage> {
  const sheet = parts.experience.exhibit("LAE", "Loss adjustment expense");
  const averages = new Map(
    [...groupBy(data.rows(expenses), (row) => row.line)].map(([line, years]) => {
      const means = expenseRatios(sheet.section(line), years, {
        year: (row) => row.year,
        base: [["Incurred losses", (row) => row.losses]],
        expense: ["Loss adjustment expense", (row) => row.expense],
        places: 3,
        averages: [{ label: "Average" }],
      });
      return [line, firstOf(means)];
    }),
  );

  const section = sheet.section("Factors used");
  const table = section.table(data.rows(coverages));
  table.label("Coverage", (row) => row.coverage);
  const mean = table.column("Average of its line", PERCENT, (row) => averages.get(row.expenseLine), { note: "" });
  const selected = table.column("Expense ratio", PERCENT, (row) =>
    selectOrRefuse(section, data, {
      label: `${row.coverage} expense ratio`,
      format: PERCENT,
      selection: row.expenseRatio,
      calculated: mean.find(row),
      lacking: "Loss adjustment expense has no rows for its expense line",
    }),
  );
  const factor = (row: Coverage) =>
    filing.assume(
      { group: "LAE", coverage: row.coverage, label: "LAE factor", format: FACTOR },
      onePlus(selected(row)),
    );
  return table.column("LAE factor", FACTOR, factor, { strong: true });
}

import { expenseRatios } from "../../exhibits/expense";
import { selectOrRefuse } from "../../exhibits/selection";
import type { Expr } from "../../formula/expr";
import { onePlus } from "../../formula/math";
import type { Data, Row } from "../../tables/data";
import type { OptionalInput } from "../../tables/inputs";
import { firstOf, groupBy } from "../../tables/rows";
import type { Cell } from "../../workbook/cell";
import { FACTOR } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import { type Auto, type LossType, lossTypeName } from "./context";
import { expenses, lossTypes } from "./tables";

/** The LAE factor of each loss type. */
export function expenseFactors({ data, parts }: Auto): (lossType: LossType) => Cell {
  const sheet = parts.expense.exhibit("LAE", "Loss adjustment expense");
  const groups = [...groupBy(data.rows(expenses), (row) => row.group)];
  const calculated = new Map(groups.map(([group, years]) => [group, groupFactor(sheet.section(group), data, years)]));

  const section = sheet.section("Factors used");
  const table = section.table(data.rows(lossTypes));
  table.label("Loss type", lossTypeName);
  const fromExpenses = table.column("Calculated", FACTOR, (row) => calculated.get(row.expenseGroup), {
    note: "From the three-year average",
  });
  const select = (row: LossType) =>
    selectOrRefuse(section, data, {
      label: `${lossTypeName(row)} LAE factor`,
      format: FACTOR,
      selection: row.expenseFactor,
      calculated: fromExpenses.find(row),
      lacking: "Expenses has no rows for its expense group",
    });
  section.note("Averages are plain means of the yearly ratios before rounding.");
  return table.column("LAE factor", FACTOR, select, { strong: true });
}

function groupFactor(section: Section, data: Data, years: Row<typeof expenses>[]): Expr {
  const asFactor = years.filter((year) => year.total.given).length > 0;
  // Total LAE on losses that already include allocated LAE would count that twice.
  for (const { total } of years.filter((year) => year.total.given && year.unallocated.given?.number)) {
    data.refuse(
      total,
      "Both Unallocated LAE and Total LAE are given, and they lead to different factors.",
      "Keep Allocated and Unallocated LAE if the losses reviewed include allocated LAE, else keep Total LAE alone.",
    );
  }
  const need = (input: OptionalInput) =>
    data.need(input, asFactor ? "the group's other years give it" : "the group gives no Total LAE");
  const averages = expenseRatios(section, years, {
    year: (row) => row.year,
    base: asFactor
      ? [["Incurred losses", (row) => row.losses]]
      : [
          ["Incurred losses", (row) => row.losses],
          ["Allocated LAE", (row) => need(row.allocated)],
        ],
    expense: asFactor ? ["Total LAE", (row) => need(row.total)] : ["Unallocated LAE", (row) => need(row.unallocated)],
    asFactor,
    averages: [
      { label: "Three-year average", latest: 3 },
      { label: "Five-year average", latest: 5 },
    ],
  });
  return (asFactor ? firstOf(averages) : onePlus(firstOf(averages))).round(3);
}

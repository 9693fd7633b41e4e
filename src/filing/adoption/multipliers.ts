import { literal } from "../../formula/expr";
import { sum } from "../../formula/lists";
import { ifKnown, orElse } from "../../formula/logic";
import { oneMinus } from "../../formula/math";
import type { Data, Row } from "../../tables/data";
import type { Cell } from "../../workbook/cell";
import { CENTS, FACTOR, PERCENT } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import { multipliers } from "./tables";

export interface Multiplier {
  row: Row<typeof multipliers>;
  revised: Cell;
  current: Cell;
}

/** The loss cost multiplier worksheet, a column for each coverage. */
export function multiplierWorksheet(section: Section, data: Data): Multiplier[] {
  const rows = data.rows(multipliers);
  const table = section.table(rows, { across: true });
  table.label("Coverage", (row) => row.coverage);
  const modification = table.column("Loss cost modification", FACTOR, (row) => row.modification.shown(1));
  const provisions = [
    table.column("Production expense", PERCENT, (row) => row.production),
    table.column("General expense", PERCENT, (row) => row.general.shown(0)),
    table.column("Taxes, licenses and fees", PERCENT, (row) => row.taxes.shown(0)),
    table.column("Profit and contingencies", PERCENT, (row) => row.profit.shown(0)),
    table.column("Other provisions", PERCENT, (row) => row.other.shown(0)),
  ];
  const total = table.column("Total provisions", PERCENT, (row) =>
    sum(provisions.map((provision) => provision(row))).guarded(),
  );
  const lossRatio = table.column("Expected loss ratio", PERCENT, (row) => oneMinus(total(row)));
  for (const row of rows) validate(data, row, total(row).number);
  const formula = table.column("Formula multiplier", FACTOR, (row) => modification(row).over(lossRatio(row)).round(3));

  const fixed = table.column("Fixed expense", PERCENT, (row) => row.fixed.shown());
  const variable = table.column("Variable expected loss ratio", PERCENT, (row) =>
    ifKnown([fixed(row)], lossRatio(row).plus(fixed(row))),
  );
  const average = table.column("Average loss cost", CENTS, (row) => row.averageLossCost.shown());
  const constant = table.column("Expense constant", CENTS, (row) => {
    const loading = literal(1)
      .over(lossRatio(row))
      .minus(literal(1).over(variable(row)));
    return ifKnown([variable(row), average(row)], loading.times(average(row)).round(2));
  });
  const withConstant = table.column("Multiplier with that constant", FACTOR, (row) =>
    ifKnown([constant(row)], modification(row).over(variable(row)).round(3)),
  );

  const select = (row: (typeof rows)[number]) =>
    section.select(
      `Loss cost multiplier, ${row.coverage}`,
      FACTOR,
      row.selected,
      orElse(withConstant(row), formula(row)),
    );
  const revised = table.column("Loss cost multiplier", FACTOR, select, {
    strong: true,
    note: `Selected, else ${withConstant}, else ${formula}`,
  });
  const current = table.column("Current multiplier", FACTOR, (row) => row.current.or(revised(row)));
  for (const row of rows)
    section.filing.require(`${row.coverage}: the provisions leave room for losses`, lossRatio(row).isAbove(0));
  section.note(`The expense constant form applies where both ${fixed} and ${average} are given.`);
  return rows.map((row) => ({ row, revised: revised(row), current: current(row) }));
}

function validate(data: Data, row: Row<typeof multipliers>, total: number): void {
  if (total >= 1)
    data.refuse(
      row.production,
      "The provisions add to 100% or more.",
      "Correct them, so that some premium is left for losses.",
    );
  else if (row.fixed.or(0).number > Math.max(total, 0))
    data.refuse(row.fixed, "Fixed expense is more than all the provisions.", "Give only their fixed part.");
  if (row.fixed.isMade === row.averageLossCost.isMade) return;
  const blank = row.fixed.isMade ? row.averageLossCost : row.fixed;
  data.warn(blank, `${blank.spec.heading} is blank, so there is no expense constant.`, "Fill it in to have one.");
}

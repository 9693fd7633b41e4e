import { onePlus } from "../../formula/math";
import { ifKnown } from "../../formula/logic";
import type { Data, Row } from "../../tables/data";
import { inSentence } from "../../workbook/cell";
import { CENTS, CHANGE, decimalsOf, WHOLE } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import { selectOrRefuse } from "../selection";
import type { BaseLossCosts } from "./base-loss-costs";
import { isSameCoverage } from "./coverages";
import { hiredAutos } from "./tables";

type Hired = Row<typeof hiredAutos>;

export function hiredAutoPage(section: Section, data: Data, bases: BaseLossCosts[]): void {
  const rows = data.rows(hiredAutos);
  if (rows.length === 0) return;
  const statewide = (row: Hired) =>
    row.share.given && bases.find(isSameCoverage({ class: row.baseClass, coverage: row.coverage }))?.statewide;
  for (const row of rows.filter(({ baseClass }) => baseClass && !bases.some((base) => base.class === baseClass))) {
    data[row.selected.isMade ? "warn" : "refuse"](
      [row, "baseClass"],
      `The class "${row.baseClass}" has no rows in Territories, so nothing is calculated from it.`,
      "Correct the name, or clear it.",
    );
  }
  const isCalculated = rows.filter(statewide).length > 0;
  const format = decimalsOf([isCalculated ? 0.0001 : 0.01, ...rows.map((row) => row.selected.or(0).number)]);

  const table = section.table(rows);
  table.label("Coverage", (row) => row.coverage);
  table.label("Deductible", (row) => row.deductible.shown(), WHOLE);
  const calculate = () => {
    const average = table.column("Average loss cost of the base class", CENTS, (row) => statewide(row)?.average);
    const change = table.column("Change", CHANGE, (row) => statewide(row)?.change);
    const revised = table.column(
      "Revised average",
      CENTS,
      (row) =>
        statewide(row) &&
        ifKnown(
          [average(row)],
          average(row)
            .times(onePlus(change(row)))
            .round(2),
        ),
    );
    const share = table.column("Share", "0.00#%", (row) => statewide(row) && row.share.given);
    return table.column(
      "Calculated loss cost",
      format,
      (row) => statewide(row) && ifKnown([revised(row)], revised(row).times(share(row)).round(4)),
    );
  };
  const calculated = isCalculated ? calculate() : undefined;

  const nameOf = ({ coverage, deductible: { given } }: Hired) =>
    given ? `${coverage}, ${given.fixed} deductible` : coverage;
  const select = (row: Hired) =>
    selectOrRefuse(section, data, {
      label: `Hired auto ${inSentence(nameOf(row))}`,
      format,
      selection: row.selected,
      calculated: calculated?.find(row),
      lacking: "there is no share of a reviewed base class to calculate it from",
    });
  const lossCost = table.column("Loss cost", format, select, { strong: true });
  section.note("Per 100 of the cost of hire, statewide.");
  for (const row of rows) {
    section.filing.lossCosts.push({
      class: "Hired autos",
      coverage: nameOf(row),
      territory: "",
      revised: lossCost(row),
      places: 4,
    });
  }
}

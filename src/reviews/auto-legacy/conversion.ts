import type { BaseLossCosts } from "../../exhibits/auto/base-loss-costs";
import { isSameCoverage, nameOf, type OfCoverage } from "../../exhibits/auto/coverages";
import { TerritoryTable } from "../../exhibits/auto/territory-table";
import type { Expr } from "../../formula/expr";
import type { Data, Row } from "../../tables/data";
import { CHANGE, FACTOR, WHOLE } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import type { Part } from "../../workbook/sheet";
import type { Column } from "../../workbook/table";
import { coverages, territories } from "./tables";

export function classPlanRelativities(section: Section, data: Data): Column<Row<typeof coverages>> {
  const table = section.table(data.rows(coverages));
  table.label("Class", (row) => row.class);
  table.label("Coverage", (row) => row.coverage);
  const current = table.column("Aggregate loss costs, current plan", WHOLE, (row) => row.currentPlan);
  const legacy = table.column("Aggregate loss costs, legacy plan", WHOLE, (row) => row.legacyPlan);
  section.note("The same risks are rated under each plan. The relativity shows how far the plans have drifted apart.");
  return table.column("Class plan relativity", FACTOR, (row) => current(row).over(legacy(row)).round(3), {
    strong: true,
  });
}

export type Converted = BaseLossCosts & Required<Pick<BaseLossCosts, "statewide">>;

/** Turns the companion review's base loss costs into legacy ones. */
export function convert(part: Part, data: Data, coverage: OfCoverage, planRelativity: Expr): Converted {
  const name = nameOf(coverage);
  const rows = data.rows(territories).filter(isSameCoverage(coverage));
  const section = part.exhibit(name, `${name}: legacy base loss costs by territory`);
  const exhibit = new TerritoryTable(section, data, rows);

  const current = exhibit.input("Current legacy base loss cost", WHOLE, (row) => row.current);
  const companion = exhibit.input("Revised base loss cost, current plan", WHOLE, (row) => row.companion);
  const prior = exhibit.input("Prior off-balance factor", FACTOR, (row) => row.offBalance);
  const offBalance = exhibit.table.column("Revised off-balance factor", FACTOR);
  const revised = exhibit.table.column("Revised legacy base loss cost", WHOLE, undefined, { strong: true });
  const changes = exhibit.changeColumn();
  const lines = section.lines();
  const relativity = lines.line("Class plan relativity", FACTOR, planRelativity);

  offBalance.fill((row) => prior(row).over(relativity).round(3));
  revised.fill((row) =>
    section.select(
      `${name} base loss cost, territory ${row.territory}`,
      WHOLE,
      row.selected,
      companion(row).over(offBalance(row)).round(),
    ),
  );
  exhibit.fillChanges(changes, revised, current);
  const change = lines.line("Statewide change", CHANGE, exhibit.mean(changes), { strong: true });
  return {
    class: coverage.class,
    coverage: coverage.coverage,
    statewide: { average: exhibit.average, change },
    byTerritory: new Map(rows.map((row) => [row.territory, { current: current(row), revised: revised(row) }])),
  };
}

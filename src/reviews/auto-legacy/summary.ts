import { nameOf } from "../../exhibits/auto/coverages";
import type { Expr } from "../../formula/expr";
import { count, weightedMean } from "../../formula/lists";
import { onlyIf } from "../../formula/logic";
import { DASH } from "../../formula/value";
import type { Data, Row } from "../../tables/data";
import type { Filing } from "../../workbook/filing";
import { CHANGE, WHOLE } from "../../workbook/formats";
import { type coverages, legacySettings } from "./tables";

export function summary(filing: Filing, data: Data, changeOf: Map<Row<typeof coverages>, Expr>): void {
  const settings = data.settings(legacySettings);
  const section = filing.summary;
  const rows = [...changeOf.keys()];
  const table = section.table(rows, { band: (row) => row.class });
  table.label("Coverage", (row) => row.coverage);
  const weights = table.column("Total limits aggregate loss costs", WHOLE, (row) => row.weight.shown());
  const changes = table.column("Change", CHANGE, (row) => changeOf.get(row), { strong: true });

  const mean = weightedMean(changes.cells, weights.cells, { places: 3, ifNoWeight: DASH });
  const lines = section.lines();
  const weighted = lines.line("Weighted change", CHANGE, onlyIf(count(weights.cells).equals(rows.length), mean));
  const filed = lines.line(
    "Overall change",
    CHANGE,
    section.select("Overall change", CHANGE, settings.overallChange, weighted),
    { strong: true },
  );
  section.note("The weighted change needs every coverage's weight in the companion review.");
  if (settings.companion)
    section.note(`These loss costs convert those of ${settings.companion} to the legacy class plan.`);

  filing.outcomes.push(...rows.map((row) => ({ label: nameOf(row), indicated: changes(row), filed: changes(row) })));
  filing.outcomes.push({ label: "Overall", indicated: weighted, filed, total: true });
}

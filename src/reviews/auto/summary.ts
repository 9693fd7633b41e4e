import { nameOf } from "../../exhibits/auto/coverages";
import { sum, weightedMean } from "../../formula/lists";
import { groupBy, lastOf } from "../../tables/rows";
import { CHANGE, WHOLE } from "../../workbook/formats";
import type { Auto } from "./context";
import type { Indication } from "./indication";

export function summary({ filing }: Auto, indications: Indication[]): void {
  const byGroup = (rows: Indication[]) => groupBy(rows, (row) => row.coverage.group);
  const classes = [...groupBy(indications, (row) => row.coverage.class)].map(([name, rows]) => ({
    name,
    groups: byGroup(rows),
  }));
  const rows = classes.flatMap(({ groups }) => [...groups.values()].flat());

  const section = filing.summary;
  const table = section.table(rows, { band: (row) => row.coverage.class });
  table.label("Coverage", (row) => row.coverage.coverage);
  const weights = table.column("Aggregate loss costs", WHOLE, (row) => row.coverage.totalLimits.or(row.lossCosts), {
    note: "Latest year",
  });
  const indicated = table.column("Indicated change", CHANGE, (row) => row.indicated);
  const filed = table.column("Filed change", CHANGE, (row) => row.filed, { strong: true });

  const subtotal = (label: string, lines: Indication[], options: { after?: Indication; plain?: boolean }) => {
    const footer = table.footer(label, options);
    const total = footer.set(weights, sum(lines.map(weights)));
    const mean = (column: typeof filed) =>
      footer.set(column, weightedMean(lines.map(column), lines.map(weights), { places: 3, total, ifNoWeight: 0 }));
    return { indicated: mean(indicated), filed: mean(filed), total: true };
  };
  for (const { name, groups } of classes) {
    const lines = [...groups.values()].flat();
    filing.outcomes.push(
      ...lines.map((row) => ({
        label: nameOf(row.coverage),
        indicated: indicated(row),
        filed: filed(row),
        credibility: row.credibility,
      })),
    );
    for (const [group, ofGroup] of groups) {
      if (ofGroup.length > 1) subtotal(`${group} combined`, ofGroup, { after: lastOf(ofGroup), plain: true });
    }
    filing.outcomes.push({ label: `${name} total`, ...subtotal(`${name} total`, lines, { after: lastOf(lines) }) });
  }
  for (const [group, lines] of byGroup(rows)) subtotal(`All classes, ${group.toLowerCase()}`, lines, { plain: true });
  filing.outcomes.push({ label: "Overall", ...subtotal("Overall", rows, {}) });

  section.note(`Totals are weighted by ${weights}: total limits loss costs where given, else those of the indication.`);
  section.note("N.C. means that no change is filed. It counts as 0% in the totals.");
}

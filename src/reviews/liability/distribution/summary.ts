/** The sublines' statewide changes, and their averages on the state's aggregate loss costs. */
import type { Expr } from "../../../formula/expr";
import { sum, weightedMean } from "../../../formula/lists";
import { groupBy, lastOf } from "../../../tables/rows";
import type { Filing } from "../../../workbook/filing";
import { CHANGE, WHOLE } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { SublineIndication } from "../contract";
import { meanOfChanges, type Statewide } from "./changes";
import { asChange, type Scope } from "./scope";

export interface Distributed extends Statewide {
  scope: Scope;
  indication: SublineIndication;
  /** False where the weight had to be the indication's own, and that is multistate. */
  hasStateWeight: boolean;
}

/** A subline, or a total of several. */
interface Line extends Pick<Statewide, "indicated" | "selected"> {
  label: string;
  of: Distributed[];
}

/** Writes the Summary sheet, then the same changes beside the monoline-multiline indications on `exhibit`. */
export function summary(filing: Filing, exhibit: Section, sublines: Distributed[]): void {
  const byLine = groupBy(sublines, ({ scope }) => scope.line);
  const rows = [...byLine.values()].flat();
  const section = filing.summary;
  const table = section.table(rows, { band: ({ scope }) => scope.line });
  table.label("Subline", ({ scope }) => scope.name);
  const weights = table.column("Aggregate loss costs", WHOLE, (row) => row.lossCosts, { note: "Latest year" });
  const indicated = table.column("Indicated change", CHANGE, (row) => row.indicated, { note: "Monoline" });
  const selected = table.column("Selected change", CHANGE, (row) => row.selected, { note: "Monoline", strong: true });

  const lines: Line[] = [];
  const mean = (of: Distributed[], change: (row: Distributed) => Expr, total: Expr) =>
    meanOfChanges(of.map(change), of.map(weights), total);
  const addTotal = (label: string, of: Distributed[], after?: Distributed) => {
    const footer = table.footer(label, { after });
    const total = footer.set(weights, sum(of.map(weights)));
    const line = {
      label,
      of,
      indicated: footer.set(indicated, mean(of, indicated, total)),
      selected: footer.set(selected, mean(of, selected, total)),
    };
    lines.push(line);
    filing.outcomes.push({ label, indicated: line.indicated, filed: line.selected, total: true });
  };
  for (const [line, ofLine] of byLine) {
    for (const row of ofLine) {
      const [label, { credibility }] = [row.scope.name, row.indication];
      lines.push({ label, of: [row], indicated: indicated(row), selected: selected(row) });
      filing.outcomes.push({ label, indicated: indicated(row), filed: selected(row), credibility });
    }
    if (ofLine.length > 1 && byLine.size > 1) addTotal(line, ofLine, lastOf(ofLine));
  }
  addTotal("Overall", rows);
  section.note(`Totals are weighted by ${weights}.`);
  for (const { scope } of rows.filter((row) => !row.hasStateWeight && rows.length > 1)) {
    const warning = `${scope.name} is weighted by multistate loss costs, for want of the state's, so it counts for too much in the totals.`;
    section.note(warning);
    filing.caution(warning);
  }

  const statewide = exhibit.table(lines, { across: true, numbered: false });
  statewide.label("Change", (line) => line.label);
  statewide.column("Indicated monoline-multiline", CHANGE, ({ of }) => {
    if (of.some(({ scope }) => scope.isMultistate)) return undefined;
    const factors = of.map(({ indication }) => indication.factor);
    return asChange(of.length === 1 ? lastOf(factors) : weightedMean(factors, of.map(weights), { ifNoWeight: 1 }));
  });
  statewide.column("Indicated monoline", CHANGE, (line) => line.indicated);
  statewide.column("Selected monoline", CHANGE, (line) => line.selected, { strong: true });
  exhibit.note("Totals are weighted by the state's aggregate loss costs in the latest year.");
  if (rows.some(({ scope }) => scope.isMultistate))
    exhibit.note("A multistate subline has no statewide monoline-multiline indication.");
}

import type { Text } from "../../formula/expr";
import { sum } from "../../formula/lists";
import { when } from "../../formula/logic";
import { onePlus } from "../../formula/math";
import { words } from "../../formula/text";
import { groupBy } from "../../tables/rows";
import type { Cell } from "../../workbook/cell";
import { CHANGE, WHOLE } from "../../workbook/formats";
import { asChange, meanBy, type Property } from "./context";
import type { Spread } from "./relativities/spread";
import { typesOfPolicy } from "./relativities/tables";
import { isMonoline, variablesOf } from "./relativities/variables";
import type { Evaluation } from "./statewide/evaluation";
import { ALL_COVERAGES } from "./statewide/tables";

export type Reviewed = Evaluation & Spread;

/** ISO's Table 1. Returns the change over all coverages. */
export function summary({ data, filing }: Property, reviewed: Reviewed[]): Cell {
  const section = filing.summary;
  const table = section.table(reviewed);
  table.label("Coverage", ({ coverage }) => coverage.coverage);
  const found = table.column("Indicated coverage change", CHANGE, (row) => row.indicated, { note: "" });
  const forMonoline = (row: Reviewed) => asChange(onePlus(found(row)).times(row.statewideRelativity));
  const indicated = table.column("Indicated monoline change", CHANGE, forMonoline, {
    note: `${found} after the relativities`,
  });
  const ofCoverage = table.column("Coverage change", CHANGE, (row) => row.change, { note: `Selected, else ${found}` });
  const change = table.column("Monoline change", CHANGE, (row) => row.monolineChange, { note: "", strong: true });
  const lossCosts = table.column("Aggregate loss costs", WHOLE, (row) => row.lossCosts, {
    note: "Latest year, at current level",
  });
  for (const row of reviewed) {
    const { territory } = variablesOf(data, row.coverage);
    for (const [code, average] of row.byTerritory) {
      table.footer(`   Territory ${territory.title(code)}`, { after: row, plain: true }).set(change, average);
    }
    const { coverage, credibility } = row;
    filing.outcomes.push({ label: coverage.coverage, indicated: indicated(row), filed: change(row), credibility });
  }

  const total = table.footer(ALL_COVERAGES);
  total.set(lossCosts, sum(lossCosts.cells));
  const overallOf = (column: typeof change) => total.set(column, meanBy(column.cells, lossCosts.cells, 3));
  const overall = overallOf(change);
  filing.outcomes.push({ label: "Overall", indicated: overallOf(indicated), filed: overall, total: true });
  section.note(
    `A coverage change is over all types of policy. The loss costs are revised by ${change}, which is ${ofCoverage} after the relativities. The total is weighted by ${lossCosts}.`,
  );
  section.note(caveats(reviewed));
  return overall;
}

/** What the changes rest on, beyond the experience as given. */
function caveats(reviewed: Reviewed[]): Text {
  const sentences = reviewed.flatMap(({ coverage, isApproximate }) => [
    when(isApproximate, ` ${coverage.coverage} rests on APPROXIMATE loss costs or losses.`, ""),
    when(coverage.change.isFilled, ` The coverage change of ${coverage.coverage} is selected, not indicated.`, ""),
  ]);
  return sentences.reduce((text, each) => words`${text}${each}`, words`Each coverage is evaluated in section B.`);
}

/** ISO's Table 4. */
export function packageImpact({ data, parts }: Property, reviewed: Reviewed[]): void {
  const packages = groupBy(
    data.rows(typesOfPolicy).filter((row) => !isMonoline(row)),
    (row) => row.type,
  );
  if (packages.size === 0) return;
  const section = parts.scope.exhibit("Package impact", "Effect of the monoline changes on package policies");
  const table = section.table([...packages.values()], { numbered: false });
  table.label("Type of policy", ([row]) => row.type);
  table.label("Description", ([row]) => row.description);
  for (const { coverage, byPackage } of reviewed) {
    table.column(coverage.coverage, CHANGE, ([row]) => byPackage.get(row.type));
  }
  section.note(
    "Each is the monoline change averaged over that type of policy's own cells, before any change in its package modification factor.",
  );
}

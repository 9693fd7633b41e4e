/** The summary of experience: a table for each territory, and one for all of them. */
import type { Expr } from "../../../formula/expr";
import { sum, weightedMean } from "../../../formula/lists";
import { ratio } from "../../../formula/logic";
import { groupBy, lastOf } from "../../../tables/rows";
import { FACTOR, WHOLE } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Footer } from "../../../workbook/table";
import { type Cells, TYPE_AND_GROUP } from "./cells";
import type { Analysis, Balanced } from "./relativities";
import type { Scope } from "./scope";
import type { ExperienceCell } from "./tables";

export function experienceSummary(sheet: Section, { scope, whole, own }: Analysis, balanced: Balanced): void {
  for (const [territory, rows] of groupBy(own.rows, (cell) => cell.territory)) {
    const title = scope.isByState ? territory : `Territory ${territory}`;
    ofTerritory(territory ? sheet.section(title) : sheet, scope, own, rows, balanced);
  }
  if (scope.isThreeWay) combined(sheet.section(scope.isByState ? "Multistate" : "All territories"), scope, whole);
}

function ofTerritory(section: Section, scope: Scope, cells: Cells, rows: ExperienceCell[], balanced: Balanced): void {
  const { types, groups, territories } = balanced;
  const { table, weight, experienceRatio } = experienceTable(section, scope, rows, {
    latestYear: (cell) => cell.latestYear,
    fiveYear: (cell) => cell.fiveYear,
    ratio: (cell) => cell.ratio,
    relativity: cells.relativity,
    occurrences: (cell) => cell.occurrences,
  });
  const balancedOf = (cell: ExperienceCell) => {
    const twoWay = types.balanced(cell.policyType).times(groups.balanced(cell.classGroup));
    return (territories ? twoWay.times(territories.balanced(cell.territory)) : twoWay).round(3);
  };
  table.column("Balanced cell relativity", FACTOR, balancedOf, { note: "Product of balanced relativities" });
  section.note(
    `Loss costs are aggregate, at current level. Totals of ${experienceRatio} are weighted by ${weight}, ` +
      "and the overall ratio is that of the whole analysis.",
  );
}

/** Each type of policy and class group, over all territories. */
function combined(section: Section, scope: Scope, cells: Cells): void {
  const rows = [...groupBy(cells.rows, TYPE_AND_GROUP.levelOf).values()].map(([first]) => first);
  const total =
    (...columns: Cells["weight"][]) =>
    (cell: ExperienceCell) =>
      cells.sum(TYPE_AND_GROUP, TYPE_AND_GROUP.levelOf(cell), ...columns);
  experienceTable(section, scope, rows, {
    latestYear: total(cells.weight),
    fiveYear: total(cells.fiveYear),
    ratio: (cell, weight) => ratio(total(cells.weight, cells.ratio)(cell), weight, 0),
    occurrences: total(cells.occurrences),
  });
}

type Figure = (cell: ExperienceCell) => Expr;

interface Figures extends Record<"latestYear" | "fiveYear" | "occurrences", Figure> {
  ratio(cell: ExperienceCell, weight: Expr): Expr;
  relativity?: Figure;
}

function experienceTable(section: Section, scope: Scope, unsorted: ExperienceCell[], figures: Figures) {
  const [types, groups] = [[...scope.policyTypes.keys()], [...scope.classGroups.keys()]];
  const byGroup = (a: ExperienceCell, b: ExperienceCell) => groups.indexOf(a.classGroup) - groups.indexOf(b.classGroup);
  const rows = [...unsorted].sort((a, b) => types.indexOf(a.policyType) - types.indexOf(b.policyType) || byGroup(a, b));
  const named = (code: string, description = "") => `${code} ${description}`.trim();
  const groupName = (code: string) => named(code, scope.classGroups.get(code)?.description);

  const table = section.table(rows, {
    band: ({ policyType }) => `Type of policy ${named(policyType, scope.policyTypes.get(policyType)?.description)}`,
  });
  table.label("Class group", (cell) => groupName(cell.classGroup));
  const weight = table.column("Latest year loss costs", WHOLE, figures.latestYear);
  const fiveYear = table.column("Five year loss costs", WHOLE, figures.fiveYear);
  const experienceRatio = table.column("Five year experience ratio", FACTOR, (cell) =>
    figures.ratio(cell, weight(cell)),
  );
  if (figures.relativity) {
    table.column("Relativity", FACTOR, figures.relativity, { note: `= ${experienceRatio} / overall ratio` });
  }
  const occurrences = table.column("Five year occurrences", WHOLE, figures.occurrences);

  const addUp = (footer: Footer<ExperienceCell>, cells: ExperienceCell[]) => {
    const total = footer.set(weight, sum(cells.map(weight)));
    for (const column of [fiveYear, occurrences]) footer.set(column, sum(cells.map(column)));
    const mean = weightedMean(cells.map(experienceRatio), cells.map(weight), { places: 3, total, ifNoWeight: 0 });
    footer.set(experienceRatio, mean);
  };
  for (const [type, cells] of groupBy(rows, (cell) => cell.policyType)) {
    addUp(table.footer(`Total, type ${type}`, { after: lastOf(cells) }), cells);
  }
  for (const [group, cells] of groupBy([...rows].sort(byGroup), (cell) => cell.classGroup)) {
    addUp(table.footer(`${groupName(group)}, all types`, { plain: true }), cells);
  }
  addUp(table.footer("Total"), rows);
  return { table, weight, experienceRatio };
}

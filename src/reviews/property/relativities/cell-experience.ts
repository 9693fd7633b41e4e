/** ISO's Tables 10 and 11. */
import { bayesianCredibility } from "../../../exhibits/credibility";
import { literal } from "../../../formula/expr";
import { count, min } from "../../../formula/lists";
import { ratio } from "../../../formula/logic";
import { blend } from "../../../formula/math";
import { firstOf, groupBy, keyOf } from "../../../tables/rows";
import { decimals, FACTOR, PLAIN, WHOLE } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import { isOf, type Property, shortName } from "../context";
import type { CellColumn, CellList } from "./cell-list";
import type { Spreading } from "./spread";
import { cellCredibility } from "./tables";
import type { CellRow, Variables } from "./variables";

interface Weighted {
  weighted: CellColumn;
  relativity: CellColumn;
}

/** Returns each cell's relativity, unrounded. */
export function cellExperience(review: Property, spreading: Spreading, list: CellList): CellColumn {
  const { coverage, variables } = spreading;
  const weighted = weighCells(review, spreading, list);
  const exhibit = (tab: string, title: string, rows: CellRow[]) => {
    const name = `${shortName(coverage)} cells ${tab}`.trim();
    const section = review.parts.relativities.exhibit(name, `${coverage.coverage}: experience by cell${title}`);
    listCells(section, variables, list, { rows, ...weighted });
  };
  const territories = list.by(variables.territory);
  for (const [code, rows] of territories) exhibit(code, `, territory ${variables.territory.title(code)}`, rows);
  if (territories.size !== 1)
    exhibit(territories.size > 0 ? "state" : "", territories.size > 0 ? ", entire state" : "", list.rows);
  return weighted.relativity;
}

/** Empirical Bayes: each cell is weighed against the mean of its territory and policy group. */
function weighCells({ data, parts }: Property, spreading: Spreading, list: CellList): Weighted {
  const { coverage, monoline, packages, variables } = spreading;
  const name = coverage.coverage;
  const policyGroups = new Map([monoline, ...packages].map((row) => [row.type, row.policyGroup]));
  const constants = new Map(
    data
      .rows(cellCredibility)
      .filter(isOf(coverage))
      .map((row) => [keyOf(row.territory, row.policyGroup), row]),
  );
  const pools = [...groupBy(list.rows, (row) => keyOf(row.territory, policyGroups.get(row.type) ?? ""))].map(
    ([key, rows]) => {
      const [first] = rows;
      const where = [first.territory && `territory ${first.territory}`, policyGroups.get(first.type)]
        .filter(Boolean)
        .join(", ");
      const missing = `Cell credibility has no row for ${name}, ${where}.`;
      return {
        rows,
        where,
        given: constants.get(key) ?? data.stop([first, "type"], missing, "Add one, with its constant."),
      };
    },
  );

  const section = parts.credibility.shared("Cell credibility", "Credibility of cells").section(name);
  const table = section.table(pools);
  if (variables.territory.reviewed.length > 0)
    table.label("Territory", ({ given }) => variables.territory.title(given.territory));
  table.label("Policy group", ({ given }) => given.policyGroup);
  const cells = table.column(
    "Cells",
    PLAIN,
    ({ rows, where, given }) =>
      section.select(`${name} cell count, ${where}`, PLAIN, given.count, count(rows.map(list.latest))),
    { note: "Selected, else counted" },
  );
  const mean = table.column(
    "Mean experience ratio",
    decimals(4),
    ({ rows, where, given }) =>
      section.select(`${name} cell mean, ${where}`, decimals(4), given.mean, list.mean(rows, list.ratio, list.period)),
    { note: "Selected, else weighted by P" },
  );
  const constant = table.column("Credibility constant", WHOLE, ({ given }) => given.constant);
  const least = table.column("Least credibility", FACTOR, (pool) => min([1, literal(3).over(cells(pool))]));
  section.note(
    `A cell's credibility is ${least} + [1 - ${least}] × P / [P + ${constant}], P being its loss costs over the ` +
      `experience period. The complement goes to ${mean}.`,
  );

  const credibility = list.table.column("Credibility", FACTOR);
  const weighted = list.table.column("Weighted ratio", FACTOR);
  for (const pool of pools) {
    for (const row of pool.rows) {
      credibility.set(row, blend(least(pool), 1, bayesianCredibility(list.period(row), constant(pool))));
      weighted.set(row, blend(credibility(row), list.ratio(row), mean(pool)));
    }
  }
  const overall = list.table.footer("Overall").set(weighted, list.mean(list.rows, weighted).round(3));
  const relativity = list.table.column("Relativity", FACTOR, (row) => ratio(weighted(row).round(3), overall, 1));
  return { weighted, relativity };
}

function listCells(
  section: Section,
  { type, group }: Variables,
  list: CellList,
  shown: Weighted & { rows: CellRow[] },
) {
  const block = (band: string, rows: CellRow[], total: string) => [
    ...[...list.by(group, rows)].map(([code, cells]) => ({ band, label: group.title(code), cells, isTotal: false })),
    { band, label: total, cells: rows, isTotal: true },
  ];
  const lines = [
    ...[...list.by(type, shown.rows)].flatMap(([code, rows]) =>
      block(type.title(code), rows, `${type.title(code)} total`),
    ),
    ...block("All types of policy", shown.rows, "Total"),
  ];
  const table = section.table(lines, { band: (line) => line.band, isTotal: (line) => line.isTotal });
  table.label(group.name, (line) => line.label);
  const total = (heading: string, column: CellColumn) =>
    table.column(
      heading,
      WHOLE,
      ({ cells }) => (cells.length === 1 ? column(firstOf(cells)) : list.sum(cells, column)),
      { note: "" },
    );
  const latest = total("Latest year loss costs", list.latest);
  total("Experience period loss costs", list.period);
  const mean = (heading: string, column: CellColumn, note: string) =>
    table.column(heading, FACTOR, (line) => list.mean(line.cells, column, list.latest, latest(line)).round(3), {
      note,
    });
  const experience = mean("Experience ratio", list.ratio, "");
  const weighted = mean("Weighted ratio", shown.weighted, `${experience}, by credibility`);
  mean("Relativity", shown.relativity, `= ${weighted} / state total`);
  section.note(`A line of several cells averages their ratios and relativities by ${latest}, before rounding.`);
}

/** What follows from a simultaneous review's relativities: ISO's Tables 2 and 3, and the territory multipliers. */
import type { Expr } from "../../../formula/expr";
import { firstOf } from "../../../tables/rows";
import { CHANGE, FACTOR } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import { asChange, isOf, type Property, shortName } from "../context";
import type { Spreading } from "./spread";
import { groups, territories } from "./tables";

/** More bars than this to a group cannot be told apart. */
const MOST_SERIES = 4;

/** The factors whose product is the monoline change of a group in a territory. */
export type Factors = (group: string, territory: string) => [heading: string, factor: Expr][];

export function multiplied(factors: ReturnType<Factors>): Expr {
  return factors.map(([, factor]) => factor).reduce((a, b) => a.times(b));
}

export function workedExample(sheet: Section, { variables }: Spreading, factors: Factors): void {
  const [group, territory = ""] = [firstOf(variables.group.levels), variables.territory.reviewed[0]];
  const place = territory && ` in territory ${territory}`;
  const lines = sheet.section(`Example: ${variables.group.name.toLowerCase()} ${group}${place}`).lines();
  const shown = factors(group, territory).map(([heading, factor]): [string, Expr] => [
    heading,
    lines.line(heading, FACTOR, factor),
  ]);
  lines.line("Monoline change", CHANGE, asChange(multiplied(shown)), { strong: true });
}

export function territoryMultipliers(
  sheet: Section,
  { data }: Property,
  { coverage, variables }: Spreading,
  { base, relativity }: { base: string; relativity?: (code: string) => Expr | undefined },
): Map<string, Expr> {
  const listed = data.rows(territories).filter(isOf(coverage));
  const ofBase = listed.find((row) => row.territory === base);
  if (!relativity || !ofBase) return new Map();
  const section = sheet.section("Territory multipliers");
  const table = section.table(listed);
  variables.territory.label(table, (row) => row.territory);
  const balanced = table.column(
    "Relativity",
    FACTOR,
    (row) => relativity(row.territory) ?? (row === ofBase ? 1 : undefined),
  );
  const offBalance = table.column("Off-balance factor", FACTOR, (row) => row.offBalance.shown(1));
  const current = table.column("Current multiplier", FACTOR, (row) => row.multiplier);
  const level = (row: typeof ofBase) => balanced(row).times(offBalance(row));
  const indicated = table.column(
    "Indicated multiplier",
    FACTOR,
    (row) => (balanced.find(row) ? level(row).times(current(row)).over(level(ofBase)).round(3) : current(row)),
    { note: `= ${balanced} × ${offBalance} × ${current} / base ${balanced} × ${offBalance}`, strong: true },
  );
  section.note(`The base territory is ${variables.territory.title(base)}. One without cells keeps its multiplier.`);
  return new Map(listed.map((row) => [row.territory, indicated(row)]));
}

/** Returns a column for each territory, or one under a blank for the whole state. */
export function changesByGroup(
  { data, parts }: Property,
  { coverage, variables }: Spreading,
  { factors, totals, base }: { factors: Factors; totals: Map<string, Expr>; base: string },
) {
  const noun = variables.group.name.toLowerCase();
  const section = parts.scope.exhibit(
    `${shortName(coverage)} changes`,
    `${coverage.coverage}: monoline changes by ${noun}`,
  );
  const table = section.table(variables.group.levels, { numbered: false });
  const codes = variables.group.label(table, (code) => code);
  const footer = table.footer("Total");
  const columns = new Map(
    [...totals].map(([territory, total]) => {
      const heading = territory ? variables.territory.title(territory) : "Change";
      const change = (group: string) => asChange(multiplied(factors(group, territory)));
      const column = table.column(heading, CHANGE, change, { group: territory ? "Territory" : undefined });
      footer.set(column, total);
      return [territory, column];
    }),
  );
  section.note(
    "A change is the product of the coverage change and the balanced relativities. A total averages the cells.",
  );
  const guests = data.rows(groups).filter((row) => isOf(coverage)(row) && row.reviewedWith);
  if (guests.length > 0)
    section.note(`Reviewed together: ${guests.map((row) => `${row.group} with ${row.reviewedWith}`).join(", ")}.`);

  const charted = [...columns].filter(([territory]) => columns.size <= MOST_SERIES || territory === base);
  const series = charted.map(([, { heading, cells }]) => ({ name: heading, values: cells }));
  if (series.length > 0)
    section.chart({ type: "column", title: `Monoline change by ${noun}`, categories: codes.cells, series });
  return columns;
}

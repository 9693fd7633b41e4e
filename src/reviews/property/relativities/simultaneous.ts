/** ISO's Tables 2, 3, 8 and 9: the simultaneous review of type of policy, group and territory. */
import { type Expr, literal } from "../../../formula/expr";
import { onePlus } from "../../../formula/math";
import { firstOf } from "../../../tables/rows";
import { CHANGE, FACTOR } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import { asChange, isOf, type Property, shortName } from "../context";
import { type Balanced, balancedRelativities } from "./balance";
import { withinCaps } from "./caps";
import { cellExperience } from "./cell-experience";
import { CellList } from "./cell-list";
import type { Spread, Spreading } from "./spread";
import { groups, territories } from "./tables";
import type { CellRow, Variable } from "./variables";

/** More bars than this to a group cannot be told apart. */
const MOST_SERIES = 4;

/** The factors whose product is the monoline change of a group in a territory. */
type Factors = (group: string, territory: string) => [heading: string, factor: Expr][];

export function simultaneousReview(review: Property, spreading: Spreading): Spread {
  const { data, filing, parts } = review;
  const { coverage, monoline, variables } = spreading;
  const [name, tab] = [coverage.coverage, shortName(coverage)];
  const sheet = parts.relativities.exhibit(`${tab} relativities`, `${name}: relativities`);
  const workings = filing.workings.exhibit(`${tab} cell workings`, `${name}: cells before rounding`);
  const list = new CellList(workings, spreading.cells, variables);
  const cellRelativity = cellExperience(review, spreading, list);

  const { balanced } = withinCaps(review, spreading, (pass) => {
    const shown = pass.isFinal ? sheet : pass.workings;
    const lists = balancedRelativities(review, shown, { ...spreading, list, cellRelativity, pass });
    const { table, relativity } = lists.get(variables.type) as Balanced;
    const packageOf = new Map(spreading.packages.map((row) => [row.type, row]));
    const ipmf = table.column(
      "Indicated IPMF",
      FACTOR,
      (code) => {
        const type = packageOf.get(code);
        return type && pass.ipmf(type, relativity(code), relativity(monoline.type));
      },
      { note: `Current × ${relativity} / monoline`, strong: true },
    );
    table.section.note(pass.note);
    return { balanced: lists, ipmf: ({ type }) => ipmf.find(type) };
  });

  const relativityOf = (variable: Variable, code: string) => balanced.get(variable)?.relativity.find(code);
  const monolineRelativity = relativityOf(variables.type, monoline.type) ?? literal(1);
  const hosts = new Map(
    data
      .rows(groups)
      .filter(isOf(coverage))
      .map((row) => [row.group, row.reviewedWith]),
  );
  const factors: Factors = (group, territory) => {
    const named = (variable: Variable, code: string): ReturnType<Factors> => {
      const relativity = relativityOf(variable, code);
      return relativity ? [[`${variable.name} ${code} relativity`, relativity]] : [];
    };
    return [
      ["Coverage change factor", onePlus(spreading.change)],
      ["Monoline relativity", monolineRelativity],
      ...named(variables.group, hosts.get(group) || group),
      ...named(variables.territory, territory),
    ];
  };
  const factor = list.table.column("Monoline change factor", FACTOR, (row) =>
    multiplied(factors(row.group, row.territory)),
  );
  const averageChange = (rows: CellRow[]) => asChange(list.mean(rows, factor));

  const changesBy = (variable: Variable) => {
    const [shown, rowsOf] = [balanced.get(variable), list.by(variable)];
    const options = { note: "Average over its cells", strong: true };
    return shown?.table.column("Monoline change", CHANGE, (code) => averageChange(rowsOf.get(code) ?? []), options);
  };
  const [ofGroup, ofTerritory] = [changesBy(variables.group), changesBy(variables.territory)];
  const groupTable = (balanced.get(variables.group) as Balanced).table;
  const monolineChange = groupTable
    .footer("Statewide")
    .set(ofGroup as NonNullable<typeof ofGroup>, averageChange(list.rows));
  groupTable.section.note("Average changes are weighted by the latest year's loss costs of all types of policy.");
  const byTerritory = new Map(
    variables.territory.reviewed.flatMap((code) => (ofTerritory ? [[code, ofTerritory(code)]] : [])),
  );
  const territoryList = balanced.get(variables.territory);
  if (territoryList && ofTerritory) {
    const series = [{ name: "Monoline change", values: ofTerritory.cells }];
    const categories = territoryList.codes.cells;
    territoryList.table.section.chart({ type: "column", title: "Monoline change by territory", categories, series });
  }

  const base = coverage.baseTerritory || (variables.territory.reviewed[0] ?? "");
  const multipliers = territoryMultipliers(sheet, review, spreading, {
    base,
    relativity: territoryList?.relativity.find,
  });
  workedExample(sheet, spreading, factors);
  const totals = byTerritory.size > 0 ? byTerritory : new Map([["", monolineChange]]);
  const changes = changesByGroup(review, spreading, { factors, totals, base });
  const packageCells = [...list.by(variables.type)].filter(([code]) => code !== monoline.type);
  return {
    monolineRelativity,
    monolineChange,
    byTerritory,
    byPackage: new Map(packageCells.map(([code, rows]) => [code, averageChange(rows)])),
    multipliers,
    changeOf: (group) =>
      group
        ? (changes.get(base)?.find(group) ?? asChange(multiplied(factors(group, base))))
        : (totals.get(base) ?? monolineChange),
  };
}

function multiplied(factors: ReturnType<Factors>): Expr {
  return factors.map(([, factor]) => factor).reduce((a, b) => a.times(b));
}

function workedExample(sheet: Section, { variables }: Spreading, factors: Factors): void {
  const [group, territory = ""] = [firstOf(variables.group.levels), variables.territory.reviewed[0]];
  const place = territory && ` in territory ${territory}`;
  const lines = sheet.section(`Example: ${variables.group.name.toLowerCase()} ${group}${place}`).lines();
  const shown = factors(group, territory).map(([heading, factor]): [string, Expr] => [
    heading,
    lines.line(heading, FACTOR, factor),
  ]);
  lines.line("Monoline change", CHANGE, asChange(multiplied(shown)), { strong: true });
}

function territoryMultipliers(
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
function changesByGroup(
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

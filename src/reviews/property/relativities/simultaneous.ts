/** ISO's Tables 8 and 9: the simultaneous review of type of policy, group and territory. */
import type { Expr } from "../../../formula/expr";
import { onePlus } from "../../../formula/math";
import type { Data } from "../../../tables/data";
import { CHANGE, FACTOR } from "../../../workbook/formats";
import { asChange, isOf, type Property, shortName } from "../context";
import { type Balanced, balancedRelativities, type Lists } from "./balance";
import { type Pass, type Priced, withinCaps } from "./caps";
import { cellExperience } from "./cell-experience";
import { CellList } from "./cell-list";
import { changesByGroup, type Factors, multiplied, territoryMultipliers, workedExample } from "./changes";
import type { Spread, Spreading } from "./spread";
import { groups } from "./tables";
import type { CellRow, Variable } from "./variables";

export function simultaneousReview(review: Property, spreading: Spreading): Spread {
  const { coverage, change, monoline, variables } = spreading;
  const [name, tab] = [coverage.coverage, shortName(coverage)];
  const sheet = review.parts.relativities.exhibit(`${tab} relativities`, `${name}: relativities`);
  const workings = review.filing.workings.exhibit(`${tab} cell workings`, `${name}: cells before rounding`);
  const list = new CellList(workings, spreading.cells, variables);
  const cellRelativity = cellExperience(review, spreading, list);
  const { lists } = withinCaps(review, spreading, (pass) => {
    const balancing = { ...spreading, list, cellRelativity, pass };
    const lists = balancedRelativities(review, pass.isFinal ? sheet : pass.workings, balancing);
    return { lists, ...indicatedIpmfs(lists.type, spreading, pass) };
  });

  const relativities = relativitiesOf(review.data, spreading, lists);
  const factors: Factors = (...cell) => [["Coverage change factor", onePlus(change)], ...relativities(...cell)];
  const ofCell = (row: CellRow) => multiplied(relativities(row.group, row.territory));
  const combined = list.table.column("Relativities multiplied", FACTOR, ofCell);
  const factor = list.table.column("Monoline change factor", FACTOR, (row) => onePlus(change).times(combined(row)));
  const averageChange = (rows: CellRow[]) => asChange(list.mean(rows, factor));
  const changesBy = (variable: Variable, { table }: Balanced) => {
    const rowsOf = list.by(variable);
    const changes = table.column("Monoline change", CHANGE, (code) => averageChange(rowsOf.get(code) ?? []), {
      note: "",
      strong: true,
    });
    table.section.note(
      `${changes} averages the cells' changes by the latest year's loss costs, over all types of policy.`,
    );
    return changes;
  };
  const ofGroup = changesBy(variables.group, lists.group);
  const monolineChange = lists.group.table.footer("Statewide").set(ofGroup, averageChange(list.rows));
  const byTerritory = new Map<string, Expr>();
  if (lists.territory) {
    const { table, codes } = lists.territory;
    const changes = changesBy(variables.territory, lists.territory);
    for (const code of table.rows) byTerritory.set(code, changes(code));
    const series = [{ name: changes.heading, values: changes.cells }];
    table.section.chart({ type: "column", title: "Monoline change by territory", categories: codes.cells, series });
  }

  const base = coverage.baseTerritory || (variables.territory.reviewed[0] ?? "");
  const multipliers = territoryMultipliers(sheet, review, spreading, {
    base,
    relativity: lists.territory?.relativity.find,
  });
  workedExample(sheet, spreading, factors);
  const totals = lists.territory ? byTerritory : new Map([["", monolineChange]]);
  const inBase = changesByGroup(review, spreading, { factors, totals, base }).get(lists.territory ? base : "");
  const ofPackages = [...list.by(variables.type)].filter(([code]) => code !== monoline.type);
  return {
    monolineRelativity: lists.type.relativity(monoline.type),
    statewideRelativity: list.table.footer("Statewide").set(combined, list.mean(list.rows, combined)),
    monolineChange,
    byTerritory,
    byPackage: new Map(ofPackages.map(([code, rows]) => [code, averageChange(rows)])),
    multipliers,
    changeOf(group) {
      if (!group) return byTerritory.get(base) ?? monolineChange;
      return inBase?.find(group) ?? asChange(multiplied(factors(group, base)));
    },
  };
}

function indicatedIpmfs({ table, relativity }: Balanced, { monoline, packages }: Spreading, pass: Pass): Priced {
  const packageOf = new Map(packages.map((row) => [row.type, row]));
  const indicated = (code: string) => {
    const type = packageOf.get(code);
    return type && pass.ipmf(type, relativity(code), relativity(monoline.type));
  };
  const ipmf = table.column("Indicated IPMF", FACTOR, indicated, { note: "", strong: true });
  table.section.note(
    `${relativity} makes each list, and the product of the lists, average 1 over the latest year's loss costs.`,
  );
  table.section.note(`${ipmf} is the current IPMF × ${relativity} / monoline ${relativity}.`);
  table.section.note(pass.note);
  return { ipmf: ({ type }) => ipmf.find(type) };
}

/** A group or a territory without cells has no relativity, which is to say 1. */
function relativitiesOf(data: Data, { coverage, monoline, variables }: Spreading, lists: Lists): Factors {
  const listed = data.rows(groups).filter(isOf(coverage));
  const hosts = new Map(listed.map((row) => [row.group, row.reviewedWith]));
  const named = ({ key, name }: Variable, code: string): ReturnType<Factors> => {
    const relativity = lists[key]?.relativity.find(code);
    return relativity ? [[`${name} ${code} relativity`, relativity]] : [];
  };
  return (group, territory) => [
    ["Monoline relativity", lists.type.relativity(monoline.type)],
    ...named(variables.group, hosts.get(group) || group),
    ...named(variables.territory, territory),
  ];
}

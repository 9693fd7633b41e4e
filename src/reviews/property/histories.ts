import { type LevelHistory, levelHistory } from "../../exhibits/on-level";
import { firstOf, groupBy, keyOf, sortedBy, unique } from "../../tables/rows";
import { CHANGE, DATE } from "../../workbook/formats";
import { type Coverage, isOf, type Property, shortName } from "./context";
import { variablesOf } from "./relativities/variables";
import { groupHistory } from "./relativities/tables";
import { ALL_LOSS_COSTS, lossCostHistory } from "./statewide/tables";

/** ISO's Tables 13 to 15. Returns the history that applies to all the coverage's loss costs. */
export function levelHistories({ data, parts }: Property, coverage: Coverage): LevelHistory | undefined {
  const sheet = parts.histories.exhibit(
    `${shortName(coverage)} history`,
    `${coverage.coverage}: loss cost level history`,
  );
  const lists = groupBy(data.rows(lossCostHistory).filter(isOf(coverage)), (row) => row.appliesTo);
  const histories = [...lists].map(([scope, rows]) => {
    const title = scope === ALL_LOSS_COSTS ? "All loss costs" : `${scope} only`;
    return [scope, levelHistory(sheet.section(title), rows)] as const;
  });
  return new Map(histories).get(ALL_LOSS_COSTS);
}

/** ISO's Tables 16 and 17. */
export function groupHistories({ data, parts }: Property, coverage: Coverage): void {
  const noun = coverage.groupName || "Group";
  const title = `${coverage.coverage}: changes in level by ${noun.toLowerCase()}`;
  const sheet = parts.histories.exhibit(`${shortName(coverage)} group history`, title);
  const variables = variablesOf(data, coverage);
  const lists = groupBy(data.rows(groupHistory).filter(isOf(coverage)), (row) => keyOf(row.territory, row.basis));
  for (const rows of lists.values()) {
    const { territory, basis } = firstOf(rows);
    const section = sheet.section(
      [territory && `Territory ${variables.territory.title(territory)}`, basis].filter(Boolean).join(": "),
    );
    const dates = groupBy(
      sortedBy(rows, (row) => row.date),
      (row) => row.date.fixed,
    );
    const changes = new Map(rows.map((row) => [keyOf(row.date.fixed, row.group), row.change]));
    const table = section.table([...dates.values()], { numbered: false });
    table.label("Effective date", ([row]) => row.date, DATE);
    for (const group of unique(rows.map((row) => row.group))) {
      table.column(group, CHANGE, ([row]) => changes.get(keyOf(row.date.fixed, group)), { group: noun });
    }
  }
  sheet.note("Any one column gives an index and adjustment factors in the same way as the statewide level history.");
}

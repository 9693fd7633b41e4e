import type { Data, Row } from "../../../tables/data";
import { unique } from "../../../tables/rows";
import type { Column, Table } from "../../../workbook/table";
import { type Coverage, isOf } from "../context";
import { cells, groups, MONOLINE, territories, typesOfPolicy } from "./tables";

export type CellRow = Row<typeof cells>;
export type TypeOfPolicy = Row<typeof typesOfPolicy>;

/** One of the three things that tell a coverage's cells apart. */
export class Variable {
  /** Those of its own table, in that order, then any others that cells have. */
  readonly levels: string[];
  /** The levels that have cells. */
  readonly reviewed: string[];
  private readonly descriptions: Map<string, string>;

  constructor(
    readonly name: string,
    readonly key: "type" | "group" | "territory",
    described: [code: string, description: string][],
    rows: CellRow[],
  ) {
    this.descriptions = new Map(described);
    const used = new Set(rows.map((row) => row[key]).filter(Boolean));
    this.levels = unique([...this.descriptions.keys(), ...used]);
    this.reviewed = this.levels.filter((code) => used.has(code));
  }

  /** "01 Apartments". */
  title(code: string): string {
    const description = this.descriptions.get(code) ?? "";
    return description.startsWith(`${code} `) ? description : `${code} ${description}`.trim();
  }

  /** Adds a column of codes, which it returns, and one of descriptions. */
  label<Row>(table: Table<Row>, codeOf: (row: Row) => string): Column<Row> {
    const codes = table.label(this.name, codeOf);
    if ([...this.descriptions.values()].some(Boolean)) {
      table.label("Description", (row) => this.descriptions.get(codeOf(row)) ?? "");
    }
    return codes;
  }
}

export type Variables = Record<Variable["key"], Variable>;

export function variablesOf(data: Data, coverage: Coverage): Variables {
  const rows = data.rows(cells).filter(isOf(coverage));
  const variable = <Key extends Variable["key"]>(
    name: string,
    key: Key,
    listed: Record<Key | "coverage" | "description", string>[],
  ) => {
    const described = listed.filter(isOf(coverage)).map((row): [string, string] => [row[key], row.description]);
    return new Variable(name, key, described, rows);
  };
  return {
    type: variable("Type of policy", "type", data.rows(typesOfPolicy)),
    group: variable(coverage.groupName || "Group", "group", data.rows(groups)),
    territory: variable("Territory", "territory", data.rows(territories)),
  };
}

export function isMonoline(type: TypeOfPolicy): boolean {
  return type.policyGroup.toLowerCase() === MONOLINE.toLowerCase();
}

import type { Data, Row } from "../../tables/data";
import { groupBy, keyOf, unique } from "../../tables/rows";
import type { Cell } from "../../workbook/cell";
import { CENTS, decimalsOf } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import { derivedClasses, medicalPayments } from "./tables";

export function derivedRelativities(section: Section, data: Data): Map<Row<typeof derivedClasses>, Cell> {
  const rows = data.rows(derivedClasses);
  if (rows.length === 0) return new Map();
  const table = section.table(rows);
  table.label("Class", (row) => row.class);
  table.label("Coverage", (row) => row.coverage);
  table.label("Base class", (row) => row.baseClass);
  table.label("Base coverage", (row) => row.baseCoverage);
  const format = decimalsOf([0.01, ...rows.map((row) => row.relativity.number)]);
  const relativity = table.column("Relativity", format, (row) => row.relativity);
  section.note(
    "A derived loss cost is the base class's whole-dollar loss cost times the relativity, in whole dollars.",
  );
  return new Map(rows.map((row) => [row, relativity(row)]));
}

/** One limit of one class. */
export interface MedicalLimit {
  limit: number;
  relativity(territory: string): Cell | undefined;
  minimum(territory: string): Cell | undefined;
}

export interface MedicalRelativities {
  /** Ascending. */
  limits: MedicalLimit[];
  hasNoFaultLine: boolean;
}

/** By class. */
export function medicalRelativities(section: Section, data: Data): Map<string, MedicalRelativities> {
  const byClass = groupBy(data.rows(medicalPayments), (row) => row.class);
  return new Map([...byClass].map(([name, rows]) => [name, classRelativities(section, name, rows)]));
}

function classRelativities(section: Section, title: string, rows: Row<typeof medicalPayments>[]): MedicalRelativities {
  const limits = unique(rows.map((row) => row.limit.fixed)).sort((a, b) => a - b);
  const cells = new Map(rows.map((row) => [keyOf(row.territory, row.limit.fixed), row]));
  const hasNoFaultLine = rows.filter((row) => row.minimum.given).length > 0;
  const table = section.table(unique(rows.map((row) => row.territory)), { title, numbered: false });
  table.label("Territory", (territory) => territory);

  const format = decimalsOf(
    rows.map((row) => row.relativity.number),
    6,
  );
  const columns = (
    group: string,
    format: string,
    of: (row: Row<typeof medicalPayments>) => Cell["content"] | undefined,
  ) =>
    limits.map((limit) => {
      const figure = (territory: string) => {
        const row = cells.get(keyOf(territory, limit));
        return row && of(row);
      };
      return table.column(limitText(limit), format, figure, { group });
    });
  const relativities = columns("Relativity to liability, by limit", format, (row) => row.relativity);
  const minimums = hasNoFaultLine ? columns("Minimum loss cost, by limit", CENTS, (row) => row.minimum.given) : [];
  section.note(
    "A medical payments loss cost is the class's liability loss cost times the relativity, in whole dollars. " +
      "It is at least 1, and at least 1 above both the next lower limit's and any minimum.",
  );
  return {
    hasNoFaultLine,
    limits: limits.map((limit, index) => ({
      limit,
      relativity: (territory) => relativities[index]?.find(territory),
      minimum: (territory) => minimums[index]?.find(territory),
    })),
  };
}

export function limitText(limit: number): string {
  return limit.toLocaleString("en-US");
}

/** The second half of the general liability review on its own, starting from ISO's printed indications. */
import { literal } from "../../src/formula/expr";
import { liability } from "../../src/reviews/liability";
import { declareParts, liabilitySettings, sublines } from "../../src/reviews/liability/contract";
import { distribute, DISTRIBUTION_TABLES, validateDistribution } from "../../src/reviews/liability/distribution";
import { FACTOR } from "../../src/workbook/formats";
import { Tables } from "../support/tables";

export const LOCAL = "Local products/completed operations";
const INDICATIONS = { "M&C": 0.915, "OL&T": 1.081, Products: 0.957, [LOCAL]: 0.89 };

export const distribution = {
  ...liability,
  tables: [liabilitySettings, sublines, ...DISTRIBUTION_TABLES],
  validate: validateDistribution,
  compose(filing, data) {
    const parts = declareParts(filing, data.rows(sublines));
    const indications = data.rows(sublines).map((subline) => {
      const section = parts.indications.exhibit(`${subline.subline} indication`, "Indication");
      const factor = section.lines().line("Indication", FACTOR, INDICATIONS[subline.subline] ?? 1);
      return { subline, factor, lossCosts: literal(1_000_000), section };
    });
    distribute(filing, data, parts, indications);
  },
};

/** Takes every other subline's rows out of the tables. */
export function only(tables: Tables, ...kept: string[]): Tables {
  const others = Object.keys(INDICATIONS).filter((name) => !kept.includes(name));
  for (const table of tables.names) for (const Subline of others) tables.remove(table, { Subline });
  return tables;
}

export function example(...kept: string[]): Tables {
  const tables = Tables.ofExample("liability-2018").keepOnly(...distribution.tables.map(({ name }) => name));
  return kept.length > 0 ? only(tables, ...kept) : tables;
}

/** The rows of the blocks whose sheet and title contain these, each with its label and its figures by heading. */
export function rowsOf({ book }, sheetName: string, blockTitle = "") {
  const { cells, landmarks } = book.sheets.find(({ name }) => name.includes(sheetName));
  const values = new Map(cells.map(({ row, column, value }) => [`${row} ${column}`, value]));
  return landmarks
    .filter(({ title }) => title.includes(blockTitle))
    .flatMap(({ rows, columns }) =>
      rows.map(([label, row]) => ({
        label,
        ...Object.fromEntries(columns.map(([heading, column]) => [heading, values.get(`${row} ${column}`)])),
      })),
    );
}

/** A review's tables as plain rows of text, to edit in a test as a user would edit the files. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { gridOfCsv } from "../../src/tables/csv";
import { wholeGrid } from "../../src/tables/grid";
import { readTables } from "../../src/tables/read";

export type TextRow = Record<string, string>;
/** The cells that a row must hold, by heading. */
export type Where = Record<string, string | RegExp>;

export class Tables {
  private readonly tables = new Map<string, { headings: string[]; rows: TextRow[] }>();

  static ofExample(folder: string): Tables {
    const path = join(__dirname, "../../examples", folder);
    const tables = new Tables();
    for (const file of readdirSync(path).filter((name) => name.endsWith(".csv"))) {
      const { data, meta } = Papa.parse(readFileSync(join(path, file), "utf8"), { header: true, skipEmptyLines: true });
      tables.tables.set(file.replace(".csv", ""), { headings: meta.fields, rows: data });
    }
    return tables;
  }

  get names(): string[] {
    return [...this.tables.keys()];
  }

  rows(table: string, where: Where = {}): TextRow[] {
    const matches =
      (row) =>
      ([heading, wanted]) =>
        typeof wanted === "string" ? row[heading] === wanted : wanted.test(row[heading] ?? "");
    return (this.tables.get(table)?.rows ?? []).filter((row) => Object.entries(where).every(matches(row)));
  }

  /** Changes cells of the matching rows. A function is given the cell's present text. */
  set(
    table: string,
    where: Where,
    cells: Record<string, string | number | ((text: string, row: TextRow) => string | number)>,
  ): this {
    const rows = this.rows(table, where);
    if (rows.length === 0) throw new Error(`No row of ${table} matches ${JSON.stringify(where)}.`);
    for (const row of rows) {
      for (const [heading, value] of Object.entries(cells)) {
        row[heading] = String(typeof value === "function" ? value(row[heading] ?? "", row) : value);
      }
    }
    return this;
  }

  setting(name: string, value: string | number): this {
    if (this.rows("settings", { Setting: name }).length === 0) this.add("settings", { Setting: name });
    return this.set("settings", { Setting: name }, { Value: value });
  }

  /** Adds rows, and the table if need be. */
  add(table: string, ...rows: Record<string, string | number>[]): this {
    if (!this.tables.has(table)) this.tables.set(table, { headings: [], rows: [] });
    for (const row of rows) {
      this.tables
        .get(table)
        .rows.push(Object.fromEntries(Object.entries(row).map(([key, cell]) => [key, String(cell)])));
    }
    return this;
  }

  /** Removes the matching rows; a table left empty goes too. */
  remove(table: string, where: Where = {}): this {
    const doomed = new Set(this.rows(table, where));
    const rows = this.rows(table).filter((row) => !doomed.has(row));
    if (rows.length === 0) this.tables.delete(table);
    else this.tables.get(table).rows = rows;
    return this;
  }

  shuffle(table: string, random: () => number): this {
    const keyed = this.rows(table).map((row) => ({ row, key: random() }));
    this.tables.get(table).rows = keyed.sort((a, b) => a.key - b.key).map(({ row }) => row);
    return this;
  }

  keepOnly(...names: string[]): this {
    for (const name of this.names.filter((each) => !names.includes(each))) this.remove(name);
    return this;
  }

  csv(table: string): string {
    const { headings, rows } = this.tables.get(table);
    // An object lists its all-digit keys first, but a triangle's ages belong last.
    const added = rows.flatMap(Object.keys).sort((a, b) => Number(/^\d+$/.test(a)) - Number(/^\d+$/.test(b)));
    const fields = [...new Set([...headings, ...added])];
    return Papa.unparse({ fields, data: rows.map((row) => fields.map((field) => row[field] ?? "")) });
  }

  read(review) {
    const sources = this.names.map((name) => [name, [{ region: wholeGrid(gridOfCsv(`${name}.csv`, this.csv(name))) }]]);
    return readTables(review.tables, Object.fromEntries(sources));
  }
}

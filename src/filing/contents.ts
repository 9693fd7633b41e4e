import type { Data } from "../tables/data";
import { titleOf } from "../tables/declare";
import type { Filing } from "../workbook/filing";
import type { Sheet } from "../workbook/sheet";

interface Listed {
  part: string;
  number: string;
  title: string;
  sheet: { readonly name: string };
}

/** A linked table of contents, after the summary. */
export function addContents(filing: Filing, data: Data): void {
  const listed = (part: { title: string; sheets: Sheet[] }): Listed[] =>
    part.sheets
      .filter((sheet) => !sheet.hidden)
      .map((sheet) => ({ part: part.title, number: sheet.number ?? "", title: sheet.title, sheet }));
  const inputs = [...data.reading.tables.values()].flatMap(({ spec, regions }) =>
    regions.map(({ grid }) => ({ part: "Inputs", number: "", title: titleOf(spec), sheet: data.sheet(grid.name) })),
  );
  const rows = [
    ...[filing.front, ...filing.parts].flatMap(listed),
    ...inputs,
    ...[filing.workings, filing.back].flatMap(listed),
  ];

  const section = filing.front.exhibit("Contents", "Contents");
  filing.front.sheets.splice(1, 0, ...filing.front.sheets.splice(-1));
  const table = section.table(rows, { numbered: false, band: (row) => row.part });
  table.label("Exhibit", (row) => row.number);
  const titles = table.label("Title", (row) => row.title);
  for (const row of rows) titles(row).link = row.sheet;
}

/** The one layout of a table on a sheet of its own, whether it holds data or is a template. */
import type { BookCell, BookSheet, Style } from "../workbook/book";
import { shownLength } from "../workbook/formats";
import { STYLES } from "../workbook/styles";
import { boundsOf } from "./cells";
import { isReasonForOne, titleOf, type ColumnSpec, type TableSpec } from "./declare";
import { absentEntry } from "./entries";
import { SETTING_HEADINGS } from "./headings";
import { headingStyle, inputStyle, LABEL, TAB_COLOR } from "./input-styles";
import type { Entry, ReadRow, ReadTable } from "./reading";
import { listed } from "./spelling";

export const HEADING_ROW = 2;
const REQUIRED_MARK = " *";
const LINE_POINTS = 13;
const WIDEST = 60;
/** In characters: what fits across an upright page without shrinking much. */
const PORTRAIT_WIDTH = 105;

type Table = Pick<ReadTable, "spec" | "ages" | "rows">;

/** The cells from the heading row down, and the rows again with each entry at its new place. */
interface Body {
  cells: BookCell[];
  rows: ReadRow[];
}

export function layOutInput(table: Table, { template = false } = {}): { sheet: BookSheet; rows: ReadRow[] } {
  const { spec } = table;
  const name = sheetNameOf(spec);
  const labelOf = (column: ColumnSpec) => column.heading + (template && !column.optional ? REQUIRED_MARK : "");
  const { cells, rows } = (spec.layout === "settings" ? settingsBody : rowsBody)(table, name, labelOf);

  const headings = cells.filter(({ row }) => row === HEADING_ROW);
  const columnWidths = widthsOf(cells, template);
  const width = columnWidths.reduce((sum, characters) => sum + characters, 0);
  // The help is merged over the columns that are in view when the sheet opens.
  let [helpColumns, helpWidth] = [0, 0];
  while (helpColumns < columnWidths.length && helpWidth < PORTRAIT_WIDTH) helpWidth += columnWidths[helpColumns++] ?? 0;

  const status = spec.adds ? `Optional: it adds ${spec.adds}.` : "Required.";
  const help = template ? `${spec.help} ${status} Fill in all that is marked${REQUIRED_MARK}.` : spec.help;
  const headingLines = headings.map(({ value, column }) => linesOf(String(value), (columnWidths[column] ?? 0) - 2));
  const sheet: BookSheet = {
    name,
    key: `input ${spec.name}`,
    kind: "input",
    hidden: false,
    tabColor: TAB_COLOR,
    cells: [
      { row: 0, column: 0, value: titleOf(spec), style: STYLES.title },
      { row: 1, column: 0, value: help, style: STYLES.footnote },
      ...cells,
    ],
    columnWidths,
    rowHeights: new Map([
      [0, 21],
      [1, linesOf(help, helpWidth) * LINE_POINTS + 6],
      [HEADING_ROW, Math.max(...headingLines) * LINE_POINTS + 4],
    ]),
    merges: helpColumns > 1 ? [{ top: 1, left: 0, bottom: 1, right: helpColumns - 1 }] : [],
    frozen: { rows: HEADING_ROW + 1, columns: spec.layout === "rows" && width > 150 ? leadingKeys(spec) : 0 },
    print: { landscape: width > PORTRAIT_WIDTH, repeatRows: HEADING_ROW + 1, breaks: [] },
    charts: [],
    landmarks: [],
  };
  return { sheet, rows };
}

/** Every declared column, but the reason for one selection alone only where it is used. */
export function columnsShown({ spec, rows }: Pick<Table, "spec" | "rows">): [string, ColumnSpec][] {
  const used = (key: string) => rows.some(({ entries }) => (entries[key]?.value ?? null) !== null);
  return Object.entries(spec.columns).filter(([key]) => !isReasonForOne(key) || used(key));
}

/** What a column takes, for the note on its heading. */
export function noteOf(column: ColumnSpec): string {
  let form = "";
  if (column.kind === "text" || column.kind === "choice") form = column.oneOf ? `One of ${listed(column.oneOf)}.` : "";
  else {
    const noun = { number: column.whole ? "A whole number" : "A number", percent: "A percentage", date: "A date" };
    const parts = [noun[column.kind], boundsOf(column), column.words && `or ${listed(column.words)}`];
    form = `${parts.filter(Boolean).join(", ").replace(/\.$/, "")}.`;
  }
  return [column.help, form, column.optional ? "Optional." : "Required."].filter(Boolean).join(" ");
}

function sheetNameOf(spec: TableSpec): string {
  return titleOf(spec).slice(0, 31).trim();
}

function rowsBody(table: Table, sheet: string, labelOf: (column: ColumnSpec) => string): Body {
  const { spec, ages } = table;
  const named = columnsShown(table);
  const cells: BookCell[] = [];
  const styles: Style[] = [];
  const head = (value: string | number, style: Style, note?: string) => {
    // A heading set left would run into one set right just before it.
    const align = style.align === "left" && styles.at(-1)?.align === "right" ? "center" : style.align;
    cells.push({ row: HEADING_ROW, column: cells.length, value, note, style: headingStyle(align) });
    styles.push(style);
  };
  for (const [key, column] of named) {
    const entries = table.rows.flatMap((row) => row.entries[key] ?? []);
    head(labelOf(column), inputStyle(column, entries), noteOf(column));
  }
  if (spec.ages) {
    const style = inputStyle(
      spec.ages,
      table.rows.flatMap((row) => row.ages),
    );
    const note = `${spec.ages.help} Each column is headed by its age in months: change or add to them as needed.`;
    ages.forEach((age, index) => head(age, style, index === 0 ? note : undefined));
  }

  const rows = table.rows.map((given, index) => {
    const row = HEADING_ROW + 1 + index;
    const put = (entry: Entry | undefined, column: number) =>
      place(cells, sheet, { row, column, value: entry?.value ?? null, style: styles[column] ?? LABEL });
    const entries = blankEntries(spec);
    named.forEach(([key], column) => (entries[key] = put(given.entries[key], column)));
    return { entries, ages: ages.map((_, at) => put(given.ages[at], named.length + at)) };
  });
  return { cells, rows };
}

function settingsBody(table: Table, sheet: string, labelOf: (column: ColumnSpec) => string): Body {
  const [given = { entries: {}, ages: [] }] = table.rows;
  const named = columnsShown(table);
  const cells: BookCell[] = [
    { row: HEADING_ROW, column: 0, value: SETTING_HEADINGS.name, style: headingStyle("left") },
    { row: HEADING_ROW, column: 1, value: SETTING_HEADINGS.value, style: headingStyle("left") },
  ];
  const entries = blankEntries(table.spec);
  named.forEach(([key, column], index) => {
    const [row, entry] = [HEADING_ROW + 1 + index, given.entries[key]];
    const style = inputStyle(column, entry ? [entry] : [], "left");
    cells.push({ row, column: 0, value: labelOf(column), style: LABEL, note: noteOf(column) });
    entries[key] = place(cells, sheet, { row, column: 1, value: entry?.value ?? null, style });
  });
  return { cells, rows: [{ entries, ages: [] }] };
}

function place(cells: BookCell[], sheet: string, cell: BookCell): Entry {
  cells.push(cell);
  return { value: cell.value, raw: cell.value, live: true, place: { sheet, row: cell.row, column: cell.column } };
}

/** A column that is not shown stands nowhere. */
function blankEntries(spec: TableSpec): Record<string, Entry> {
  const entries: Record<string, Entry> = {};
  for (const key in spec.columns) entries[key] = absentEntry();
  return entries;
}

function leadingKeys(spec: TableSpec): number {
  return Math.min(
    4,
    Math.max(
      0,
      Object.keys(spec.columns).findIndex((key) => !spec.key.includes(key)),
    ),
  );
}

/** An empty column that is there to be typed in needs room for what may come. */
function widthsOf(cells: BookCell[], template: boolean): number[] {
  const widths: number[] = [];
  for (const { row, column, value, style } of cells) {
    let length = value === null ? 0 : shownLength(value, style.numberFormat ?? "");
    if (template && style.align === "left") length = Math.max(length, 16);
    if (row === HEADING_ROW) {
      const words = String(value).split(" ");
      const longestWord = Math.max(...words.map((word) => word.length));
      length = Math.max(value === "Reason" ? 24 : 10, longestWord + 1, Math.ceil(String(value).length / 2.5));
    }
    widths[column] = Math.max(widths[column] ?? 0, Math.min(WIDEST, length + 2));
  }
  return widths;
}

/** How many lines text takes when it wraps between words. */
function linesOf(text: string, width: number): number {
  let [lines, used] = [1, -1];
  for (const { length } of text.split(" ")) {
    [lines, used] = used + 1 + length > width && used >= 0 ? [lines + 1, length] : [lines, used + 1 + length];
  }
  return lines;
}

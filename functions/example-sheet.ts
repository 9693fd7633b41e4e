import { areaAddress } from "../src/formula/address";
import { at } from "../src/methods/lists";
import type { BookCell, BookSheet, Style } from "../src/workbook/book";
import type { ExampleInput, FunctionEntry } from "./define";

const TITLE: Style = { bold: true, fontSize: 14 };
const LABEL: Style = { bold: true };
const NOTE: Style = { color: "#595959" };
const INPUT: Style = { color: "#0000FF", align: "right" };
const DATE_INPUT: Style = { ...INPUT, numberFormat: "yyyy-mm-dd" };
const [LABEL_WIDTH, FIGURE_WIDTH] = [20, 13];

export function rowsOf<T>(value: T | T[][]): T[][] {
  return Array.isArray(value) ? value : [[value]];
}

/** The example's arguments in order, up to the last one that it gives. An omitted one is null. */
export function exampleArguments({ arguments: declared, example }: FunctionEntry): (ExampleInput | null)[] {
  const given = declared.map(({ name }) => example.inputs[name] ?? null);
  return given.slice(0, given.findLastIndex((input) => input !== null) + 1);
}

/**
 * A sheet that holds the example's arguments and, last of all so that it has room to spill, its one live formula.
 * `prefix` is the namespace of a build that has one, without its dot.
 */
export function exampleSheet(entry: FunctionEntry, prefix = ""): BookSheet {
  const cells: BookCell[] = [
    { row: 0, column: 0, value: entry.name, style: TITLE },
    { row: 1, column: 0, value: entry.description, style: NOTE },
  ];
  let top = 3;
  const place = (label: string, rows: BookCell["value"][][], style: Style) => {
    cells.push({ row: top, column: 0, value: label, style: LABEL });
    rows.forEach((values, row) =>
      values.forEach((value, column) => cells.push({ row: top + row, column: column + 1, value, style })),
    );
    const area = { top, left: 1, bottom: top + rows.length - 1, right: at(rows, 0).length };
    top = area.bottom + 2;
    return area;
  };

  const given = exampleArguments(entry);
  const references = given.map((input, index) => {
    const { name, isDate } = at(entry.arguments, index);
    return input === null ? "" : areaAddress(place(name, rowsOf(input), isDate ? DATE_INPUT : INPUT));
  });

  const result = rowsOf(entry.implementation(...given));
  const spill = place(
    "Result",
    result.map((row) => row.map(() => null)),
    NOTE,
  );
  const styles = resultStyles(entry);
  for (const cell of cells.filter(({ row, column }) => row >= spill.top && column > 0)) {
    cell.style = at(styles, cell.column - 1);
    if (cell.row > spill.top || cell.column > spill.left) continue;
    cell.value = at(at(result, 0), 0);
    cell.formula = `=${prefix && `${prefix}.`}${entry.name}(${references.join(",")})`;
  }

  return {
    name: `${entry.name} example`,
    key: `example ${entry.name}`,
    kind: "input",
    hidden: false,
    cells,
    columnWidths: [LABEL_WIDTH, ...Array<number>(Math.max(...cells.map(({ column }) => column))).fill(FIGURE_WIDTH)],
    rowHeights: new Map([[0, 22]]),
    merges: [],
    frozen: { rows: 0, columns: 0 },
    print: { landscape: true, repeatRows: 0, breaks: [] },
    charts: [],
    landmarks: [],
  };
}

/** The decimals to show in each column of the example's result. A column of whole numbers has none. */
export function resultPlaces({ example }: FunctionEntry): number[] {
  const rows = rowsOf(example.result);
  const hasDecimals = (cell: unknown) => typeof cell === "number" && !Number.isInteger(cell);
  return at(rows, 0).map((_, column) => (rows.some((row) => hasDecimals(row[column])) ? example.places : 0));
}

function resultStyles(entry: FunctionEntry): Style[] {
  const style = (places: number): Style => ({
    bold: true,
    align: "right",
    numberFormat: places === 0 ? "#,##0" : `#,##0.${"0".repeat(places)}`,
  });
  const [whole, decimal] = [style(0), style(entry.example.places)];
  return resultPlaces(entry).map((places) => (places === 0 ? whole : decimal));
}

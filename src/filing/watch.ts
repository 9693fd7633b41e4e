import { BINDING, call, Expr, literal, type Ref } from "../formula/expr";
import { sum } from "../formula/lists";
import { ifError } from "../formula/logic";
import { abs } from "../formula/math";
import { range } from "../formula/ranges";
import { columnLetters } from "../formula/address";
import type { Data } from "../tables/data";
import { titleOf } from "../tables/declare";
import { type RawValue, type Region, valueAt } from "../tables/grid";
import { indices } from "../tables/rows";
import { type Cell, InputCell } from "../workbook/cell";
import type { Filing } from "../workbook/filing";
import { PLAIN, WORDS } from "../workbook/formats";
import type { Section } from "../workbook/section";
import { BLANK, FILLED, type RelianceOn, type Watched, watchedCells } from "./watched";

/** Rows under a table in which a new row is noticed. */
const MARGIN_ROWS = 2;

/** What has happened to one input range since the build. Both are counts, and zero as of the build. */
export interface Watch {
  table: string;
  /** Changes that need a rebuild. */
  changes: Cell;
  /** Cells that should hold a number and do not. */
  notNumbers: Cell;
}

/** Keeps a copy of every cell that the filing's shape relies on, with formulas that compare it with the user's. */
export function watchInputs(filing: Filing, data: Data): Watch[] {
  const sheet = filing.workings.exhibit("Inputs as built", "The inputs that the filing's shape relies on");
  return watch(sheet, data, (entry) => data.reliances.get(entry));
}

/** Counts of the cells that have changed at all, for figures that were stored as values. */
export function watchFigures(filing: Filing, data: Data): Cell[] {
  const sheet = filing.workings.exhibit("Inputs as compared", "The inputs from which the comparison was made");
  return watch(sheet, data, () => "value").map(({ changes }) => changes);
}

function watch(sheet: Section, data: Data, relianceOn: RelianceOn): Watch[] {
  sheet.sheet.hidden = true;
  return [...data.reading.tables.values()].flatMap((table) => {
    const title = titleOf(table.spec);
    return table.regions.map((region) => ({
      table: title,
      ...watchRegion(sheet.section(title), data, region, watchedCells(table, region, relianceOn)),
    }));
  });
}

function watchRegion(section: Section, data: Data, region: Region, watched: Watched): Omit<Watch, "table"> {
  const { grid, area } = region;
  const span = (top: number, left: number, bottom: number, right: number) => {
    const corner = (row: number, column: number) => new Corner(data.sheet(grid.name), row, column);
    const [first, last] = [corner(top, left), corner(bottom, right)];
    return new Expr<unknown>(null, (writer) => writer.reference(first, last));
  };
  const columnSpan = (column: number, below = 0) => span(area.top, column, area.bottom + below, column);
  const rows = indices(area.bottom - area.top + 1).map((offset) => area.top + offset);
  const columns = indices(area.right - area.left + 1).map((offset) => area.left + offset);
  const valuesIn = (column: number, below = 0) =>
    indices(rows.length + below).map((offset) => valueAt(grid, area.top + offset, column));

  const copy = section.table(rows, { numbered: false });
  const differences = copy.footer("Differences");
  copy.label("Row", (row) => row + 1, PLAIN);
  const compared = [...watched.copies].map(([column, expected]) => {
    const copied = copy.column(columnLetters(column), WORDS, (row) => expected.get(row) ?? "");
    const differing = countDifferences(range(copied.cells), columnSpan(column), new Set(expected.values()));
    return differences.set(copied, ifError(differing, 1), PLAIN);
  });

  const [fullest = area.left] = [...columns].sort((a, b) => filled(valuesIn(b)) - filled(valuesIn(a)));
  const headings = [...columns, area.right + 1].map((column) => valueAt(grid, area.top, column));
  const reshaped = [
    stated(rows.length)`ROWS(${columnSpan(fullest)})`,
    countFilled(columnSpan(fullest, MARGIN_ROWS), valuesIn(fullest, MARGIN_ROWS)),
    countFilled(span(area.top, area.left, area.top, area.right + 1), headings, "COLUMNS"),
  ];
  const numberCounts = watched.numbers.map((cells) => countNumbers(cells, span, region));

  const lines = section.lines();
  const drift = (counts: Expr[]) => sum(counts.map((count) => abs(count.minus(count.number))));
  return {
    changes: lines.line("Changes of shape", PLAIN, ifError(drift(reshaped).plus(sum(compared)), 1)),
    notNumbers: lines.line("Cells that are not numbers", PLAIN, ifError(drift(numberCounts), 1)),
  };
}

/** An empty cell of the copy stands for a cell that is free to change. */
function countDifferences(copy: Expr<unknown>, now: Expr<unknown>, expected: Set<number | string>): Expr {
  const [blank, isFilled] = [literal(BLANK), literal(FILLED)];
  const marks = [
    ...(expected.has(BLANK) ? [stated(0)`SUMPRODUCT((${copy}=${blank})*((${now}<>"")-(${copy}<>${now})))`] : []),
    ...(expected.has(FILLED) ? [stated(0)`SUMPRODUCT((${copy}=${isFilled})*((${now}="")-(${copy}<>${now})))`] : []),
  ];
  // The first term counts every mark as a difference; each further term puts that right for its own mark.
  return marks.reduce((total, mark) => total.plus(mark), stated(0)`SUMPRODUCT((${copy}<>"")*(${copy}<>${now}))`);
}

/** A count that stays the same for as long as every cell holds what its column allows. */
function countNumbers(
  { top, bottom, column, spec }: Watched["numbers"][number],
  span: (top: number, left: number, bottom: number, right: number) => Expr<unknown>,
  { grid }: Region,
): Expr {
  const cells = span(top, column, bottom, column);
  const values = indices(bottom - top + 1).map((offset) => valueAt(grid, top + offset, column));
  const numbers = stated(values.filter((value) => typeof value === "number").length)`COUNT(${cells})`;
  const allowed = (spec.words ?? []).reduce((total, word) => {
    const matching = values.filter((value) => String(value).toLowerCase() === word.toLowerCase());
    return total.plus(stated(matching.length)`COUNTIF(${cells},${literal(word)})`);
  }, numbers);
  return spec.optional ? countFilled(cells, values).minus(allowed) : allowed;
}

/** Not COUNTA, which would count a formula that gives "". Reading takes that for a blank. */
function countFilled(line: Expr<unknown>, values: RawValue[], length: "ROWS" | "COLUMNS" = "ROWS"): Expr {
  return call(length, [line], values.length).minus(call("COUNTBLANK", [line], values.length - filled(values)));
}

/** A formula over the user's ranges whose value as of the build is known without working it out. */
function stated(value: number) {
  return (strings: TemplateStringsArray, ...parts: Expr<unknown>[]): Expr =>
    new Expr(value, (writer) => String.raw({ raw: strings }, ...parts.map((part) => part.write(writer, BINDING.none))));
}

function filled(values: RawValue[]): number {
  return values.filter((value) => value !== null && value !== "").length;
}

class Corner extends InputCell<unknown> {
  readonly heading = "Input";

  constructor(sheet: Ref["sheet"], row: number, column: number) {
    super(null, sheet);
    [this.row, this.column] = [row, column];
  }
}

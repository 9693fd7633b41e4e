import { BINDING, Expr, Ref, type Writer } from "../../formula/expr";
import { Cell, InputCell, inSentence } from "../cell";
import type { Column } from "../table";

/** Stand in the text for what has no short description, and for a cell of another row of the same table. */
const UNKNOWN = "\u{E000}";
const OTHER_ROW = "\u{E001}";

const NAMES: Record<string, string> = { SUM: "sum", AVERAGE: "mean", PRODUCT: "product", MIN: "min", MAX: "max" };
const ONE_NUMBER: Record<string, string> = { SQRT: "sqrt", LN: "ln", EXP: "exp" };
const LONGEST = 90;
const ROWS_SAMPLED = 12;

/** The derivation under a heading is read off the formulas themselves, so the two cannot drift apart. */
export function columnDerivation<Row>(column: Column<Row>, rows: readonly Row[]): string | undefined {
  if (column.note !== undefined) return column.note;
  const filled = rows.filter((row) => column.shown(row)?.content instanceof Expr);
  const stride = Math.ceil(filled.length / ROWS_SAMPLED);
  const sample = filled.filter((_, index) => index % stride === 0 || index === filled.length - 1);
  const inOtherRow = (row: Row) => (cell: Cell) =>
    cell.caption.block === column.block && "shown" in cell.caption && (cell.caption as Column<Row>).shown(row) !== cell;
  const found = [...new Set(sample.map((row) => derivation(column(row), inOtherRow(row))))];
  if (found.length <= 1) return found[0];
  const numbers = found.map((text) => /^Exhibit (\w+)$/.exec(text ?? "")?.[1]);
  return numbers.every(Boolean) ? `Exhibits ${numbers[0]} to ${numbers.at(-1)}` : undefined;
}

export function derivation(cell: Cell, inOtherRow: (cell: Cell) => boolean = () => false): string | undefined {
  const { content, caption } = cell;
  if (!(content instanceof Expr)) return undefined;
  const isHere = (other: Cell) => other.caption.section === caption.section;
  const source = (other: Cell) =>
    other.sheet === cell.sheet ? other.caption.section.title : other.caption.section.sheet.citation;
  const name = (other: Ref<unknown>) => {
    if (other instanceof InputCell) return inSentence(other.heading);
    if (!(other instanceof Cell)) return UNKNOWN;
    if (!isHere(other)) return inSentence(other.caption.heading);
    return (inOtherRow(other) ? OTHER_ROW : "") + other.toString();
  };

  const cited: Ref<unknown>[] = [];
  const writer: Writer = { prose: true, call, reference: (first) => (cited.push(first), name(first)) };
  const text = content
    .write(writer, BINDING.none)
    .replace(new RegExp(`, else .*${UNKNOWN}.*`, "u"), ", else calculated");

  const [only] = cited;
  if (only && cited.length === 1 && text === name(only)) {
    if (only instanceof InputCell) return "Input";
    if (only instanceof Cell && !isHere(only)) return source(only);
  }
  const isWorded = /^(Selected|Input)\b/.test(text);
  if ((cited.length === 0 && !isWorded) || text.includes(UNKNOWN) || text.includes(OTHER_ROW) || text.length > LONGEST)
    return undefined;
  return isWorded ? text : `= ${text.replace(/^\[([^[\]]*)\]$/, "$1")}`;
}

function call(name: string, parts: string[]): string {
  const ofOne = ONE_NUMBER[name];
  if (ofOne) return `${ofOne}[${parts.join()}]`;
  const distinct = [...new Set(parts.map((part) => part.replaceAll(OTHER_ROW, "")))];
  if (name === "SUM" && distinct.length > 1 && distinct.length === parts.length) return `[${distinct.join(" + ")}]`;
  return name in NAMES ? `${NAMES[name]}[${distinct.join(", ")}]` : UNKNOWN;
}

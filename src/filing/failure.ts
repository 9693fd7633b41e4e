import { BINDING, Expr, type Ref, type Writer } from "../formula/expr";
import { Failure } from "../formula/value";
import { Input } from "../tables/inputs";
import type { Problem } from "../tables/reading";
import { Cell, inSentence } from "../workbook/cell";

const CAUSES: Record<Failure["code"], string> = {
  "#DIV/0!": "it would divide by zero",
  "#NUM!": "it would take the logarithm or a root of a figure that is not above zero",
  "#VALUE!": "a figure that it needs is missing",
  "#N/A": "a figure that it needs is missing",
};
const MOST_CELLS_TRACED = 20_000;

/** Explains a cell that cannot be calculated, and points at the input most likely to be the cause. */
export function explainFailure(cell: Cell): Problem {
  const { heading, section } = cell.caption;
  const inputs = inputsBehind(cell);
  const suspect =
    inputs.find((input) => input.number <= 0) ?? inputs.find((input) => input.value === null) ?? inputs[0];
  const cause = cell.value instanceof Failure ? CAUSES[cell.value.code] : "";
  const where = [section.sheet.title, section.title].filter(Boolean).join(", ");
  return {
    severity: "error",
    table: suspect?.origin.table ?? "settings",
    place: suspect?.entry.place,
    message: `"${heading}" of ${where} cannot be calculated: ${cause}.`,
    cure: `Check ${suspect ? `the ${inSentence(suspect.heading)} here, and ` : ""}the other inputs of that exhibit.`,
  };
}

/** Nearest first. Writing an expression visits every cell that it refers to. */
function inputsBehind(start: Cell): Input<unknown>[] {
  const found = new Set<Ref<unknown>>([start]);
  const writer: Writer = { prose: true, call: () => "", reference: (first) => (found.add(first), "") };
  for (const cell of found) {
    if (found.size > MOST_CELLS_TRACED) break;
    if (cell instanceof Cell && cell.content instanceof Expr) cell.content.write(writer, BINDING.none);
  }
  return [...found].filter((cell) => cell instanceof Input);
}

import { cellAddress, quoteSheet } from "./address";
import { BINDING, type Expr, type Ref, type Writer } from "./expr";
import { TooLarge } from "./value";

const LONGEST_FORMULA = 8192;

/** The Excel formula of an expression that stands on `home`, with its "=". */
export function formulaOf(expr: Expr<unknown>, home: { readonly name: string }): string {
  const writer: Writer = {
    prose: false,
    call: (name, parts) => `${name}(${parts.join(",")})`,
    reference: (first, last) =>
      (first.sheet === home ? "" : `${quoteSheet(first.sheet.name)}!`) +
      addressOf(first) +
      (last ? `:${addressOf(last)}` : ""),
  };
  const formula = `=${expr.write(writer, BINDING.none)}`;
  if (formula.length > LONGEST_FORMULA) throw new TooLarge(`A formula on ${home.name} would be too long for Excel.`);
  return formula;
}

function addressOf(cell: Ref<unknown>): string {
  if (cell.row < 0) throw new Error(`A formula refers to a cell that has no place on ${cell.sheet.name}.`);
  return cellAddress(cell.row, cell.column);
}

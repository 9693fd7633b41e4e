import { sum as add } from "../methods/lists";
import { BINDING, call, Expr, literal, type Operand, operand, valuesOf } from "./expr";
import { mean, numbersIn } from "./lists";
import { range } from "./ranges";
import { calculate, firstFailure, NOT_AVAILABLE, type Value } from "./value";

/** The cell at a position in a line of cells, counting from 1. */
export function nth(cells: readonly Expr[], position: Operand): Expr {
  const index = operand(position);
  const value = calculate([index.value], (at) => cells[at - 1]?.value ?? NOT_AVAILABLE);
  const mayBeText = cells.some((cell) => cell.mayBeText);
  return call("INDEX", [range(cells), index], value, mayBeText);
}

/** The position, counting from 1, at which the last `wanted` numbers of a column of cells begin. Dashes do not count. */
export function startOfLatest(cells: readonly Expr[], wanted: Operand): Expr {
  const size = operand(wanted);
  const positions = cells.flatMap((cell, index) => (typeof cell.value === "number" ? index + 1 : []));
  return new Expr(
    calculate([size.value], (latest) => positions.at(-latest) ?? 1),
    (writer) => {
      const [all, first, latest] = [range(cells), range(cells.slice(0, 1)), size].map((part) =>
        part.write(writer, BINDING.none),
      );
      const ranked = `LARGE(ISNUMBER(${all})*(ROW(${all})-ROW(${first})+1),MIN(${latest},${cells.length}))`;
      return writer.call("MAX", ["1", writer.call("SUMPRODUCT", [ranked])]);
    },
  );
}

/** The end of a line of cells, from a position that a formula decides: the latest five ratios that exist, say. */
export class Tail {
  private readonly values: Value[];
  private readonly area: Expr<unknown>;

  /** Without `from`, it is the whole line. */
  constructor(
    cells: readonly Expr[],
    private readonly from?: Expr,
  ) {
    const ends = [nth(cells, from ?? 1), cells.at(-1) ?? literal(0)];
    const start = from?.number ?? 1;
    this.values = Number.isNaN(start) ? valuesOf(ends) : valuesOf(cells.slice(start - 1));
    const window = new Expr(null, (writer) => ends.map((end) => end.write(writer, BINDING.none)).join(":"));
    this.area = from ? window : range(cells);
  }

  /** The sum of the cells of a parallel line that stand beside this one's numbers. */
  sumBeside(cells: readonly Expr[]): Expr {
    const other = new Tail(cells, this.from);
    const beside = other.values.filter((_, index) => typeof this.values[index] === "number");
    return new Expr(firstFailure(other.values) ?? add(numbersIn(beside)), (writer) => {
      const [own, others] = [this.area, other.area].map((area) => area.write(writer, BINDING.none));
      return writer.call("SUMPRODUCT", [`ISNUMBER(${own})*1`, others ?? ""]);
    });
  }

  sum(): Expr {
    return this.aggregate("SUM", add);
  }

  average(): Expr {
    return this.aggregate("AVERAGE", mean);
  }

  count(): Expr {
    return call("COUNT", [this.area], numbersIn(this.values).length);
  }

  /** Of five numbers, the mean of the middle three; of fewer, the plain mean. That is TRIMMEAN at 40%. */
  bestThreeOfFive(): Expr {
    const trimmed = (numbers: number[]) => {
      const dropped = Math.floor(numbers.length / 5);
      return mean(numbers.sort((a, b) => a - b).slice(dropped, numbers.length - dropped));
    };
    return this.aggregate("TRIMMEAN", trimmed, literal(0.4));
  }

  private aggregate(name: string, apply: (numbers: number[]) => Value, ...more: Expr[]): Expr {
    return call(name, [this.area, ...more], firstFailure(this.values) ?? apply(numbersIn(this.values)));
  }
}

import { BINDING, Expr, Ref, type Writer } from "./expr";

/** Part of a list, from `start` up to but not including `end`. */
export interface Run {
  start: number;
  end: number;
}

/**
 * Cuts lists of equal length into the longest runs over which every list is a straight line of neighbouring cells,
 * all pointing the same way. That is how a list of cells becomes B5:B18 without any exhibit naming an address.
 */
export function alignedRuns(lists: (readonly Expr<unknown>[])[]): Run[] {
  const runs: Run[] = [];
  let heading: Step;
  for (let index = 0; index < (lists[0]?.length ?? 0); index++) {
    const steps = lists.map((list) => stepBetween(list[index - 1], list[index]));
    const step = steps.every((each) => each === steps[0]) ? steps[0] : undefined;
    const run = runs.at(-1);
    const continues = run && step && (run.end - run.start === 1 || step === heading);
    if (continues) run.end++;
    else runs.push({ start: index, end: index + 1 });
    heading = step;
  }
  return runs;
}

export function writeRun(list: readonly Expr<unknown>[], { start, end }: Run, writer: Writer): string {
  const [first, last] = [list[start], list[end - 1]];
  if (end - start > 1 && first instanceof Ref && last instanceof Ref) return writer.reference(first, last);
  return first?.write(writer, BINDING.none) ?? "";
}

/** A long list may stand in thousands of formulas, and is checked only once. */
const STRAIGHT = new WeakSet<readonly Expr<unknown>[]>();

/** Neighbouring cells as one argument, for a function that takes nothing but a range. */
export function range(cells: readonly Expr<unknown>[]): Expr<unknown> {
  return new Expr(null, (writer) => {
    if (!writer.prose && !STRAIGHT.has(cells)) {
      if (alignedRuns([cells]).length !== 1) throw new Error("These cells are not in one straight line.");
      STRAIGHT.add(cells);
    }
    return writeRun(cells, { start: 0, end: cells.length }, writer);
  });
}

type Step = "down" | "right" | undefined;

function stepBetween(from?: Expr<unknown>, to?: Expr<unknown>): Step {
  if (!(from instanceof Ref && to instanceof Ref) || from.sheet !== to.sheet) return undefined;
  if (to.column === from.column && to.row === from.row + 1) return "down";
  return to.row === from.row && to.column === from.column + 1 ? "right" : undefined;
}

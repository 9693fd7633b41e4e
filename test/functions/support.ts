import assert from "node:assert/strict";
import { FunctionError, FUNCTIONS } from "../../functions/catalog";

/** The functions by name, as in `fn.BONDY([[1.2, 1.1]])`. */
export const fn = Object.fromEntries(FUNCTIONS.map(({ name, implementation }) => [name, implementation]));

export const row = (...cells) => [cells];
export const column = (...cells) => cells.map((cell) => [cell]);
export const transposed = (grid) => grid[0].map((_, index) => grid.map((cells) => cells[index]));

/** An argument as it comes from a build of Excel that passes empty cells as 0. */
export const blanksAsZeros = (given) =>
  Array.isArray(given) ? given.map((cells) => cells.map((cell) => cell ?? 0)) : given;

/** Numbers may differ by the tolerance. Shapes and text must be the same. */
export function assertClose(actual, expected, tolerance = 1e-9) {
  const snap = (found, wanted) => {
    if (Array.isArray(found)) return found.map((item, index) => snap(item, wanted?.[index]));
    const areNumbers = typeof found === "number" && typeof wanted === "number";
    return areNumbers && Math.abs(found - wanted) <= tolerance ? wanted : found;
  };
  assert.deepEqual(snap(actual, expected), expected);
}

export function assertRefuses(call, message, code = "#VALUE!") {
  assert.throws(call, { code, message });
}

/** What a call gives, or the worksheet error that it gives in its place. Any other exception is a fault. */
export function outcome(entry, given) {
  try {
    return entry.implementation(...given);
  } catch (error) {
    if (error instanceof FunctionError) return error;
    throw error;
  }
}

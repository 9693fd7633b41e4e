import { at } from "../src/methods/lists";
import { NoAnswer } from "../src/methods/no-answer";
import { findZero, holdsEmptyCell, withoutZeros } from "./blanks";
import { FunctionError, type Grid, placeIn, type Result, sizeOf } from "./cells";
import type { Parameter } from "./parameters";

export type ExampleInput = number | string | (number | string | null)[][];

export interface Example<Name extends string = string> {
  /** By argument. One that is missing is omitted from the formula. */
  inputs: Partial<Record<Name, ExampleInput>>;
  /** Worked out apart from the function, and true to `places` decimals. */
  result: Result;
  places: number;
}

export interface FunctionArgument {
  name: string;
  help: string;
  optional: boolean;
  /** Whether it takes a range or one value. */
  range: boolean;
  isDate: boolean;
  /** What a blank cell of the range means. */
  blank?: string;
}

interface Described {
  name: string;
  /** One sentence, which Excel shows as the name is typed. */
  description: string;
  /** The method and its edge rules, a paragraph each. Backticks mark code. */
  rules: string[];
  /** Whether the result is always rows of cells, or always one value. */
  spills: boolean;
}

/** All that is known of one worksheet function. */
export interface FunctionEntry extends Described {
  arguments: FunctionArgument[];
  example: Example;
  /**
   * Takes arguments as Excel passes them: a range as rows of cells, a blank or omitted one as null. One value and a
   * range of one cell are interchangeable. Throws a FunctionError in place of a result.
   */
  implementation(...given: unknown[]): Result;
}

interface Definition<Values> extends Described {
  /** In the order in which they are typed. */
  parameters: { [Name in keyof Values]: Parameter<Values[Name]> };
  calculate(values: Values): Result;
  example: NoInfer<Example<keyof Values & string>>;
}

type Named = Parameter<unknown> & { name: string };

export function define<Values>({ parameters: byName, calculate, ...described }: Definition<Values>): FunctionEntry {
  const parameters = Object.entries<Parameter<unknown>>(byName).map(([name, parameter]) => ({ ...parameter, name }));
  const run = (grids: Grid[]) => {
    const values = parameters.map((parameter, index) => [parameter.name, read(parameter, at(grids, index))]);
    try {
      return finite(calculate(Object.fromEntries(values) as Values));
    } catch (error) {
      throw error instanceof NoAnswer ? new FunctionError(error.message, "#N/A") : error;
    }
  };
  return {
    ...described,
    arguments: parameters.map((parameter) => ({
      name: parameter.name,
      help: parameter.help,
      optional: parameter.optional ?? false,
      range: parameter.range,
      isDate: parameter.isDate ?? false,
      blank: parameter.range ? parameter.blank : undefined,
    })),
    implementation(...given) {
      const grids = parameters.map(({ name }, index) => asGrid(given[index], name));
      // An omitted argument is null on every build, so only a range of several cells shows how blanks arrive.
      const keepsBlanks = (grid: Grid) => !isOneCell(grid) && holdsEmptyCell(grid);
      const mayMistakeZeros = parameters.some((parameter) => parameter.range && parameter.zeros);
      return mayMistakeZeros && !grids.some(keepsBlanks) ? runBothWays(parameters, grids, run) : run(grids);
    },
  };
}

function asGrid(given: unknown, name: string): Grid {
  if (!Array.isArray(given)) return [[given ?? null]];
  const width: unknown = given[0]?.length;
  if (width && given.every((row) => Array.isArray(row) && row.length === width)) return given;
  throw new FunctionError(`${name} must be a rectangle of cells.`);
}

function isOneCell(grid: Grid): boolean {
  return grid.length === 1 && grid[0]?.length === 1;
}

function read(parameter: Named, grid: Grid): unknown {
  if (parameter.range) return parameter.read(grid, parameter.name);
  if (!isOneCell(grid)) throw new FunctionError(`${parameter.name} is ${sizeOf(grid)}, but must be one value.`);
  return parameter.read(grid[0]?.[0], parameter.name);
}

/** For when a zero may be an empty cell: answers only if it makes no difference. */
function runBothWays(parameters: Named[], grids: Grid[], run: (grids: Grid[]) => Result): Result {
  const readings = parameters.map((parameter, index) => {
    const given = at(grids, index);
    const rule = parameter.range ? parameter.zeros : undefined;
    if (!rule) return { asZeros: given };
    const asZeros = rule.settle?.(given) ?? given;
    const doubts = rule.doubts(given);
    const zero = findZero(asZeros, doubts);
    if (!zero) return { asZeros };
    return { asZeros, doubt: { name: parameter.name, zero, doubts } };
  });
  const asZeros = readings.map((reading) => reading.asZeros);
  const result = run(asZeros);
  readings.forEach(({ asZeros: grid, doubt }, index) => {
    if (!doubt) return;
    const matters = (chosen: (row: number, column: number) => boolean) =>
      !gives(result, () => run(asZeros.map((each, other) => (other === index ? withoutZeros(grid, chosen) : each))));
    if (!matters(doubt.doubts)) return;
    const mattersAlone = (row: number, column: number) =>
      doubt.doubts(row, column) && matters((otherRow, otherColumn) => otherRow === row && otherColumn === column);
    const [row, column] = (grid.flat().length <= MOST_CELLS_SEARCHED && findZero(grid, mattersAlone)) || doubt.zero;
    throw new FunctionError(
      `${placeIn(doubt.name, grid, row, column)} is 0 or empty: Excel may pass both as 0. If it is 0, extend the ` +
        'range by an empty row or cell. If that fails or it is empty, also pass IF(range="","",range).',
    );
  });
  return result;
}

/** Finding the very zero that matters takes a run for each. In a larger range the message names the first. */
const MOST_CELLS_SEARCHED = 2500;

function gives(result: Result, attempt: () => Result): boolean {
  try {
    return JSON.stringify(attempt()) === JSON.stringify(result);
  } catch (error) {
    if (error instanceof FunctionError) return false;
    throw error;
  }
}

/** Excel does not look inside a spilled result for NaN or infinity. */
function finite(result: Result): Result {
  const isSound = (cell: number | string) => typeof cell === "string" || Number.isFinite(cell);
  if (Array.isArray(result) ? result.every((row) => row.every(isSound)) : isSound(result)) return result;
  throw new FunctionError("The arguments are too large or too small to calculate with. Check their units.");
}

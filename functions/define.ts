import { at } from "../src/methods/lists";
import { NoAnswer } from "../src/methods/no-answer";
import { runMindingZeros } from "./blanks";
import { FunctionError, type Grid, isLeftOut, isOneCell, refuse, type Result, sizeOf } from "./cells";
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
  const run = (grids: readonly Grid[]) => {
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
      return runMindingZeros(parameters, grids, run);
    },
  };
}

function asGrid(given: unknown, name: string): Grid {
  if (!Array.isArray(given)) return [[given ?? null]];
  const width: unknown = given[0]?.length;
  if (width && given.every((row) => Array.isArray(row) && row.length === width)) return given;
  throw new FunctionError(`${name} must be a rectangle of cells.`);
}

function read(parameter: Named, grid: Grid): unknown {
  if (!parameter.optional && isLeftOut(grid)) refuse(parameter.name, null, "given");
  if (parameter.range) return parameter.read(grid, parameter.name);
  if (!isOneCell(grid)) throw new FunctionError(`${parameter.name} is ${sizeOf(grid)}, but must be one value.`);
  return parameter.read(grid[0]?.[0], parameter.name);
}

/** Excel does not look inside a spilled result for NaN or infinity. */
function finite(result: Result): Result {
  const isSound = (cell: number | string) => typeof cell === "string" || Number.isFinite(cell);
  if (Array.isArray(result) ? result.every((row) => row.every(isSound)) : isSound(result)) return result;
  throw new FunctionError("The arguments are too large or too small to calculate with. Check their units.");
}

import { FunctionError, FUNCTIONS, type Result } from "./catalog";

const BY_NAME = new Map(FUNCTIONS.map((entry) => [entry.name, entry]));

/**
 * Calls a function for Excel, which shows a message only if it comes in Excel's own kind of error. `Shape` is the
 * caller's declared result, which follows the entry's `spills`.
 */
export function callFromExcel<Shape extends Result>(name: string, ...given: unknown[]): Shape {
  const entry = BY_NAME.get(name);
  if (!entry) throw new Error(`The catalog has no function ${name}.`);
  try {
    return entry.implementation(...given) as Shape;
  } catch (error) {
    if (!(error instanceof FunctionError)) throw error;
    const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
    throw new CustomFunctions.Error(error.code === "#N/A" ? notAvailable : invalidValue, error.message);
  }
}

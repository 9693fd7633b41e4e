import {
  ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  type IFunctionInfo,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/engine-formula";
import { BooleanNumber } from "@univerjs/core";
import { type FunctionEntry, FunctionError, type Result } from "../../../functions/catalog";

/** Hears why the function in a cell failed, or that it no longer does. Univer has no flag to show that on. */
export type OnOutcome = (cell: { sheetId: string; row: number; column: number }, message?: string) => void;

/** Univer's own way to register a function passes blanks as 0. A class of its own sees them as they are. */
export function univerFunction(entry: FunctionEntry, onOutcome?: OnOutcome): [typeof BaseFunction, string] {
  class Executor extends BaseFunction {
    override minParams = entry.arguments.filter(({ optional }) => !optional).length;
    override maxParams = entry.arguments.length;

    override calculate(...given: BaseValueObject[]) {
      const report = (message?: string) =>
        onOutcome?.({ sheetId: this.subUnitId ?? "", row: this.row, column: this.column }, message);
      report();
      const grids = given.map((value) => (value instanceof ArrayValueObject ? cellsOf(value) : [[value]]));
      // As in Excel, an error in an argument is passed on and the function is not called.
      const error = grids.flat(2).find((cell) => cell?.isError());
      if (error) return error;
      try {
        return toUniver(entry.implementation(...grids.map((grid) => grid.map((row) => row.map(plainValue)))));
      } catch (failure) {
        if (!(failure instanceof FunctionError)) console.error(failure);
        report(failure instanceof Error ? failure.message : String(failure));
        const unavailable = failure instanceof FunctionError && failure.code === "#N/A";
        return ErrorValueObject.create(unavailable ? ErrorType.NA : ErrorType.VALUE);
      }
    }
  }
  return [Executor, entry.name];
}

function cellsOf(array: ArrayValueObject): (BaseValueObject | undefined)[][] {
  return Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => array.get(row, column) ?? undefined),
  );
}

function plainValue(cell: BaseValueObject | undefined): unknown {
  return !cell || cell.isNull() ? null : cell.getValue();
}

function toUniver(result: Result): BaseValueObject {
  if (typeof result === "number") return NumberValueObject.create(result);
  if (typeof result === "string") return StringValueObject.create(result);
  const calculateValueList = result.map((row) => row.map(toUniver));
  const size = { rowCount: result.length, columnCount: result[0]?.length ?? 0 };
  return ArrayValueObject.create({ calculateValueList, ...size, unitId: "", sheetId: "", row: -1, column: -1 });
}

/** What Univer shows as the function is typed. */
export function functionHelp(entry: FunctionEntry): IFunctionInfo {
  return {
    functionName: entry.name,
    functionType: FunctionType.User,
    description: entry.description,
    abstract: entry.description,
    functionParameter: entry.arguments.map(({ name, help, optional }) => ({
      name,
      detail: help,
      example: name,
      require: optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
      repeat: BooleanNumber.FALSE,
    })),
  };
}

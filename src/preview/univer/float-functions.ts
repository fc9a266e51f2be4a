/** The add-in's functions, as Univer's. Its own registerFunction would turn blanks into 0. */
import { BooleanNumber, type Nullable } from "@univerjs/core";
import {
  ArrayValueObject,
  BaseFunction,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
  type IFunctionInfo,
  type IUniverEngineFormulaConfig,
} from "@univerjs/engine-formula";
import { AddInError, type AddIn } from "../add-in";
import type { Place } from "../error-messages";

/** Univer's errors carry no text, so the messages of each call are handed on, by place in its result. */
export type OnResult = (cell: Place, result: readonly (readonly unknown[])[]) => void;

function toCell(value: Nullable<BaseValueObject>): unknown {
  if (!value || value.isNull()) return null;
  return value.isError() ? { type: "Error", basicValue: value.getValue() } : value.getValue();
}

function toMatrix(value: BaseValueObject | undefined): unknown[][] {
  if (!value?.isArray()) return [[toCell(value)]];
  const array = value as ArrayValueObject;
  return Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (__, column) => toCell(array.get(row, column)))
  );
}

function toValue(cell: unknown): BaseValueObject {
  if (typeof cell === "number") return NumberValueObject.create(cell);
  if (typeof cell === "boolean") return BooleanValueObject.create(cell);
  if (typeof cell === "string") return StringValueObject.create(cell);
  return ErrorValueObject.create(cell instanceof AddInError && cell.code === "#N/A" ? ErrorType.NA : ErrorType.VALUE);
}

function toResult(result: unknown[][]): BaseValueObject {
  const [rowCount, columnCount] = [result.length, result[0].length];
  if (rowCount * columnCount === 1) return toValue(result[0][0]);
  const calculateValueList = result.map((row) => row.map(toValue));
  return ArrayValueObject.create({
    calculateValueList,
    rowCount,
    columnCount,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}

export function floatFunctions(
  { metadata, functions }: AddIn,
  onResult?: OnResult
): NonNullable<IUniverEngineFormulaConfig["function"]> {
  return metadata.functions.map(({ id, parameters }) => {
    const fixedCount = parameters.filter(({ repeating }) => !repeating).length;
    class FloatFunction extends BaseFunction {
      override minParams = 0;
      override maxParams = fixedCount < parameters.length ? 255 : fixedCount;

      override calculate(...args: BaseValueObject[]): BaseValueObject {
        const fixed = Array.from({ length: fixedCount }, (_, index) => toMatrix(args[index]));
        let result: unknown[][];
        try {
          result = functions.get(id)?.(...fixed, args.slice(fixedCount).map(toMatrix)) as unknown[][];
        } catch (error) {
          result = [[error]];
        }
        onResult?.({ sheetId: this.subUnitId ?? "", row: this.row, column: this.column }, result);
        return toResult(result);
      }
    }
    return [FloatFunction, `FLOAT.${id}`];
  });
}

/** For the formula bar's suggestions. */
export function floatDescriptions({ metadata }: AddIn): IFunctionInfo[] {
  return metadata.functions.map(({ id, description, parameters }) => ({
    functionName: `FLOAT.${id}`,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map(({ name, description: detail, repeating }) => ({
      name,
      detail,
      example: name,
      require: repeating ? BooleanNumber.FALSE : BooleanNumber.TRUE,
      repeat: repeating ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    })),
  }));
}

/** Works out the simple expressions that people pass to FLOAT, without writing to the workbook. */
import { parse, tokenTypes, type AstExpression, type CallExpression, type ReferenceIdentifier } from "@borgar/fx";
import { DEFINITIONS } from "../../functions/catalog";
import { attempt, type Argument } from "../../sheets/evaluation/functions";
import { OPERATORS } from "../../sheets/evaluation/operators";
import { CellError, toNumber, type Value } from "../../sheets/evaluation/values";
import { isError, type CellValue } from "../../workbook/workbook";
import { flattened, floatId, functionName, type Formula } from "./formula";
import { LOOK_UPS, OF_VALUES, type Values } from "./functions";
import { isRelative, type Name, type Scope } from "./scope";

export type { Values };

/** These take a range whole. */
const OF_LISTS = ["SUM", "MIN", "MAX", "COUNT", "AND", "OR"];
const REFERENCE_TYPES = {
  name: tokenTypes.REF_NAMED,
  range: tokenTypes.REF_RANGE,
  beam: tokenTypes.REF_BEAM,
  table: tokenTypes.REF_STRUCT,
};

const errorOf = (basicValue: string): CellValue => ({ type: "Error", basicValue });
export const isSingle = (values: Values): boolean => values.length === 1 && values[0].length === 1;

/** A single row or column repeats to fill a result. */
export function elementOf(values: Values, row: number, column: number): CellValue | undefined {
  const line = values[values.length > 1 ? row : 0];
  return line?.[line.length > 1 ? column : 0];
}

/** Whether a cell shows what was worked out, to the digits that matter. */
export function isSameValue(shown: CellValue | undefined, worked: CellValue | undefined): boolean {
  if (typeof shown === "number" && typeof worked === "number")
    return Math.abs(shown - worked) <= 1e-9 * Math.max(1, Math.abs(shown));
  if (shown && worked && isError(shown) && isError(worked)) return true;
  return (shown ?? "") === (worked ?? "") || (shown === 0 && worked === null);
}

/** What a FLOAT function gives. An omitted argument is null. */
export function resultOf(id: string, args: readonly (Values | null)[]): Values {
  const definition = DEFINITIONS.get(id);
  if (!definition) return [[errorOf("#NAME?")]];
  const count = definition.fixed.length;
  try {
    return definition.call(args.slice(0, count), args.slice(count), errorOf) as Values;
  } catch (error) {
    if (error instanceof Error) throw error;
    return [[error as CellValue]];
  }
}

const contentOf = (cell: CellValue): Value | CellError =>
  isError(cell) ? new CellError(cell.basicValue) : (cell ?? undefined);

function argumentOf(cell: CellValue | undefined): Argument {
  return {
    value() {
      const content = contentOf(cell === undefined ? errorOf("#N/A") : cell);
      if (content instanceof CellError) throw content;
      return content;
    },
  };
}

function cellOf(work: () => Value): CellValue {
  const result = attempt(work);
  if (result instanceof CellError) return errorOf(result.code);
  return typeof result === "number" && !Number.isFinite(result) ? errorOf("#NUM!") : (result ?? null);
}

function byElement(operands: readonly Values[], work: (args: Argument[]) => Value): Values {
  const rows = Math.max(1, ...operands.map(({ length }) => length));
  const columns = Math.max(1, ...operands.map(([line]) => line.length));
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (__, column) =>
      cellOf(() => work(operands.map((values) => argumentOf(elementOf(values, row, column)))))
    )
  );
}

/** Its methods throw where only a spreadsheet can tell. */
class Evaluation {
  private readonly within: Name[] = [];

  constructor(private readonly scope: Scope) {}

  formula(formula: Formula): Values {
    return this.node(parse(flattened(formula)));
  }

  private node(node: AstExpression): Values {
    if (node.type === "Literal") return [[node.value]];
    if (node.type === "ErrorLiteral") return [[errorOf(node.value)]];
    if (node.type === "ArrayExpression") return node.elements.map((line) => line.map((each) => this.node(each)[0][0]));
    if (node.type === "ReferenceIdentifier") return this.reference(node);
    if (node.type === "CallExpression") return this.call(node);
    if (node.type === "LetExpression" || node.type === "LambdaExpression") throw new Error(node.type);
    const operands = node.arguments.map((operand) => this.node(operand));
    if (node.type === "BinaryExpression" && node.operator in OPERATORS)
      return byElement(operands, ([a, b]) => OPERATORS[node.operator](a.value(), b.value()));
    if (node.operator === "+" || (node.operator === "@" && isSingle(operands[0]))) return operands[0];
    if (node.operator === "-") return byElement(operands, ([a]) => 0 - toNumber(a.value()));
    if (node.operator === "%") return byElement(operands, ([a]) => toNumber(a.value()) / 100);
    throw new Error(node.operator);
  }

  private reference({ kind, value }: ReferenceIdentifier): Values {
    const token = { type: REFERENCE_TYPES[kind], value };
    const block = this.scope.block(token);
    if (block) return block.values;
    const name = this.scope.name(token);
    if (!name || this.within.includes(name) || flattened(name.definition).some(isRelative)) throw new Error(value);
    this.within.push(name);
    const values = this.formula(name.definition);
    this.within.pop();
    return values;
  }

  private call({ callee, arguments: nodes }: CallExpression): Values {
    const id = floatId({ type: tokenTypes.FUNCTION, value: callee.name });
    if (id)
      return resultOf(
        id,
        nodes.map((node) => node && this.node(node))
      );
    const name = functionName({ type: tokenTypes.FUNCTION, value: callee.name, args: [] }) as string;
    if (name === "NA") return [[errorOf("#N/A")]];
    const operands = nodes.map((node) => (node ? this.node(node) : [[0]]));
    const found = LOOK_UPS[name]?.(operands);
    if (found !== undefined) return [[found]];
    if (!(name in OF_VALUES)) throw new Error(name);
    if (!OF_LISTS.includes(name)) return byElement(operands, OF_VALUES[name]);
    const lists = operands.map((values, at): Argument => {
      const isList = nodes[at]?.type === "ReferenceIdentifier" || !isSingle(values);
      return { ...argumentOf(values[0][0]), cells: isList ? () => values.flat().map(contentOf) : undefined };
    });
    return [[cellOf(() => OF_VALUES[name](lists))]];
  }
}

/** Undefined where only a spreadsheet can tell. */
export function valuesOf(formula: Formula, scope: Scope): Values | undefined {
  try {
    return new Evaluation(scope).formula(formula);
  } catch {
    return undefined;
  }
}

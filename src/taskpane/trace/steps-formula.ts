/** Turns a cell's call of a FLOAT check into the *_STEPS call on the same inputs, for use on another sheet. */
import { isFunction, isRange, parseA1Ref, tokenTypes, type ReferenceA1, type Token } from "@borgar/fx";
import { DEFINITIONS } from "../../functions/catalog";
import { UNITS } from "../../functions/reading/options";
import { cellAddress, onSheet } from "../../sheets/address";
import type { SelectedCell } from "../workbook";
import { floatCalls, textOf, tokensOf, type Call } from "./calls";

/** Each *_STEPS function, and the others that take its arguments. */
const CHECKS: Readonly<Record<string, readonly string[]>> = {
  BOX_STEPS: ["BOX_FS", "BOX_VALUE"],
  ROUND_STEPS: ["ROUND_FS", "ROUND_VALUE"],
  PIPE_STEPS: ["PIPE_NET", "PIPE_VALUE"],
  STATION_STEPS: ["STATION_FS", "STATION_VALUE"],
  USACE_STEPS: ["USACE_SF", "USACE_VALUE"],
  USACE_UPLIFT_STEPS: ["USACE_UPLIFT", "USACE_UPLIFT_VALUE"],
};

/** These would give other values, or none, from another cell. */
const TIED_TO_THEIR_CELL = /^(?:_xlfn\.)?(?:ROW|COLUMN|INDIRECT|CELL|SHEET|RAND\w*|SINGLE)$/i;
const NAMING = /^(?:_xlfn\.)?(?:LET|LAMBDA)$/i;

class Untraceable extends Error {}

function requireMovable(token: Token): void {
  if (isFunction(token) && TIED_TO_THEIR_CELL.test(token.value)) {
    throw new Untraceable(
      `an argument uses ${token.value.toUpperCase()}, which could give another value on another sheet`
    );
  }
  const isThisRow = token.type === tokenTypes.REF_STRUCT && /@|#this row|^\[/i.test(token.value);
  if (isThisRow || token.value === "@") {
    throw new Untraceable(
      "an argument means “this row” (with @), which another sheet cannot; use plain cell references"
    );
  }
}

type Argument = Call["args"][number];

const withoutSpaces = (argument: Argument): Token[] => argument.filter(({ value }) => value.trim() !== "");

/** Whether the argument is plainly more than one cell. */
function isBlock(argument: Argument): boolean {
  const [first, second, ...rest] = withoutSpaces(argument);
  if (!first || first.value === "{") return Boolean(first);
  if (!isRange(first) || rest.length > 0) return false;
  if (second) return second.value === "#";
  const { range } = parseA1Ref(first.value, { allowTernary: true }) as ReferenceA1;
  return range.top === null || range.left === null || range.top !== range.bottom || range.left !== range.right;
}

/** An option's name is followed by its value; a two-column range of options, named or not, stands alone. */
function optionValues(options: readonly Argument[]): Argument[] {
  const values: Argument[] = [];
  for (let at = 0; at < options.length - 1; at++) {
    const isNamed = [tokenTypes.REF_NAMED, tokenTypes.REF_STRUCT].some(
      (type) => withoutSpaces(options[at])[0]?.type === type
    );
    if (!isBlock(options[at]) && !isNamed) values.push(options[++at]);
  }
  return values;
}

function qualified(token: Token, { sheet, localNames }: SelectedCell): Token {
  const isLocalName =
    token.type === tokenTypes.REF_NAMED && localNames.some((name) => name.toLowerCase() === token.value.toLowerCase());
  return (isRange(token) || isLocalName) && !token.value.includes("!")
    ? { ...token, value: onSheet(sheet, token.value) }
    : token;
}

function stepsCall({ id, args }: Call, cell: SelectedCell): string[] {
  const steps = Object.keys(CHECKS).find((candidate) => CHECKS[candidate].includes(id));
  if (!steps) return [];
  const inputs = id.endsWith("_VALUE") ? args.slice(1) : args;
  const fixedCount = DEFINITIONS.get(steps)?.fixed.length;
  const block = [...inputs.slice(0, fixedCount), ...optionValues(inputs.slice(fixedCount))].find(isBlock);
  if (block)
    throw new Untraceable(
      `${textOf(block).trim()} is a range, and a working is for one case; trace a formula on single cells`
    );
  inputs.flat().forEach(requireMovable);
  return [
    `FLOAT.${steps}(${inputs.map((argument) => textOf(argument.map((token) => qualified(token, cell))).trim()).join(",")})`,
  ];
}

function findStepsCall(cell: SelectedCell): string {
  if (!cell.formula) throw new Untraceable("it holds no formula of its own; select a cell that calls a FLOAT check");
  const tokens = tokensOf(cell.formula);
  const calls = floatCalls(tokens);
  if (calls.length === 0) throw new Untraceable("its formula does not call FLOAT");
  if (tokens.some((token) => isFunction(token) && NAMING.test(token.value))) {
    throw new Untraceable("its formula uses LET or LAMBDA, whose names mean nothing outside it");
  }
  const found = [...new Set(calls.flatMap((call) => stepsCall(call, cell)))];
  if (found.length === 1) return found[0];
  if (found.length > 1)
    throw new Untraceable(`it makes ${found.length} different checks; put each in a cell of its own`);
  if (calls[0].id in CHECKS) throw new Untraceable("it already is a working");
  throw new Untraceable(`FLOAT.${calls[0].id} is not a whole check; trace an *_FS, *_VALUE, PIPE_NET or USACE cell`);
}

/** Without its "=". Throws an Error that says why a cell cannot be traced. */
export function stepsFormula(cell: SelectedCell): string {
  try {
    return findStepsCall(cell);
  } catch (error) {
    if (!(error instanceof Untraceable)) throw error;
    throw new Error(`${cellAddress(cell.row, cell.column)} cannot be traced: ${error.message}.`);
  }
}

/** How many inputs the working of a `stepsFormula` lists whatever its options are. */
export function inputRowCount(steps: string): number {
  const { fixed = [], options = [] } = DEFINITIONS.get(floatCalls(tokensOf(steps))[0].id) ?? {};
  return (
    fixed.length +
    options.filter((input) => input !== UNITS && (input.default ?? input.defaultRule) !== undefined).length
  );
}

/** A formula as tokens, with each function's arguments gathered under it. */
import { isFunction, isReference, tokenize, type Token } from "@borgar/fx";
import type { CellValue } from "../../workbook/workbook";

export interface Part extends Token {
  /** A call's, whose `value` is the function's name. */
  readonly args?: readonly Formula[];
}

export type Formula = readonly Part[];

export interface FloatCall extends Part {
  readonly args: readonly Formula[];
}

/** As typed, or as Excel stores it and shows it where the add-in was absent. */
const FLOAT_NAME = String.raw`(?:FLOAT\.|_xldudf_FLOAT[_.])(\w+)`;
const FLOAT_FUNCTION = new RegExp(`^${FLOAT_NAME}$`, "i");

const TEXT = `"(?:[^"]|"")*"`;
const QUOTED = `'(?:[^']|'')*'`;
const BRACKETED = String.raw`\[(?:'.|[^\]'])*\]`;
/** Excel may credit a call to another add-in or workbook: OfficeDev/office-js#3872, #2568, #4811. */
const FOREIGN_PREFIX = String.raw`(?:${QUOTED}|(?:${BRACKETED})?[\p{L}\p{N}_.]*)!(?=${FLOAT_NAME}\()`;
const PREFIXES = new RegExp(`(${FOREIGN_PREFIX})|${TEXT}|${QUOTED}|${BRACKETED}`, "giu");

export function floatId(part: Part): string | undefined {
  return isFunction(part) ? FLOAT_FUNCTION.exec(part.value)?.[1].toUpperCase() : undefined;
}

/** With each FLOAT function named as it should be typed. */
export function tokensOf(text: string): Token[] {
  const own = text.replace(PREFIXES, (match, prefix) => (prefix ? "" : match));
  return tokenize(own, { mergeRefs: true, allowTernary: true }).map((token) =>
    floatId(token) ? { ...token, value: `FLOAT.${floatId(token)}` } : token
  );
}

const operator = (value: string): Part => ({ type: "operator", value });
const isOperator = (token: Token, values: string): boolean => token.type === "operator" && values.includes(token.value);

function trimmed(parts: Part[]): Formula {
  while (parts[0]?.value.trim() === "") parts.shift();
  while (parts.at(-1)?.value.trim() === "") parts.pop();
  return parts;
}

export function parseFormula(text: string): Formula {
  const tokens = tokensOf(text.replace(/^=/, "")).reverse();
  const gather = (isArgument: boolean): Formula => {
    const parts: Part[] = [];
    for (let depth = 0; tokens.length > 0;) {
      if (isArgument && depth === 0 && isOperator(tokens.at(-1) as Token, ",)")) break;
      const token = tokens.pop() as Token;
      const last = parts.at(-1);
      depth += Number(isOperator(token, "({")) - Number(isOperator(token, ")}"));
      if (isFunction(token)) {
        const args: Formula[] = [];
        while (tokens.length > 0 && tokens.pop()?.value !== ")") args.push(gather(true));
        parts.push({ ...token, args: args.length === 1 && args[0].length === 0 ? [] : args });
      } else if (last && isReference(last) && isOperator(token, "#")) last.value += "#";
      else parts.push(token);
    }
    return trimmed(parts);
  };
  return gather(false);
}

export function flattened(formula: Formula): Part[] {
  return formula.flatMap((part) => {
    if (!part.args) return part;
    const args = part.args.flatMap((argument, at) => [...(at > 0 ? [operator(",")] : []), ...flattened(argument)]);
    return [part, operator("("), ...args, operator(")")];
  });
}

/** Without its "=". */
export function textOf(formula: Formula): string {
  return flattened(formula)
    .map(({ value }) => value)
    .join("");
}

/** In capitals, and without the prefix under which Excel stores a newer function. */
export function functionName(part: Part): string | undefined {
  return part.args && part.value.toUpperCase().replace(/^(?:_XL\w+\.)+/, "");
}

/** From the outside in. A part for which `change` gives nothing stays, and its arguments are then looked at. */
export function replaced(formula: Formula, change: (part: Part) => Formula | undefined): Formula {
  return formula.flatMap(
    (part) => change(part) ?? (part.args ? { ...part, args: part.args.map((inner) => replaced(inner, change)) } : part)
  );
}

/** So that it can stand wherever one value can. */
export function enclosed(formula: Formula): Formula {
  return formula.length === 1 ? formula : [operator("("), ...formula, operator(")")];
}

/** Text that goes into a formula as it is. */
export function verbatim(value: string): Formula {
  return [{ type: "verbatim", value }];
}

export function literalOf(value: CellValue): string {
  if (typeof value === "object") return value ? "NA()" : '""';
  return typeof value === "string" ? `"${value.replace(/"/g, '""')}"` : String(value).toUpperCase();
}

/** The outermost; one inside another's argument is part of that argument. */
export function floatCalls(formula: Formula): FloatCall[] {
  return formula.flatMap((part) => (floatId(part) ? (part as FloatCall) : (part.args ?? []).flatMap(floatCalls)));
}

/** Names that double at each step could otherwise grow without end. */
const MOST_TOKENS = 20_000;

/** With each LET's names written out, so that an argument means the same outside it. */
export function withoutLet(formula: Formula, names: ReadonlyMap<string, Formula> = new Map()): Formula {
  return replaced(formula, (part) => {
    if (functionName(part) !== "LET") return isReference(part) ? names.get(part.value.toLowerCase()) : undefined;
    const args = part.args as readonly Formula[];
    const inner = new Map(names);
    for (let at = 0; at + 2 < args.length; at += 2) {
      const meaning = withoutLet(args[at + 1], inner);
      if (flattened(meaning).length > MOST_TOKENS) return [part];
      inner.set(textOf(args[at]).toLowerCase(), enclosed(meaning));
    }
    return enclosed(withoutLet(args.at(-1) ?? [], inner));
  });
}

/** Finds the FLOAT calls in a formula, by its tokens. */
import { isFunction, stringifyTokens, tokenize, type Token } from "@borgar/fx";

/** As typed, or as Excel stores it and shows it where the add-in was absent. */
const FLOAT_FUNCTION = /^(?:FLOAT\.|_xldudf_FLOAT[_.])(\w+)$/i;

export function tokensOf(formula: string): Token[] {
  return tokenize(formula, { mergeRefs: true, allowTernary: true });
}

export function floatId(token: Token): string | undefined {
  return isFunction(token) ? FLOAT_FUNCTION.exec(token.value)?.[1].toUpperCase() : undefined;
}

export function textOf(tokens: readonly Token[]): string {
  return stringifyTokens(
    tokens.map((token) => (floatId(token) ? { ...token, value: `FLOAT.${floatId(token)}` } : token))
  );
}

export interface Call {
  readonly id: string;
  readonly args: readonly (readonly Token[])[];
}

/** The outermost calls; one inside another's argument is part of that argument. */
export function floatCalls(tokens: readonly Token[]): Call[] {
  const calls: Call[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const id = floatId(tokens[at]);
    if (!id) continue;
    const args: Token[][] = [[]];
    for (let depth = 1, next = at + 2; next < tokens.length; at = next++) {
      const { type, value } = tokens[next];
      if (type === "operator") depth += Number("({".includes(value)) - Number(")}".includes(value));
      if (depth === 0) break;
      if (depth === 1 && type === "operator" && value === ",") args.push([]);
      else args[args.length - 1].push(tokens[next]);
    }
    calls.push({ id, args });
  }
  return calls;
}

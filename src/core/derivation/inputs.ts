/** The rows that a sheet could have for a case's inputs. */
import type { Case } from "../case";
import { choicesOf, isGiven, kindOf, withinLimits, type Input, type InputValue, type Limits } from "../input";
import { OPENING_LIMITS, type Opening } from "../openings";
import { openingSymbols } from "./page-form";

export interface PageInput extends Pick<Input, "key" | "label" | "symbol" | "kind" | "limits" | "description"> {
  /** In US units. A flag is "yes" or "no". */
  readonly value: number | string;
  /** A default that follows other inputs until it is typed over. */
  readonly formula?: string;
  readonly choices?: readonly string[];
  readonly isWholeNumber?: true;
  readonly isStated: boolean;
  /** Which figure of a list of openings it is. */
  readonly opening?: { readonly index: number; readonly part: keyof Opening };
}

function openingRows({ key, name }: Input, openings: readonly Opening[], isGeneral: boolean): PageInput[] {
  const groups = openingSymbols(key, openings, isGeneral);
  const limits: Limits = isGeneral ? { ...OPENING_LIMITS, orZero: true } : OPENING_LIMITS;
  const size = { kind: "size", limits } as const;
  return groups.flatMap((symbols, index) => {
    const group = `${name[0].toUpperCase()}${name.slice(1, -1)}${groups.length > 1 ? ` ${index + 1}` : ""}`;
    const width = isGeneral ? "diameter or width" : symbols.length ? "width" : "diameter";
    const parts = [
      {
        part: "count",
        what: "number",
        kind: "ratio",
        limits: { min: 0, max: 9999 },
        isWholeNumber: true,
        description: "How many are alike",
      },
      { part: "width", what: width, ...size, description: `The opening's ${width}` },
      {
        part: "length",
        what: "length",
        ...size,
        description: isGeneral ? "0 for a round opening" : "The opening's length",
      },
    ] as const;
    return parts.flatMap(({ part, what, ...rest }) => {
      const symbol = symbols[part];
      const value = openings[index]?.[part] ?? 0;
      return symbol && symbol !== "1"
        ? [
            {
              ...rest,
              key,
              label: `${group}: ${what}`,
              symbol,
              value,
              isStated: index < openings.length,
              opening: { index, part },
            },
          ]
        : [];
    });
  });
}

/** A thickness has its strict limits wherever it meets them, so that a sheet for concrete refuses what FLOAT does. */
export function limitsOf<Given>({ family }: Case<Given>, input: Input, value: unknown): Limits | undefined {
  const strict = family.fixed.find(({ key }) => key === input.key)?.limits;
  return strict && typeof value === "number" && withinLimits(value, strict) ? strict : input.limits;
}

export function possibleInputs<Given>(one: Case<Given>, isGeneral: boolean): PageInput[] {
  const { family, given, stated } = one;
  const inForce = { ...given, ...family.ruledDefaults?.(given) } as Record<string, InputValue | undefined>;
  return family.inputs.flatMap((input): PageInput[] => {
    const { key, label, kind, description, addedKeywords = [], keywords = {} } = input;
    const [held, isStated] = [inForce[key], isGiven(stated[key])];
    if (typeof held === "object") return openingRows(input, held, isGeneral);
    const isUnused = !isGiven(held);
    const value =
      typeof held === "boolean" ? (held ? "yes" : "no") : isUnused ? (input.typical ?? 0) : (held as number | string);
    const limits = limitsOf(one, input, value);
    const words = choicesOf(input).filter((word) => keywords[word] === word && !addedKeywords.includes(word));
    const choices = kind === "flag" ? ["yes", "no"] : words;
    return [
      {
        key,
        label,
        kind,
        description,
        value,
        isStated,
        symbol: input.symbol || key,
        limits:
          limits &&
          isGeneral &&
          !input.typical &&
          family.options.includes(input as never) &&
          input.default === undefined &&
          !input.defaultRule
            ? { ...limits, orZero: true }
            : limits,
        formula: isStated ? undefined : input.defaultFormula,
        choices: choices.length > 0 && (isGeneral || !kindOf(input)) ? choices : undefined,
        isWholeNumber: input.isWholeNumber,
      },
    ];
  });
}

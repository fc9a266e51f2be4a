/** Admits a script's plain object, with the defaults and refusals that a worksheet function has. */
import { defaultsOf, settle, type Problem } from "./check";
import { kindOf, requireWithinLimits, withinLimits, type Input, type InputValue } from "./input";
import { OPENING_LIMITS, type Opening } from "./openings";
import { anyOf, Refusal } from "./refusal";

function isOpening(value: unknown): value is Opening {
  const { count, width, length = width, ...others } = (value ?? {}) as Opening;
  const isSize = (size: number): boolean => typeof size === "number" && withinLimits(size, OPENING_LIMITS);
  return Number.isInteger(count) && count > 0 && isSize(width) && isSize(length) && Object.keys(others).length === 0;
}

function acceptValue(input: Input, value: unknown): InputValue {
  const { key, kind, keywords = {} } = input;
  if (typeof value === "number" && kindOf(input)) return requireWithinLimits(input, value);
  if (typeof value === "string" && Object.hasOwn(keywords, value)) return keywords[value];
  if (typeof value === "string" && kind === "text") return value;
  if (typeof value === "boolean" && kind === "flag") return value;
  if (Array.isArray(value) && kind === "openings" && value.every(isOpening)) return value;
  const plain = {
    flag: "true or false",
    openings: "a list of { count, width, length? }, sizes from 1 in",
    text: "text",
    keyword: undefined,
  };
  const wanted = [
    kind in plain ? plain[kind as keyof typeof plain] : "a number",
    ...Object.keys(keywords).map((word) => `"${word}"`),
  ];
  throw new Refusal(
    key,
    `${key} is ${JSON.stringify(value) ?? "missing"}, but must be ${anyOf(wanted.filter((text) => text !== undefined))}.`
  );
}

/** As stated: each input is within its limits, but they are not yet resolved or judged together. */
export function admit<Given>(problem: Problem<Given>, values: object): Given {
  const given = defaultsOf(problem);
  const inputs: readonly Input[] = [...problem.fixed, ...problem.options];
  const unknown = Object.keys(values).find((key) => !inputs.some((input) => input.key === key));
  if (unknown) throw new Refusal(unknown, `${unknown} is not an input; use ${anyOf(inputs.map(({ key }) => key))}.`);
  inputs.forEach((input, index) => {
    const value = (values as Record<string, unknown>)[input.key];
    const isNeeded = index < problem.fixed.length && input.defaultRule === undefined;
    if (value !== undefined || isNeeded) given[input.key] = acceptValue(input, value);
  });
  return given as Given;
}

export function accept<Given>(problem: Problem<Given>, values: object): Given {
  return settle(problem, admit(problem, values));
}

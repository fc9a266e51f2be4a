/** How a function and its inputs are described: in Excel's tips, the docs and the pane alike. */
import { choicesOf, describeLimits, figureKindOf, kindOf, type Input } from "../core/input";
import { showIn, unitOf, type Kind } from "../core/quantities";
import type { Definition } from "./definition";

const SUFFIXES: Partial<Record<Kind, string>> = {
  length: "ft",
  size: "in",
  area: "ft2",
  volume: "ft3",
  force: "lb",
  lineLoad: "plf",
  unitWeight: "pcf",
  angle: "deg",
};

/** Carries the US unit, because the name is all that Excel's inline tip shows. */
export function argumentName(input: Input): string {
  const name = input.name.replace(/ (.)/g, (_, letter: string) => letter.toUpperCase());
  const suffix = input.isLookup ? undefined : SUFFIXES[kindOf(input) ?? "ratio"];
  return suffix ? `${name}_${suffix}` : name;
}

/** That of the argument that repeats. */
export function optionsName({ isByNames }: Definition): string {
  return isByNames ? "inputs" : "options";
}

export function signature(definition: Definition): string {
  const { id, fixed, options } = definition;
  return `FLOAT.${id}(${[...fixed.map(argumentName), ...(options ? [`${optionsName(definition)}…`] : [])].join(", ")})`;
}

export function exampleFormula({ id, example }: Definition): string {
  return `=FLOAT.${id}(${example})`;
}

/** Such as "ft (SI: m)"; "" for none. */
export function describeUnit(input: Input): string {
  const kind = figureKindOf(input);
  if (kind === "anyForce") return "any one unit of force";
  if (kind === "angle") return "degrees";
  return kind && kind !== "ratio" ? `${unitOf(kind, "US")} (SI: ${unitOf(kind, "SI")})` : "";
}

export function describeAccepted(input: Input): string {
  const kind = kindOf(input);
  const range = input.limits && kind ? describeLimits(input.limits, kind, showIn("US")) : "";
  return [range, input.kind === "flag" ? "TRUE, FALSE" : "", choicesOf(input).join(", ")].filter(Boolean).join("; ");
}

export function describeDefault(input: Input): string {
  const value = input.defaultRule ?? input.default;
  if (typeof value === "number") return showIn("US")(value, kindOf(input) ?? "ratio");
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "string" ? value : "none";
}

/** One line for Excel's function wizard. */
export function describeArgument(input: Input): string {
  const choices = input.kind === "keyword" ? choicesOf(input) : [];
  const listed = choices.length > 8 ? `, such as ${choices.slice(-3).join(", ")}` : `: ${choices.join(", ")}`;
  const unit = describeUnit(input);
  return `${input.description}${choices.length > 0 ? listed : ""}${unit ? `, in ${unit.replace(/^in\b/, "inches")}` : ""}.`;
}

/** The function's entry in the help pages, from the add-in's root. */
export function helpPath({ id }: Definition): string {
  return `help/functions.html#${id.toLowerCase()}`;
}

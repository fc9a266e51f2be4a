/** The text of docs/functions.md. */
import type { Family, ListedFamily } from "../src/core/family";
import type { Input } from "../src/core/input";
import { toDigits, unitOf } from "../src/core/quantities";
import { FAMILIES as LISTED } from "../src/core/registry";
import { inputsOf } from "../src/input/case/vocabulary";
import { DEFINITIONS, FAMILIES } from "../src/functions/catalog";
import type { Definition } from "../src/functions/definition";
import * as reference from "../src/functions/reference";
import { SCHEDULE_FUNCTIONS } from "../src/functions/catalog/schedules";
import { literalCall } from "./literal-call";

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

const code = (text: string): string => `\`${text}\``;

function inputRow(name: string, input: Input): string[] {
  const links: Record<string, string> = { step: "[a step](#steps)", measure: "[a measure](#measures)" };
  const accepted = links[input.key] ?? reference.describeAccepted(input);
  return [code(name), input.description, reference.describeUnit(input), accepted];
}

function exampleResult(definition: Definition): string {
  const { args } = literalCall(reference.exampleFormula(definition));
  const count = definition.fixed.length;
  const result = definition.call(args.slice(0, count), args.slice(count), (_, message) => new Error(message));
  const [[value]] = result;
  if (value instanceof Error) throw value;
  if (result.length > 1) return `spills ${result.length} rows of ${result[0].length} columns`;
  return `gives ${code(String(typeof value === "number" ? toDigits(value, 5) : value))}`;
}

/** A table that an earlier function of the family has shown is referred to, not repeated. */
function entry(definition: Definition, earlier: readonly Definition[]): string {
  const { id, description, fixed, options } = definition;
  const link = (other: Definition): string => `[${other.id}](#${other.id.toLowerCase()})`;
  const sameArguments = earlier.find(
    (other) => other.fixed.length > 3 && other.fixed.every((input) => fixed.includes(input))
  );
  const ownArguments = fixed.filter((input) => !sameArguments?.fixed.includes(input));
  const sameOptions = earlier.find(
    (other) =>
      options &&
      !definition.isByNames &&
      options.length > 1 &&
      String(other.options?.map(({ key }) => key)) === String(options.map(({ key }) => key))
  );
  const optionRows = (options ?? []).map((input) => [...inputRow(input.name, input), reference.describeDefault(input)]);
  const ownOptions = SCHEDULE_FUNCTIONS.includes(definition)
    ? "See [Schedules](schedules.md) for the columns and options."
    : definition.isByNames
      ? "The inputs are [those of the type](#inputs-by-type), `units` and [`load cases`](input.md#load-cases)."
      : table(["Option", "Meaning", "Unit", "Accepts", "Default"], optionRows);
  return [
    `### ${id}`,
    description,
    code(reference.signature(definition)),
    ownArguments.length > 0 &&
      table(
        ["Argument", "Meaning", "Unit", "Accepts"],
        ownArguments.map((input) => inputRow(reference.argumentName(input), input))
      ),
    sameArguments && `The ${ownArguments.length > 0 ? "other " : ""}arguments are those of ${link(sameArguments)}.`,
    options && (sameOptions ? `The options are those of ${link(sameOptions)}.` : ownOptions),
    `Example: ${code(reference.exampleFormula(definition))} ${exampleResult(definition)}.`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** The function with fixed arguments whose tables already describe the family's own inputs, if it has one. */
function positional(family: Family): Definition | undefined {
  const all = [...DEFINITIONS.values()].filter(({ subject }) => subject?.family === family);
  return all.find(({ options }) => options);
}

function inputsByType(family: ListedFamily): string {
  const shown = positional(family);
  const isShown = ({ key }: Input): boolean =>
    [...(shown?.fixed ?? []), ...(shown?.options ?? [])].some((input) => input.key === key);
  const names = (keys: readonly string[]): string =>
    keys.map((key) => code(family.inputs.find((input) => input.key === key)?.name ?? key)).join(", ");
  const defaultOf = (input: Input): string =>
    family.fixed.includes(input as never) ? "" : reference.describeDefault(input);
  const rows = inputsOf(family).flatMap((input) =>
    isShown(input) ? [] : [[...inputRow(input.name, input), defaultOf(input)]]
  );
  return [
    `### Type ${family.name}`,
    `It needs ${names(family.missing({}))}${rows.length > 0 && shown ? ", or what stands in for them" : ""}.` +
      (shown
        ? ` It takes the arguments and options of [${shown.id}](#${shown.id.toLowerCase()}) by name${rows.length > 0 ? ", and these:" : "."}`
        : ""),
    rows.length > 0 && table(["Input", "Meaning", "Unit", "Accepts", "Default"], rows),
  ]
    .filter(Boolean)
    .join("\n\n");
}

function stepList({ name, steps }: Family): string[] {
  const names = steps.map(
    ({ name: step, kind }) => `${code(step)}${unitOf(kind, "US") ? ` (${unitOf(kind, "US")})` : ""}`
  );
  return [name, [...new Set(names)].join(", ")];
}

/** Types that share a measure share its row. */
function measureRows(): string[][] {
  const types = new Map<string, string[]>();
  for (const { name: type, design } of LISTED) {
    for (const [name, { description, kind }] of Object.entries(design.measures)) {
      const row = JSON.stringify([code(name), description, unitOf(kind, "US")]);
      types.set(row, [...(types.get(row) ?? []), type]);
    }
  }
  return [...types].map(([row, names]) => [...(JSON.parse(row) as string[]), names.join(", ")]);
}

export function functionReference(): string {
  const withSteps = new Set([...LISTED, ...[...DEFINITIONS.values()].flatMap(({ subject }) => subject?.family ?? [])]);
  return [
    "<!-- Written by `npm run generate` from src/functions/catalog and the core's registry. Change those, not this. -->",
    "# Functions",
    "Every function is in the namespace `FLOAT`. [Input](input.md) says how options, units and ranges work, and [Methods](methods.md) gives the equations.",
    ...FAMILIES.flatMap(({ title, functions }) => [
      `## ${title}`,
      ...functions.map((definition, index) => entry(definition, functions.slice(0, index))),
    ]),
    "## Inputs by type",
    "What a `CHECK_*` call, a schedule's row and a script can state. [Input](input.md#one-case-by-names) says how.",
    ...LISTED.map(inputsByType),
    "## Measures",
    "What `CHECK_SIZE`, `BOX_SIZE` and `ROUND_SIZE` can size. All else stays as given, and the answer is 0 where none is needed.",
    table(["Measure", "The answer", "Unit", "Types"], measureRows()),
    "## Steps",
    "A `*_STEPS` function spills the columns Step, Formula, With numbers, Value, Unit, Source and Note: first the inputs, with defaults marked, then each step that applies, then the verdict. It takes single values only. In With numbers, tan takes degrees, and sin and asin work in radians. A `*_VALUE` function gives any one step by its name.",
    table(["Check", "Steps"], [...withSteps].map(stepList)),
  ].join("\n\n");
}

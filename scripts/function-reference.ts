/** The text of docs/functions.md. */
import type { Check } from "../src/core/check";
import type { Input } from "../src/core/input";
import { PIPE } from "../src/core/pipe/check";
import { toDigits, unitOf } from "../src/core/quantities";
import { STATION } from "../src/core/station/check";
import { BOX, ROUND } from "../src/core/structure/check";
import { MEASURES } from "../src/core/structure/sizing";
import { FLOTATION } from "../src/core/usace/flotation";
import { UPLIFT } from "../src/core/usace/uplift-check";
import { FAMILIES } from "../src/functions/catalog";
import type { Definition } from "../src/functions/definition";
import * as reference from "../src/functions/reference";
import { SCHEDULE } from "../src/functions/schedule/schedule";
import { literalCall } from "./literal-call";

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

const code = (text: string): string => `\`${text}\``;

function inputRow(name: string, input: Input): string[] {
  const accepted = input.key === "step" ? "[a step](#steps)" : reference.describeAccepted(input);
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
      options.length > 1 &&
      String(other.options?.map(({ key }) => key)) === String(options.map(({ key }) => key))
  );
  const optionRows = (options ?? []).map((input) => [...inputRow(input.name, input), reference.describeDefault(input)]);
  const ownOptions =
    definition === SCHEDULE
      ? "See [Schedules](schedules.md) for the columns and options."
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

function stepList(id: string, { steps }: Pick<Check<never>, "steps">): string[] {
  const names = steps.map(({ name, kind }) => `${code(name)}${unitOf(kind, "US") ? ` (${unitOf(kind, "US")})` : ""}`);
  return [code(id), names.join(", ")];
}

export function functionReference(): string {
  const checks = {
    BOX_VALUE: BOX,
    ROUND_VALUE: ROUND,
    PIPE_VALUE: PIPE,
    STATION_VALUE: STATION,
    USACE_VALUE: FLOTATION,
    USACE_UPLIFT_VALUE: UPLIFT,
  };
  return [
    "<!-- Written by `npm run generate` from src/functions/catalog. Change that, not this. -->",
    "# Functions",
    "Every function is in the namespace `FLOAT`. [Input](input.md) says how options, units and ranges work, and [Methods](methods.md) gives the equations.",
    ...FAMILIES.flatMap(({ title, functions }) => [
      `## ${title}`,
      ...functions.map((definition, index) => entry(definition, functions.slice(0, index))),
    ]),
    "## Measures",
    "What `BOX_SIZE` and `ROUND_SIZE` can size. All else stays as given, and the answer is 0 where none is needed.",
    table(
      ["Measure", "The answer", "Unit"],
      Object.entries(MEASURES).map(([name, { description, kind }]) => [code(name), description, unitOf(kind, "US")])
    ),
    "## Steps",
    "A `*_STEPS` function spills the columns Step, Formula, With numbers, Value, Unit, Source and Note: first the inputs, with defaults marked, then each step that applies, then the verdict. It takes single values only. In With numbers, tan takes degrees, and sin and asin work in radians. A `*_VALUE` function gives any one step by its name.",
    table(
      ["Function", "Steps"],
      Object.entries(checks).map(([id, check]) => stepList(id, check))
    ),
  ].join("\n\n");
}

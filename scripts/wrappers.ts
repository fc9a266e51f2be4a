/** The source of src/functions/functions.ts. Microsoft's metadata generator reads only plain declarations with JSDoc. */
import { BUILT_ADDRESS } from "../src/cli/address";
import { DEFINITIONS } from "../src/functions/catalog";
import type { Definition } from "../src/functions/definition";
import { argumentName, describeArgument, helpPath, optionsName } from "../src/functions/reference";

const OPTIONS =
  'Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.';
const INPUTS =
  'Name, value pairs, such as "rim", 104.5, or ranges of names and values with an optional third column of units.';

function wrapper(definition: Definition): string {
  const { id, description, fixed, options, isByNames } = definition;
  const rest = optionsName(definition);
  const names = fixed.map(argumentName);
  const functionName = id.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  const parameters = [...names.map((name) => `${name}: unknown[][]`), ...(options ? [`${rest}: unknown[][][]`] : [])];
  return [
    "/**",
    ` * ${description}`,
    ` * @customfunction ${id}`,
    ` * @helpurl ${BUILT_ADDRESS}/${helpPath(definition)}`,
    ...fixed.map((input, index) => ` * @param ${names[index]} ${describeArgument(input)}`),
    ...(options ? [` * @param [${rest}] ${isByNames ? INPUTS : OPTIONS}`] : []),
    " */",
    `export function ${functionName}(${parameters.join(", ")}): unknown[][] {`,
    `return run("${id}", [${names.join(", ")}]${options ? `, ${rest}` : ""});`,
    "}",
  ].join("\n");
}

export function wrappersSource(): string {
  const heading =
    '// Written by `npm run generate` from ./catalog. Change that, not this.\nimport { run } from "./excel";';
  return [heading, ...[...DEFINITIONS.values()].map(wrapper)].join("\n\n");
}

/** The source of src/functions/functions.ts. Microsoft's metadata generator reads only plain declarations with JSDoc. */
import { BUILT_ADDRESS } from "../src/cli/address";
import { DEFINITIONS } from "../src/functions/catalog";
import type { Definition } from "../src/functions/definition";
import { argumentName, describeArgument, helpPath } from "../src/functions/reference";

const OPTIONS =
  'Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.';

function wrapper(definition: Definition): string {
  const { id, description, fixed, options } = definition;
  const names = fixed.map(argumentName);
  const functionName = id.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  const parameters = [...names.map((name) => `${name}: unknown[][]`), ...(options ? ["options: unknown[][][]"] : [])];
  return [
    "/**",
    ` * ${description}`,
    ` * @customfunction ${id}`,
    ` * @helpurl ${BUILT_ADDRESS}/${helpPath(definition)}`,
    ...fixed.map((input, index) => ` * @param ${names[index]} ${describeArgument(input)}`),
    ...(options ? [` * @param [options] ${OPTIONS}`] : []),
    " */",
    `export function ${functionName}(${parameters.join(", ")}): unknown[][] {`,
    `return run("${id}", [${names.join(", ")}]${options ? ", options" : ""});`,
    "}",
  ].join("\n");
}

export function wrappersSource(): string {
  const heading =
    '// Written by `npm run generate` from ./catalog. Change that, not this.\nimport { run } from "./excel";';
  return [heading, ...[...DEFINITIONS.values()].map(wrapper)].join("\n\n");
}

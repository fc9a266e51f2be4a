import { Button, Field, Input, Link } from "@fluentui/react-components";
import { Fragment, useState, type ReactElement } from "react";
import type { Input as FunctionInput } from "../core/input";
import { FAMILIES } from "../functions/catalog";
import type { Definition } from "../functions/definition";
import {
  argumentName,
  describeArgument,
  describeDefault,
  exampleFormula,
  helpPath,
  signature,
} from "../functions/reference";
import { copyTextOf } from "./copy";
import type { Tasks } from "./use-tasks";

function matches({ id, description, fixed, options = [] }: Definition, family: string, query: string): boolean {
  const inputs = [...fixed, ...options].flatMap(({ name, keywords = {} }) => [name, ...Object.keys(keywords)]);
  const text = [`FLOAT.${id}`, description, family, ...inputs].join(" ").toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

async function copy(id: string): Promise<string> {
  await copyTextOf(document.getElementById(id) as HTMLElement);
  return "Copied. Paste it into a cell.";
}

function Inputs({ inputs, areOptions }: { inputs: readonly FunctionInput[]; areOptions?: boolean }): ReactElement {
  return (
    <dl>
      {inputs.map((input) => (
        <Fragment key={input.name}>
          <dt>{areOptions ? `"${input.name}"` : argumentName(input)}</dt>
          <dd>
            {describeArgument(input)} {areOptions && `Default: ${describeDefault(input)}.`}
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}

function Reference({ definition, tasks, root }: { definition: Definition; tasks: Tasks; root: string }): ReactElement {
  const { id, description, fixed, options } = definition;
  const exampleId = `example-${id}`;
  return (
    <details className="function">
      <summary>
        <strong>{id}</strong>
        <small>{description}</small>
      </summary>
      <code id={exampleId}>{exampleFormula(definition)}</code>
      <div className="actions">
        <Button size="small" aria-label={`Copy example of ${id}`} onClick={() => tasks.run(() => copy(exampleId))}>
          Copy example
        </Button>
        <Link href={root + helpPath(definition)} target="_blank" rel="noopener">
          Help on {id}
        </Link>
      </div>
      <code>{signature(definition)}</code>
      <Inputs inputs={fixed} />
      {options && <h3>Options</h3>}
      {options && <Inputs inputs={options} areOptions />}
    </details>
  );
}

export function FunctionsView({ tasks, root }: { tasks: Tasks; root: string }): ReactElement {
  const [query, setQuery] = useState("");
  const families = FAMILIES.map(({ title, functions }) => ({
    title,
    functions: functions.filter((one) => matches(one, title, query)),
  }));
  const found = families.filter(({ functions }) => functions.length > 0);
  return (
    <>
      <Field label="Search the functions">
        <Input type="search" value={query} onChange={(_, { value }) => setQuery(value)} />
      </Field>
      {found.length === 0 && <p>No function matches “{query}”.</p>}
      {found.map(({ title, functions }) => (
        <section key={title}>
          <h2>{title}</h2>
          {functions.map((definition) => (
            <Reference key={definition.id} definition={definition} tasks={tasks} root={root} />
          ))}
        </section>
      ))}
    </>
  );
}

/** The editor of load cases, for Check and Project. With none it is one row of buttons. */
import { Button, Field, Input, Select } from "@fluentui/react-components";
import { useRef, useState, type ReactElement, type ReactNode } from "react";
import { MOST_LOAD_CASES } from "../../core/load-cases";
import { TONES, type ShownVerdict } from "../tones";
import { nameFault, presetsFor, type Preset } from "./presets";

export interface LoadCaseLine {
  readonly name: string;
  readonly verdict?: ShownVerdict;
  /** Such as its FS, or its counts. */
  readonly result?: string;
  /** The names of the inputs that it has a field for. */
  readonly inputs: readonly string[];
  readonly fields: ReactNode;
  /** One of its fields is at fault. */
  readonly isAtFault?: boolean;
  /** What is wrong with it, where no field of its own is to blame. */
  readonly fault?: string;
}

interface LoadCasesProps {
  readonly cases: readonly LoadCaseLine[];
  /** The names of all that a load case may change. */
  readonly inputs: readonly string[];
  onAdd(preset: Preset): void;
  onAddInput(at: number, input: string): void;
  onRename(at: number, name: string): void;
  onRemove(at: number): void;
}

export function LoadCases({ cases, inputs, onAdd, onAddInput, onRename, onRemove }: LoadCasesProps): ReactElement {
  const [opened, setOpened] = useState<number>();
  const section = useRef<HTMLElement>(null);
  const names = cases.map(({ name }) => name);
  const add = (preset: Preset): void => {
    // The first to be added follows the item as it stands.
    setOpened(Math.max(cases.length, 1));
    onAdd(preset);
  };
  const remove = (at: number): void => {
    setOpened(undefined);
    onRemove(at);
    // The button that had the focus is gone.
    section.current?.focus();
  };
  return (
    <section className="load-cases" aria-label="Load cases" tabIndex={-1} ref={section}>
      {cases.length > 0 && <h2>Load cases</h2>}
      {cases.map(({ name, verdict, result, inputs: own, fields, isAtFault, fault }, at) => (
        <details
          key={at}
          open={opened === at || isAtFault || Boolean(fault ?? nameFault(names, at))}
          onToggle={({ currentTarget: { open } }) => setOpened((last) => (open ? at : last === at ? undefined : last))}
        >
          <summary>
            <strong>{name}</strong> {verdict && <b className={`tag ${TONES[verdict]}`}>{verdict}</b>}
            <small>{result}</small>
          </summary>
          <div role="group" aria-label={`Load case ${name}`} className="stack">
            <Field size="small" label="Name" validationMessage={nameFault(names, at)} validationMessageIcon={null}>
              <Input value={name} maxLength={60} onChange={(_, { value }) => onRename(at, value)} />
            </Field>
            {fields}
            {fault && (
              <p role="alert" className="fault">
                {fault}
              </p>
            )}
            <div className="actions">
              <Select
                size="small"
                aria-label="Change another input"
                value=""
                onChange={(_, { value }) => onAddInput(at, value)}
              >
                <option value="">Change another input…</option>
                {inputs
                  .filter((input) => !own.includes(input))
                  .sort((one, other) => one.localeCompare(other))
                  .map((input) => (
                    <option key={input}>{input}</option>
                  ))}
              </Select>
              <Button size="small" aria-label={`Remove ${name}`} onClick={() => remove(at)}>
                Remove
              </Button>
            </div>
          </div>
        </details>
      ))}
      {cases.length < MOST_LOAD_CASES && (
        <div className="adders">
          <small>{cases.length > 0 ? "Add" : "Load cases"}</small>
          {presetsFor(inputs, names).map((preset) => (
            <Button
              key={preset.label}
              size="small"
              aria-label={`Add a case: ${preset.label}`}
              onClick={() => add(preset)}
            >
              {preset.label}
            </Button>
          ))}
        </div>
      )}
    </section>
  );
}

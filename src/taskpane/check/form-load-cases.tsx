/** The load cases of the Check view's form. */
import type { ReactElement } from "react";
import { judge } from "../../core/case";
import type { System } from "../../core/quantities";
import { LoadCases, type LoadCaseLine } from "../load-cases/load-cases";
import { doubtsByKey, Fields } from "./fields";
import { resultText } from "./figures";
import type { Form, ListedCase, Load } from "./form";
import { hasLoadCases, inputsOfLoad, withAdded, withLoad, withoutLoad, type FormResult } from "./loads";
import { isFilled } from "./typed";

interface FormLoadCasesProps {
  readonly form: Form;
  readonly result: FormResult;
  readonly system: System;
  onChange(form: Form): void;
}

export function FormLoadCases({ form, result, system, onChange }: FormLoadCasesProps): ReactElement {
  const type = (at: number, key: string, text: string): void =>
    onChange(withLoad(form, at, { typed: { ...form.loads[at].typed, [key]: { text, system } } }));
  const lineOf = (load: Load, at: number): LoadCaseLine => {
    const { case: one, errors, fault } = result.loads[at];
    const judgement = result.checked?.judgements[at] ?? (one && judge(one));
    const inputs = inputsOfLoad(form, load);
    const doubts = doubtsByKey(judgement?.concerns.filter(({ doubts: key = "" }) => isFilled(load.typed[key])) ?? []);
    return {
      name: load.name,
      verdict: judgement?.verdict ?? "CHECK INPUT",
      result: judgement && resultText(judgement),
      inputs: inputs.map(({ name }) => name),
      isAtFault: Object.keys(errors).length > 0,
      fault,
      fields: (
        <Fields
          {...{ inputs, errors, doubts, system }}
          typed={load.typed}
          design={one as ListedCase | undefined}
          isOfLoadCase
          onType={(key, text) => type(at, key, text)}
        />
      ),
    };
  };
  return (
    <LoadCases
      cases={hasLoadCases(form) ? form.loads.map(lineOf) : []}
      inputs={form.family.inputs.map(({ name }) => name)}
      onAdd={(preset) => onChange(withAdded(form, preset, system))}
      onAddInput={(at, name) => type(at, form.family.inputs.find((input) => input.name === name)?.key ?? "", "")}
      onRename={(at, name) => onChange(withLoad(form, at, { name }))}
      onRemove={(at) => onChange(withoutLoad(form, at))}
    />
  );
}

import { Field, Select } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import type { System } from "../../core/quantities";
import type { Tasks } from "../use-tasks";
import { Fields } from "./fields";
import { ForceBar } from "./force-bar";
import { assess, SUBJECTS, typedFrom, type Typed } from "./form";
import { DARK, LIGHT } from "./palette";
import { Fixes, VerdictBanner } from "./results";
import { Section } from "./section";
import { SubmittalForm } from "./submittal-form";
import { WaterPlot } from "./water-plot";

export function CheckView({ tasks, isDark }: { tasks: Tasks; isDark: boolean }): ReactElement {
  const [chosen, setChosen] = useState(0);
  const [system, setSystem] = useState<System>("US");
  const [forms, setForms] = useState(() => SUBJECTS.map((one) => typedFrom(one, one.sample, "US")));
  const [showsOptions, setShowsOptions] = useState(false);
  const [subject, typed] = [SUBJECTS[chosen], forms[chosen]];
  const { assessment, errors } = useMemo(() => assess(subject, typed, system), [subject, typed, system]);

  const change = (fields: Typed): void =>
    setForms((all) => all.map((form, index) => (index === chosen ? { ...form, ...fields } : form)));
  const fieldProps = {
    typed,
    errors,
    system,
    onType: (key: string, text: string): void => change({ [key]: { text, system } }),
  };
  const drawn = assessment && { assessment, system, palette: isDark ? DARK : LIGHT };
  const { fixed, options } = subject.problem;
  const optionsInUse = options.filter(({ key }) => typed[key]?.text.trim());
  return (
    <>
      <div className="fields">
        <Field size="small" label="Check a">
          <Select value={chosen} onChange={(_, { value }) => setChosen(Number(value))}>
            {SUBJECTS.map(({ label }, index) => (
              <option key={label} value={index}>
                {label}
              </option>
            ))}
          </Select>
        </Field>
        <Field size="small" label="Units">
          <Select value={system} onChange={(_, { value }) => setSystem(value as System)}>
            <option>US</option>
            <option>SI</option>
          </Select>
        </Field>
      </div>
      <VerdictBanner assessment={assessment} />
      {/* Of one height with or without a drawing, so that the field being typed in stays where it is. */}
      <div className="section-slot">
        {drawn ? <Section {...drawn} /> : <p>The section is drawn once every field can be read.</p>}
      </div>
      <Fields inputs={fixed} {...fieldProps} />
      <details
        open={showsOptions || options.some(({ key }) => errors[key])}
        onToggle={({ currentTarget }) => setShowsOptions(currentTarget.open)}
      >
        <summary>
          <strong>Options</strong>
          <small>
            {optionsInUse.length > 0
              ? `Set: ${optionsInUse.map(({ name }) => name).join(", ")}`
              : "All at their defaults"}
          </small>
        </summary>
        <Fields inputs={options} areOptions {...fieldProps} />
      </details>
      {assessment?.caution && <p>{assessment.caution}</p>}
      {assessment?.passes === false && (
        <Fixes
          fixes={assessment.fixes}
          system={system}
          onApply={(changes) => change(typedFrom(subject, changes, system))}
        />
      )}
      {drawn && <ForceBar {...drawn} />}
      {drawn && <WaterPlot {...drawn} />}
      <SubmittalForm
        name={subject.label}
        assessment={assessment}
        criterion={typed.requiredFS?.text ?? ""}
        system={system}
        tasks={tasks}
      />
    </>
  );
}

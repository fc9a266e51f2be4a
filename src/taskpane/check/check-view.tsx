import { Button, Field, Select } from "@fluentui/react-components";
import { useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import type { System } from "../../core/quantities";
import { DARK, LIGHT } from "../../sheets/drawing/palette";
import type { Tasks } from "../use-tasks";
import { changeOver, errorsAsShown, shownInputs } from "./choices";
import { doubtsByKey, Fields } from "./fields";
import { ForceBar } from "./force-bar";
import { startingForms, type Form, type ListedCase } from "./form";
import { FormLoadCases } from "./form-load-cases";
import { HandOver } from "./hand-over";
import { checkForm, withConfirmed, withFix } from "./loads";
import { openedForm, type Opened } from "./opened";
import { Options } from "./options";
import { Concerns, Fixes, Verdict } from "./results";
import { Section } from "./section";
import { isFilled } from "./typed";
import { WaterPlot } from "./water-plot";

export type { Opened };

const STARTS = startingForms();

interface ChoiceProps {
  readonly label: string;
  readonly options: readonly string[];
  readonly chosen: number;
  onChoose(index: number): void;
}

function Choice({ label, options, chosen, onChoose }: ChoiceProps): ReactElement {
  return (
    <Field size="small" label={label}>
      <Select value={chosen} onChange={(_, { value }) => onChoose(Number(value))}>
        {options.map((option, index) => (
          <option key={index} value={index}>
            {option}
          </option>
        ))}
      </Select>
    </Field>
  );
}

const SYSTEMS: readonly System[] = ["US", "SI"];

export function CheckView({ tasks, isDark, opened }: { tasks: Tasks; isDark: boolean; opened?: Opened }): ReactElement {
  const [forms, setForms] = useState(STARTS);
  const [chosen, setChosen] = useState(0);
  const [system, setSystem] = useState<System>("US");
  const top = useRef<HTMLDivElement>(null);
  const form = forms[chosen];
  const result = useMemo(() => checkForm(form, system), [form, system]);
  const [{ checked }, errors] = [result, errorsAsShown(form, result.errors)];
  // By its name, so that the choice outlasts the removal of another case.
  const [drawn, setDrawn] = useState<string>();
  const names = checked?.set.map(({ name }) => name) ?? [];
  const drawnAt = drawn === undefined ? -1 : names.indexOf(drawn);
  const design = checked?.set[drawnAt < 0 ? checked.governing : drawnAt].case as ListedCase | undefined;
  const change = (changed: Form): void => setForms(forms.map((other) => (other === form ? changed : other)));

  // An opened case has a form of its own, after the starting points, so that it overwrites nothing that was typed there.
  const open = (what: Opened): void => {
    const added = openedForm(what);
    setForms((all) => [...all.slice(0, STARTS.length), added]);
    setChosen(STARTS.length);
    setSystem(what.set[0].case.system);
    top.current?.parentElement?.scrollTo(0, 0);
  };
  useEffect(() => opened && open(opened), [opened]);
  const load = async (): Promise<string> => {
    const { selectedItem } = await import("../../trace/selected-item");
    const selected = await selectedItem(tasks.workbook);
    open({ set: selected.set, name: selected.name });
    return `Loaded ${selected.address}. Changes here do not reach its cells.`;
  };

  const inputs = shownInputs(form);
  const fields = {
    typed: form.typed,
    // A blank field shows the value in force, which must not be one that a load case gives.
    design: checked?.set.find(({ own = [] }) => own.length === 0)?.case as ListedCase | undefined,
    errors,
    doubts: doubtsByKey(
      checked?.judgements.flatMap(({ concerns }, at) =>
        concerns.filter(({ doubts = "" }) => !isFilled(form.loads[at].typed[doubts]))
      ) ?? []
    ),
    system,
    onType: (key: string, text: string): void => change({ ...form, typed: { ...form.typed, [key]: { text, system } } }),
  };
  const unplaced = Object.entries(errors).filter(([key]) => !inputs.some((input) => input.key === key));
  const figures = design && { design, palette: isDark ? DARK : LIGHT };
  return (
    <>
      <div className="fields" ref={top}>
        <Choice
          label="Check a"
          options={forms.map(({ label }, index) => (index < STARTS.length ? label : `Opened: ${label}`))}
          chosen={chosen}
          onChoose={setChosen}
        />
        <Choice
          label="Units"
          options={SYSTEMS}
          chosen={SYSTEMS.indexOf(system)}
          onChoose={(index) => setSystem(SYSTEMS[index])}
        />
      </div>
      <Button className="load" size="small" disabledFocusable={tasks.isBusy} onClick={() => tasks.run(load)}>
        Load the selected cell
      </Button>
      <Verdict checked={checked} />
      {/* Of one height with or without a drawing, so that the field being typed in stays where it is. */}
      <div className="section-slot">
        {figures ? <Section {...figures} /> : <p>The section is drawn once every field can be read.</p>}
      </div>
      <div className="fields">
        {form.loads.length > 1 && (
          <Choice
            label="Draw the case"
            options={["Whichever governs", ...form.loads.map(({ name }) => name)]}
            chosen={form.loads.findIndex(({ name }) => name.trim() === drawn) + 1}
            onChoose={(index) => setDrawn(form.loads[index - 1]?.name.trim())}
          />
        )}
        {form.family.design.formChoices.map(({ label, options }, choice) => (
          <Choice
            key={label}
            label={label}
            options={options.map((option) => option.label)}
            chosen={form.chosen[choice]}
            onChoose={(option) => change(changeOver(form, choice, option, system))}
          />
        ))}
      </div>
      <Fields inputs={inputs.filter(({ group }) => !group)} {...fields} />
      {unplaced.map(([key, text]) => (
        <p key={key} role="alert" className="fault">
          {text}
        </p>
      ))}
      <Options inputs={inputs.filter(({ group }) => group)} {...fields} />
      <FormLoadCases key={chosen} form={form} result={result} system={system} onChange={change} />
      {checked && (
        <>
          <Concerns
            checked={checked}
            carried={form.loads.flatMap(({ readings }) => readings)}
            onConfirm={(reading) => change(withConfirmed(form, reading))}
          />
          <Fixes checked={checked} onApply={({ set }) => change(withFix(form, checked.set, set, system))} />
        </>
      )}
      {figures && <ForceBar {...figures} />}
      {figures && <WaterPlot {...figures} />}
      <HandOver form={form} checked={checked} tasks={tasks} onName={(id) => change({ ...form, id })} />
    </>
  );
}

/** A field for each thing that the list lacks. All start empty, so that nothing is assumed. */
import { Field, Input as TextBox, Select } from "@fluentui/react-components";
import { useId, type ReactElement } from "react";
import { choicesOf, type Input } from "../../core/input";
import type { System } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import { counted } from "../../files/table";
import { CASE_INPUTS } from "../../lists";
import { TYPE } from "../../input/case/vocabulary";
import { inputNamed, unitFor } from "../../project/basis";
import type { ProjectState } from "./use-project";

const OPTIONS = [TYPE, ...CASE_INPUTS];
const [FIRST, LAST] = [
  ["water depth", "groundwater level"],
  ["soil", "required FS"],
];
/** Fields keep one order, however they came to be asked. */
const ORDER = [
  ...FIRST,
  ...OPTIONS.map(({ name }) => name).filter((name) => ![...FIRST, ...LAST].includes(name)),
  ...LAST,
];

function hintFor({ name }: Input, system: System): string | undefined {
  const hints: Record<string, string> = {
    "water depth": "Below grade; 0 is at grade",
    "groundwater level": "In place of the depth",
    top: "0 for an open top",
    soil: `Often ${system === "SI" ? 19 : 120}`,
    "required FS": "Often 1.1, 1.25 or 1.5",
  };
  return hints[name];
}

function Answer({ input, state }: { input: Input; state: ProjectState }): ReactElement {
  const { answers, answered, questions, system } = state;
  const listId = useId();
  const question = questions.find(({ inputs }) => inputs.some(({ name }) => name === input.name));
  const value = answers[input.name] ?? "";
  const unit = unitFor(input, system);
  const choices = input.kind === "flag" ? ["yes", "no"] : choicesOf(input);
  const error = answered instanceof Refusal && answered.input === input.key ? answered.messageIn(system) : undefined;
  const hint = question?.rows ? `For ${counted(question.rows, "row")}` : hintFor(input, system);
  return (
    <Field
      size="small"
      label={unit ? `${input.label} (${unit})` : input.label}
      hint={error ? undefined : hint}
      validationMessage={error}
      validationMessageIcon={null}
    >
      <div>
        <TextBox
          value={value}
          title={input.description}
          list={choices.length > 0 ? listId : undefined}
          disabled={!value && question?.inputs.some(({ name }) => answers[name])}
          autoComplete="off"
          spellCheck={false}
          maxLength={200}
          onChange={(_, data) => state.setAnswer(input.name, data.value)}
        />
        <datalist id={listId}>
          {choices.map((choice) => (
            <option key={choice} value={choice} />
          ))}
        </datalist>
      </div>
    </Field>
  );
}

export function Assumptions({ state }: { state: ProjectState }): ReactElement {
  const asked = state.questions.flatMap(({ inputs }) => inputs.map(({ name }) => name));
  const shown = ORDER.filter((name) => asked.includes(name) || name in state.answers);
  const others = OPTIONS.map(({ name }) => name).filter((name) => !shown.includes(name));
  return (
    <section>
      <div className="actions">
        <h2>What the list lacks</h2>
        <Select
          size="small"
          aria-label="Units"
          value={state.system}
          onChange={(_, { value }) => state.setSystem(value as System)}
        >
          <option value="US">US units</option>
          <option value="SI">SI units</option>
        </Select>
      </div>
      <div className="fields">
        {shown.map((name) => (
          <Answer key={name} input={inputNamed(name) as Input} state={state} />
        ))}
      </div>
      <Select
        size="small"
        aria-label="Add an assumption"
        value=""
        onChange={(_, { value }) => state.setAnswer(value, "")}
      >
        <option value="">Add an assumption…</option>
        {others
          .sort((a, b) => a.localeCompare(b))
          .map((name) => (
            <option key={name}>{name}</option>
          ))}
      </Select>
    </section>
  );
}

/** A field for each thing that the list lacks. All start empty, so that nothing is assumed. */
import { Button, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { System } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import { counted } from "../../files/table";
import { TYPE } from "../../input/case/vocabulary";
import { ANY_NAME, CASE_INPUTS } from "../../lists";
import { SI_WEIGHTS } from "../../project/questions";
import { AnswerField } from "./answer-field";
import { inSystem } from "./draft";
import type { ProjectState } from "./use-project";

const OPTIONS = [TYPE, ...CASE_INPUTS].map(({ name }) => name);
const [FIRST, LAST] = [
  ["water depth", "groundwater level"],
  ["soil", "required FS", "moist soil"],
];
/** Fields keep one order, however they came to be asked. */
const ORDER = [...FIRST, ...OPTIONS.filter((name) => ![...FIRST, ...LAST].includes(name)), ...LAST];

function hintFor(name: string, system: System): string | undefined {
  const hints: Record<string, string> = {
    "water depth": "Below grade; 0 is at grade",
    "groundwater level": "In place of the depth",
    top: "0 for an open top",
    soil: `Often ${system === "SI" ? 19 : 120}`,
    "moist soil": "Above the water table",
    "required FS": "Often 1.1, 1.25 or 1.5",
  };
  return hints[name];
}

function Answer({ name, state }: { name: string; state: ProjectState }): ReactElement {
  const { draft, answered, questions, change } = state;
  const { answers, system } = draft;
  const question = questions.find(({ inputs }) => inputs.some((input) => input.name === name));
  const text = answers[name] ?? "";
  const isAtFault =
    answered instanceof Refusal &&
    answered.input === ANY_NAME.findWithUnit(name)?.entry.key &&
    !draft.loads.some((load) => answered.message.startsWith(`${load.name.trim()}: `));
  return (
    <AnswerField
      {...{ name, text, system }}
      hint={question?.rows ? `For ${counted(question.rows, "row")}` : hintFor(name, system)}
      error={isAtFault ? answered.messageIn(system) : undefined}
      isDisabled={!text && question?.inputs.some((input) => answers[input.name])}
      onType={(typed) => change({ answers: { ...answers, [name]: typed } })}
    />
  );
}

/** FLOAT's defaults are round figures only in US units. */
function UsualWeights({ state: { draft, change } }: { state: ProjectState }): ReactElement | null {
  const offered = SI_WEIGHTS.filter(([name]) => !(name in draft.answers));
  if (draft.system !== "SI" || offered.length === 0) return null;
  const texts = Object.fromEntries(offered.map(([name, value]) => [name, String(value)]));
  const words = `${offered.map(([name, value]) => `${name} as ${value}`).join(" and ")} kN/m³`;
  return (
    <div className="actions">
      <small>Take {words}?</small>
      <Button
        size="small"
        aria-label={`Take ${words}`}
        onClick={() => change({ answers: { ...draft.answers, ...texts } })}
      >
        Take
      </Button>
    </div>
  );
}

export function Assumptions({ state }: { state: ProjectState }): ReactElement {
  const { draft, questions, change } = state;
  const wanted = new Set([
    ...questions.flatMap(({ inputs }) => inputs.map(({ name }) => name)),
    ...Object.keys(draft.answers),
  ]);
  const shown = [...new Set([...ORDER.filter((name) => wanted.has(name)), ...wanted])];
  return (
    <section aria-label="Assumptions">
      <div className="actions">
        <h2>What the list lacks</h2>
        <Select
          size="small"
          aria-label="Units"
          value={draft.system}
          onChange={(_, { value }) => change(inSystem(draft, value as System))}
        >
          <option value="US">US units</option>
          <option value="SI">SI units</option>
        </Select>
      </div>
      <div className="fields">
        {shown.map((name) => (
          <Answer key={name} name={name} state={state} />
        ))}
      </div>
      <UsualWeights state={state} />
      <Select
        size="small"
        aria-label="Add an assumption"
        value=""
        onChange={(_, { value }) => change({ answers: { ...draft.answers, [value]: "" } })}
      >
        <option value="">Add an assumption…</option>
        {OPTIONS.filter((name) => !wanted.has(name))
          .sort((a, b) => a.localeCompare(b))
          .map((name) => (
            <option key={name}>{name}</option>
          ))}
      </Select>
    </section>
  );
}

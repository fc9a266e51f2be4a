/** The load cases that every item of the list is checked under. */
import type { ReactElement } from "react";
import { Refusal } from "../../core/refusal";
import { CASE_INPUTS } from "../../lists";
import { isChecked, type Project } from "../../project/project";
import { LoadCases, type LoadCaseLine } from "../load-cases/load-cases";
import { SERVICE } from "../load-cases/presets";
import type { ShownVerdict } from "../tones";
import { AnswerField } from "./answer-field";
import type { LoadDraft } from "./draft";
import type { ProjectState } from "./use-project";

const NAMES = CASE_INPUTS.map(({ name }) => name);
const WORST_FIRST: readonly ShownVerdict[] = ["NOT OK", "CHECK INPUT", "OK"];

/** Each item's worst verdict in one load case, after its fix. A pipe has that case at each of its ends. */
function verdictsIn({ items }: Project, name: string): ShownVerdict[] {
  return items.filter(isChecked).flatMap(({ after: { set, judgements } }) => {
    const own = judgements.filter((_, at) => set[at].name.replace(/, \w+ end$/, "") === name);
    return WORST_FIRST.find((verdict) => own.some((one) => one.verdict === verdict)) ?? [];
  });
}

export function ProjectLoadCases({ state, project }: { state: ProjectState; project?: Project }): ReactElement {
  const { draft, answered, change } = state;
  const { loads, system } = draft;
  const changeLoad = (at: number, changes: Partial<LoadDraft>): void =>
    change({ loads: loads.map((load, index) => (index === at ? { ...load, ...changes } : load)) });
  const type = (at: number, input: string, text: string): void =>
    changeLoad(at, { texts: { ...loads[at].texts, [input]: text } });
  const remove = (at: number): void => {
    const left = loads.filter((_, index) => index !== at);
    const isPlain = left.length === 1 && !Object.values(left[0].texts).some((text) => text.trim());
    change({ loads: isPlain ? [] : left });
  };
  const lineOf = ({ name, texts }: LoadDraft, at: number): LoadCaseLine => {
    const verdicts = project ? verdictsIn(project, name.trim()) : [];
    const countOf = (verdict: ShownVerdict): number => verdicts.filter((one) => one === verdict).length;
    const found = WORST_FIRST.filter(countOf);
    const message = answered instanceof Refusal ? answered.messageIn(system) : "";
    return {
      name,
      verdict: found.at(0),
      result: found.map((verdict) => `${countOf(verdict).toLocaleString("en-US")} ${verdict}`).join(", "),
      inputs: Object.keys(texts),
      fault: message.startsWith(`${name.trim()}: `) ? message : undefined,
      fields: (
        <>
          <div className="fields">
            {Object.entries(texts).map(([input, text]) => (
              <AnswerField
                key={input}
                name={input}
                text={text}
                system={system}
                placeholder="as above"
                onType={(typed) => type(at, input, typed)}
              />
            ))}
          </div>
          <small>To take each row&apos;s own value, type its heading in brackets, such as [Flood level].</small>
        </>
      ),
    };
  };
  return (
    <LoadCases
      cases={loads.map(lineOf)}
      inputs={NAMES}
      onAdd={({ name, texts }) => change({ loads: [...(loads.length > 0 ? loads : [SERVICE]), { name, texts }] })}
      onAddInput={(at, input) => type(at, input, "")}
      onRename={(at, name) => changeLoad(at, { name })}
      onRemove={remove}
    />
  );
}

/** What FLOAT took the rows to be, and each open question, asked once for the whole list. */
import { Button, Field, Select } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import type { Case } from "../../core/case";
import type { System } from "../../core/quantities";
import { counted, type Rows } from "../../files/table";
import { depthOf, takenToBe, type Answer } from "../../lists";
import { isChecked, type CheckedItem, type Project } from "../../project/project";
import { inSystem, MATERIALS, meaningsOf, textOf, withLookup, withLookups, type Draft } from "./draft";
import type { ProjectState } from "./use-project";

interface AskingProps {
  readonly state: ProjectState;
  readonly project: Project;
}

const MOST_SAMPLES = 3;

const caseOf = ({ row }: CheckedItem): Case => row.cases[0];

/** The first of each type, and the deepest of all, since a wrong column or unit shows there. */
function samplesOf({ items }: Project): CheckedItem[] {
  const checked = items.filter(isChecked);
  const firsts = new Map([...checked].reverse().map((item) => [caseOf(item).family, item]));
  const byDepth = (a: CheckedItem, b: CheckedItem): CheckedItem => (depthOf(caseOf(b)) > depthOf(caseOf(a)) ? b : a);
  const chosen = new Set([
    ...[...firsts.values()].slice(0, MOST_SAMPLES),
    checked.length > 0 && checked.reduce(byDepth),
  ]);
  return checked.filter((item) => chosen.has(item));
}

export function TakenToBe({ project }: { project: Project }): ReactElement | null {
  const samples = useMemo(() => samplesOf(project), [project]);
  if (samples.length === 0) return null;
  return (
    <ul className="taken" aria-label="What FLOAT took some rows to be">
      {samples.map((item, at) => (
        <li key={at}>
          <strong>{item.name}</strong> is taken as {takenToBe(caseOf(item))}
          {item.before.set[0].name && ` (${item.before.set[0].name})`}.
        </li>
      ))}
    </ul>
  );
}

function withAnswer(draft: Draft, { offered }: Project, { option: [name, value] }: Answer): Partial<Draft> {
  if (name === "column") return { meanings: { ...draft.meanings, ...meaningsOf([value]) } };
  if (name === "units") return inSystem(draft, value as System);
  if (name === "lookup") return { lookups: withLookups(draft.lookups, offered) };
  return { answers: { ...draft.answers, [name]: value || (draft.answers[name] ?? "") } };
}

/** A doubt ends with how to settle it in a formula. Here the buttons do that. */
const withoutRemedy = (doubt: string): string => doubt.replace(/(;.*);[^;]*$/, "$1.");

export function Questions({ state: { draft, change }, project }: AskingProps): ReactElement {
  const answer = (chosen: Answer): void => {
    change(withAnswer(draft, project, chosen));
    const [name, value] = chosen.option;
    // The field that takes the value is further up, and is there only after the next paint.
    if (!value) requestAnimationFrame(() => document.getElementsByName(name)[0]?.focus());
  };
  return (
    <>
      {project.findings.questions.map(({ text, verdicts, example, answers }) => (
        <div key={text} className="ask" role="group" aria-label={text}>
          <strong>{text}</strong> {counted(verdicts, "verdict")} {verdicts === 1 ? "hangs" : "hang"} on it.
          <small>For example: {withoutRemedy(example)}</small>
          <div className="answers">
            {answers.map((one) => (
              <Button key={one.label} size="small" onClick={() => answer(one)}>
                {one.label}
              </Button>
            ))}
          </div>
        </div>
      ))}
    </>
  );
}

const KINDS = ["concrete", "not concrete"];

/** The answers are kept in a look-up table for each column, which translates its words. */
export function Materials({ state: { draft, change }, project }: AskingProps): ReactElement | null {
  const tables = draft.lookups.filter(({ name }) => name.startsWith(MATERIALS)).map(({ rows }) => rows);
  const answered = tables.flatMap(([[heading], ...lines]) =>
    lines.map(([word, kind]) => ({ heading: textOf(heading), word: textOf(word), kind: textOf(kind), hint: undefined }))
  );
  const unknown = project.findings.unknownMaterials
    .filter(({ heading, word }) => !answered.some((one) => one.heading === heading && one.word === word))
    .map(({ heading, word, rows }) => ({ heading, word, kind: "", hint: `For ${counted(rows, "row")}` }));
  const words = [...answered, ...unknown].sort((a, b) => a.word.localeCompare(b.word));
  if (words.length === 0) return null;
  const choose = (heading: string, word: string, kind: string): void => {
    const others = answered.filter((one) => one.heading === heading && one.word !== word);
    const lines: Rows = [...others.map((one) => [one.word, one.kind]), ...(kind ? [[word, kind]] : [])];
    const rows = lines.length > 0 ? [[heading, "material"], ...lines] : undefined;
    change({ lookups: withLookup(draft.lookups, `${MATERIALS}${heading}`, rows) });
  };
  return (
    <section className={unknown.length > 0 ? "ask" : undefined} aria-label="Materials">
      <p>What are these materials? Until you say that one is concrete, it is taken as weightless.</p>
      <div className="fields">
        {words.map(({ heading, word, kind, hint }) => (
          <Field key={`${heading}=${word}`} size="small" label={word} hint={hint}>
            <Select value={kind} onChange={(_, { value }) => choose(heading, word, value)}>
              <option value="">not known</option>
              {[...new Set([...KINDS, kind])].filter(Boolean).map((one) => (
                <option key={one}>{one}</option>
              ))}
            </Select>
          </Field>
        ))}
      </div>
    </section>
  );
}

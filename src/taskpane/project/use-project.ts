/** What the user has said of a list so far, and what follows from it. */
import { useDeferredValue, useMemo, useState } from "react";
import type { System } from "../../core/quantities";
import { decimal, type Table } from "../../files/table";
import { inputNamed, unitFor } from "../../project/basis";
import { isMetric, projectOf, type Assumption, type Project } from "../../project/project";
import { isAnswered, questionsOf, type Question } from "../../project/questions";
import { tableOf, type Source } from "../../project/source";

type Texts = Readonly<Record<string, string>>;

export interface ProjectState {
  readonly system: System;
  /** Such as "rim (m)", by heading. */
  readonly meanings: Texts;
  /** As typed, by the option's name. */
  readonly answers: Texts;
  /** The list before any answer, or why it cannot be read. */
  readonly bare: Project | Error;
  /** The same with the answers. */
  readonly answered: Project | Error;
  readonly table?: Table;
  readonly questions: readonly Question[];
  /** Those that must be answered before any verdict is shown. */
  readonly open: readonly Question[];
  /** The results lag what was last typed. */
  readonly isStale: boolean;
  setSystem(system: System): void;
  setMeaning(heading: string, meaning: string): void;
  setAnswer(name: string, text: string): void;
}

function attempt<Result>(make: () => Result): Result | Error {
  try {
    return make();
  } catch (error) {
    return error as Error;
  }
}

function assumptionsOf(answers: Texts): Assumption[] {
  return Object.entries(answers)
    .filter(([, text]) => text.trim() !== "")
    .map(([name, text]) => [name, decimal(text) ?? text.trim()]);
}

/** So that a change of system does not change what was typed. */
function withUnits(answers: Texts, system: System): Texts {
  const withUnit = (name: string, text: string): string => {
    const input = inputNamed(name);
    return input && /^[\d\s.,@x;+-]+$/.test(text) && text.trim() ? `${text} ${unitFor(input, system)}`.trim() : text;
  };
  return Object.fromEntries(Object.entries(answers).map(([name, text]) => [name, withUnit(name, text)]));
}

function likelySystem(source: Source): System {
  const project = attempt(() => projectOf(tableOf(source, []), { columns: [], assumptions: [] }));
  return !(project instanceof Error) && isMetric(project.list) ? "SI" : "US";
}

export function useProject(source: Source): ProjectState {
  const [typed, setTyped] = useState(() => ({ system: likelySystem(source), answers: {} as Texts }));
  const [meanings, setMeanings] = useState<Texts>({});
  const settled = useDeferredValue(typed);
  const { system } = settled;
  const columns = useMemo(() => Object.entries(meanings).map((entry) => entry.join("=")), [meanings]);
  const table = useMemo(() => attempt(() => tableOf(source, columns)), [source, columns]);
  const check = (assumptions: readonly Assumption[]): Project | Error =>
    table instanceof Error
      ? table
      : attempt(() => projectOf(table, { columns, assumptions: [...assumptions, ["units", system]] }));
  const bare = useMemo(() => check([]), [table, columns, system]);
  const answered = useMemo(() => check(assumptionsOf(settled.answers)), [table, columns, settled]);
  const questions = useMemo(
    () => (bare instanceof Error ? [] : questionsOf(bare, answered instanceof Error ? bare : answered)),
    [bare, answered]
  );
  const given = assumptionsOf(settled.answers).map(([name]) => name);
  return {
    ...typed,
    meanings,
    bare,
    answered,
    table: table instanceof Error ? undefined : table,
    questions,
    open: questions.filter((question) => question.rows === undefined && !isAnswered(question, given)),
    isStale: settled !== typed,
    setSystem: (next) => setTyped({ system: next, answers: withUnits(typed.answers, typed.system) }),
    setMeaning: (heading, meaning) => setMeanings({ ...meanings, [heading]: meaning }),
    setAnswer: (name, text) => setTyped((last) => ({ ...last, answers: { ...last.answers, [name]: text } })),
  };
}

/** What the user has said of a list so far, and what follows from it. */
import { useDeferredValue, useMemo, useState } from "react";
import { inputNamed } from "../../project/options";
import { isMetric, projectOf, refixed, type Project } from "../../project/project";
import { isAnswered, questionsOf, type Question } from "../../project/questions";
import { NO_SETTINGS, type Settings } from "../../project/settings";
import type { Source } from "../../project/source";
import { checkingSettings, draftOf, fixSettings, type Draft } from "./draft";

export interface ProjectState {
  readonly draft: Draft;
  /** The list as FLOAT reads it unaided, or why it cannot. */
  readonly unaided: Project | Error;
  /** The same with the user's choice of sheets and meanings. */
  readonly bare: Project | Error;
  /** The same with every answer and fix. */
  readonly answered: Project | Error;
  /** Why the fixes cannot be applied. The results are then those without them. */
  readonly fixFault?: Error;
  readonly questions: readonly Question[];
  /** Those that must be answered before any verdict is shown. */
  readonly open: readonly Question[];
  /** The results lag what was last typed. */
  readonly isStale: boolean;
  change(changes: Partial<Draft>): void;
}

function attempt<Result>(make: () => Result): Result | Error {
  try {
    return make();
  } catch (error) {
    return error as Error;
  }
}

/** @param earlier Those of last time's package, to start from. */
export function useProject(source: Source, earlier?: Settings): ProjectState {
  const unaided = useMemo(() => attempt(() => projectOf(source, NO_SETTINGS)), [source]);
  const [draft, setDraft] = useState((): Draft => {
    if (earlier) return draftOf(earlier);
    return { ...draftOf(NO_SETTINGS), system: !(unaided instanceof Error) && isMetric(unaided) ? "SI" : "US" };
  });
  const settled = useDeferredValue(draft);
  const { system, sheets, meanings, answers, lookups, loads, fixes, itemFixes } = settled;
  const bare = useMemo(
    () => attempt(() => projectOf(source, checkingSettings({ ...settled, answers: {}, lookups: [], loads: [] }))),
    [source, system, sheets, meanings]
  );
  const settings = useMemo(() => checkingSettings(settled), [system, sheets, meanings, answers, lookups, loads]);
  const checked = useMemo(() => attempt(() => projectOf(source, settings)), [source, settings]);
  const fixed = useMemo(
    () =>
      checked instanceof Error ? checked : attempt(() => refixed(checked, { ...settings, ...fixSettings(settled) })),
    [checked, fixes, itemFixes]
  );
  const answered = fixed instanceof Error ? checked : fixed;
  // What the look-up tables and the load cases give is not lacking.
  const unanswered = useMemo(() => {
    const hasTables = lookups.length + loads.length > 0;
    const project = hasTables && attempt(() => projectOf(source, checkingSettings({ ...settled, answers: {} })));
    return project && !(project instanceof Error) ? project : bare;
  }, [bare, lookups, loads]);
  const questions = useMemo(
    () =>
      unanswered instanceof Error ? [] : questionsOf(unanswered, answered instanceof Error ? unanswered : answered),
    [unanswered, answered]
  );
  const given = settings.assumptions.map(([name]) => inputNamed(name)?.name ?? name);
  return {
    draft,
    unaided,
    bare,
    answered,
    fixFault: fixed instanceof Error && fixed !== checked ? fixed : undefined,
    questions,
    open: questions.filter((question) => question.rows === undefined && !isAnswered(question, given)),
    isStale: settled !== draft,
    change: (changes) => setDraft((last) => ({ ...last, ...changes })),
  };
}

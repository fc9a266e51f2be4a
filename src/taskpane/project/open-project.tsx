import { useState, type ReactElement } from "react";
import { Refusal } from "../../core/refusal";
import { NoHeader } from "../../lists";
import type { Earlier } from "../../project/earlier";
import { countsOf, isClear, type CheckedItem, type Project } from "../../project/project";
import type { Tasks } from "../use-tasks";
import { Assumptions } from "./assumptions";
import { Columns } from "./columns";
import { Deliver } from "./deliver";
import { Details } from "./details";
import { Fixes } from "./fixes";
import { Lookups, OfferedLookups } from "./lookups";
import { Changes, Plot } from "./overview";
import { ProjectLoadCases } from "./project-load-cases";
import { Materials, Questions, TakenToBe } from "./questions";
import type { PaneSource } from "./range-source";
import { Results } from "./results";
import { Sheets } from "./sheets";
import { useProject, type ProjectState } from "./use-project";

interface OpenProjectProps {
  readonly source: PaneSource;
  /** Last time's package, whose answers it starts from. */
  readonly earlier?: Earlier;
  readonly tasks: Tasks;
  readonly isDark: boolean;
  /** The user has changed the list's cells since they were read. */
  onChanged(source: PaneSource): void;
}

/** Why there are no verdicts yet. */
function obstacleOf({ answered, open, draft }: ProjectState): string | undefined {
  if (answered instanceof NoHeader) return "FLOAT knows too few of these headings. Say what they mean, above.";
  if (answered instanceof Error)
    return answered instanceof Refusal ? answered.messageIn(draft.system) : answered.message;
  const names = open.map(({ inputs }) => inputs.map(({ name }) => name).join(" or "));
  return names.length > 0 ? `Still to give: ${names.join(", ")}.` : undefined;
}

function Counts({ project, obstacle }: { project?: Project; obstacle?: string }): ReactElement {
  const items = project?.items ?? [];
  const defaults = project?.defaults ?? [];
  const tone = items.some(({ verdict }) => verdict === "NOT OK") ? "fails" : isClear(items) ? "passes" : "unknown";
  return (
    <section>
      <p className={`counts ${tone}`} aria-live="polite">
        {obstacle ?? <strong>{countsOf(items)}</strong>}
      </p>
      {defaults.length > 0 && (
        <small>
          Unless you add others: {defaults.map(({ label, text }) => `${label.toLowerCase()} ${text}`).join("; ")}.
        </small>
      )}
    </section>
  );
}

export function OpenProject({ source, earlier, tasks, isDark, onChanged }: OpenProjectProps): ReactElement {
  const state = useProject(source, earlier?.settings);
  const [changing, setChanging] = useState<string>();
  const { draft, bare, answered, change } = state;
  const obstacle = obstacleOf(state);
  const project = obstacle || answered instanceof Error ? undefined : answered;
  const notes = new Set((bare instanceof Error ? [] : bare.lists).flatMap(({ table }) => table.notes));
  const unmatched = project?.unmatched.map(({ name }) => name) ?? [];
  const changeFix = ({ name: id, fix }: CheckedItem): void => {
    const own = {
      id,
      measure: fix?.measure ?? "",
      sizes: draft.fixes.find((one) => one.measure === fix?.measure)?.sizes ?? "",
    };
    if (!draft.itemFixes.some((one) => one.id === id)) change({ itemFixes: [...draft.itemFixes, own] });
    setChanging(id);
  };
  return (
    <>
      <section className="reading">
        <h2>{source.name}</h2>
        {notes.size > 0 && <small>{[...notes].join(" ")}</small>}
        {unmatched.length > 0 && <small>Not used, as this list has nothing to match: {unmatched.join("; ")}.</small>}
        <Sheets state={state} />
        <Columns state={state} startsOpen={source.tables[0].kind !== "network" && !earlier} />
        {!(bare instanceof Error) && <Lookups state={state} tasks={tasks} />}
        <OfferedLookups state={state} />
      </section>
      {!(bare instanceof Error) && (
        <>
          <Assumptions state={state} />
          <Details state={state} />
          <ProjectLoadCases state={state} project={project} />
        </>
      )}
      <Counts project={project} obstacle={obstacle} />
      {project && (
        <>
          <TakenToBe project={project} />
          <Materials state={state} project={project} />
          <Questions state={state} project={project} />
          <Fixes state={state} project={project} changing={changing} />
          {earlier && <Changes earlier={earlier} project={project} />}
          <Results project={project} tasks={tasks} onChangeFix={changeFix} />
          <Plot project={project} isDark={isDark} />
        </>
      )}
      <Deliver {...{ state, project, earlier, source, tasks, onChanged }} />
    </>
  );
}

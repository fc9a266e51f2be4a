import type { ReactElement } from "react";
import { Refusal } from "../../core/refusal";
import { NoHeader } from "../../lists";
import type { Tasks } from "../use-tasks";
import { Assumptions } from "./assumptions";
import { Columns } from "./columns";
import { Deliver } from "./deliver";
import type { PaneSource } from "./range-source";
import { Results } from "./results";
import { useProject, type ProjectState } from "./use-project";

interface OpenProjectProps {
  readonly source: PaneSource;
  readonly tasks: Tasks;
  /** The user has changed the list's cells since they were read. */
  onChanged(source: PaneSource): void;
}

/** Why there are no verdicts yet. */
function obstacleOf({ answered, open, system }: ProjectState): string | undefined {
  if (answered instanceof NoHeader) return "FLOAT knows too few of these headings. Choose what they mean, above.";
  if (answered instanceof Error) return answered instanceof Refusal ? answered.messageIn(system) : answered.message;
  const names = open.map(({ inputs }) => inputs.map(({ name }) => name).join(" or "));
  return names.length > 0 ? `Still to give: ${names.join(", ")}.` : undefined;
}

export function OpenProject({ source, tasks, onChanged }: OpenProjectProps): ReactElement {
  const state = useProject(source);
  const { bare, answered, table, isStale } = state;
  const obstacle = obstacleOf(state);
  const project = obstacle || answered instanceof Error ? undefined : answered;
  return (
    <>
      <section>
        <h2>{source.name}</h2>
        {table && table.notes.length > 0 && <small>{table.notes.join(" ")}</small>}
        <Columns state={state} rows={(table ?? source.tables[0]).rows} />
      </section>
      {!(bare instanceof Error) && <Assumptions state={state} />}
      <Results project={project} obstacle={obstacle} tasks={tasks} />
      <Deliver project={project} isStale={isStale} source={source} tasks={tasks} onChanged={onChanged} />
    </>
  );
}

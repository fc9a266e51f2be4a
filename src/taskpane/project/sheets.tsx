/** Which of a file's sheets or tables are read, and why the others are passed over. */
import { Checkbox } from "@fluentui/react-components";
import { useRef, type ReactElement } from "react";
import { passedOverLines } from "../../project/notes";
import type { Project } from "../../project/project";
import { Proposal } from "./proposal";
import { namesRead } from "./shown-columns";
import type { ProjectState } from "./use-project";

const namesIn = (project: Project | Error): string[] => (project instanceof Error ? [] : namesRead(project));

export function Sheets({ state }: { state: ProjectState }): ReactElement | null {
  const { unaided, bare, draft, change } = state;
  // One that is no longer read stays, so that it can be chosen again.
  const readable = useRef(new Set<string>());
  const read = namesIn(bare);
  for (const name of [...namesIn(unaided), ...read]) readable.current.add(name);
  const names = [...readable.current];
  const { passedOver = [], proposed = [] } = bare instanceof Error ? {} : bare;
  if (names.length < 2 && passedOver.length === 0) return null;
  const named = names.filter((name) => draft.sheets.includes(name));
  const chosen = named.length > 0 ? named : names;
  const choose = (name: string, isRead: boolean): void => {
    const sheets = names.filter((other) => (other === name ? isRead : chosen.includes(other)));
    // With no choice made, a sheet that the next revision adds is read too.
    change({ sheets: sheets.length === names.length ? [] : sheets });
  };
  return (
    <details>
      <summary>
        Sheets and tables
        {read.length > 0 && <small className="clipped">Read: {read.join(", ")}</small>}
        {passedOver.length > 0 && (
          <small className="clipped">Passed over: {passedOver.map(({ name }) => name).join(", ")}</small>
        )}
      </summary>
      {names.length > 1 &&
        names.map((name) => (
          <div key={name}>
            <Checkbox
              label={name}
              checked={chosen.includes(name)}
              disabled={chosen.length === 1 && chosen[0] === name}
              onChange={(_, { checked }) => choose(name, checked === true)}
            />
          </div>
        ))}
      {!(bare instanceof Error) && passedOverLines(bare).map(({ text }) => <small key={text}>{text}</small>)}
      {proposed
        .filter(({ name }) => passedOver.some((one) => one.name === name))
        .map(({ name, columns }) => (
          <Proposal key={name} state={state} columns={columns} sheet={name} />
        ))}
    </details>
  );
}

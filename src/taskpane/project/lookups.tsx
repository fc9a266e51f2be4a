/** The look-up tables in use, and those that the file offers. */
import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { counted } from "../../files/table";
import type { Project } from "../../project/project";
import type { Lookup } from "../../project/settings";
import { lookupsIn, sourceOfFile, type Source } from "../../project/source";
import type { Tasks } from "../use-tasks";
import { DETAILS, MATERIALS, textOf, withLookup, withLookups } from "./draft";
import { FileButton } from "./file-button";
import { sourceOfRange } from "./range-source";
import type { ProjectState } from "./use-project";

function summaryOf({ rows: [[key, ...others], ...lines] }: Lookup): string {
  return `${counted(lines.length, "line")} by ${textOf(key)}: ${others.map(textOf).filter(Boolean).join(", ")}`;
}

/** Those that the file holds, until they are taken. */
export function OfferedLookups({ state: { bare, answered, draft, change } }: { state: ProjectState }): ReactElement {
  const { offered = [] } = [answered, bare].find((one): one is Project => !(one instanceof Error)) ?? {};
  return (
    <>
      {offered.map((one) => (
        <div key={one.name} className="ask actions">
          <span>
            This file also has a table that can fill in the list.
            <small>{summaryOf(one)}</small>
          </span>
          <Button
            size="small"
            aria-label={`Use ${one.name} as a look-up`}
            onClick={() => change({ lookups: withLookup(draft.lookups, one.name, one.rows) })}
          >
            Use it
          </Button>
        </div>
      ))}
    </>
  );
}

export function Lookups({ state: { draft, change }, tasks }: { state: ProjectState; tasks: Tasks }): ReactElement {
  const own = draft.lookups.filter(({ name }) => name !== DETAILS && !name.startsWith(MATERIALS));
  const add = (read: () => Promise<Source>): void =>
    tasks.run(async () => {
      const source = await read();
      change({ lookups: withLookups(draft.lookups, lookupsIn(source)) });
      return `Added ${source.name} as a look-up table.`;
    });
  return (
    <details>
      <summary>
        Look-up tables
        {own.length > 0 && <small className="clipped">{own.map(({ name }) => name).join(", ")}</small>}
      </summary>
      <ul className="rows" aria-label="Look-up tables">
        {own.map((one) => (
          <li key={one.name}>
            <span>
              <strong>{one.name}</strong>
              <small>{summaryOf(one)}</small>
            </span>
            <Button
              size="small"
              aria-label={`Remove ${one.name}`}
              onClick={() => change({ lookups: withLookup(draft.lookups, one.name) })}
            >
              Remove
            </Button>
          </li>
        ))}
      </ul>
      <small>A table of standard details or of borings, whose first column is headed as one of the list&apos;s.</small>
      <div className="adders">
        <small>Add from</small>
        <FileButton
          size="small"
          aria-label="Add a look-up table from a file"
          tasks={tasks}
          onPick={(file) => add(() => sourceOfFile(file, file.name))}
        >
          A file
        </FileButton>
        <Button
          size="small"
          aria-label="Add a look-up table from the selection"
          disabledFocusable={tasks.isBusy}
          onClick={() => add(async () => sourceOfRange(await tasks.workbook.selectedRange()))}
        >
          The selection
        </Button>
      </div>
    </details>
  );
}

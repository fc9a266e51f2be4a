import { Button, Switch } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { ALL_ENTRIES, buildSheets, GROUPS, type Entry } from "../sheets/catalog";
import type { Tasks } from "./use-tasks";

export function ExamplesView({ tasks }: { tasks: Tasks }): ReactElement {
  const [isForReviewer, setIsForReviewer] = useState(false);
  const [isSI, setIsSI] = useState(false);
  const insert = (entries: readonly Entry[]): void => {
    const choices = { form: isForReviewer ? "reviewer" : "full", system: isSI ? "SI" : "US" } as const;
    tasks.run(() => tasks.insert((taken) => buildSheets(entries, choices, taken)));
  };
  return (
    <>
      <p>Each example sets a native formula, FLOAT and the printed figure side by side.</p>
      <div>
        <Switch
          label="Reviewer's form: no add-in needed"
          checked={isForReviewer}
          onChange={(_, { checked }) => setIsForReviewer(checked)}
        />
        <Switch label="Start-your-own sheets in SI" checked={isSI} onChange={(_, { checked }) => setIsSI(checked)} />
      </div>
      <Button appearance="primary" disabledFocusable={tasks.isBusy} onClick={() => insert(ALL_ENTRIES)}>
        Insert all {ALL_ENTRIES.length} sheets
      </Button>
      {GROUPS.map(({ title, entries }) => (
        <section key={title}>
          <h2>{title}</h2>
          <ul className="rows">
            {entries.map((entry) => (
              <li key={entry.name}>
                <div>
                  <strong>{entry.name}</strong>
                  <small>{entry.shows}</small>
                </div>
                <Button
                  size="small"
                  aria-label={`Insert ${entry.name}`}
                  disabledFocusable={tasks.isBusy}
                  onClick={() => insert([entry])}
                >
                  Insert
                </Button>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}

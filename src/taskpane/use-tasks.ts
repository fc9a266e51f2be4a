/** Runs one task on the workbook at a time, and keeps what to tell the user about it. */
import { useRef, useState } from "react";
import { notes } from "../core/check";
import type { Sheet } from "../sheets/model";
import type { Workbook } from "./workbook";

export interface Status {
  readonly intent: "info" | "success" | "error";
  readonly text: string;
  /** From 0 to 1, while sheets are being inserted. */
  readonly progress?: number;
}

export interface Tasks {
  readonly workbook: Workbook;
  readonly isBusy: boolean;
  /** The task's text, or its error's, becomes the status. */
  run(task: () => Promise<string>): void;
  /** Within a task. `build` gets the names that are taken. Returns the sentence that reports it. */
  insert(build: (taken: readonly string[]) => Sheet[]): Promise<string>;
}

export function useTasks(workbook: Workbook): [Tasks, Status | undefined] {
  const [status, setStatus] = useState<Status>();
  const [isBusy, setIsBusy] = useState(false);
  // State lags a double click; this does not.
  const isRunning = useRef(false);

  const finish = (outcome: Status): void => {
    isRunning.current = false;
    setIsBusy(false);
    setStatus(outcome);
  };
  const run: Tasks["run"] = (task) => {
    if (isRunning.current) return;
    isRunning.current = true;
    setIsBusy(true);
    setStatus({ intent: "info", text: "Working. If a cell is being edited, finish that first." });
    task().then(
      (text) => finish({ intent: "success", text }),
      (error: unknown) => finish({ intent: "error", text: (error as Partial<Error>).message ?? String(error) })
    );
  };
  const insert: Tasks["insert"] = async (build) => {
    const sheets = build(await workbook.sheetNames());
    const warning = await workbook.addSheets(sheets, (done) =>
      setStatus({ intent: "info", text: `Inserting: ${done} of ${sheets.length}`, progress: done / sheets.length })
    );
    return notes(sheets.length === 1 ? `Inserted "${sheets[0].name}".` : `Inserted ${sheets.length} sheets.`, warning);
  };
  return [{ workbook, isBusy, run, insert }, status];
}

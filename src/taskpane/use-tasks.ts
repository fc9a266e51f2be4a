/** Runs one task on the workbook at a time, and keeps what to tell the user about it. */
import { useRef, useState } from "react";
import { notes } from "../core/check";
import type { CaseSet } from "../core/load-cases";
import type { Sheet } from "../sheets/model";
import { SheetsLeft, type Watch, type Workbook } from "../workbook/workbook";

export interface Status {
  readonly intent: "info" | "success" | "error";
  readonly text: string;
  /** While a long step is under way. */
  readonly progress?: { readonly done: number; readonly total: number; cancel(): void };
  /** What the user can do about it. */
  readonly remedy?: { readonly label: string; run(): void };
}

export interface Tasks {
  readonly workbook: Workbook;
  readonly isBusy: boolean;
  /** The task's text, or its error's, becomes the status. */
  run(task: () => Promise<string>): void;
  /** Within a task. Shows a long step's progress under `label`, with a Cancel button. */
  watch(label: string): Required<Watch>;
  /** Within a task. `build` gets the names that are taken. Returns the sentence that reports it. */
  insert(build: (taken: readonly string[]) => readonly Sheet[] | Promise<readonly Sheet[]>): Promise<string>;
  /** Shows the Check view with this item in its form. `name` is its ID. */
  openInCheck(set: CaseSet, name?: string): void;
}

const CANCELLED = "Cancelled. Nothing was changed.";

export function messageOf(error: unknown): string {
  const { name, message } = error as Partial<Error>;
  return name === "ChunkLoadError"
    ? "This part of FLOAT could not be fetched. Check the network, or that FLOAT's server is running, then reload the add-in."
    : (message ?? String(error));
}

export function useTasks(workbook: Workbook, openInCheck: Tasks["openInCheck"]): [Tasks, Status | undefined] {
  const [status, setStatus] = useState<Status>();
  const [isBusy, setIsBusy] = useState(false);
  // State lags a double click; this does not.
  const running = useRef<AbortController>();

  const finish = (outcome: Status): void => {
    running.current = undefined;
    setIsBusy(false);
    setStatus(outcome);
  };
  const remedyFor = (error: unknown): Status["remedy"] =>
    error instanceof SheetsLeft
      ? { label: "Remove the sheets", run: () => run(() => error.remove().then(() => "Removed the sheets.")) }
      : undefined;
  const run: Tasks["run"] = (task) => {
    if (running.current) return;
    const { signal } = (running.current = new AbortController());
    setIsBusy(true);
    setStatus({ intent: "info", text: "Working. If a cell is being edited, finish that first." });
    new Promise<string>((resolve) => resolve(task())).then(
      (text) => finish({ intent: "success", text }),
      (error: unknown) =>
        finish(
          signal.aborted && error === signal.reason
            ? { intent: "success", text: CANCELLED }
            : { intent: "error", text: messageOf(error), remedy: remedyFor(error) }
        )
    );
  };
  const watch: Tasks["watch"] = (label) => {
    const controller = running.current as AbortController;
    const cancel = (): void => {
      controller.abort(new Error(CANCELLED));
      setStatus({ intent: "info", text: "Cancelling." });
    };
    return {
      signal: controller.signal,
      onProgress(done, total) {
        if (!controller.signal.aborted) setStatus({ intent: "info", text: label, progress: { done, total, cancel } });
      },
    };
  };
  const insert: Tasks["insert"] = async (build) => {
    const sheets = await build(await workbook.sheetNames());
    const warning = await workbook.addSheets(sheets, watch("Inserting"));
    return notes(sheets.length === 1 ? `Inserted "${sheets[0].name}".` : `Inserted ${sheets.length} sheets.`, warning);
  };
  return [{ workbook, isBusy, run, watch, insert, openInCheck }, status];
}

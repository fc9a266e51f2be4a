/** The Schedule sheet and the calculation package. */
import { Button, Field, Input, Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { grouped } from "../../files/table";
import type { Earlier } from "../../project/earlier";
import { adoptedBy, isChecked, type CheckedItem, type Project } from "../../project/project";
import { TITLE_LABELS, type TitleBlock } from "../../project/settings";
import type { Sheet } from "../../sheets/model";
import type { Tasks } from "../use-tasks";
import { changedSource, type PaneSource } from "./range-source";
import type { ProjectState } from "./use-project";

interface DeliverProps {
  readonly state: ProjectState;
  readonly project?: Project;
  readonly earlier?: Earlier;
  readonly source: PaneSource;
  readonly tasks: Tasks;
  onChanged(source: PaneSource): void;
}

const MOST_PAGES = 1000;
const PAGES_AT_A_TIME = 20;
const MOST_COPIED_ROWS = 50_000;
const PICKED = "Those that I pick";

/** The sets of items that can be given a page. */
function choicesOf(checked: readonly CheckedItem[]): Map<string, readonly CheckedItem[]> {
  const labelOf = ({ row }: CheckedItem): string => `${row.cases[0].family.label} only`;
  const subsets = [
    ["Those not OK", checked.filter(({ verdict }) => verdict !== "OK")] as const,
    ["Those with a fix", checked.filter(adoptedBy)] as const,
    ...[...new Set(checked.map(labelOf))].map(
      (label) => [label, checked.filter((item) => labelOf(item) === label)] as const
    ),
  ];
  return new Map([
    ["Every checked item", checked],
    ...subsets.filter(([, { length }]) => length > 0 && length < checked.length),
  ]);
}

export function Deliver({ state, project, earlier, source, tasks, onChanged }: DeliverProps): ReactElement | null {
  const [choice, setChoice] = useState("");
  const [picked, setPicked] = useState<readonly string[]>([]);
  if (!project) return null;
  const checked = project.items.filter(isChecked);
  const choices = choicesOf(checked);
  const chosen =
    choice === PICKED ? checked.filter(({ name }) => picked.includes(name)) : (choices.get(choice) ?? checked);
  const { workbook } = tasks;
  const { title } = state.draft;
  const titled = { ...project, settings: { ...project.settings, title } };

  const button = (label: string, task: () => Promise<string>, isPrimary = false): ReactElement => {
    const onCurrentList = async (): Promise<string> => {
      if (state.fixFault) throw new Error("Correct the stocked sizes first.");
      const changed = await changedSource(source, workbook);
      if (!changed) return task();
      onChanged(changed);
      throw new Error("The list has changed, and has been read again. Look over the results, then press again.");
    };
    return (
      <Button
        appearance={isPrimary ? "primary" : "secondary"}
        disabledFocusable={tasks.isBusy || state.isStale}
        onClick={() => tasks.run(onCurrentList)}
      >
        {label}
      </Button>
    );
  };
  const schedule = async (taken: readonly string[]): Promise<Sheet[]> => {
    if (!source.link && project.lists.some(({ table }) => table.rows.length > MOST_COPIED_ROWS))
      throw new Error(
        `A Schedule sheet takes at most ${grouped(MOST_COPIED_ROWS)} rows of a file. Split it, or use float-excel check.`
      );
    const { scheduleOf } = await import("../../project/schedule");
    return scheduleOf(titled, taken, source.link);
  };
  const pages = async (taken?: readonly string[]): Promise<Sheet[]> => {
    if (chosen.length > MOST_PAGES)
      throw new Error(
        `The pane writes at most ${grouped(MOST_PAGES)} pages at once. Choose fewer, or use float-excel check.`
      );
    const { packageOf } = await import("../../project/package");
    const { onProgress, signal } = tasks.watch("Preparing pages");
    const afterPage = async (done: number): Promise<void> => {
      if (done % PAGES_AT_A_TIME > 0) return;
      onProgress(done, chosen.length);
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
    };
    return packageOf(titled, { chosen: new Set(chosen), hasSeenColumns: true, earlier, taken, afterPage });
  };
  const download = async (): Promise<string> => {
    const file = `${source.link?.sheet ?? source.name.replace(/\.\w+$/, "")} flotation.xlsx`;
    await workbook.download?.(file, await pages(), tasks.watch("Writing"));
    return `Downloaded "${file}".`;
  };

  const open = async (): Promise<string> => {
    await workbook.open?.(await pages(), tasks.watch("Writing"));
    return "Opened the package as a new workbook. Save it from there.";
  };

  return (
    <section className="stack">
      <h2>Schedule and calculations</h2>
      <Field size="small" label="A page for">
        <Select value={choice} onChange={(_, { value }) => setChoice(value)}>
          {[...choices].map(([label, { length }]) => (
            <option key={label} value={label}>
              {label} ({grouped(length)})
            </option>
          ))}
          <option>{PICKED}</option>
        </Select>
      </Field>
      {choice === PICKED && (
        <select
          multiple
          size={8}
          aria-label="Items to give a page"
          value={picked}
          onChange={({ target }) => setPicked([...target.selectedOptions].map(({ value }) => value))}
        >
          {[...new Set(checked.map(({ name }) => name))].map((name) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </select>
      )}
      <details>
        <summary>
          Title block
          <small className="clipped">{Object.values(title).filter(Boolean).join(", ")}</small>
        </summary>
        {(Object.keys(TITLE_LABELS) as (keyof TitleBlock)[]).map((key) => (
          <Field
            key={key}
            size="small"
            label={TITLE_LABELS[key]}
            hint={key === "revision" && earlier?.revision ? `Last time: ${earlier.revision}` : undefined}
          >
            <Input
              value={title[key] ?? ""}
              maxLength={200}
              onChange={(_, { value }) => state.change({ title: { ...title, [key]: value } })}
            />
          </Field>
        ))}
      </details>
      <div className="buttons">
        {workbook.open && button("Open package", open, true)}
        {workbook.download && button("Download package", download, true)}
        {button("Insert package", () => tasks.insert(pages))}
        {button("Insert schedule", () => tasks.insert(schedule))}
      </div>
    </section>
  );
}

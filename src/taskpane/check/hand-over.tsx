/** Ways to take the case out of the pane: the page to sign, and a block of cells. */
import { Button, Field, Input, Switch, Textarea } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Raised } from "../../core/concerns";
import { MOST_LOAD_CASES } from "../../core/load-cases";
import type { Tasks } from "../use-tasks";
import type { Form } from "./form";
import type { Checked } from "./loads";

interface HandOverProps {
  readonly form: Form;
  readonly checked?: Checked;
  readonly tasks: Tasks;
  onName(id: string): void;
}

export function HandOver({ form, checked, tasks, onName }: HandOverProps): ReactElement {
  const [heading, setHeading] = useState({ project: "", by: "", reason: "" });
  const [isForReviewer, setIsForReviewer] = useState(false);
  const line = (key: keyof typeof heading): { value: string; onChange(_: unknown, data: { value: string }): void } => ({
    value: heading[key],
    onChange: (_, { value }) => setHeading({ ...heading, [key]: value }),
  });

  const insert = async ({ set }: Checked): Promise<string> => {
    const [{ calculationPage }, { freeSheetName }] = await Promise.all([
      import("../../sheets/page/page"),
      import("../../sheets/address"),
    ]);
    const id = form.id.trim();
    return tasks.insert((taken) => [
      calculationPage(set, {
        name: freeSheetName(id || form.label, taken),
        form: isForReviewer ? "reviewer" : "full",
        heading: { ...heading, id },
      }).sheet,
    ]);
  };
  const put = async ({ set, judgements }: Checked): Promise<string> => {
    const isCarried =
      (at: number) =>
      ({ reading }: Raised) =>
        form.loads[at].readings.some((one) => one === reading);
    if (judgements.some(({ concerns }, at) => concerns.some(isCarried(at))))
      throw new Error("Cells cannot show a doubt from the list. Confirm each one first.");
    if (set.length > MOST_LOAD_CASES)
      throw new Error(`Cells take at most ${MOST_LOAD_CASES} load cases. Remove some first.`);
    const { putInCells } = await import("./cell-block");
    return putInCells(tasks.workbook, form, set);
  };
  const action = (task: (ready: Checked) => Promise<string>): { disabledFocusable: boolean; onClick(): void } => ({
    disabledFocusable: tasks.isBusy,
    onClick: () =>
      tasks.run(async () => {
        if (!checked) throw new Error("Correct the marked fields first.");
        return task(checked);
      }),
  });
  return (
    <section className="stack">
      <h2>The page to sign</h2>
      <Field size="small" label="Project">
        <Input {...line("project")} maxLength={200} />
      </Field>
      <div className="fields">
        <Field size="small" label="Structure ID">
          <Input value={form.id} maxLength={60} onChange={(_, { value }) => onName(value)} />
        </Field>
        <Field size="small" label="By">
          <Input {...line("by")} maxLength={60} />
        </Field>
      </div>
      <Field size="small" label="Why this criterion">
        <Textarea {...line("reason")} maxLength={1000} />
      </Field>
      <Switch
        label="Reviewer's form: no add-in needed"
        checked={isForReviewer}
        onChange={(_, { checked }) => setIsForReviewer(checked)}
      />
      <div className="actions">
        <Button appearance="primary" {...action(insert)}>
          Insert calculation
        </Button>
        <Button
          {...action(put)}
          title="Writes the inputs and a CHECK_FS formula from the selected cell, if the cells are empty"
        >
          Put in cells
        </Button>
      </div>
    </section>
  );
}

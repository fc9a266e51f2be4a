/** Ways to take the case out of the pane: the page to sign, and a block of cells. */
import { Button, Field, Input, Switch, Textarea } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Tasks } from "../use-tasks";
import type { Form, ListedCase } from "./form";

interface HandOverProps {
  readonly form: Form;
  readonly design?: ListedCase;
  readonly tasks: Tasks;
  onName(id: string): void;
}

export function HandOver({ form, design, tasks, onName }: HandOverProps): ReactElement {
  const [heading, setHeading] = useState({ project: "", by: "", reason: "" });
  const [isForReviewer, setIsForReviewer] = useState(false);
  const line = (key: keyof typeof heading): { value: string; onChange(_: unknown, data: { value: string }): void } => ({
    value: heading[key],
    onChange: (_, { value }) => setHeading({ ...heading, [key]: value }),
  });

  const insert = async (ready: ListedCase): Promise<string> => {
    const [{ calculationPage }, { freeSheetName }] = await Promise.all([
      import("../../sheets/page/page"),
      import("../../sheets/address"),
    ]);
    const id = form.id.trim();
    return tasks.insert((taken) => [
      calculationPage(ready, {
        name: freeSheetName(id || form.label, taken),
        form: isForReviewer ? "reviewer" : "full",
        heading: { ...heading, id },
        doubts: form.doubts,
      }).sheet,
    ]);
  };
  const put = async (ready: ListedCase): Promise<string> => {
    if (form.doubts.length > 0) throw new Error("Cells cannot show a doubt from the list. Confirm each one first.");
    const { putInCells } = await import("./cell-block");
    return putInCells(tasks.workbook, form, ready);
  };
  const action = (task: (ready: ListedCase) => Promise<string>): { disabledFocusable: boolean; onClick(): void } => ({
    disabledFocusable: tasks.isBusy,
    onClick: () =>
      tasks.run(async () => {
        if (!design) throw new Error("Correct the marked fields first.");
        return task(design);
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

import { Button, Field, Input, Switch, Textarea } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { CRITERIA } from "../../core/criteria";
import type { System } from "../../core/quantities";
import { nameKey } from "../../functions/reading/names";
import { freeSheetName } from "../../sheets/address";
import { layOut } from "../../sheets/layout/calculation-sheet";
import type { Tasks } from "../use-tasks";
import type { Assessment } from "./assessment";
import { sectionPicture } from "./picture";

interface SubmittalProps {
  readonly name: string;
  readonly assessment?: Assessment;
  /** As typed in the field for the required FS. */
  readonly criterion: string;
  readonly system: System;
  readonly tasks: Tasks;
}

function reasonFrom(criterion: string): string {
  const found = CRITERIA.find(({ name }) => nameKey(name) === nameKey(criterion));
  return found ? `${found.source}, ${found.name}: ${found.use.toLowerCase()}.` : "";
}

/** What NPCA §7 asks of a submittal beyond the calculation itself. */
export function SubmittalForm({ name, assessment, criterion, system, tasks }: SubmittalProps): ReactElement {
  const [project, setProject] = useState("");
  const [reason, setReason] = useState("");
  const [isForReviewer, setIsForReviewer] = useState(false);
  const insert = async (design: Assessment): Promise<string> => {
    // Waits a turn, as React cannot draw the picture from within the click's own update.
    await Promise.resolve();
    const submittal = {
      project,
      reasonForFS: reason || reasonFrom(criterion),
      caution: design.caution,
      picture: await sectionPicture(design, system),
    };
    const calculation = design.calculation({ system, submittal });
    return tasks.insert((taken) => [
      layOut(calculation, freeSheetName(name, taken), isForReviewer ? "reviewer" : "full").sheet,
    ]);
  };
  return (
    <section className="stack">
      <h2>Submittal</h2>
      <Field size="small" label="Project">
        <Input value={project} maxLength={200} onChange={(_, { value }) => setProject(value)} />
      </Field>
      <Field size="small" label="Why this required FS">
        <Textarea
          value={reason}
          maxLength={1000}
          placeholder={reasonFrom(criterion)}
          onChange={(_, { value }) => setReason(value)}
        />
      </Field>
      <Switch
        label="Reviewer's form: no add-in needed"
        checked={isForReviewer}
        onChange={(_, { checked }) => setIsForReviewer(checked)}
      />
      <Button
        appearance="primary"
        disabledFocusable={!assessment || tasks.isBusy}
        onClick={() => assessment && tasks.run(() => insert(assessment))}
      >
        Insert calculation
      </Button>
    </section>
  );
}

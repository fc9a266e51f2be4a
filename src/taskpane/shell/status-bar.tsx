import { Button, ProgressBar } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Status } from "../use-tasks";

/** The count stays outside the live region, or a screen reader would speak every step of it. */
function Progress({ label, progress }: { label: string; progress: NonNullable<Status["progress"]> }): ReactElement {
  const { done, total, cancel } = progress;
  return (
    <div className="progress">
      <ProgressBar aria-label={label} thickness="large" value={done} max={Math.max(total, 1)} />
      <span>
        {done.toLocaleString("en-US")} of {total.toLocaleString("en-US")}
      </span>
      <Button size="small" onClick={cancel}>
        Cancel
      </Button>
    </div>
  );
}

export function StatusBar({ status }: { status?: Status }): ReactElement {
  return (
    <footer className={status ? `status ${status.intent}` : undefined}>
      <div role="status">{status?.intent === "error" ? "" : status?.text}</div>
      <div role="alert">{status?.intent === "error" ? status.text : ""}</div>
      {status?.progress && <Progress label={status.text} progress={status.progress} />}
      {status?.remedy && (
        <Button size="small" onClick={status.remedy.run}>
          {status.remedy.label}
        </Button>
      )}
    </footer>
  );
}

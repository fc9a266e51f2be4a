import { Button } from "@fluentui/react-components";
import { useRef, useState, type ReactElement } from "react";
import { copyTextOf } from "../copy";
import type { Outcome, SelfTest } from "../../workbook/self-test";
import type { Tasks } from "../use-tasks";
import type { Workbook } from "../../workbook/workbook";
import { reportOf, summaryOf } from "./report";
import "./test-this-excel.css";

/** Worst first. The classes are the verdict's. */
const LOOKS: Record<Outcome, string> = {
  Failed: "fails",
  Caution: "unknown",
  "Not tested": "unknown",
  Passed: "passes",
};
const ORDER = Object.keys(LOOKS);

function Results({ test, tasks }: { test: SelfTest; tasks: Tasks }): ReactElement {
  const details = useRef<HTMLDetailsElement>(null);
  const copy = async (): Promise<string> => {
    const shown = details.current as HTMLDetailsElement;
    // Only text that is showing can be selected, should the clipboard be denied.
    shown.open = true;
    await copyTextOf(shown.querySelector("code") as HTMLElement);
    return "Copied the report.";
  };
  const findings = [...test.findings].sort((one, other) => ORDER.indexOf(one.outcome) - ORDER.indexOf(other.outcome));
  return (
    <div className="self-test stack">
      <ul className="rows" aria-label="Results">
        {findings.map(({ title, outcome, text }) => (
          <li key={title}>
            <strong>{title}</strong>
            <span className={LOOKS[outcome]}>{outcome}</span>
            <small>{text}</small>
          </li>
        ))}
      </ul>
      <Button onClick={() => tasks.run(copy)}>Copy the report</Button>
      <details ref={details}>
        <summary>The report, with nothing of your workbook</summary>
        <code>{reportOf(test)}</code>
      </details>
    </div>
  );
}

export function TestThisExcel({
  tasks,
  selfTest,
}: {
  tasks: Tasks;
  selfTest: NonNullable<Workbook["selfTest"]>;
}): ReactElement {
  const [test, setTest] = useState<SelfTest>();
  const start = async (): Promise<string> => {
    setTest(undefined);
    const result = await selfTest(tasks.watch("Testing"));
    setTest(result);
    // Shown as an error, so that the status is not green over a failure.
    if (result.findings.some(({ outcome }) => outcome === "Failed")) throw new Error(summaryOf(result));
    return summaryOf(result);
  };
  return (
    <section>
      <h2>New to this Excel?</h2>
      <p>Builds differ. This tries what FLOAT needs on a scratch sheet, then removes it, which clears Undo.</p>
      <Button disabledFocusable={tasks.isBusy} onClick={() => tasks.run(start)}>
        Test this Excel
      </Button>
      {test && <Results test={test} tasks={tasks} />}
    </section>
  );
}

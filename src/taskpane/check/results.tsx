import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { System } from "../../core/quantities";
import type { Assessment, Fix } from "./assessment";
import { concreteText, factorText } from "./figures";

export function VerdictBanner({ assessment }: { assessment?: Assessment }): ReactElement {
  if (!assessment) {
    return (
      <div className="verdict unknown" aria-live="polite">
        <strong>CHECK INPUT</strong>
        <span>Correct the marked fields.</span>
      </div>
    );
  }
  const { passes, factor, required, method, beside } = assessment;
  return (
    <div className={`verdict ${passes ? "passes" : "fails"}`} aria-live="polite">
      <strong>{passes ? "OK" : "NOT OK"}</strong>
      <span>
        <b>{factorText(factor, required)}</b>, required {required}, {method} method
        {beside && (
          <small>
            {beside.label}: {factorText(beside.factor)}
          </small>
        )}
      </span>
    </div>
  );
}

interface FixesProps {
  readonly fixes: readonly Fix[];
  readonly system: System;
  onApply(changes: NonNullable<Fix["changes"]>): void;
}

export function Fixes({ fixes, system, onApply }: FixesProps): ReactElement {
  return (
    <section>
      <h2>What would fix it</h2>
      <ul className="rows">
        {fixes.map(({ title, changes, concrete = 0, factor }) => (
          <li key={title}>
            {changes && factor !== undefined ? (
              <>
                <div>
                  <strong>{title}</strong>
                  <small>
                    {concreteText(concrete, system)}; {factorText(factor)}
                  </small>
                </div>
                <Button size="small" aria-label={`Apply: ${title}`} onClick={() => onApply(changes)}>
                  Apply
                </Button>
              </>
            ) : (
              <small>{title}</small>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}

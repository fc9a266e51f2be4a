/** Meanings that a table's values suggest. They count only once the user has confirmed them. */
import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { inSystem, meaningsOf } from "./draft";
import type { ProjectState } from "./use-project";

interface ProposalProps {
  readonly state: ProjectState;
  /** Values of the option `column`. */
  readonly columns: readonly string[];
  /** Where they are for one that is passed over. */
  readonly sheet?: string;
}

export function Proposal({ state: { draft, change }, columns, sheet }: ProposalProps): ReactElement | null {
  const open = Object.entries(meaningsOf(columns)).filter(([key]) => !(key in draft.meanings));
  if (open.length === 0) return null;
  const isMetric = open.some(([, meaning]) => /\(m+\)$/.test(meaning));
  const confirm = (): void =>
    change({
      ...(isMetric && inSystem(draft, "SI")),
      meanings: { ...draft.meanings, ...Object.fromEntries(open) },
    });
  return (
    <div className="ask" role="group" aria-label={sheet ? `Proposed meanings in ${sheet}` : "Proposed meanings"}>
      <p>FLOAT does not know these headings{sheet && ` of ${sheet}`}. Their values suggest:</p>
      <ul>
        {open.map(([key, meaning]) => (
          <li key={key}>
            <strong>{key}</strong> is the {meaning}
          </li>
        ))}
      </ul>
      <Button size="small" appearance="primary" onClick={confirm}>
        Confirm these meanings
      </Button>
    </div>
  );
}

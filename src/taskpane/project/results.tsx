/** The counts, what fails with its least fix, and what could not be checked. */
import { Button } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import type { Outcome } from "../../core/family";
import { fixesOf } from "../../core/fixes";
import { loneCase } from "../../core/load-cases";
import { toDigits } from "../../core/quantities";
import { grouped } from "../../files/table";
import { defaultLines } from "../../project/basis";
import {
  countsOf,
  failuresOf,
  isChecked,
  isClear,
  type CheckedItem,
  type Item,
  type Project,
} from "../../project/project";
import type { Tasks } from "../use-tasks";

const [FIRST_ROWS, MORE_ROWS] = [5, 50];

/** A base extension where one works, as it is the usual fix and moves no level. */
function leastFix({ row }: CheckedItem): string {
  const fixes = fixesOf(loneCase(row.case)).filter(({ set }) => set);
  return (fixes.find(({ measure }) => measure === "extension") ?? fixes.at(0))?.title ?? "No one measure is enough";
}

/** A factor that just fails must not be rounded up to one that passes. */
function factorsOf({ factor, required, passes }: Outcome): string {
  if (typeof factor !== "number") return factor;
  return `FS ${(passes ? factor : Math.min(factor, required - 0.001)).toFixed(3)}, needs ${toDigits(required, 4)}`;
}

function ItemRow({ item, tasks }: { item: Item; tasks: Tasks }): ReactElement {
  const { name, verdict, note, row } = item;
  const fix = useMemo(() => (isChecked(item) && verdict === "NOT OK" ? leastFix(item) : undefined), [item]);
  return (
    <li>
      <span>
        <strong>{name}</strong>
        {row.kind === "case" && <small>{factorsOf(row.outcome)}</small>}
        {verdict !== "OK" && <small>{fix ?? note}</small>}
      </span>
      {row.kind === "case" && (
        <Button
          size="small"
          aria-label={`Open ${name} in Check`}
          onClick={() => tasks.openInCheck(loneCase(row.case), name)}
        >
          Open
        </Button>
      )}
    </li>
  );
}

interface GroupProps {
  readonly title: string;
  readonly items: readonly Item[];
  readonly startsOpen?: boolean;
  readonly tasks: Tasks;
}

/** Sizing takes time, so only the rows on show are sized. */
function Group({ title, items, startsOpen, tasks }: GroupProps): ReactElement | null {
  const [count, setCount] = useState(FIRST_ROWS);
  if (items.length === 0) return null;
  return (
    <details open={startsOpen}>
      <summary>
        {title} ({grouped(items.length)})
      </summary>
      <ul className="rows" aria-label={title}>
        {items.slice(0, count).map((item, at) => (
          <ItemRow key={at} item={item} tasks={tasks} />
        ))}
      </ul>
      {items.length > count && (
        <Button size="small" appearance="subtle" onClick={() => setCount(count + MORE_ROWS)}>
          Show {Math.min(items.length - count, MORE_ROWS)} more
        </Button>
      )}
    </details>
  );
}

export function Results({
  project,
  obstacle,
  tasks,
}: {
  project?: Project;
  obstacle?: string;
  tasks: Tasks;
}): ReactElement {
  const items = project?.items ?? [];
  const failures = useMemo(() => failuresOf(items), [project]);
  const defaults = useMemo(() => (project ? defaultLines(project) : []), [project]);
  const withVerdict = (wanted: string): Item[] => items.filter(({ verdict }) => verdict === wanted);
  const tone = failures.length > 0 ? "fails" : isClear(items) ? "passes" : "unknown";
  return (
    <section>
      <p className={`counts ${tone}`} aria-live="polite">
        {obstacle ?? <strong>{countsOf(items)}</strong>}
      </p>
      {defaults.length > 0 && (
        <small>
          Unless you add others: {defaults.map(({ label, text }) => `${label.toLowerCase()} ${text}`).join("; ")}.
        </small>
      )}
      <Group title="NOT OK, worst first" items={failures} startsOpen tasks={tasks} />
      <Group title="CHECK INPUT" items={withVerdict("CHECK INPUT")} startsOpen={failures.length === 0} tasks={tasks} />
      <Group title="NOT CHECKED" items={withVerdict("NOT CHECKED")} tasks={tasks} />
      <Group title="OK" items={withVerdict("OK")} tasks={tasks} />
    </section>
  );
}

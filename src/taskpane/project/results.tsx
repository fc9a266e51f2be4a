/** The items by their verdicts: what fails with what would fix it, what was fixed, and what could not be checked. */
import { Button } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { fixesOf } from "../../core/fixes";
import { grouped } from "../../files/table";
import { adoptedBy, failuresOf, isChecked, type CheckedItem, type Item, type Project } from "../../project/project";
import { resultText } from "../check/figures";
import type { Tasks } from "../use-tasks";
import { failsAsListed, USUAL_MEASURE } from "./fixes";

const [FIRST_ROWS, MORE_ROWS] = [5, 50];

function suggestionFor({ before }: CheckedItem): string {
  const fixes = fixesOf(before.set).filter(({ set }) => set);
  const fix = fixes.find(({ measure }) => measure === USUAL_MEASURE) ?? fixes.at(0);
  return fix ? `${fix.title} would do` : "No one measure is enough";
}

function resultOf({ after: { set, judgements, governing } }: CheckedItem): string {
  const { name } = set[governing];
  return `${resultText(judgements[governing])}${name && ` (${name})`}`;
}

/** What stands under an item's FS. */
function remarkOn(item: Item): string | undefined {
  if (!isChecked(item) || item.verdict === "CHECK INPUT") return item.note;
  return item.fix?.title ?? (item.verdict === "NOT OK" ? suggestionFor(item) : undefined);
}

interface Actions {
  readonly tasks: Tasks;
  onChangeFix(item: CheckedItem): void;
}

function ItemRow({ item, tasks, onChangeFix }: Actions & { item: Item }): ReactElement {
  const remark = useMemo(() => remarkOn(item), [item]);
  const { name } = item;
  return (
    <li>
      <span>
        <strong>{name}</strong>
        {isChecked(item) && <small>{resultOf(item)}</small>}
        <small>{remark}</small>
      </span>
      {isChecked(item) && (
        <span className="item-buttons">
          {failsAsListed(item) && (
            <Button size="small" aria-label={`Choose the fix of ${name}`} onClick={() => onChangeFix(item)}>
              Fix
            </Button>
          )}
          <Button
            size="small"
            aria-label={`Open ${name} in Check`}
            onClick={() => tasks.openInCheck(item.after.set, name)}
          >
            Open
          </Button>
        </span>
      )}
    </li>
  );
}

interface GroupProps extends Actions {
  readonly title: string;
  readonly items: readonly Item[];
  readonly startsOpen?: boolean;
}

/** Sizing takes time, so only the rows on show are sized. */
function Group({ title, items, startsOpen, ...actions }: GroupProps): ReactElement | null {
  const [count, setCount] = useState(FIRST_ROWS);
  if (items.length === 0) return null;
  return (
    <details open={startsOpen}>
      <summary>
        {title} ({grouped(items.length)})
      </summary>
      <ul className="rows" aria-label={title}>
        {items.slice(0, count).map((item, at) => (
          <ItemRow key={at} item={item} {...actions} />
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

export function Results({ project: { items }, ...actions }: Actions & { project: Project }): ReactElement {
  const failures = useMemo(() => failuresOf(items).filter(({ verdict }) => verdict === "NOT OK"), [items]);
  const withVerdict = (wanted: string): Item[] => items.filter(({ verdict }) => verdict === wanted);
  const passing = withVerdict("OK");
  return (
    <section>
      <Group title="NOT OK, worst first" items={failures} startsOpen {...actions} />
      <Group title="CHECK INPUT" items={withVerdict("CHECK INPUT")} startsOpen={failures.length === 0} {...actions} />
      <Group title="NOT CHECKED" items={withVerdict("NOT CHECKED")} {...actions} />
      <Group title="OK with a fix" items={passing.filter(adoptedBy)} {...actions} />
      <Group title="OK" items={passing.filter(({ fix }) => !fix)} {...actions} />
    </section>
  );
}

/** How each column was read, for the user to check and change. */
import { Select } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { figureKindOf } from "../../core/input";
import { unitOf, type Kind } from "../../core/quantities";
import { quote } from "../../input/cell";
import { COLUMN_MEANINGS } from "../../lists";
import { Proposal } from "./proposal";
import { IGNORE, proposalOf, shownColumns, type ShownColumn } from "./shown-columns";
import type { ProjectState } from "./use-project";

const LENGTHS = ["ft", "in", "m", "cm", "mm"];
const MORE_UNITS: Partial<Record<Kind, readonly string[]>> = {
  length: LENGTHS,
  size: LENGTHS,
  force: ["kips", "kg"],
  lineLoad: ["kg/m"],
  unitWeight: ["kg/m³"],
};
const END = /^(?:up|down)stream /;
const AT_ENDS = ["invert", "grade level", "cover"].flatMap((name) => [`upstream ${name}`, `downstream ${name}`]);
const NAMES = [...new Set([...COLUMN_MEANINGS.map(({ name }) => name), ...AT_ENDS])].sort((a, b) => a.localeCompare(b));

function unitsOf(meaning: string): string[] {
  const input = COLUMN_MEANINGS.find(({ name }) => name === meaning.replace(END, ""));
  const kind = input && (input.key === "size" ? "size" : figureKindOf(input));
  return kind ? [...(MORE_UNITS[kind] ?? []), unitOf(kind, "US"), unitOf(kind, "SI")].filter(Boolean) : [];
}

function ColumnRow({ column, state: { draft, change } }: { column: ShownColumn; state: ProjectState }): ReactElement {
  const { key, heading, sample, choices, hasOwnUnit } = column;
  // Where the list is refused, only the user's own choices are known.
  const [, chosen, chosenUnit] = /^(.+?)(?: \((.*)\))?$/.exec(draft.meanings[key] ?? "") ?? [];
  const [meaning, unit] = [chosen ?? column.meaning, chosenUnit ?? column.unit];
  const units = unitsOf(meaning);
  const choose = (name: string, inUnit?: string): void =>
    change({
      meanings: { ...draft.meanings, [key]: inUnit && unitsOf(name).includes(inUnit) ? `${name} (${inUnit})` : name },
    });
  return (
    <li>
      <span>
        <strong>{heading}</strong> {sample !== undefined && <small>such as {quote(sample)}</small>}
      </span>
      <Select
        size="small"
        aria-label={`Meaning of ${heading}`}
        value={meaning}
        onChange={(_, { value }) => choose(value, hasOwnUnit || chosenUnit ? unit : undefined)}
      >
        {meaning === "" && <option value="">{choices ? `${choices.join(" or ")}?` : "choose"}</option>}
        {[...new Set([IGNORE, ...NAMES, meaning])].filter(Boolean).map((name) => (
          <option key={name}>{name}</option>
        ))}
      </Select>
      {units.length > 0 && (
        <Select
          size="small"
          aria-label={`Unit of ${heading}`}
          value={unit ?? ""}
          onChange={(_, { value }) => choose(meaning, value)}
        >
          {[...new Set([...units, unit ?? ""])].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
      )}
    </li>
  );
}

export function Columns({ state, startsOpen }: { state: ProjectState; startsOpen: boolean }): ReactElement {
  const { bare, unaided } = state;
  const columns = useMemo(() => {
    const [asRead, atFirst] = [shownColumns(bare), shownColumns(unaided)];
    return asRead.length > 0 ? asRead : atFirst;
  }, [bare, unaided]);
  // A column stays in its group when its meaning is changed, so that it does not move from under the pointer.
  const [wereIgnored] = useState(
    () => new Set(columns.filter(({ meaning }) => meaning === IGNORE).map(({ key }) => key))
  );
  const others = columns.filter(({ key }) => wereIgnored.has(key));
  const list = (some: readonly ShownColumn[]): ReactElement => (
    <ul className="columns">
      {some.map((column) => (
        <ColumnRow key={column.key} column={column} state={state} />
      ))}
    </ul>
  );
  const ignored = others.filter(({ meaning }) => meaning === IGNORE).map(({ heading }) => heading);
  return (
    <>
      <Proposal state={state} columns={proposalOf(bare)} />
      <details open={startsOpen}>
        <summary>How the columns are read</summary>
        {list(columns.filter(({ key }) => !wereIgnored.has(key)))}
      </details>
      {others.length > 0 && (
        <details>
          <summary>
            Other columns
            {ignored.length > 0 && <small className="clipped">Ignored: {ignored.join(", ")}</small>}
          </summary>
          {list(others)}
        </details>
      )}
    </>
  );
}

/** How each column was read, for the user to check and change. */
import { Select } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { figureKindOf } from "../../core/input";
import { unitOf, type Kind } from "../../core/quantities";
import type { Rows } from "../../files/table";
import { quote } from "../../input/cell";
import { COLUMN_MEANINGS } from "../../lists";
import { columnsOf, type Column } from "../../project/columns";
import type { ProjectState } from "./use-project";

const IGNORE = "ignore";
const LENGTHS = ["ft", "in", "m", "cm", "mm"];
const MORE_UNITS: Partial<Record<Kind, readonly string[]>> = {
  length: LENGTHS,
  size: LENGTHS,
  force: ["kips", "kg"],
  lineLoad: ["kg/m"],
  unitWeight: ["kg/m³"],
};
const NAMES = [...new Set(COLUMN_MEANINGS.map(({ name }) => name))].sort((a, b) => a.localeCompare(b));

function unitsOf(meaning: string | undefined): string[] {
  const input = COLUMN_MEANINGS.find(({ name }) => name === meaning);
  const kind = input && figureKindOf(input);
  return kind ? [...(MORE_UNITS[kind] ?? []), unitOf(kind, "US"), unitOf(kind, "SI")].filter(Boolean) : [];
}

function ColumnRow({ column, state }: { column: Column; state: ProjectState }): ReactElement {
  const { key, heading, sample, readings, isUnitStated } = column;
  // Where the header is refused, only the user's own choices are known.
  const [, chosen, chosenUnit] = /^(.+?)(?: \((.*)\))?$/.exec(state.meanings[key] ?? "") ?? [];
  const meaning = chosen ?? (readings ? "" : (column.meaning ?? (state.bare instanceof Error ? "" : IGNORE)));
  const unit = chosenUnit ?? column.unit;
  const units = unitsOf(meaning);
  const choose = (name: string, inUnit?: string): void =>
    state.setMeaning(key, inUnit && unitsOf(name).includes(inUnit) ? `${name} (${inUnit})` : name);
  return (
    <li>
      <span>
        <strong>{heading}</strong> <small>{sample === undefined ? "empty" : `such as ${quote(sample)}`}</small>
      </span>
      <Select
        size="small"
        aria-label={`Meaning of ${heading}`}
        value={meaning}
        onChange={(_, { value }) => choose(value, isUnitStated || chosenUnit ? unit : undefined)}
      >
        {meaning === "" && <option value="">{readings ? `${readings.join(" or ")}?` : "choose"}</option>}
        {[IGNORE, ...NAMES].map((name) => (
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

export function Columns({ state, rows }: { state: ProjectState; rows: Rows }): ReactElement {
  const { bare } = state;
  const columns = useMemo(() => columnsOf(rows, bare instanceof Error ? undefined : bare.list), [rows, bare]);
  const isRead = ({ meaning, readings }: Column): boolean => Boolean(meaning ?? readings) || bare instanceof Error;
  // A column stays in its group when its meaning is changed, so that it does not move from under the pointer.
  const [wereIgnored] = useState(() => new Set(columns.filter((column) => !isRead(column)).map(({ key }) => key)));
  const [startsOpen] = useState(state.table?.kind !== "network");
  const others = columns.filter(({ key }) => wereIgnored.has(key));
  const list = (some: readonly Column[]): ReactElement => (
    <ul className="columns">
      {some.map((column) => (
        <ColumnRow key={column.key} column={column} state={state} />
      ))}
    </ul>
  );
  const ignored = others.filter((column) => !isRead(column)).map(({ heading }) => heading);
  return (
    <>
      <details open={startsOpen}>
        <summary>How the columns are read</summary>
        {list(columns.filter(({ key }) => !wereIgnored.has(key)))}
      </details>
      {others.length > 0 && (
        <details>
          <summary>
            Other columns
            {ignored.length > 0 && <small>Ignored: {ignored.join(", ")}</small>}
          </summary>
          {list(others)}
        </details>
      )}
    </>
  );
}

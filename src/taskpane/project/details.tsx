/** A firm's standard details, for each of a list's sizes or codes. They are a look-up table like any other. */
import { Button, Input } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import type { System } from "../../core/quantities";
import type { Rows, Value } from "../../files/table";
import { withoutUnit } from "../../input/names";
import { isNothing } from "../../input/placeholders";
import type { Column } from "../../lists";
import { unitUnder } from "../../project/options";
import type { Project } from "../../project/project";
import { DETAILS, textOf, withLookup } from "./draft";
import { tablesOf } from "./shown-columns";
import type { ProjectState } from "./use-project";

const INPUTS = ["wall", "top", "bottom", "cone height", "neck diameter", "extra weight"];
/** As many fields as fit across the pane. */
const ACROSS = 3;
/** A column with more different values than this is no list of standard sizes. */
const MOST_KEYS = 16;

interface Keys {
  readonly heading: string;
  readonly values: readonly Value[];
}

const isKey = (column: Column): boolean =>
  !column.derived &&
  (column.role === "type" ||
    (column.role === "input" && !column.isOfPipe && /^(?:size|(?:inside )?diameter)$/.test(column.name)));

/** The columns of sizes or codes that have a few different values among the structures. Sizes come first. */
function keysIn(project: Project): Keys[] {
  const found = tablesOf(project).flatMap(({ list, table }) => {
    const { columns, segments, rowsAre } = list.plan.tables[table];
    const hasSlabs = (row: number): boolean => {
      const read = list.rowAt(row);
      const family = read.kind === "checked" ? read.cases[0].family : read.kind === "refused" ? read.family : undefined;
      return family?.inputs.some(({ key }) => key === "top") ?? false;
    };
    return (rowsAre === "pipes" ? [] : columns.filter(isKey)).map(({ heading, index, role }) => {
      const values = new Set<Value>();
      for (const { last, end } of segments) {
        for (let row = last + 1; row < end && values.size <= MOST_KEYS; row++) {
          const cell = list.grid[row][index] as Value;
          if (!values.has(cell) && typeof cell !== "object" && !isNothing(cell) && hasSlabs(row)) values.add(cell);
        }
      }
      const sorted = [...values].sort((a, b) => textOf(a).localeCompare(textOf(b), "en", { numeric: true }));
      // A network's types are only its shapes.
      const isOfShapes = role === "type" && sorted.every((value) => /^(?:box|round)$/.test(textOf(value)));
      return { heading, values: isOfShapes ? [] : sorted, isCode: role === "type" };
    });
  });
  return found
    .filter(({ values }) => values.length > 1 && values.length <= MOST_KEYS)
    .sort((a, b) => Number(a.isCode) - Number(b.isCode));
}

/** Each heading has its unit, so that a change of system changes no figure. */
function blankDetails({ heading }: Keys, system: System): Rows {
  const withUnit = (name: string): string => `${name} (${unitUnder(name, system)})`;
  return [[heading, ...INPUTS.map(withUnit)]];
}

interface GridProps {
  readonly rows: Rows;
  readonly columns: readonly number[];
  onType(row: number, column: number, text: string): void;
}

function Grid({ rows: [header, ...lines], columns, onType }: GridProps): ReactElement {
  return (
    <table className="details">
      <thead>
        <tr>
          {[0, ...columns].map((column) => (
            <th key={column} scope="col">
              {textOf(header[column])}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {lines.map((cells, line) => (
          <tr key={line}>
            <th scope="row">{textOf(cells[0])}</th>
            {columns.map((column) => (
              <td key={column}>
                <Input
                  size="small"
                  aria-label={`${withoutUnit(textOf(header[column]))} for ${textOf(cells[0])}`}
                  value={textOf(cells[column])}
                  autoComplete="off"
                  maxLength={40}
                  onChange={(_, { value }) => onType(line + 1, column, value)}
                />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Details({ state: { bare, draft, change } }: { state: ProjectState }): ReactElement | null {
  const keys = useMemo(() => (bare instanceof Error ? [] : keysIn(bare)), [bare]);
  const setRows = (rows?: Rows): void => change({ lookups: withLookup(draft.lookups, DETAILS, rows) });
  const given = draft.lookups.find(({ name }) => name === DETAILS)?.rows;
  const withAllLines = ([header, ...lines]: Rows): Rows => {
    const values = keys.find(({ heading }) => heading === header[0])?.values ?? [];
    const lacking = values.filter((value) => !lines.some(([key]) => textOf(key) === textOf(value)));
    return [header, ...lines, ...lacking.map((value) => header.map((_, at) => (at === 0 ? value : null)))];
  };
  if (!given) {
    return keys.length === 0 ? null : (
      <div className="adders">
        <small>Details for each</small>
        {keys.slice(0, 2).map((one) => (
          <Button
            key={one.heading}
            size="small"
            aria-label={`Give details for each ${one.heading}`}
            title="The thicknesses, the cone and the casting, in a small table"
            onClick={() => setRows(withAllLines(blankDetails(one, draft.system)))}
          >
            {one.heading}
          </Button>
        ))}
      </div>
    );
  }
  const rows = withAllLines(given);
  const type = (row: number, column: number, text: string): void =>
    setRows(
      rows.map((cells, at) => (at === row ? cells.map((cell, index) => (index === column ? text : cell)) : cells))
    );
  const indexes = rows[0].map((_, at) => at).slice(1);
  const [first, ...more] = indexes.flatMap((at) => (at % ACROSS === 1 ? [indexes.slice(at - 1, at - 1 + ACROSS)] : []));
  return (
    <section aria-label="Details">
      <div className="actions">
        <h2>Details</h2>
        <Button size="small" aria-label="Remove the details" onClick={() => setRows()}>
          Remove
        </Button>
      </div>
      <Grid rows={rows} columns={first} onType={type} />
      <details>
        <summary>Cone and casting</summary>
        {more.map((columns) => (
          <Grid key={columns[0]} rows={rows} columns={columns} onType={type} />
        ))}
        <small>Under a cone that has no slab, give a top of 0. The casting is the extra weight.</small>
      </details>
      <small>A blank takes the answer above.</small>
    </section>
  );
}

/** All of the guessing: from a grid of cells and the user's options to a plan. */
import { orRefusal, Refusal } from "../../core/refusal";
import { quote, type Matrix } from "../../input/cell";
import { hasAny } from "../../input/headings/words";
import { isFigure } from "../../input/placeholders";
import type { ListOptions } from "../options";
import { indexOfRole, inputColumns, type Column, type Segment, type Plan, type Row, type TablePlan } from "../plan";
import { columnsOf, settleHeadings, type Settled } from "./columns";
import { appended, furtherLineTest, withDerived } from "./derived";
import { endOf, meant, unread, type Heading } from "./heading";
import { keyedBy, planLookup } from "./lookups";
import { isNode } from "./neighbours";
import { proposalFor, type Proposal } from "./proposals";
import { findTables, type FoundTable } from "./tables";

/** Of a long table, about so many rows are looked at to settle what a heading means. */
const MOST_SAMPLED = 1000;

export class NoHeader extends Refusal {
  constructor(readonly proposal: Proposal) {
    const [example = proposal.headings[1] && `${proposal.headings[1].text}=rim`] = proposal.columns.filter(
      (one) => !/=id$/.test(one)
    );
    const other = example ? `, or say what yours mean, as "column",${quote(example)}` : "";
    super(
      "table",
      `table has no header row; it needs one with names such as id, diameter, rim and invert, or length, width and height${other}.`
    );
  }
}

function sampleUnder(grid: Matrix, segments: readonly Segment[]): Row[] {
  const stride = Math.ceil(segments.reduce((sum, { last, end }) => sum + end - last, 0) / MOST_SAMPLED);
  const rows: Row[] = [];
  for (const { last, end } of segments) for (let row = last + 1; row < end; row += stride) rows.push(grid[row]);
  return rows;
}

function someRow(grid: Matrix, segments: readonly Segment[], test: (cells: Row) => boolean): boolean {
  for (const { last, end } of segments) for (let row = last + 2; row < end; row++) if (test(grid[row])) return true;
  return false;
}

/** A table of pipes that names its nodes and has no ground of its own takes that of a table of structures above it. */
function withNodes({ headings, isOfPipes }: Settled, earlier: readonly TablePlan[], width: number): readonly Heading[] {
  const groundOf = ({ columns }: TablePlan): Column[] => [
    ...inputColumns(columns, "grade level"),
    ...inputColumns(columns, "rim"),
  ];
  const table = earlier.findIndex((one) => !one.passedOver && one.rowsAre === "structures" && groundOf(one).length > 0);
  const hasGround = headings.some(({ name }) => name === "grade level" || name === "rim" || name === "fill");
  const id = table < 0 ? -1 : indexOfRole(earlier[table].columns, "id");
  if (!isOfPipes || hasGround || id < 0 || !headings.some(({ name, end }) => name === "invert" && end)) return headings;
  const [ground] = inputColumns(groundOf(earlier[table]), "grade level", "rim");
  const more = headings.filter(isNode).map((node) => ({
    ...meant(node, "grade level", "values"),
    unit: ground.unit,
    end: endOf(node.words),
    derived: { kind: "node", index: node.index, table, id, ground: ground.index } as const,
  }));
  return appended(headings, width, more);
}

/** Of a model's many tables, one of structures has a ground and a floor, and one of pipes an invert at each end. */
function listsItems(grid: Matrix, { headings, segments: [{ last, end }] }: FoundTable): boolean {
  const count = (names: RegExp): number => headings.filter(({ name = "" }) => names.test(name)).length;
  const [floors, tops] = [count(/^(?:invert|floor level)$/), count(/^(?:rim|grade level)$/)];
  return floors > 0 && floors + tops > 1 && grid.slice(last + 1, end).some((cells) => cells.some(isFigure));
}

function planTable(grid: Matrix, found: FoundTable, options: ListOptions, earlier: readonly TablePlan[]): TablePlan {
  const { name, segments, unknownHeaderAt } = found;
  const passedOver = (reason: string, isFault = false): TablePlan => {
    const columns = found.headings.map(({ index, text }): Column => ({
      index,
      heading: text,
      by: "heading",
      role: "unread",
      others: [],
    }));
    return { name, segments, rowsAre: "structures", columns, passedOver: { reason, isFault } };
  };
  if (name && !listsItems(grid, found)) return passedOver(`The table ${name} lists no structures or pipes.`);
  const table = earlier.findIndex((one) => !one.passedOver && keyedBy(found.headings, one.columns));
  const key = table < 0 ? undefined : keyedBy(found.headings, earlier[table].columns);
  if (key) {
    const reason = `This table is keyed by the list's ${quote(key.heading)}, so it is a look-up and not a list.`;
    return { ...passedOver(reason), lookupFor: { table, column: key.index } };
  }
  const width = grid[0].length;
  // A model's tables have many settings whose names only resemble inputs.
  const headings = name
    ? found.headings.map((one) =>
        one.name || hasAny(one.words, "level") ? one : { ...unread(one), by: "values" as const }
      )
    : found.headings;
  const settled = found.fault ?? orRefusal(() => settleHeadings(headings, sampleUnder(grid, segments), width, options));
  if (settled instanceof Refusal) return passedOver(settled.message, true);
  const hasFurtherLines = !settled.isOfPipes && someRow(grid, segments, furtherLineTest(settled.headings));
  const all = withDerived(withNodes(settled, earlier, width), width, options.system, hasFurtherLines);
  const columns = columnsOf({ ...settled, headings: all });
  return { name, segments, unknownHeaderAt, rowsAre: settled.isOfPipes ? "pipes" : "structures", columns };
}

/**
 * Each table stands alone. Throws a Refusal where none can be read.
 * @param isOneOfSeveral The options serve other lists too, so a look-up's key may be another's.
 */
export function planOf(grid: Matrix, options: ListOptions, isOneOfSeveral = false): Plan {
  const { tables: found, isZeroBlank } = findTables(grid, options.columns);
  const tables: TablePlan[] = [];
  for (const one of found) tables.push(planTable(grid, one, options, tables));
  if (tables.every(({ passedOver }) => passedOver)) {
    const fault = tables.find(({ passedOver }) => passedOver?.isFault)?.passedOver;
    throw fault ? new Refusal("table", fault.reason) : new NoHeader(proposalFor(grid));
  }
  return {
    tables,
    isZeroBlank,
    lookups: options.lookups.map(({ cells }) => planLookup(cells, tables, options, isOneOfSeveral)),
  };
}

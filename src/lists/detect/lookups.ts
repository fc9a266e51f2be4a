/** A look-up table: which column of the list it is keyed by, and what its other columns are. */
import { Refusal } from "../../core/refusal";
import { quote, type Matrix } from "../../input/cell";
import { hasOnly } from "../../input/headings/words";
import { isNothing } from "../../input/placeholders";
import { isByNumber, isHeading } from "../column-option";
import { BORING_LEVEL } from "../names";
import type { Column, LookupPlan, TablePlan } from "../plan";
import { columnsOf, type Told } from "./columns";
import { withDerived } from "./derived";
import { headingsOf } from "./header-rows";
import { meant, unread, withOption, type Heading } from "./heading";
import { requireNoSlip } from "./neighbours";
import { depthOrLevel, sampleOf, withOnlyUnit } from "./values";

/** A size is matched whichever way it is named. */
export function quantityOf(name: string): string {
  return /^(?:size|(?:inside )?diameter)$/.test(name) ? "size" : name;
}

export const meaningOf = (column: Column): string => (column.role === "input" ? quantityOf(column.name) : column.role);

/** The list's column of that heading, or else the one that gives the same input. */
export function keyColumn(
  { text, name = "" }: Pick<Heading, "text" | "name">,
  columns: readonly Column[]
): Column | undefined {
  const isOwn = (column: Column): boolean => column.role !== "input" || !column.isOfPipe;
  const byName = columns.filter((column) => meaningOf(column) === quantityOf(name));
  return (
    columns.find(({ heading }) => isHeading(text, heading) || isHeading(heading, text)) ??
    byName.find(isOwn) ??
    byName[0]
  );
}

const isMaxDepth = ({ name, words, by }: Heading): boolean => name === "depth" && words.words.has("max") && !by;

/** The column of a list by which a table with these headings would fill it in, if it lists no structures of its own. */
export function keyedBy([key, ...others]: readonly Heading[], columns: readonly Column[]): Column | undefined {
  const isOwnDepth = (heading: Heading): boolean =>
    /^(?:invert|floor level|depth|height|outside height|id)$/.test(heading.name ?? "") && !isMaxDepth(heading);
  const column =
    key && !others.some(isOwnDepth) && others.some(({ name, choices }) => name ?? choices)
      ? keyColumn(key, columns)
      : undefined;
  return column?.role === "id" ? undefined : column;
}

/** A ground level here is the boring's, never the structure's, and so are a bare level and a fill beside a boring's water. */
function inLookup(heading: Heading, all: readonly Heading[]): Heading {
  const { name, by, words } = heading;
  const has = (...names: string[]): boolean => all.some((other) => names.includes(other.name ?? ""));
  const isBareLevel = !name && !by && words.words.has("level") && hasOnly(words, "level top collar plain");
  const isGround =
    name === "grade level" || (isBareLevel && has("water depth") && !has("grade level", BORING_LEVEL.name));
  if (isGround) return meant(heading, BORING_LEVEL.name, by);
  const isMadeGround =
    name === "fill" && !by && has("water depth", "groundwater level") && !has("top", "wall", "bottom");
  return isMadeGround ? { ...unread(heading), by: "values" } : heading;
}

/** Throws a Refusal. @param mayLackKey The options serve other lists too, which may be the ones that have its key. */
export function planLookup(cells: Matrix, tables: readonly TablePlan[], told: Told, mayLackKey: boolean): LookupPlan {
  const header = cells.findIndex((row) => !row.every(isNothing));
  const [key, ...found] = headingsOf(cells[header] ?? []);
  const rows = cells.slice(header + 1);
  if (!key || found.length === 0 || rows.length === 0)
    throw new Refusal(
      "lookup",
      "lookup must have a row of headings, the first of them one of the list's, and rows under it."
    );
  const keyIn = tables.map(
    ({ columns, passedOver }) => (passedOver ? undefined : keyColumn(key, columns))?.index ?? -1
  );
  if (!mayLackKey && keyIn.every((index) => index < 0))
    throw new Refusal("lookup", `The first column of a lookup is ${quote(key.text)}, but the list has no such column.`);
  const options = told.columns.filter((option) => !isByNumber(option));
  const limit = found.find(isMaxDepth);
  const said = found.filter((heading) => heading !== limit).map((heading) => withOption(heading, options));
  said.forEach(requireNoSlip);
  const sample = sampleOf(said, rows, told.system);
  const headings = said
    .map((heading) => withOnlyUnit(depthOrLevel(heading, sample), sample, false))
    .map((heading, _, all) => inLookup(heading, all));
  if (!headings.some(({ name, choices }) => name ?? choices))
    throw new Refusal(
      "lookup",
      `The lookup by ${quote(key.text)} has no column that FLOAT reads; head each with an input.`
    );
  const signs = { sample, isOfPipes: false, hasPipeColumns: false };
  return {
    header,
    key: columnsOf({ ...signs, headings: [withOnlyUnit(key, sample, false)] })[0],
    keyIn,
    maxDepth: limit && { name: "depth", index: limit.index, unit: limit.unit },
    columns: columnsOf({ ...signs, headings: withDerived(headings, cells[0].length, told.system, false) }),
  };
}

/** Whether another sheet of the file lists no structures, but is keyed by a column of one of these tables. */
export function isLookupFor(cells: Matrix, tables: readonly TablePlan[]): boolean {
  const headings = headingsOf(cells.find((row) => !row.every(isNothing)) ?? []);
  return tables.some(({ columns, passedOver }) => !passedOver && keyedBy(headings, columns));
}

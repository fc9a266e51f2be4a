/** In words, how a list was read: what each column was taken for, and what a row was taken to be. */
import type { Case } from "../core/case";
import { figureKindOf, type Input } from "../core/input";
import { isConcrete } from "../core/material";
import { scaleOf, toDigits, unitOf, type Kind, type System } from "../core/quantities";
import { FAMILIES } from "../core/registry";
import { inputMeant } from "../input/case/vocabulary";
import { isBlank } from "../input/cell";
import { nameKey, withoutUnit } from "../input/names";
import { columnKey, isHeading, optionOf } from "./column-option";
import { proposalFor } from "./detect/proposals";
import type { List } from "./list";
import { ANY_NAME } from "./names";
import { headingsTaken } from "./options";
import { inputColumns, type Column } from "./plan";

export interface ColumnReading {
  readonly column: Column;
  /** What stands before the "=" in the option `column`. */
  readonly key: string;
  /** What the rows checked so far took it for, or else what they would. None for a column that is not read. */
  readonly inputs: readonly Input[];
  /** What else it serves for, where it gives no input of its own. */
  readonly use?: "key of a look-up" | "taken by a load case";
  /** That of its bare numbers. */
  readonly unit?: string;
  readonly sample?: unknown;
  /** The option `column` that makes this reading the user's own word. */
  readonly option?: string;
}

function inputsNamed(column: Column): Input[] {
  if (column.role === "unread" || column.role === "unclear") return [];
  const name = column.role === "input" ? column.name : column.role;
  const input = FAMILIES.map((family) => inputMeant(family, name)).find(Boolean) ?? ANY_NAME.find(name);
  return input ? [input] : [];
}

function inputsOf(list: List, table: number, column: Column): Input[] {
  if (column.role !== "input") return inputsNamed(column);
  const slots = list.readers[table]?.compiled.flatMap(({ readers }) => readers.flatMap((reader) => reader.slots)) ?? [];
  const used = new Set(slots.filter(({ joined }) => joined?.column === column).map(({ field }) => field.input));
  const isOfOtherRows = column.isOfPipe && list.plan.tables[table].rowsAre !== "pipes";
  return used.size > 0 || isOfOtherRows ? [...used] : inputsNamed(column);
}

/** It is filled in, and names an input that none of the table's types has. */
function isUnused(list: List, table: number, { column, sample }: ColumnReading): boolean {
  const readers = list.readers[table]?.compiled.map(({ readers: [first] }) => first) ?? [];
  const isUnusedBy = ({ unused }: (typeof readers)[number]): boolean => unused.some((one) => one.column === column);
  return sample !== undefined && readers.length > 0 && readers.every(isUnusedBy);
}

function useOf({ plan, options }: List, table: number, { index, heading }: Column): ColumnReading["use"] {
  if (plan.lookups.some(({ keyIn }) => keyIn[table] === index)) return "key of a look-up";
  return headingsTaken(options).some((text) => isHeading(text, heading)) ? "taken by a load case" : undefined;
}

function unitInForce(column: Column, input: Input | undefined, system: System): string | undefined {
  const kind = input && (input.key === "size" ? "size" : figureKindOf(input));
  return column.unit && (kind || !input) ? column.unit.name : (kind && unitOf(kind, system)) || undefined;
}

/** Those that the table has, and those of its labelled cells. */
export function columnReadings(list: List, table: number): ColumnReading[] {
  const { columns, segments } = list.plan.tables[table];
  const { last, end } = segments[0];
  const rows = Array.from(
    { length: Math.min(end - last - 1, 200) },
    (_, at) => list.readers[table]?.join.ownCells(last + 1 + at) ?? list.grid[last + 1 + at]
  );
  return columns
    .filter(({ derived }) => !derived || derived.kind === "label")
    .map((column) => {
      const inputs = inputsOf(list, table, column);
      const use = inputs.length === 0 ? useOf(list, table, column) : undefined;
      const sample = rows.find((cells) => !isBlank(cells[column.index]))?.[column.index];
      // A column of pipes in a table of structures is no structure's, whatever it is said to mean.
      const option = optionOf(
        inputs.length === 0 && column.role === "input" ? { ...column, role: "unread" } : column,
        columns.filter((other) => other !== column)
      );
      return {
        column,
        key: columnKey(column, columns),
        inputs,
        use,
        unit: unitInForce(column, inputs[0], list.system),
        sample,
        option: use ? undefined : option,
      };
    });
}

/** Those of a look-up that fill in a row, and those that are not read. Its key is not among them. */
export function lookupReadings({ plan, system }: List, lookup: number): ColumnReading[] {
  return plan.lookups[lookup].columns
    .filter(({ derived }) => !derived)
    .map((column) => {
      const inputs = inputsNamed(column);
      return { column, key: column.heading, inputs, unit: unitInForce(column, inputs[0], system) };
    });
}

/** Values of the option `column` for a table whose headings give it no depth, proposed from its values. */
export function proposedColumns(list: List, table: number): readonly string[] {
  const { columns, segments, passedOver } = list.plan.tables[table];
  const hasDepth =
    inputColumns(columns, "invert", "floor level", "depth", "height", "outside height", "fill").length > 0;
  return passedOver || hasDepth ? [] : proposalFor(list.grid, segments[0].named, segments[0].end).columns;
}

const LONGEST_PART = 1500;

/** For SCHEDULE's header: how each column was read, with its unit. */
export function headerNote(list: List, table: number): string {
  const { passedOver, rowsAre } = list.plan.tables[table];
  if (passedOver) return `Note (${passedOver.reason})`;
  const [read, unclear, ignored]: string[][] = [[], [], []];
  for (const reading of columnReadings(list, table)) {
    const { column, inputs, use } = reading;
    const { heading } = column;
    const meanings = inputs.map((input) => {
      const unit = unitInForce(column, input, list.system);
      return `${input.label.toLowerCase()}${unit ? ` (${unit})` : ""}`;
    });
    const meaning = [...new Set(meanings)].join(" or ");
    const isByValues = column.by === "values" ? " by its values" : "";
    if (column.role === "unclear")
      unclear.push(`${heading} may be ${column.choices.map(({ name }) => name).join(" or ")}`);
    else if (use) read.push(`${heading} = ${use}`);
    else if (!meaning || isUnused(list, table, reading)) ignored.push(heading.slice(0, 40));
    else if (nameKey(withoutUnit(meaning)) !== nameKey(withoutUnit(heading)))
      read.push(`${heading} = ${meaning}${isByValues}`);
    else read.push(heading.replace(/ ?[([].*/, "") + meaning.replace(/^[^(]*?(?= \(|$)/, "") + isByValues);
  }
  const parts = [
    rowsAre === "pipes" ? "a list of pipes" : "",
    read.join(", "),
    unclear.join(", "),
    ignored.length > 0 ? `ignored columns: ${ignored.join(", ")}` : "",
  ];
  return `Note (${parts.flatMap((part) => (part ? part.slice(0, LONGEST_PART) : [])).join("; ")})`;
}

/** ft. From grade to a structure's floor, a pipe's invert, or a tank's or a station's underside. */
export function depthOf({ given }: Case): number {
  const {
    fill = 0,
    top = 0,
    height,
    cover,
    od = 0,
    rise = od,
    pipeWall = 0,
    outsideDiameter = 0,
    depth,
  } = given as Record<string, number | undefined>;
  if (height !== undefined) return fill + top / 12 + height;
  if (cover !== undefined) return cover + (rise - pipeWall) / 12;
  return depth ?? fill + outsideDiameter / 12;
}

/** Such as "48 in round concrete, 14.3 ft deep, water 2.5 ft down". */
export function takenToBe(one: Case): string {
  const { family, system } = one;
  const given = one.given as Record<string, number | undefined> & { material?: string };
  const figure = (value: number, kind: Kind): number =>
    kind === "size"
      ? toDigits(value * scaleOf(kind, system), system === "SI" ? 4 : 3)
      : Number((value * scaleOf(kind, system)).toFixed(system === "SI" ? 2 : 1));
  const show = (value: number, kind: Kind): string => `${figure(value, kind)} ${unitOf(kind, system)}`;
  const known = (...keys: string[]): number | undefined =>
    keys.map((key) => given[key]).find((value) => Number(value) > 0);
  const bore = known("diameter", "insideDiameter", "od", "outsideDiameter", "barrel");
  const [across, along] = family.forceKind === "lineLoad" ? [given.width, given.height] : [given.length, given.width];
  const size =
    bore === undefined ? `${figure(Number(across), "length")} × ${show(Number(along), "length")}` : show(bore, "size");
  const isWeighed = family.inputs.some(({ key }) => key === "material") && family.name !== "horizontal tank";
  const material = !isWeighed ? "" : isConcrete(given.material) ? "concrete" : String(given.material).slice(0, 20);
  const what = family.name === "round" ? [family.name, material] : [material, family.name];
  const { waterDepth = 0 } = given;
  const water =
    figure(waterDepth, "length") === 0
      ? "at grade"
      : `${show(Math.abs(waterDepth), "length")} ${waterDepth > 0 ? "down" : "above grade"}`;
  return `${[size, ...what].filter(Boolean).join(" ")}, ${show(depthOf(one), "length")} deep, water ${water}`;
}

/** What a list's columns mean beside one another, and by their values. */
import { Refusal } from "../../core/refusal";
import { isOfSomethingElse } from "../../input/headings/meanings";
import { hasAny } from "../../input/headings/words";
import { quote } from "../../input/cell";
import { nameKey } from "../../input/names";
import { ignored, meaning, nameOf, overridden, type Column } from "./column";
import type { Defaults } from "./defaults";
import type { Row } from "./header-rows";
import { pipeSigns, type PipeSigns } from "./pipe-lists";
import type { Unit } from "../../input/units";
import { byItsWords, holdsDiameters, settled } from "./column-values";
import { RELEASED_NAME } from "./vocabulary";

export interface Header extends PipeSigns {
  /** Every one that has a heading. */
  readonly columns: readonly Column[];
  /** Those of its headings, where the call does not state its system. */
  readonly units?: readonly Unit[];
}

/** What release 1.0 took for the ID where no column was headed so. */
const RELEASED_ID = /^(?:mark|tag|name|ref|(?:structure|mh|manhole|id)(?:id|no|number|#)?)$/;
/** Ordinary headings that happen to be one letter from a known name. */
const NO_SLIPS = ["riser", "fall", "case", "well", "file"];

function requireNoSlip(column: Column): void {
  const { heading, words, isSet, readings, isOfPipe } = column;
  if (
    isSet ||
    readings ||
    isOfPipe ||
    nameOf(column) ||
    isOfSomethingElse(words) ||
    NO_SLIPS.includes(nameKey(heading))
  )
    return;
  const { spelling, isSlip, isSame } = RELEASED_NAME.nearest(heading);
  // In "Length (Scaled) (ft)" and "Top (elev)" the brackets hold no unknown unit.
  if (!isSlip || words.isAllKnown || (isSame && words.unit)) return;
  const fault = isSame ? `is ${spelling} with an unknown unit` : `is nearly "${spelling}"`;
  throw new Refusal(
    "table",
    `The header ${quote(heading)} ${fault}; correct it, or give "column","${heading.slice(0, 40)}=ignore".`
  );
}

function requireDistinct(columns: readonly Column[]): void {
  const released = columns.filter((column) => column.released && !column.isOfPipe);
  for (const column of released) {
    const twin = released.find((other) => other.index < column.index && other.released === column.released);
    if (twin)
      throw new Refusal(
        "table",
        `The headers ${quote(twin.heading)} and ${quote(column.heading)} are both ${column.released}; keep one.`
      );
  }
}

/** Beside "Depth Out", "Depth In" is of the flow, and not in inches. */
function isInflow({ heading, words, name, isSet }: Column, columns: readonly Column[]): boolean {
  const stem = /^(.+?)[\s_([]*in[\s)\]]*$/i.exec(heading)?.[1].toLowerCase();
  const isOutflow = (other: Column): boolean =>
    other.words.words.has("out") && other.heading.toLowerCase().startsWith(`${stem}`);
  return !isSet && name !== "invert" && hasAny(words, "depth size") && stem !== undefined && columns.some(isOutflow);
}

function givesWay(column: Column, columns: readonly Column[]): boolean {
  const has = (name?: string): boolean =>
    columns.some((other) => !other.isWeak && !other.isOfPipe && nameOf(other) === name);
  if (!column.isWeak || column.name === "id") return false;
  // The ground as it was says nothing of the fill over a rim.
  return has(column.name) || (column.name === "grade level" && has("rim"));
}

function idRank(column: Column): number {
  const { heading, words, released, isSet, isWeak, isOfPipe } = column;
  if (isSet || released) return isSet ? 7 : 6;
  if (RELEASED_ID.test(nameKey(heading))) return 5;
  if (isOfPipe || words.words.has("object")) return isOfPipe ? 0 : 1;
  return isWeak ? 3 : /^(?:no|nr|num|number|#)$/.test(nameKey(heading)) ? 2 : 4;
}

/** One column is the ID. One headed I.D. that holds diameters may be that instead. */
function withOneId(columns: readonly Column[], rows: readonly Row[], isOfPipes: boolean): Column[] {
  const ids = columns.filter((column) => nameOf(column) === "id" && (isOfPipes || !column.isOfPipe));
  const hasPlan = columns.some(
    (column) => !column.isOfPipe && /^(?:(?:inside )?diameter|size)$/.test(nameOf(column) ?? "")
  );
  const initials = (column: Column): boolean => !column.isSet && /(?:^|[\s_])i\.?d\.?$/i.test(column.heading);
  const bore = hasPlan ? undefined : ids.find((column) => initials(column) && holdsDiameters(column, rows));
  const others = ids.filter((column) => column !== bore);
  const isSure = bore !== undefined && others.length > 0 && bore.heading.includes(".");
  const [id] = (others.length > 0 && isSure ? others : ids).sort((a, b) => idRank(b) - idRank(a));
  return columns.map((column) => {
    if (column === bore && isSure) return { ...meaning(column, "inside diameter"), isSettled: true };
    const about = column === bore ? ["diameter"] : undefined;
    if (column === id) return { ...column, about };
    return nameOf(column) === "id" ? { ...ignored(column), about } : column;
  });
}

/** @param rows Those that stand under it. */
export function readHeader(read: readonly Column[], rows: readonly Row[], defaults: Defaults): Header {
  let columns = read.map((column) => overridden(column, defaults.overrides));
  columns.forEach(requireNoSlip);
  columns = columns.map((column) =>
    isInflow(column, columns) || givesWay(column, columns) ? ignored(column) : byItsWords(column, rows)
  );
  const signs = pipeSigns(columns);
  const isOfPipes = signs.isOfPipes && !defaults.family;
  columns = withOneId(columns, rows, signs.isOfPipes);
  requireDistinct(columns);
  columns = columns.map((column) => settled(column, columns, rows, defaults));
  const units = columns
    .filter((column) => nameOf(column) || (column.unit?.power === 1 && column.words.words.size > 0))
    .flatMap(({ unit }) => unit ?? []);
  return { columns, ...signs, isOfPipes, units: defaults.isSystemAssumed ? units : undefined };
}

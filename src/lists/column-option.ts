/** The option "column", which says what a heading means without changing the list. */
import { Refusal } from "../core/refusal";
import { unknownName } from "../input/advice";
import { plain, quote, tidy } from "../input/cell";
import { meaningOf } from "../input/headings/meanings";
import { wordsOf } from "../input/headings/words";
import { parseUnitLabel } from "../input/names";
import { plainCharacters } from "../input/quantity";
import { ANY_NAME } from "./names";
import type { Column, End, Meaning } from "./plan";

export interface ColumnOption {
  /** As written: a heading, or "#3" for the third column, or "#3 Elev" for it only under that heading. */
  readonly heading: string;
  /** A name, perhaps with its unit. None ignores the column. */
  readonly name?: string;
  readonly end?: End;
}

export function readColumnOption(cell: unknown): ColumnOption {
  const text = plain(cell);
  const [, heading = "", meant = ""] = (typeof text === "string" && /^([^]*)=([^=]*)$/.exec(text.slice(0, 1000))) || [];
  if (!tidy(heading) || !tidy(meant))
    throw new Refusal("column", `column is ${quote(text)}, but must be such as "Top=rim (m)" or "Cover=ignore".`);
  if (/^ignored?$/i.test(tidy(meant))) return { heading };
  const [, end, name = ""] = /^(?:(upstream|downstream) )?(.*)$/i.exec(tidy(meant)) ?? [];
  if (ANY_NAME.findWithUnit(name) || meaningOf(wordsOf(name)).name)
    return { heading, name, end: end?.toLowerCase() as End | undefined };
  throw unknownName(name, ANY_NAME, "a meaning of a column");
}

const squeezed = (text: string): string => plainCharacters(text).replace(/ /g, "");

export const numberedKey = (index: number, heading: string): string => `#${index + 1} ${heading}`;

export function isByNumber({ heading }: Pick<ColumnOption, "heading">): boolean {
  return /^\s*#\d+(?:\s|$)/.test(heading);
}

/** Whether the text names that heading, with or without its unit. */
export function isHeading(text: string, heading: string): boolean {
  const unitless = heading.replace(/\(([^()]*)\)$/, (all, label: string) => (parseUnitLabel(label) ? "" : all));
  return [heading, unitless].some((one) => squeezed(one) === squeezed(text));
}

/** The last one given wins, one by number wins over one by heading, and a whole heading over one without its unit. */
export function optionFor(options: readonly ColumnOption[], index: number, heading: string): ColumnOption | undefined {
  if (options.length === 0) return undefined;
  const lastFor = (text: string): ColumnOption | undefined =>
    options.filter((option) => squeezed(option.heading) === squeezed(text)).pop();
  return (
    lastFor(numberedKey(index, heading)) ??
    lastFor(`#${index + 1}`) ??
    lastFor(heading) ??
    options.filter((one) => isHeading(one.heading, heading)).pop()
  );
}

/** What stands before the "=": its heading, which holds when columns are moved, or "#3 Elev" where two share one. */
export function columnKey(column: Column, columns: readonly Column[]): string {
  const isShared = columns.some(
    (other) => other !== column && !other.derived && isHeading(column.heading, other.heading)
  );
  return isShared && !column.derived ? numberedKey(column.index, column.heading) : column.heading;
}

/** Such as "rim (m)". */
export function meaningText({ name, unit }: Meaning, end?: End): string {
  return `${end ? `${end} ` : ""}${name}${unit ? ` (${unit.name})` : ""}`;
}

/** The option that makes the plan's reading of a column the user's own word. None for a column that is still unclear. */
export function optionOf(column: Column, columns: readonly Column[]): string | undefined {
  const isOwnColumn = !column.derived || column.derived.kind === "label";
  const holdsLabels = columns.some(({ derived }) => derived?.kind === "label" && derived.index === column.index);
  if (column.role === "unclear" || !isOwnColumn || holdsLabels) return undefined;
  const key = columnKey(column, columns);
  if (column.role === "input") return `${key}=${meaningText(column, column.end)}`;
  return `${key}=${column.role === "unread" ? "ignore" : column.role}`;
}

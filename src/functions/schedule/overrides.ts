/** The option "column", which says what a heading means without changing the list. */
import { Refusal } from "../../core/refusal";
import { meaningOf } from "../../input/headings/meanings";
import { wordsOf } from "../../input/headings/words";
import { unknownName } from "../../input/advice";
import { plain, quote, tidy } from "../../input/cell";
import { parseUnitLabel } from "../../input/names";
import { plainCharacters } from "../../input/quantity";
import { ANY_NAME } from "./vocabulary";

export interface Override {
  /** As written: a heading, or "#3" for the third column. */
  readonly heading: string;
  /** A name, perhaps with its unit. None ignores the column. */
  readonly name?: string;
}

export function readOverride(cell: unknown): Override {
  const text = plain(cell);
  const [, heading = "", name = ""] = (typeof text === "string" && /^([^]*)=([^=]*)$/.exec(text.slice(0, 1000))) || [];
  if (!tidy(heading) || !tidy(name))
    throw new Refusal("column", `column is ${quote(text)}, but must be such as "Top=rim (m)" or "Cover=ignore".`);
  if (/^ignored?$/i.test(tidy(name))) return { heading };
  if (ANY_NAME.findWithUnit(name) || meaningOf(wordsOf(name)).name) return { heading, name: tidy(name) };
  throw unknownName(tidy(name), ANY_NAME, "a meaning of a column");
}

const squeezed = (text: string): string => plainCharacters(text).replace(/ /g, "");

export function isByNumber({ heading }: Override): boolean {
  return /^#\d+$/.test(squeezed(heading));
}

/** The last one given wins, and one by number wins over one by heading. */
export function overrideOf(overrides: readonly Override[], index: number, heading: string): Override | undefined {
  if (overrides.length === 0) return undefined;
  const lastFor = (text: string): Override | undefined =>
    overrides.filter((override) => squeezed(override.heading) === text).pop();
  const unitless = heading.replace(/\(([^()]*)\)$/, (all, label: string) => (parseUnitLabel(label) ? "" : all));
  return lastFor(`#${index + 1}`) ?? lastFor(squeezed(heading)) ?? lastFor(squeezed(unitless));
}

export function requireFound(
  overrides: readonly Override[],
  columns: readonly { index: number; heading: string }[]
): void {
  const lost = overrides.find((one) => !columns.some(({ index, heading }) => overrideOf([one], index, heading)));
  if (lost) throw new Refusal("column", `column names ${quote(tidy(lost.heading))}, but the list has no such heading.`);
}

/** Which column names a table's rows. */
import { hasAny } from "../../input/headings/words";
import { nameKey } from "../../input/names";
import { textOf } from "../../input/placeholders";
import type { Row } from "../plan";
import { meant, unread, type Heading } from "./heading";
import { filledCells, usualSizeUnit } from "./values";

const PLAINEST = /^(?:mark|tag|name|ref|(?:structure|mh|manhole|id)(?:id|no|number|#)?)$/;
const CHAINAGE = /^\s*(?:sta\.?\s*)?[\d.]+\s*(?:\+\s*[\d.]+)?\s*$/i;

function rankOf({ text, words, basic, by, isWeak, isOfPipe }: Heading, isOfPipes: boolean): number {
  if (by || basic) return by ? 8 : 7;
  if (PLAINEST.test(nameKey(text))) return 6;
  if (words.words.has("object")) return 1;
  if (/^(?:no|nr|num|number|#)$/.test(nameKey(text))) return 2;
  if (isOfPipe) return isOfPipes && /id|name|label/i.test(text) ? 5 : 0;
  return isWeak ? 3 : 4;
}

/** Under any heading, the first column names the rows if it holds names that differ. So does "Station", unless it holds chainages. */
function namesRows(heading: Heading, rows: readonly Row[]): boolean {
  const isStation = hasAny(heading.words, "station");
  const cells =
    !heading.by && !heading.name && !heading.choices && (isStation || heading.index === 0)
      ? filledCells(heading, rows)
      : [];
  const isName = (cell: unknown): boolean =>
    !CHAINAGE.test(textOf(cell) ?? "0") && (isStation || /^\s*\p{L}.*\d/u.test(String(cell)));
  return cells.length > 0 && cells.every(isName) && new Set(cells).size > 0.9 * cells.length;
}

function repeats(heading: Heading, rows: readonly Row[]): boolean {
  const cells = filledCells(heading, rows);
  return 2 * new Set(cells).size <= cells.length;
}

/** One column is the ID. One headed I.D. that holds diameters may be that instead. */
export function withOneId(headings: readonly Heading[], rows: readonly Row[], isOfPipes: boolean): Heading[] {
  const ids = headings.filter(({ name, isOfPipe }) => name === "id" && (isOfPipes || !isOfPipe));
  const hasPlan = headings.some(({ isOfPipe, name = "" }) => !isOfPipe && /^(?:(?:inside )?diameter|size)$/.test(name));
  const hasInitials = ({ by, text }: Heading): boolean => !by && /(?:^|[\s_])i\.?d\.?$/i.test(text);
  const bore = hasPlan ? undefined : ids.find((one) => hasInitials(one) && usualSizeUnit(one, rows));
  const isSure = bore !== undefined && ids.length > 1 && bore.text.includes(".");
  // A column whose values repeat names no rows, unless it is plainly said to.
  const rank = (one: Heading): number =>
    rankOf(one, isOfPipes) - (!one.by && (!one.basic || one.text.includes(".")) && repeats(one, rows) ? 8 : 0);
  const [id = headings.find((one) => namesRows(one, rows))] = ids
    .filter((one) => !isSure || one !== bore)
    .sort((a, b) => rank(b) - rank(a));
  return headings.map((heading) => {
    if (heading === bore)
      return isSure ? meant(heading, "inside diameter", "values") : { ...unread(heading), mayBe: "diameter" };
    if (heading === id) return { ...heading, name: "id" };
    return heading.name === "id" ? unread(heading) : heading;
  });
}

/** Cells that label their own figures, as Civil 3D's tables do: RIM = 104.50, several lines to a cell. */
import { plain } from "../../input/cell";
import { meaningOf } from "../../input/headings/meanings";
import { wordsOf } from "../../input/headings/words";
import { MOST_REMEMBERED } from "../../input/reader";

const LABELLED =
  /([\p{L}][\p{L}. /]{0,40}?)\s*(?:\([\p{L}\d" ]{1,12}\)\s*)?[=:]\s*([-−]?\d[\d.,]*(?: ?(?:ft|mm?|in)\b|['"])?|\?+|tb[acd]\b)/giu;

const labels = new Map<string, string | undefined>();

/** The last words that are a heading, in capitals: "RCP INV IN" is INV IN. */
function labelIn(text: string): string | undefined {
  if (labels.has(text)) return labels.get(text);
  const words = text.toUpperCase().trim().split(/\s+/);
  const label = words
    .map((_, at) => words.slice(at).join(" "))
    .find((ending) => {
      const { name, choices, isOfPipe } = meaningOf(wordsOf(ending));
      return choices ?? (name && name !== "id" && !isOfPipe);
    });
  // Before a size, a word that FLOAT does not know may say that it is a pipe's or a cover's.
  const found = label === words.join(" ") || meaningOf(wordsOf(label ?? "")).name === "invert" ? label : undefined;
  if (labels.size < MOST_REMEMBERED) labels.set(text, found);
  return found;
}

function textWithLabels(cell: unknown): string {
  const text = plain(cell);
  return typeof text === "string" && text.length <= 1000 && /[=:]/.test(text) ? text : "";
}

export function labelledIn(cell: unknown): { label: string; value: string }[] {
  return [...textWithLabels(cell).matchAll(LABELLED)].flatMap(([, words, value]) => {
    const label = labelIn(words);
    return label ? { label, value } : [];
  });
}

/** It labels a level or a depth. A title may label other things. */
export function holdsLabels(cell: unknown): boolean {
  return (
    textWithLabels(cell) !== "" && labelledIn(cell).some(({ label }) => /RIM|INV|SUMP|DEPTH|\b[CI]\.?L\b/.test(label))
  );
}

/** Its lines that label nothing, such as 48" MH. */
export function unlabelledIn(cell: unknown): string {
  const text = plain(cell);
  return typeof text === "string"
    ? text
        .split(/[\r\n]+/)
        .filter((line) => !/[=:]/.test(line))
        .join(" ")
    : "";
}

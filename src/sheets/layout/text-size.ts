/** How much room wrapped text takes in a cell. */
import { INDENT, type Style } from "../styles";

/** Calibri's widths in ems, each the most of its group. */
const WIDTH_GROUPS: readonly (readonly [ems: number, characters: string])[] = [
  [0.23, " 'il"],
  [0.26, ",j.:;I"],
  [0.31, "()-[]f"],
  [0.35, "!Jrt²³°"],
  [0.41, '/"sz'],
  [0.45, "Lcxγvyk"],
  [0.49, "FSZETYag"],
  [0.51, "0123456789+<=>e×−≥≤≠§†"],
  [0.53, "KPXbdhnopquδ"],
  [0.58, "BCRθVαπA¶"],
  [0.66, "DHGNUOφ"],
  [0.72, "&Q%w"],
  [0.8, "m"],
  [0.9, "MW@"],
];
const WIDTHS = new Map(WIDTH_GROUPS.flatMap(([ems, characters]) => [...characters].map((one) => [one, ems] as const)));
/** From here on, characters are a full em wide. */
const FIRST_IDEOGRAPH = "\u2e80";

/** Text on a screen is a little wider than its design, and bold more so. */
const ALLOWANCE = { regular: 1.025, bold: 1.06 };
/** Points. */
const PADDING = 4;
const PIXEL = 0.75;
const LINE_IN_EMS = 1.25;

function emsOf(word: string): number {
  let ems = 0;
  for (const character of word) ems += WIDTHS.get(character) ?? (character < FIRST_IDEOGRAPH ? 0.66 : 1);
  return ems;
}

function lineCount(paragraph: string, room: number): number {
  let [lines, used] = [1, 0];
  for (const word of paragraph.split(" ")) {
    const [gap, ems] = [used > 0 ? emsOf(" ") : 0, emsOf(word)];
    if (used > 0 && used + gap + ems > room) [lines, used] = [lines + 1, ems];
    else used += gap + ems;
    for (; used > room; used -= room) lines++;
  }
  return lines;
}

/** Points, in whole pixels, for `text` on one line. */
export function widthOf(text: string, { size, bold, indent }: Style): number {
  const width = emsOf(text) * size * ALLOWANCE[bold ? "bold" : "regular"] + PADDING + indent * INDENT;
  return Math.ceil(width / PIXEL) * PIXEL;
}

/** Points, in whole pixels, for `text` in a cell of that `width`. */
export function heightOf(text: string, { size, bold, indent }: Style, width: number): number {
  const room = Math.max((width - PADDING - indent * INDENT) / size / ALLOWANCE[bold ? "bold" : "regular"], 1);
  const lines = text.split("\n").reduce((count, paragraph) => count + lineCount(paragraph, room), 0);
  return Math.ceil((lines * size * LINE_IN_EMS) / PIXEL) * PIXEL;
}

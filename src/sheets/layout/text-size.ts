/** How much room wrapped text takes in a cell. */
import { INDENT, type Style } from "../styles";

/** Arial's widths in ems, each the most of its group. */
const WIDTH_GROUPS: readonly (readonly [ems: number, characters: string])[] = [
  [0.223, "'ijl"],
  [0.278, " !,./:;I[]ft"],
  [0.334, "()-r²³·"],
  [0.4, '"*°'],
  [0.5, "Jcksvxyzγ"],
  [0.557, "0123456789#$?L_abdeghnopqu≥≤≠§†¶δθ÷"],
  [0.584, "+<=>×−α"],
  [0.611, "FTZ"],
  [0.667, "&ABEKPSVXYφ"],
  [0.723, "CDHNRUwπ"],
  [0.834, "GOQMm"],
  [1.016, "%W@◄…—"],
];
/** From here on, characters are a full em wide. */
const FIRST_IDEOGRAPH = 0x2e80;
/** By character code. */
const WIDTHS = new Float32Array(FIRST_IDEOGRAPH).fill(0.72);
for (const [ems, characters] of WIDTH_GROUPS) for (const one of characters) WIDTHS[one.charCodeAt(0)] = ems;

/** Text on a screen is a little wider than its design, and bold more so. */
const ALLOWANCE = { regular: 1.025, bold: 1.11 };
/** Points. */
const PADDING = 4;
export const PIXEL = 0.75;
const LINE_IN_EMS = 1.25;

function emsOf(word: string): number {
  let ems = 0;
  for (let at = 0; at < word.length; at++) ems += WIDTHS[word.charCodeAt(at)] ?? 1;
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
  const isOneLine = !text.includes("\n") && emsOf(text) <= room;
  const lines = isOneLine ? 1 : text.split("\n").reduce((count, paragraph) => count + lineCount(paragraph, room), 0);
  return Math.ceil((lines * size * LINE_IN_EMS) / PIXEL) * PIXEL;
}

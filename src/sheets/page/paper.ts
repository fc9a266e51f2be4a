/** How a page falls on sheets of paper. */
import { MARGINS } from "../model";

const LETTER_HEIGHT = 792;
/** Points that go on one sheet of Letter, the shorter paper, with a few to spare for a printer's rounding. */
export const ONE_SHEET = LETTER_HEIGHT - MARGINS.top - MARGINS.bottom - 3;

export interface Pagination {
  readonly sheets: number;
  /** The blocks that start a new sheet, by their index. */
  readonly breaks: readonly number[];
  /** Points left on the first sheet. */
  readonly spare: number;
}

function packed(used: number, blocks: readonly number[], heading: number): Pagination {
  const breaks: number[] = [];
  let spare = ONE_SHEET - used;
  blocks.forEach((height, at) => {
    if (used + height > ONE_SHEET) {
      breaks.push(at);
      used = heading;
    }
    used += height;
    if (breaks.length === 0) spare = ONE_SHEET - used;
  });
  return { sheets: breaks.length + 1, breaks, spare };
}

/**
 * No load case's block is split, and they all start on the second sheet where that takes no more paper. In points.
 * @param front All that comes before the blocks.
 * @param heading What is repeated at the top of each later sheet.
 */
export function paginate(front: number, blocks: readonly number[], heading: number): Pagination {
  if (front > ONE_SHEET) {
    // Where the front breaks depends on the paper, so the rest is left to follow.
    const height = blocks.reduce((total, block) => total + block, front);
    return { sheets: Math.ceil(height / ONE_SHEET), breaks: [], spare: 0 };
  }
  const [tight, together] = [packed(front, blocks, heading), packed(ONE_SHEET, blocks, heading)];
  return together.sheets === tight.sheets ? { ...together, spare: ONE_SHEET - front } : tight;
}

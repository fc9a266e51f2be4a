import type { Matrix } from "./inputs";

/** BOX_FS's check with the default unit weights, validating nothing. */
export function bareLoop(columns: readonly Matrix[]): number[][] {
  const [lengths, widths, heights, tops, walls, bottoms, fills, depths] = columns as number[][][];
  const results = new Array<number[]>(lengths.length);
  for (let row = 0; row < lengths.length; row++) {
    const [length, width, height, fill] = [lengths[row][0], widths[row][0], heights[row][0], fills[row][0]];
    const area = (length + walls[row][0] / 6) * (width + walls[row][0] / 6);
    const outside = height + (tops[row][0] + bottoms[row][0]) / 12;
    const down = (area * outside - length * width * height) * 150 + area * fill * 120;
    results[row] = [down / (area * (outside + fill - depths[row][0]) * 62.4)];
  }
  return results;
}

/** Keeps labels apart. */
import { clamp } from "../../core/geometry";

interface Wish {
  /** Where its middle should be. */
  readonly at: number;
  readonly size: number;
}

const total = (wishes: readonly Wish[]): number => wishes.reduce((sum, { size }) => sum + size, 0);

/** The middles of labels in a column, in order and as near their wishes as they can be. Those that touch move as one. */
export function spread(wishes: readonly Wish[], least: number, most: number): number[] {
  const middlesFrom = (start: number, run: readonly Wish[]): number[] =>
    run.map(({ size }, index) => start + total(run.slice(0, index)) + size / 2);
  const startOf = (run: readonly Wish[]): number => {
    const shift = middlesFrom(0, run).reduce((sum, middle, index) => sum + run[index].at - middle, 0);
    return clamp(shift / run.length, least, most - total(run));
  };
  const runs: Wish[][] = [];
  for (const wish of wishes) {
    let run = [wish];
    for (let last = runs.at(-1); last && startOf(last) + total(last) > startOf(run); last = runs.at(-1)) {
      run = [...last, ...run];
      runs.pop();
    }
    runs.push(run);
  }
  return runs.flatMap((run) => middlesFrom(startOf(run), run));
}

/** Each item's place in rows of the given width, as words fill a paragraph. */
export function flow(widths: readonly number[], room: number, gap: number): { x: number; row: number }[] {
  let [x, row] = [0, 0];
  return widths.map((width) => {
    if (x > 0 && x + width > room) [x, row] = [0, row + 1];
    const place = { x, row };
    x += width + gap;
    return place;
  });
}

/** Searches for the size at which a check starts to pass. */

export type Passes = (size: number) => boolean;

/** The least passing size between one that fails and a larger one that passes. Copes with a jump. */
export function bisect(passes: Passes, failing: number, passing: number): number {
  let [low, high] = [failing, passing];
  while (high - low > 1e-13 * Math.abs(high) + 1e-14) {
    const middle = (low + high) / 2;
    if (passes(middle)) high = middle;
    else low = middle;
  }
  // A hair to spare, so that the answer still passes after a change of units or Excel's 15 digits.
  return Math.min(high + Math.abs(high) * 1e-10 + 1e-12, passing);
}

const SCAN_STEPS = 48;

/** The first size from `least` to `most` that passes. It scans before it bisects, as more is not always better. */
export function firstPassing(passes: Passes, least: number, most: number): number | undefined {
  if (passes(least)) return least;
  let failing = least;
  for (let step = 1; step <= SCAN_STEPS; step++) {
    const size = least + (most - least) * (step / SCAN_STEPS) ** 2;
    if (passes(size)) return bisect(passes, failing, size);
    failing = size;
  }
  return undefined;
}

/** Where `value` is least, given that it dips only once between `from` and `to`. */
export function lowestPoint(value: (x: number) => number, from: number, to: number): number {
  let [low, high] = [from, to];
  for (let step = 0; step < 50; step++) {
    const third = (high - low) / 3;
    if (value(low + third) < value(high - third)) high -= third;
    else low += third;
  }
  return (low + high) / 2;
}

/** Linear between the points, which rise in x. `x` must lie within them. */
export function interpolate<Row>(
  rows: readonly Row[],
  x: number,
  xOf: (row: Row) => number,
  yOf: (row: Row) => number
): number {
  let upper = 1;
  while (upper < rows.length - 1 && xOf(rows[upper]) < x) upper++;
  const [a, b] = [rows[upper - 1], rows[upper]];
  const share = (x - xOf(a)) / (xOf(b) - xOf(a));
  return yOf(a) * (1 - share) + yOf(b) * share;
}

/** Text, because Excel ranks text above every number: `>=1.1` passes and MIN skips it. */
export const NO_UPLIFT = "No uplift";

export type Factor = number | typeof NO_UPLIFT;
export type Verdict = "OK" | "NOT OK";

export function factorOfSafety(resisting: number, uplift: number): Factor {
  return uplift > 0 ? resisting / uplift : NO_UPLIFT;
}

/** As Excel compares, at 15 digits, so that a function and its sheet agree on a tie such as 3.3 ÷ 3 against 1.1. */
export function isAtLeast(value: number, least: number): boolean {
  if (value >= least) return true;
  const isClose = least - value < 1e-13 * Math.abs(least);
  return isClose && value.toPrecision(15) === least.toPrecision(15);
}

export function reaches(factor: Factor, required: number): boolean {
  return factor === NO_UPLIFT || isAtLeast(factor, required);
}

export function verdict(passes: boolean): Verdict {
  return passes ? "OK" : "NOT OK";
}

/** Text, because Excel ranks text above every number: `>=1.1` passes and MIN skips it. */
export const NO_UPLIFT = "No uplift";

export type Factor = number | typeof NO_UPLIFT;
export type Verdict = "OK" | "NOT OK";

export function factorOfSafety(resisting: number, uplift: number): Factor {
  return uplift > 0 ? resisting / uplift : NO_UPLIFT;
}

export function reaches(factor: Factor, required: number): boolean {
  return factor === NO_UPLIFT || factor >= required;
}

export function verdict(passes: boolean): Verdict {
  return passes ? "OK" : "NOT OK";
}

/** What "Test this Excel" finds. */

export type Outcome = "Passed" | "Caution" | "Failed" | "Not tested";

export interface Finding {
  readonly outcome: Outcome;
  /** What Excel did, and what that means for the user. */
  readonly text: string;
}

export interface SelfTest {
  /** Platform, build and requirement sets, as label and value. Nothing of the workbook. */
  readonly environment: readonly (readonly [string, string])[];
  readonly findings: readonly (Finding & { readonly title: string })[];
}

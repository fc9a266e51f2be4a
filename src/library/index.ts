/** The package's entry for scripts. Bad input throws a Refusal; no answer throws a NoAnswer. */
export * from "../core";
export { checkFS, checkSize, checkSteps, checkValue, type CaseInputs, type CaseType, type CaseValue } from "./cases";
export type { WorkingRow } from "../core/working";

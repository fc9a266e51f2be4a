/** The package's entry for scripts. Bad input throws a Refusal; no answer throws a NoAnswer. */
export * from "../core";
export type { LoadCaseResult } from "../functions/catalog/cases";
export {
  checkCases,
  checkFS,
  checkSize,
  checkSteps,
  checkValue,
  type CaseInputs,
  type CaseType,
  type CaseValue,
  type LoadCaseInputs,
} from "./cases";
export { checkList, type ListInputs, type ListResult, type ListRows } from "./lists";
export type { WorkingRow } from "../core/working";

/** Tables to verdicts: detect, plan, read each row, judge. It knows nothing of worksheet functions. */
export { isByNumber, numberedKey } from "./column-option";
export {
  columnReadings,
  depthOf,
  headerNote,
  lookupReadings,
  proposedColumns,
  takenToBe,
  type ColumnReading,
} from "./describe";
export { NoHeader } from "./detect";
export { isLookupFor } from "./detect/lookups";
export type { Proposal } from "./detect/proposals";
export { spend, startCounting } from "./effort";
export { Findings, findingsOf, type Lack, type OpenQuestion, type UnknownMaterial } from "./findings";
export { cellsOfTable, List, openList, optionAt, type Option } from "./list";
export { ANY_NAME, CASE_INPUTS, COLUMN_MEANINGS } from "./names";
export { OPTIONS, readOption, readOptions } from "./options";
export { isUnlikeAList } from "./plan";
export type { Column, LookupPlan, Plan, TablePlan } from "./plan";
export type { Answer } from "./read/question";
export { CheckedRow, noteOf, resultRow, type Id, type ListRow, type RefusedRow, type ResultRow } from "./row";

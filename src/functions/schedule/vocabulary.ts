/** The names that a schedule knows, and the cells that it takes as empty. */
import { keywords, type Input } from "../../core/input";
import { isBlank } from "../reading/cell";
import { inputNames } from "../reading/names";
import { UNITS } from "../reading/options";
import { Reader } from "../reading/reader";
import { ROW_TYPES, type TypeName } from "./row-types";

export const ID: Input = {
  key: "id",
  name: "id",
  label: "ID",
  symbol: "",
  kind: "keyword",
  description: "The row's own name",
};

export const TYPE: Input = {
  key: "type",
  name: "type",
  label: "Type",
  symbol: "",
  kind: "keyword",
  keywords: { ...keywords(...Object.keys(ROW_TYPES)), boxes: "box", rectangular: "box", circular: "round" },
  description: "What the row is; without it, a row with a length is a box and any other is round",
};

export function typeReader(): (cell: unknown) => TypeName {
  const reader = new Reader(TYPE, false, { system: "US" });
  return (cell) => reader.read(cell) as TypeName;
}

export const ANY_INPUT = [ID, TYPE, ...Object.values(ROW_TYPES).flatMap(({ inputs }) => inputs)];
export const ANY_NAME = inputNames([...ANY_INPUT, UNITS]);

const PLACEHOLDER = /^\s*(?:[-–—]{1,3}|n\/?a)\s*$/i;

/** The dash that stands for "does not apply". */
export function isDash(cell: unknown): boolean {
  return typeof cell === "string" && cell.length < 12 && PLACEHOLDER.test(cell);
}

/** Blank, a dash, or the 0 that older desktop builds pass for a blank. */
export function isNothing(cell: unknown): boolean {
  return cell === 0 || isBlank(cell) || isDash(cell);
}

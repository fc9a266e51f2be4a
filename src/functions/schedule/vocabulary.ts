/** The names that a schedule knows. */
import type { Input } from "../../core/input";
import { FAMILIES } from "../../core/registry";
import { inputsOf, TYPE } from "../../input/case/vocabulary";
import { inputNames } from "../../input/names";
import { UNITS } from "../../input/options";

function wordInput(key: string, label: string, description: string): Input {
  return { key, name: label.toLowerCase(), label, symbol: "", kind: "keyword", description };
}

export const ID = wordInput("id", "ID", "The row's own name");

export const NOT_CHECKED: Input = {
  ...wordInput("notChecked", "Not checked", "Why the row is to be left unchecked"),
  isAdded: true,
};
export const IMPORT_NOTE: Input = {
  ...wordInput("importNote", "Import note", "A remark for the row's Note"),
  isAdded: true,
};

export const COLUMN: Input = {
  ...wordInput("column", "Column", "What a heading means: Heading=name, Heading=name (unit) or Heading=ignore"),
  kind: "text",
  isAdded: true,
};

const OF_ANY_FAMILY = FAMILIES.flatMap(inputsOf);
const RELEASED = OF_ANY_FAMILY.filter(({ isAdded }) => !isAdded);

export const RELEASED_NAME = inputNames([ID, TYPE, ...RELEASED, UNITS]);
export const ANY_NAME = inputNames([ID, TYPE, ...OF_ANY_FAMILY, UNITS, NOT_CHECKED, IMPORT_NOTE]);

const RELEASED_OPTIONS = FAMILIES.filter(({ fixed }) => !fixed[0].isAdded).flatMap(({ options }) => options);

/** One input for each name. Where families share a name, a released option stands for them all. */
export const CASE_INPUTS: readonly Input[] = [
  ...new Map([...OF_ANY_FAMILY, ...RELEASED, ...RELEASED_OPTIONS].map((input) => [input.name, input])).values(),
];

/** All that a column can mean. */
export const COLUMN_MEANINGS: readonly Input[] = [
  ID,
  TYPE,
  ...CASE_INPUTS.map(({ name }) => OF_ANY_FAMILY.find((input) => input.name === name) as Input),
  UNITS,
  NOT_CHECKED,
  IMPORT_NOTE,
];

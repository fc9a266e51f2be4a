/** The names that a list knows. */
import type { Input } from "../core/input";
import { FAMILIES } from "../core/registry";
import { inputsOf, TYPE } from "../input/case/vocabulary";
import { inputNames } from "../input/names";
import { UNITS } from "../input/options";

function listInput(name: string, kind: Input["kind"], description: string): Input {
  const label = name === "id" ? "ID" : `${name[0].toUpperCase()}${name.slice(1)}`;
  return { key: name, name, label, symbol: "", kind, description, isAdded: name === "id" ? undefined : true };
}

export const ID = listInput("id", "keyword", "The row's own name");
export const BORING_LEVEL = listInput(
  "boring level",
  "length",
  "Level of the ground from which the water depth was measured"
);
export const PLAN_AREA = listInput("plan area", "area", "Inside area of a round structure that has no other size");

export const RADIUS = listInput("inside radius", "size", "Inside radius of a round structure that has no other size");

/** These give no input themselves, but a column that is derived from them does. */
export const DERIVED_FROM: readonly Input[] = [BORING_LEVEL, PLAN_AREA, RADIUS];

/** What a column can be besides an input of a case. */
const OF_THE_LIST = [
  listInput("description", "text", "Free text, which may name the row's size or material"),
  ...DERIVED_FROM,
  UNITS,
  listInput("not checked", "keyword", "Why the row is to be left unchecked"),
  listInput("import note", "keyword", "A remark for the row's Note"),
];

export const COLUMN = listInput(
  "column",
  "text",
  "What a heading means: Heading=name, Heading=name (unit) or Heading=ignore"
);
export const LOOKUP = listInput(
  "lookup",
  "text",
  "A table of details by size or code, or of borings, that fills in the rows that match"
);

const OF_ANY_FAMILY = FAMILIES.flatMap(inputsOf);
const BASIC = OF_ANY_FAMILY.filter(({ isAdded }) => !isAdded);

/** The names that BOX_FS and its kin take. */
export const BASIC_NAME = inputNames([ID, TYPE, ...BASIC, UNITS]);
export const ANY_NAME = inputNames([ID, TYPE, ...OF_ANY_FAMILY, ...OF_THE_LIST]);

const BASIC_OPTIONS = FAMILIES.filter(({ fixed }) => !fixed[0].isAdded).flatMap(({ options }) => options);

/** One input for each name. Where families share a name, a basic option stands for them all. */
export const CASE_INPUTS: readonly Input[] = [
  ...new Map([...OF_ANY_FAMILY, ...BASIC, ...BASIC_OPTIONS].map((input) => [input.name, input])).values(),
];

/** All that a column can mean. */
export const COLUMN_MEANINGS: readonly Input[] = [
  ID,
  TYPE,
  ...CASE_INPUTS.map(({ name }) => OF_ANY_FAMILY.find((input) => input.name === name) as Input),
  ...OF_THE_LIST,
];

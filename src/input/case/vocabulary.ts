/** The names that each family answers to, in a call, a list's header, a form or a script. */
import type { Family, ListedFamily } from "../../core/family";
import { keywords, type Input } from "../../core/input";
import { FAMILIES, familyNamed } from "../../core/registry";
import { meaningOf } from "../headings/meanings";
import { wordsOf } from "../headings/words";
import { inputNames, withoutUnit, type Named, type Names } from "../names";
import { Reader } from "../reader";
import { PLAN_KEYS, SIZE } from "./size";

export const TYPE: Input = {
  key: "type",
  name: "type",
  label: "Type",
  symbol: "",
  kind: "keyword",
  keywords: {
    ...keywords(...FAMILIES.map(({ name }) => name)),
    ...Object.fromEntries(FAMILIES.flatMap(({ name, aliases = [] }) => aliases.map((alias) => [alias, name]))),
  },
  description: "What is checked",
};

export function typeReader(): (cell: unknown) => ListedFamily {
  const reader = new Reader(TYPE, false, { system: "US" });
  return (cell) => familyNamed(String(reader.read(cell))) as ListedFamily;
}

export interface Vocabulary {
  readonly inputs: readonly Input[];
  readonly names: Names<Input>;
}

const VOCABULARIES = new WeakMap<object, Vocabulary>();

export function inputKeyed({ inputs }: Pick<Family, "inputs">, key: string): Input | undefined {
  return inputs.find((input) => input.key === key);
}

export function vocabularyOf(family: Pick<Family, "inputs">): Vocabulary {
  let vocabulary = VOCABULARIES.get(family);
  if (!vocabulary) {
    const takesSize = PLAN_KEYS.some((plan) => Object.keys(plan).every((key) => inputKeyed(family, key)));
    const inputs = takesSize ? [...family.inputs, SIZE] : family.inputs;
    VOCABULARIES.set(family, (vocabulary = { inputs, names: inputNames(inputs) }));
  }
  return vocabulary;
}

export function inputsOf(family: Pick<Family, "inputs">): readonly Input[] {
  return vocabularyOf(family).inputs;
}

/** The input that a name of meanings.ts stands for. A pipe's size is its bore. */
export function inputMeant(family: Pick<Family, "inputs">, name: string): Input | undefined {
  const { names } = vocabularyOf(family);
  return names.find(name) ?? (name === SIZE.name ? names.find("inside diameter") : undefined);
}

/** What a plain name may stand for, in a family that has no input of that name. */
const FULLER_NAMES: Readonly<Record<string, readonly string[]>> = {
  diameter: ["outside diameter"],
  length: ["outside length"],
  wall: ["pipe wall"],
};
const OWN_WEIGHT = /^(?:(?:empty|tank|shell|dry|shipping) ?)*(?:weight|wt\.?)$/;

/** The one input that a plain name can mean for a family, such as a tank's `diameter` or a pipe's `wall`. */
export function plainInput(family: Pick<Family, "inputs">, text: string): Named<Input> | undefined {
  const { names } = vocabularyOf(family);
  const words = wordsOf(text);
  // A structure that is weighed from its walls has other weights too.
  const isOwnWeight = OWN_WEIGHT.test(withoutUnit(text)) && !inputKeyed(family, "wall");
  const name = meaningOf(words).name ?? "";
  const fuller = isOwnWeight
    ? ["structure weight", "weight"]
    : Object.hasOwn(FULLER_NAMES, name)
      ? FULLER_NAMES[name]
      : [];
  const entry = fuller.map((one) => names.find(one)).find(Boolean);
  return entry && { entry, unit: words.unit };
}

/** By its own name, or by any heading that a list might give it. */
export function inputCalled(family: Pick<Family, "inputs">, text: string): Named<Input> | undefined {
  const exact = vocabularyOf(family).names.findWithUnit(text);
  if (exact) return exact;
  const words = wordsOf(text);
  const { name, isOfPipe } = meaningOf(words);
  const entry = name && (!isOfPipe || inputKeyed(family, "od")) ? inputMeant(family, name) : undefined;
  return entry && { entry, unit: words.unit };
}

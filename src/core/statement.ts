/** What a case must state, and what it must not state twice. */
import type { Family, Quantity, Statement, Way } from "./family";
import { isGiven, type Input } from "./input";
import { anyOf, Refusal } from "./refusal";

type Vocabulary = Pick<Family, "inputs" | "quantities" | "missing">;

export function inputOf({ inputs }: Pick<Family, "inputs">, key: string): Input {
  const input = inputs.find((candidate) => candidate.key === key);
  if (!input) throw new Error(`There is no input "${key}".`);
  return input;
}

function givesAny(stated: Statement, keys: readonly string[]): boolean {
  for (const key of keys) if (isGiven(stated[key])) return true;
  return false;
}

function states({ keys, counts }: Way, stated: Statement): boolean {
  return givesAny(stated, keys) && (counts?.(stated) ?? true);
}

/** A row's own value beats a default for the same quantity, however each is named. */
export function withDefaults(
  { quantities }: Pick<Family, "quantities">,
  own: Statement,
  defaults: Statement
): Record<string, Statement[string]> {
  const merged: Record<string, Statement[string]> = Object.assign({}, defaults, own);
  for (const key in own) if (!isGiven(own[key])) merged[key] = defaults[key];
  for (const { ways, mayAgree } of quantities) {
    const stating = ways.filter((way) => states(way, merged));
    if (stating.length < 2) continue;
    const others = stating.filter(({ keys }) => !givesAny(own, keys));
    // A default that has to agree with the levels gives way to them, even where one of those is a default too.
    const beaten = others.length < stating.length ? others : mayAgree ? [ways[0]] : [];
    for (const { keys } of beaten) for (const key of keys) if (key in merged) Reflect.deleteProperty(merged, key);
  }
  return merged;
}

const QUANTITIES_BY_KEY = new WeakMap<object, Map<string, Quantity[]>>();

/** Those that the input is a way to state. */
export function quantitiesOf({ quantities }: Pick<Family, "quantities">, key: string): readonly Quantity[] {
  let byKey = QUANTITIES_BY_KEY.get(quantities);
  if (!byKey) QUANTITIES_BY_KEY.set(quantities, (byKey = new Map()));
  let found = byKey.get(key);
  if (!found) byKey.set(key, (found = quantities.filter(({ ways }) => ways.some(({ keys }) => keys.includes(key)))));
  return found;
}

/** A change beats the statement for the same quantity, however each is named. Undefined takes an input away. */
export function withChanges(family: Vocabulary, stated: Statement, changes: Statement): Statement {
  // Any other quantity stays as stated, so that a contradiction in it is still refused.
  const keys = Object.keys(changes);
  const quantities =
    keys.length === 1
      ? quantitiesOf(family, keys[0])
      : family.quantities.filter((one) => keys.some((key) => quantitiesOf(family, key).includes(one)));
  const changed = withDefaults({ quantities }, changes, stated);
  for (const key of keys) if (changes[key] === undefined) changed[key] = undefined;
  return changed;
}

export function statedTwice(family: Vocabulary, stated: Statement): { quantity: Quantity; ways: Way[] }[] {
  // An extension of 0 beside a base's length says nothing against it.
  const saysNone = ({ keys }: Way): boolean =>
    keys.every((key) => !isGiven(stated[key]) || stated[key] === inputOf(family, key).default);
  return family.quantities.flatMap((quantity) => {
    const ways = quantity.mayAgree ? [] : quantity.ways.filter((way) => states(way, stated) && !saysNone(way));
    return ways.length > 1 ? [{ quantity, ways }] : [];
  });
}

export function missingRefusal(family: Vocabulary, key: string): Refusal {
  const nameOf = (one: string): string => inputOf(family, one).name;
  const ways = family.quantities.find(({ ways: [first], mayAgree }) => first.keys[0] === key && !mayAgree)?.ways ?? [];
  const others = ways.slice(1).map(({ keys }) => nameOf(keys[0]));
  const { description } = inputOf(family, key);
  const wanted = `the ${description[0].toLowerCase()}${description.slice(1).replace(/[,;:].*/, "")}`.replace(
    /^the the /,
    "the "
  );
  return new Refusal(key, `${nameOf(key)} is missing; give ${anyOf([wanted, ...others])}.`);
}

export function requireComplete(family: Vocabulary, stated: Statement): void {
  const [twice] = statedTwice(family, stated);
  if (twice) {
    const [first, second] = twice.ways.map(({ keys }) =>
      inputOf(family, keys.find((key) => isGiven(stated[key])) ?? "")
    );
    throw new Refusal(second.key, `${first.name} and ${second.name} both give ${twice.quantity.name}; give it once.`);
  }
  const [key] = family.missing(stated);
  if (key) throw missingRefusal(family, key);
}

/** Those that are given, but have no use without another that is not. A stage is the user's own choice, and needs no word. */
export function unusedInputs(family: Pick<Family, "inputs">, stated: Statement): { input: Input; text: string }[] {
  return family.inputs.flatMap((input) => {
    const keys = input.usedWith ?? (input.needs ? [input.needs] : []);
    if (keys.length === 0 || !stated[input.key] || keys.some((key) => stated[key])) return [];
    const { kind, name } = inputOf(family, keys[0]);
    return kind === "flag" ? [] : { input, text: `${input.label} is not used, as there is no ${name}.` };
  });
}

/** The first key of each list of which none is given. */
export function lacking(stated: Statement, ...needs: readonly (readonly string[] | false)[]): string[] {
  const missing: string[] = [];
  for (const keys of needs) if (keys && !givesAny(stated, keys)) missing.push(keys[0]);
  return missing;
}

/** For a family whose inputs can be stated in one way only. */
export function statedPlainly<One extends Input>(
  fixed: readonly One[],
  options: readonly One[]
): Vocabulary & { fixed: readonly One[]; options: readonly One[] } {
  const needs = fixed.map(({ key }) => [key]);
  return {
    fixed,
    options,
    inputs: [...fixed, ...options],
    quantities: [],
    missing: (stated) => lacking(stated, ...needs),
  };
}

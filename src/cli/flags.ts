/** The flags of `float-excel check`, as a project's settings. */
import type { FixRule } from "../core/fixes";
import type { System } from "../core/quantities";
import { orRefusal, Refusal } from "../core/refusal";
import { withDefaults } from "../core/statement";
import { FAMILIES } from "../core/registry";
import { decimal, type Rows, type Value } from "../files/table";
import { nameKey } from "../input/names";
import { fixRuleOf } from "../project/fix-rule";
import { headingOf, inputNamed } from "../project/options";
import { isUnits, systemOf, type Assumption, type Lookup, type Settings, type TitleBlock } from "../project/settings";
import { TITLE_FIELDS } from "../sheets/package/title-block";

export interface CheckFlags extends TitleBlock {
  readonly set?: readonly string[];
  readonly column?: readonly string[];
  readonly sheet?: readonly string[];
  readonly lookup?: readonly string[];
  readonly case?: readonly string[];
  readonly fix?: readonly string[];
  readonly basis?: string;
  readonly out?: string;
  readonly force?: boolean;
}

const NO_FIX = "none";

function pairIn(text: string): Assumption | undefined {
  const [, name, value] = /^([^=]*)=(.*)$/s.exec(text)?.map((part) => part.trim()) ?? [];
  return name && value ? [name, decimal(value) ?? value] : undefined;
}

function assumptionOf(text: string): Assumption {
  const pair = pairIn(text);
  if (!pair) throw new Error(`--set is "${text}", but must be NAME=VALUE, such as --set "water depth=0".`);
  return pair;
}

function columnOf(text: string): string {
  if (/\S\s*=\s*[^=\s][^=]*$/.test(text)) return text;
  throw new Error(`--column is "${text}", but must be HEADING=NAME, such as --column "Top=rim (m)".`);
}

type LoadCase = readonly [name: string, changes: readonly Assumption[]];

function loadCaseOf(text: string): LoadCase {
  const [, name = "", rest = ""] = /^([^:=]*)(?::(.*))?$/s.exec(text) ?? [];
  // A list of openings has semicolons of its own.
  const changes = rest.split(/;(?=[^;]*=)/).flatMap((part) => (part.trim() ? [pairIn(part.replace(/;\s*$/, ""))] : []));
  if (!name.trim() || changes.includes(undefined))
    throw new Error(
      `--case is "${text}", but must be NAME: INPUT=VALUE; INPUT=VALUE, such as --case "Flood: water depth=0; required FS=1.1".`
    );
  return [name.trim(), changes as Assumption[]];
}

/** A case that has an earlier one's name takes its place. */
function loadCaseTable([header = [], ...rows]: Rows, texts: readonly string[]): Rows {
  const earlier = rows.map(([name, ...cells]): readonly [string, (readonly [string, Value])[]] => [
    String(name),
    cells.flatMap((cell, at) => (cell === null ? [] : [[String(header[at + 1]), cell] as const])),
  ]);
  const given = texts.map(loadCaseOf);
  const isNamed = (name: string, [other]: readonly [string, unknown]): boolean =>
    name.toLowerCase() === other.toLowerCase();
  const cases = [
    ...earlier.map((one) => given.find((other) => isNamed(one[0], other)) ?? one),
    ...given.filter(([name]) => !earlier.some((one) => isNamed(name, one))),
  ];
  const headings = new Map(cases.flatMap(([, changes]) => changes.map(([name]) => [nameKey(name), name] as const)));
  const rowOf = ([name, changes]: (typeof cases)[number]): Value[] => {
    const values = new Map<string, Value>(changes.map(([input, value]) => [nameKey(input), value]));
    if (values.size < changes.length) throw new Error(`--case "${name}" gives one input twice; give it once.`);
    return [name, ...[...headings.keys()].map((key) => values.get(key) ?? null)];
  };
  return cases.length > 0 ? [["Load case", ...headings.values()], ...cases.map(rowOf)] : [];
}

function rulesOf(texts: readonly string[], system: System): FixRule[] {
  return texts.flatMap((text) => {
    const [measure, ...sizes] = text.split("=");
    const rule = text === NO_FIX ? [] : orRefusal(() => fixRuleOf(measure, sizes.join("="), system));
    if (rule instanceof Refusal) throw new Error(`--fix is "${text}". ${rule.message}`);
    return rule;
  });
}

/** Whether two options give one quantity, as a water depth and a groundwater level do. */
function isSameQuantity([name]: Assumption, [other]: Assumption): boolean {
  const [mine, theirs] = [name, other].map((one) => inputNamed(one)?.name ?? nameKey(one));
  return (
    mine === theirs ||
    FAMILIES.some((family) => {
      const [key, otherKey] = [mine, theirs].map((one) => family.inputs.find((input) => input.name === one)?.key);
      return key && otherKey && withDefaults(family, { [key]: 1 }, { [otherKey]: 1 })[otherKey] === undefined;
    })
  );
}

/**
 * @param under Those of an earlier package, or none. The flags beat them.
 * @param lookups Those that the flags name.
 */
export function settingsOf(flags: CheckFlags, under: Settings, lookups: readonly Lookup[]): Settings {
  const given = (flags.set ?? []).map(assumptionOf);
  const assumptions = [...under.assumptions.filter((old) => !given.some((one) => isSameQuantity(one, old))), ...given];
  const system = systemOf({ assumptions });
  if (under.assumptions.some(isUnits) && system !== systemOf(under))
    throw new Error(`The numbers of --basis are in ${systemOf(under)} units, so --set cannot change the units.`);
  const columns = (flags.column ?? []).map(columnOf);
  const isSaidAgain = (old: string): boolean =>
    columns.some((one) => headingOf(one).toLowerCase() === headingOf(old).toLowerCase());
  const keyOf = ({ rows }: Lookup): string => String(rows[0]?.map((heading) => nameKey(String(heading))));
  const isReplaced = (old: Lookup): boolean =>
    lookups.some((one) => one.name === old.name || keyOf(one) === keyOf(old));
  const title = Object.fromEntries(
    TITLE_FIELDS.flatMap((field) => (flags[field] === undefined ? [] : [[field, flags[field]]]))
  );
  return {
    sheets: flags.sheet ?? under.sheets,
    columns: [...under.columns.filter((old) => !isSaidAgain(old)), ...columns],
    assumptions,
    lookups: [...lookups, ...under.lookups.filter((old) => !isReplaced(old))],
    loadCases: loadCaseTable(under.loadCases, flags.case ?? []),
    fixes: flags.fix ? rulesOf(flags.fix, system) : under.fixes,
    itemFixes: flags.fix?.includes(NO_FIX) ? [] : under.itemFixes,
    title: { ...under.title, ...title },
  };
}

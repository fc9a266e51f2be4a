/** A project's settings as they stand in the pane's fields, where a text may be blank or half typed. */
import type { FixRule } from "../../core/fixes";
import type { System } from "../../core/quantities";
import { decimal, type Rows, type Value } from "../../files/table";
import { ANY_NAME } from "../../lists";
import { fixRuleOf, unitOfSizes } from "../../project/fix-rule";
import { headingOf, inputNamed, unitFor } from "../../project/options";
import { isUnits, NO_SETTINGS, systemOf, type Lookup, type Settings, type TitleBlock } from "../../project/settings";

/** By a name or a heading. */
export type Texts = Readonly<Record<string, string>>;

export interface LoadDraft {
  readonly name: string;
  readonly texts: Texts;
}

export interface RuleDraft {
  /** "" for no fix. */
  readonly measure: string;
  /** Such as "6, 12, 18". */
  readonly sizes: string;
}

export interface Draft {
  readonly system: System;
  readonly sheets: readonly string[];
  /** Such as "rim (m)", by heading. */
  readonly meanings: Texts;
  readonly answers: Texts;
  readonly lookups: readonly Lookup[];
  readonly loads: readonly LoadDraft[];
  readonly fixes: readonly RuleDraft[];
  readonly itemFixes: readonly (RuleDraft & { readonly id: string })[];
  readonly title: TitleBlock;
}

/** The name of the look-up table of details, and the start of the name of each that translates materials. */
export const [DETAILS, MATERIALS] = ["Details", "Materials in "];

/** In place of any of that name. Without rows, it is removed. */
export function withLookup(lookups: readonly Lookup[], name: string, rows?: Rows): Lookup[] {
  const others = lookups.some((one) => one.name === name) ? lookups : [...lookups, { name, rows: [] }];
  return others.flatMap((one) => (one.name !== name ? one : rows ? { name, rows } : []));
}

export function withLookups(lookups: readonly Lookup[], added: readonly Lookup[]): readonly Lookup[] {
  return added.reduce((all, { name, rows }) => withLookup(all, name, rows), lookups);
}

/** Null for a blank. */
export const valueOf = (text: string): string | number | null => decimal(text) ?? (text.trim() || null);

export function textOf(value: Value | undefined): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "object" ? (value?.basicValue ?? "") : String(value ?? "");
}

/** Throws a Refusal. */
export const ruleOf = ({ measure, sizes }: RuleDraft, system: System): FixRule => fixRuleOf(measure, sizes, system);

function loadCaseRows(loads: readonly LoadDraft[]): Rows {
  if (loads.length === 0) return [];
  const filled = loads.flatMap(({ texts }) => Object.keys(texts).filter((name) => texts[name].trim()));
  // A table needs a column of inputs, even where no case changes one.
  const names = filled.length > 0 ? [...new Set(filled)] : ["required FS"];
  return [
    ["Load case", ...names],
    ...loads.map(({ name, texts }) => [name.trim(), ...names.map((one) => valueOf(texts[one] ?? ""))]),
  ];
}

/** With the texts of its fields as numbers. */
function withFigures({ name, rows }: Lookup): Lookup {
  const isField = (cell: Value, row: number, column: number): cell is string =>
    row > 0 && column > 0 && typeof cell === "string";
  return {
    name,
    rows: rows.map((cells, row) => cells.map((cell, column) => (isField(cell, row, column) ? valueOf(cell) : cell))),
  };
}

/** What the verdicts before any fix rest on. */
export type Checking = Pick<Draft, "system" | "sheets" | "meanings" | "answers" | "lookups" | "loads">;

export function checkingSettings({ system, sheets, meanings, answers, lookups, loads }: Checking): Settings {
  const given = Object.entries(answers).flatMap(([name, text]) => {
    const value = valueOf(text);
    return value === null ? [] : [[name, value] as const];
  });
  return {
    ...NO_SETTINGS,
    sheets,
    columns: Object.entries(meanings).map((entry) => entry.join("=")),
    assumptions: [...given, ["units", system]],
    lookups: lookups.map((one) => (one.name === DETAILS ? withFigures(one) : one)),
    loadCases: loadCaseRows(loads),
  };
}

/** Throws a Refusal. */
export function fixSettings(
  draft: Pick<Draft, "system" | "fixes" | "itemFixes">
): Pick<Settings, "fixes" | "itemFixes"> {
  const { system, fixes, itemFixes } = draft;
  return {
    fixes: fixes.map((rule) => ruleOf(rule, system)),
    itemFixes: itemFixes.map(({ id, ...rule }) => (rule.measure ? { id, rule: ruleOf(rule, system) } : { id })),
  };
}

export function meaningsOf(columns: readonly string[]): Texts {
  return Object.fromEntries(columns.map((text) => [headingOf(text), text.slice(text.lastIndexOf("=") + 1)]));
}

/** An input's own name, where a heading says no more than that. */
function plainName(heading: string): string {
  const found = ANY_NAME.findWithUnit(heading);
  return found && !found.unit ? found.entry.name : heading;
}

const ruleDraftOf = (rule?: FixRule): RuleDraft => ({
  measure: rule?.measure ?? "",
  sizes: rule?.sizes?.join(", ") ?? "",
});

export function draftOf(settings: Settings): Draft {
  const { sheets, columns, assumptions, lookups, loadCases, fixes, itemFixes, title } = settings;
  const [header = [], ...cases] = loadCases;
  const textsOf = (pairs: readonly (readonly Value[])[]): Texts =>
    Object.fromEntries(
      pairs.flatMap(([name, value]) => (textOf(value) ? [[plainName(textOf(name)), textOf(value)]] : []))
    );
  return {
    system: systemOf(settings),
    sheets,
    meanings: meaningsOf(columns),
    answers: textsOf(assumptions.filter((assumption) => !isUnits(assumption))),
    lookups,
    loads: cases.map(([name, ...cells]) => ({
      name: textOf(name),
      texts: textsOf(cells.map((cell, at) => [header[at + 1], cell])),
    })),
    fixes: fixes.map(ruleDraftOf),
    itemFixes: itemFixes.map(({ id, rule }) => ({ id, ...ruleDraftOf(rule) })),
    title,
  };
}

const BARE = /^[\d\s.,@x;+-]*\d[\d\s.,@x;+-]*$/;

/** Each bare figure gains the unit that it had, so that a change of system does not change what was typed. */
export function inSystem(draft: Draft, next: System): Draft {
  const { system } = draft;
  if (next === system) return draft;
  const withUnit = (name: string, text: string): string => {
    const input = plainName(name) === inputNamed(name)?.name ? inputNamed(name) : undefined;
    return input && BARE.test(text) ? `${text} ${unitFor(input, system)}`.trim() : text;
  };
  const withUnits = (texts: Texts): Texts =>
    Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, withUnit(name, text)]));
  const withSizeUnits = <Rule extends RuleDraft>(rule: Rule): Rule => {
    const unit = unitOfSizes({ measure: rule.measure }, system);
    return { ...rule, sizes: rule.sizes.replace(/(^|[,;])\s*([\d.]+)\s*(?=[,;]|$)/g, `$1 $2 ${unit}`).trim() };
  };
  return {
    ...draft,
    system: next,
    answers: withUnits(draft.answers),
    loads: draft.loads.map((load) => ({ ...load, texts: withUnits(load.texts) })),
    fixes: draft.fixes.map(withSizeUnits),
    itemFixes: draft.itemFixes.map(withSizeUnits),
  };
}

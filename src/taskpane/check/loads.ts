/** A form's load cases: adding and removing them, reading them, and putting a fix into their fields. */
import type { Case } from "../../core/case";
import type { Statement } from "../../core/family";
import type { Input } from "../../core/input";
import { judgeSet, type CaseSet, type SetJudgement } from "../../core/load-cases";
import type { System } from "../../core/quantities";
import type { Reading } from "../../core/readings";
import { changesBetween } from "../../core/sizing";
import { withChanges } from "../../core/statement";
import { nameFault, SERVICE, type Preset } from "../load-cases/presets";
import { fieldsWith, readForm, type Errors, type Form, type Load } from "./form";
import { isFilled, type Typed } from "./typed";

export const hasLoadCases = ({ loads }: Form): boolean =>
  loads.length > 1 || loads[0].name !== "" || Object.keys(loads[0].typed).length > 0;

export function withLoad(form: Form, at: number, change: Partial<Load>): Form {
  return { ...form, loads: form.loads.map((load, index) => (index === at ? { ...load, ...change } : load)) };
}

function typedFrom({ family }: Form, { texts }: Preset, system: System): Typed {
  const given = family.inputs.filter(({ name }) => name in texts);
  return Object.fromEntries(given.map(({ key, name }) => [key, { text: texts[name], system }]));
}

/** The item as it stood stays a case. The new one shares its open readings, but for what it gives itself. */
export function withAdded(form: Form, preset: Preset, system: System): Form {
  const [first] = form.loads;
  const typed = typedFrom(form, preset, system);
  const own = Object.fromEntries(Object.keys(typed).flatMap((key) => (isFilled(typed[key]) ? [[key, 1]] : [])));
  const stillApplies = ({ changes }: Reading): boolean => {
    const left = withChanges(form.family, changes ?? {}, own);
    return !changes || Object.keys(changes).some((key) => key in left && !(key in own));
  };
  const added = { name: preset.name, typed, readings: first.readings.filter(stillApplies) };
  const service = { ...first, name: SERVICE.name, typed: typedFrom(form, SERVICE, system) };
  return { ...form, loads: [...(hasLoadCases(form) ? form.loads : [service]), added] };
}

/** A last case that changes nothing is the item itself again. */
export function withoutLoad(form: Form, at: number): Form {
  const loads = form.loads.filter((_, index) => index !== at);
  const isPlain = loads.length === 0 || (loads.length === 1 && !Object.values(loads[0].typed).some(isFilled));
  return {
    ...form,
    loads: isPlain ? [{ name: "", typed: {}, readings: (loads[0] ?? form.loads[0]).readings }] : loads,
  };
}

/** A reading is the same in every case that has it. */
export function withConfirmed(form: Form, reading: Reading): Form {
  const [said, wordsOf] = [JSON.stringify(reading.words()), (one: Reading): string => JSON.stringify(one.words())];
  return {
    ...form,
    loads: form.loads.map((load) => ({ ...load, readings: load.readings.filter((one) => wordsOf(one) !== said) })),
  };
}

/** With the design that a fix gives. Each change goes to the field that holds that input for its case. */
export function withFix(form: Form, before: CaseSet, after: CaseSet, system: System): Form {
  let { typed } = form;
  const loads = form.loads.map((load, at) => {
    const changes = Object.entries(changesBetween([before[at]], [after[at]]));
    const part = (isOwn: boolean): Statement =>
      Object.fromEntries(changes.filter(([key]) => isFilled(load.typed[key]) === isOwn));
    typed = fieldsWith(form.family, typed, part(false), system);
    const readings = after[at].case.readings?.() ?? [];
    return { ...load, typed: fieldsWith(form.family, load.typed, part(true), system), readings };
  });
  return { ...form, typed, loads };
}

export interface LoadResult {
  readonly case?: Case;
  /** Those of its own fields. */
  readonly errors: Errors;
  /** What else is wrong with this case alone. */
  readonly fault?: string;
}

export interface Checked extends SetJudgement {
  readonly set: CaseSet;
}

export interface FormResult {
  readonly loads: readonly LoadResult[];
  /** Those of the item's own fields. */
  readonly errors: Errors;
  /** Once every case can be read. */
  readonly checked?: Checked;
}

export function checkForm(form: Form, system: System): FormResult {
  const read = form.loads.map((load) => readForm(form, system, load));
  const errors: Record<string, string | undefined> = {};
  const loads = form.loads.map(({ typed }, at): LoadResult => {
    const [own, others]: [Record<string, string | undefined>, (string | undefined)[]] = [{}, []];
    for (const [key, text] of Object.entries(read[at].errors)) {
      if (isFilled(typed[key])) own[key] = text;
      else if (read.every((one) => one.errors[key] === text)) errors[key] = text;
      else others.push(text);
    }
    return { case: read[at].design, errors: own, fault: others.join(" ") || undefined };
  });
  const names = form.loads.map(({ name }) => name);
  const isNamed = !hasLoadCases(form) || names.every((_, at) => !nameFault(names, at));
  const set = form.loads.flatMap(({ name, typed, ofItem = [] }, at) => {
    const own = Object.keys(typed).filter((key) => isFilled(typed[key]) && !ofItem.includes(key));
    return read[at].design ? [{ name: name.trim(), case: read[at].design, own }] : [];
  });
  return { loads, errors, checked: isNamed && set.length === loads.length ? { set, ...judgeSet(set) } : undefined };
}

/** Those that a load case has a field for, in the order in which it got them. */
export function inputsOfLoad({ family }: Form, { typed }: Load): Input[] {
  return Object.keys(typed).flatMap((key) => (typed[key] && family.inputs.find((input) => input.key === key)) ?? []);
}

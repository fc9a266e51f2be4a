/** An item from elsewhere in the workbook, as a form. */
import { openReadings, type Case } from "../../core/case";
import type { ListedFamily, Statement } from "../../core/family";
import { isGiven, kindOf } from "../../core/input";
import type { CaseSet, LoadCase } from "../../core/load-cases";
import { unitOf } from "../../core/quantities";
import type { Reading } from "../../core/readings";
import { familyNamed } from "../../core/registry";
import { inputOf, withChanges } from "../../core/statement";
import { fieldsWith, formOf, readForm, type Form, type Load } from "./form";
import type { FieldText, Typed } from "./typed";

export interface Opened {
  readonly set: CaseSet;
  /** The structure's ID. */
  readonly name?: string;
}

function only(stated: Statement, isKept: (key: string) => boolean): Statement {
  return Object.fromEntries(Object.entries(stated).filter(([key, value]) => isGiven(value) && isKept(key)));
}

function ownOf({ case: { stated }, own = [] }: LoadCase, item: Statement): Statement {
  return only(stated, (key) => own.includes(key) || JSON.stringify(stated[key]) !== JSON.stringify(item[key]));
}

/** What the cases have from the item. It holds nothing that a case lacks, unless that case's own inputs beat it. */
function itemOf(family: ListedFamily, set: CaseSet): Statement {
  const parts = set.map(({ case: { stated }, own = [] }) => only(stated, (key) => !own.includes(key)));
  const all: Statement = Object.assign({}, ...parts.reverse());
  const isForeign = (key: string): boolean =>
    set.some((load) => !isGiven(load.case.stated[key]) && key in withChanges(family, all, ownOf(load, all)));
  return only(all, (key) => !isForeign(key));
}

/** A criterion's name has terms that its figure lacks, so it stays a name. */
function withKeywords(typed: Typed, { written, system }: Case): Typed {
  const fieldOf = (key: string): FieldText | undefined => {
    const { keyword } = written(key);
    return keyword && key === "requiredFS" ? { text: keyword, system } : typed[key];
  };
  return Object.fromEntries(Object.keys(typed).map((key) => [key, fieldOf(key)]));
}

const isSame = (one: Reading) => (other: Reading) =>
  one.input === other.input && one.words().other === other.words().other;

/** Writes a field's unit where the bare figure would be refused, or would open a reading that the user had closed. */
function withUnits(form: Form, at: number, original: Case): Form {
  const { system } = original;
  const { design, errors } = readForm(form, system, form.loads[at]);
  const open = openReadings(original);
  const reopened = (design ? openReadings(design) : []).filter((reading) => !open.some(isSame(reading)));
  const [item, own] = [{ ...form.typed }, { ...form.loads[at].typed }];
  for (const key of new Set([...Object.keys(errors), ...reopened.map(({ input }) => input)])) {
    const typed = own[key] ? own : item;
    const field = typed[key];
    const kind = field?.isWorkedOut && kindOf(inputOf(form.family, key));
    if (kind) typed[key] = { text: `${field.text} ${unitOf(kind, system)}`, system };
  }
  return {
    ...form,
    typed: item,
    loads: form.loads.map((load, index) => (index === at ? { ...load, typed: own } : load)),
  };
}

/** Those that came of how the item was written, which the form's fields do not open again. */
function carriedReadings(form: Form, load: Load, original: Case): Reading[] {
  const { design } = readForm(form, original.system, load);
  const raised = design ? openReadings(design) : [];
  return openReadings(original)
    .filter((reading) => !raised.some(isSame(reading)))
    .map((reading) => ({ ...reading, words: () => ({ ...reading.words(), remedy: "confirm how it was taken" }) }));
}

/** Each case keeps its open readings, and gains none. */
export function openedForm({ set, name = "" }: Opened): Form {
  const { system, family: given } = set[0].case;
  const family = familyNamed(given.name);
  if (!family) throw new Error(`Check has no form for the ${given.title}. Trace it, under Review.`);
  const item = itemOf(family, set);
  const loads = set.map((load): Load => {
    const own = ownOf(load, item);
    const ofItem = Object.keys(own).filter((key) => !load.own?.includes(key));
    return {
      name: load.name,
      typed: withKeywords(fieldsWith(family, {}, own, system), load.case),
      ofItem,
      readings: [],
    };
  });
  const bare = formOf(name || family.label, family, item, system);
  const plainest = set.find(({ own = [] }) => !own.includes("requiredFS")) ?? set[0];
  const start: Form = { ...bare, id: name, typed: withKeywords(bare.typed, plainest.case), loads };
  const form = set.reduce((last, load, at) => withUnits(last, at, load.case), start);
  return {
    ...form,
    loads: form.loads.map((load, at) => ({ ...load, readings: carriedReadings(form, load, set[at].case) })),
  };
}

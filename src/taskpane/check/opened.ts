/** A case from elsewhere in the workbook, as a form. */
import { concernsOf, type Case } from "../../core/case";
import { kindOf } from "../../core/input";
import { unitOf } from "../../core/quantities";
import { familyNamed } from "../../core/registry";
import { formOf, readForm, type Form } from "./form";

export interface Opened {
  readonly case: Case;
  /** The structure's ID. */
  readonly name?: string;
  /** A list's own, which the case alone does not raise. */
  readonly doubts?: readonly string[];
}

function doubtsOf(design?: Case): { key: string; text: string }[] {
  return (design ? concernsOf(design) : []).flatMap(({ doubts: key, text }) => (key ? [{ key, text }] : []));
}

/** It is in doubt just where the case was: a unit that settled a doubt is kept, and a heading's doubt is carried. */
export function openedForm({ case: design, name = "", doubts = [] }: Opened): Form {
  const { system, stated } = design;
  const family = familyNamed(design.family.name);
  if (!family) throw new Error(`Check has no form for the ${design.family.title}. Trace it, under Review.`);
  const form = { ...formOf(name || family.label, family, stated, system), id: name };
  const before = doubtsOf(design);
  const typed = { ...form.typed };
  const bare = readForm(form, system);
  for (const key of [...Object.keys(bare.errors), ...doubtsOf(bare.design).map((doubt) => doubt.key)]) {
    const [field, input] = [typed[key], family.inputs.find((candidate) => candidate.key === key)];
    const kind = input && kindOf(input);
    if (field && kind && !before.some((doubt) => doubt.key === key))
      typed[key] = { text: `${form.typed[key]?.text} ${unitOf(kind, system)}`, system };
  }
  const raised = doubtsOf(readForm({ ...form, typed }, system).design).map(({ text }) => text);
  const carried = new Set([...doubts, ...before.map(({ text }) => text)]);
  return { ...form, typed, doubts: [...carried].filter((text) => !raised.includes(text)) };
}

/** What becomes of one row of a list. */
import type { Judgement } from "../core/case";
import type { Family, ListedFamily, Outcome } from "../core/family";
import { governingOf, type CaseSet, type SetJudgement } from "../core/load-cases";
import { scaleOf, type System } from "../core/quantities";
import type { Refusal } from "../core/refusal";
import type { Origins } from "../input/case/account";
import type { RowCase } from "./read/row-case";
import { LAYER } from "./read/slot";

export type Id = string | number;

/** So that a reply stays small, a Note gives no more. */
const MOST_DOUBTS = 2;

const METHOD_NOTES = new Map<string, string>();

function methodNote({ forceKind }: Family, { method, code }: Outcome): string {
  if (!METHOD_NOTES.has(method)) METHOD_NOTES.set(method, `${method} method.`);
  const named =
    forceKind === "lineLoad" ? `${method} method; net per unit length.` : (METHOD_NOTES.get(method) as string);
  if (!code) return named;
  const { name, utilisation } = code;
  return `${named} ${name}: utilisation ${typeof utilisation === "number" ? utilisation.toFixed(3) : utilisation}.`;
}

/** The load case's name, then any doubts, since they say why a verdict is withheld; then the method, cautions and remarks. */
export function noteOf(name: string, family: Family, judgement: Judgement, remarks: readonly string[]): string {
  let [doubts, rest, count] = ["", "", 0];
  for (const concern of judgement.concerns) {
    if (concern.doubts === undefined) rest += ` ${concern.text}`;
    // One column may have several readings that fail.
    else if (!(count > 0 && doubts.includes(concern.text.split(";", 1)[0])) && count++ < MOST_DOUBTS)
      doubts += `${concern.text} `;
  }
  for (const remark of remarks) rest += ` ${remark}`;
  return (name && `${name}: `) + doubts + methodNote(family, judgement) + rest;
}

export class CheckedRow implements SetJudgement {
  readonly kind = "checked";
  readonly governing: number;

  /** Each list has one entry for each load case. */
  constructor(
    readonly id: Id,
    private readonly names: readonly string[],
    readonly cases: readonly RowCase[],
    readonly judgements: readonly Judgement[],
    private readonly ownRemarks: readonly string[]
  ) {
    this.governing = judgements.length > 1 ? governingOf(judgements) : 0;
  }

  get verdict(): Judgement["verdict"] {
    return this.judgements[this.governing].verdict;
  }

  /** Made anew each time. */
  get set(): CaseSet {
    return this.cases.map((one, at) => {
      const own = one.recipe.ingredients.filter(({ slot }) => one.reader.slots[slot].layer === LAYER.loadCase);
      return { name: this.names[at], case: one.toCase(), own: own.map(({ key }) => key) };
    });
  }

  /** What the list has to say of how it was read, which the core does not know. */
  get remarks(): readonly string[] {
    const { remarks } = this.cases[this.governing].parts;
    return this.ownRemarks.length === 0 ? remarks : [...remarks, ...this.ownRemarks];
  }

  get note(): string {
    const { governing } = this;
    return noteOf(this.names[governing], this.cases[governing].family, this.judgements[governing], this.remarks);
  }

  /** By each input's key, the cell that it came from. */
  origins(loadCase = this.governing): Origins {
    return this.cases[loadCase].origins();
  }
}

export interface RefusedRow {
  readonly kind: "refused";
  readonly id: Id;
  readonly refusal: Refusal;
  /** The same, without the name of a load case. */
  readonly cause: Refusal;
  readonly system: System;
  readonly family?: ListedFamily;
  /** The keys of all that it lacks. */
  readonly missing: readonly string[];
  readonly remarks: readonly string[];
}

export type ListRow =
  | { readonly kind: "none" }
  /** `isAside` where it is no item, but a line of another row or of a table that was passed over. */
  | { readonly kind: "not checked"; readonly id: Id; readonly reason: string; readonly isAside?: true }
  | RefusedRow
  | CheckedRow;

export const NO_ITEM: ListRow = { kind: "none" };

export type ResultRow = [
  id: Id,
  factor: number | string,
  required: number | "",
  verdict: string,
  net: number | "",
  note: string,
];

/** SCHEDULE's six cells, with "" where it has an error value. */
export function resultRow(row: ListRow): ResultRow {
  if (row.kind === "checked") {
    const [{ factor, required, verdict, net }, { family, system }] = [
      row.judgements[row.governing],
      row.cases[row.governing],
    ];
    return [row.id, factor, required, verdict, net * scaleOf(family.forceKind, system), row.note];
  }
  if (row.kind === "none") return ["", "", "", "", "", ""];
  if (row.kind === "not checked") return [row.id, "", "", "NOT CHECKED", "", row.reason];
  const message = row.refusal.messageIn(row.system);
  return [row.id, "", "", "CHECK INPUT", "", row.remarks.length > 0 ? [message, ...row.remarks].join(" ") : message];
}

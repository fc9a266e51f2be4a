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

/** Most rows have only this for a Note, and share the one string. */
const METHOD_NOTES: Record<string, string> = {};

function methodNote({ forceKind }: Family, { method, code }: Outcome): string {
  const plain = (METHOD_NOTES[method] ??= `${method[0].toUpperCase()}${method.slice(1)} method.`);
  const named = forceKind === "lineLoad" ? `${plain.slice(0, -1)}; net per unit length.` : plain;
  if (!code) return named;
  const { name, utilisation } = code;
  return `${named} ${name}: utilisation ${typeof utilisation === "number" ? utilisation.toFixed(3) : utilisation}.`;
}

/** One column may have several readings that fail. Their doubts start alike. */
const isOfOneColumn = (doubt: string, other: string): boolean => other.includes(doubt.split(";", 1)[0]);

/** The load case's name, then any doubts, since they say why a verdict is withheld; then the method, cautions and remarks. */
export function noteOf(name: string, family: Family, judgement: Judgement, remarks: readonly string[]): string {
  const method = methodNote(family, judgement);
  if (!name && judgement.concerns.length + remarks.length === 0) return method;
  const doubts: string[] = [];
  let rest = "";
  for (const { doubts: key, text } of judgement.concerns) {
    if (key === undefined) rest += ` ${text}`;
    else if (doubts.length < MOST_DOUBTS && !doubts.some((other) => isOfOneColumn(text, other))) doubts.push(text);
  }
  for (const remark of remarks) rest += ` ${remark}`;
  return (name && `${name}: `) + doubts.reduceRight((after, doubt) => `${doubt} ${after}`, method) + rest;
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
    if (this.cases.length === 1 && this.ownRemarks.length === 0) return remarks;
    // A load case that is not checked as the user meant it could be the one that should govern.
    const ofOthers = this.cases.flatMap(({ parts }, at) =>
      parts.remarks.flatMap((remark) => (remarks.includes(remark) ? [] : `${this.names[at]}: ${remark}`))
    );
    return [...remarks, ...ofOthers, ...this.ownRemarks];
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
    const { factor, required, verdict, net } = row.judgements[row.governing];
    const { family, system } = row.cases[row.governing];
    return [row.id, factor, required, verdict, net * scaleOf(family.forceKind, system), row.note];
  }
  if (row.kind === "none") return ["", "", "", "", "", ""];
  if (row.kind === "not checked") return [row.id, "", "", "NOT CHECKED", "", row.reason];
  const message = row.refusal.messageIn(row.system);
  return [row.id, "", "", "CHECK INPUT", "", row.remarks.length > 0 ? [message, ...row.remarks].join(" ") : message];
}

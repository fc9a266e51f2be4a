/** Forces that a reviewer forbids counting. Each comes off down and net; the geometry and the uplift stay. */
import type { Input } from "./input";
import { anyOf, Refusal } from "./refusal";

const FORCES = ["top", "shelf soil", "infill", "contents", "extra weight", "anchors", "friction"] as const;

export type Omissible = (typeof FORCES)[number];

export interface Omissions {
  /** Words, separated by commas. */
  leaveOut?: string;
}

export const LEAVE_OUT: Input<"leaveOut"> = {
  key: "leaveOut",
  name: "leave out",
  label: "Left out",
  symbol: "",
  kind: "text",
  isAdded: true,
  group: "Stage",
  description: `Forces not to count, separated by commas: ${FORCES.join(", ")}`,
};

/** By their letters alone, in the singular. "none" lets a row or a load case undo a default. */
const SPELLINGS = new Map<string, Omissible | "none">([
  ...FORCES.map((force) => [force.replace(/ |s$/g, ""), force] as const),
  ["topslab", "top"],
  ["ledgesoil", "shelf soil"],
  ["pipeanchor", "anchors"],
  ["none", "none"],
]);

const MOST_REMEMBERED = 100;
const remembered = new Map<string, readonly string[]>();

/** In FLOAT's spelling, or as typed where a word is not known. Every force asks, so the answer is kept. */
function wordsIn(text: string): readonly string[] {
  let words = remembered.get(text);
  if (!words) {
    const typed = text.split(/[,;+&]|\band\b/i).flatMap((word) => word.trim() || []);
    words = typed.map((word) => SPELLINGS.get(word.toLowerCase().replace(/[\s_.-]|s$/g, "")) ?? word);
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(text, words);
  }
  return words;
}

export function counts({ leaveOut }: Omissions, force: Omissible): boolean {
  return leaveOut === undefined || !wordsIn(leaveOut).includes(force);
}

/** `amount`, or 0 where that force is left out. */
export function counted(given: Omissions, force: Omissible, amount: number): number {
  return counts(given, force) ? amount : 0;
}

/** A wedge is soil, lifted by friction, so either word takes it off. */
export function countsWedge(given: Omissions): boolean {
  return counts(given, "friction") && counts(given, "shelf soil");
}

export function alsoLeavingOut({ leaveOut }: Omissions, ...forces: readonly Omissible[]): string {
  return [leaveOut ?? [], forces].flat().join(", ");
}

export function requireKnownOmissions({ leaveOut }: Omissions): void {
  const unknown = leaveOut && wordsIn(leaveOut).find((word) => ![...SPELLINGS.values()].some((one) => one === word));
  if (!unknown) return;
  throw new Refusal(
    LEAVE_OUT.key,
    `leave out has "${unknown.slice(0, 30)}", but each word must be ${anyOf(FORCES)}, with commas between.`
  );
}

/** What a structure or a pipe is made of. Only concrete is weighed from its sizes, unless a density is given. */
import type { Concern } from "./concerns";
import type { Input } from "./input";

export const MATERIAL: Input<"material"> = {
  key: "material",
  name: "material",
  label: "Material",
  symbol: "",
  kind: "text",
  description: "Concrete, or anything else, which is taken as weightless unless its weight or shell density is given",
  defaultRule: "concrete",
  isAdded: true,
  group: "Weights and anchors",
};

export type MaterialClass = "concrete" | "unknown" | "other";

const UNKNOWN =
  /^(?:|unk|unkn?own|undefined|unspecified|not (?:known|specified|set)|none|null|existing|proposed|new|standard|yes|no|nan|n a|na|tb[acd]|9+)$/;
const CONCRETE_WORD =
  /concret|beton|hormigon|calcestruzzo|precast|pre cast|cast in (?:place|situ)|\b(?:conc?|rc|rcp|rcc|rcb|nrcp|rccp|pcc|pccp|herc?p|verc?p|c ?76|c ?478|cip|pcst|poured|in ?situ|\d{4} ?psi)\b|^(?:pc|c ?\d\d(?: \d\d)?|class [a-e])$/;
/** These name concrete too, but are a lighter thing, or only lined or set in it. */
const NOT_ONLY_CONCRETE =
  /polymer|fib(?:er|re) ?(?:glass|cement)|asbestos|foam|aerated|cellular|\bno[nt] concrete|concrete (?:lined|coated|encased|surround|base|collar|slab|lid|cover)|^(?:hdpe|pe|pp|u?pvc|frp|grp|plastic|steel|cmp|ductile)\b(?! (?:lined|coated|reinforced|fib))/;

function classify(text: string): MaterialClass {
  const words = text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\u0300-\u036f.]/g, "")
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
  if (UNKNOWN.test(words)) return "unknown";
  return CONCRETE_WORD.test(words) && !NOT_ONLY_CONCRETE.test(words) ? "concrete" : "other";
}

/** A list repeats one text, and each row asks several times. */
let last = { text: "", found: classify("") };

export function materialOf(text: string): MaterialClass {
  if (text !== last.text) last = { text, found: classify(text) };
  return last.found;
}

export function isConcrete(material: unknown): boolean {
  return typeof material !== "string" || materialOf(material) !== "other";
}

const quoted = (text = ""): string => `"${text.length > 30 ? `${text.slice(0, 29)}…` : text}"`;

/** @param weightName The input that would give it a weight. */
export function weightlessCaution<Given extends { material?: string }>(
  step: string,
  weightName: string,
  applies: (given: Given) => boolean
): Concern<Given> {
  return {
    step,
    needs: ["material"],
    applies,
    text: ({ material }) =>
      `${quoted(material)} is not concrete, so it is taken as weightless; give its ${weightName}, or its shell density.`,
  };
}

export const TAKEN_AS_CONCRETE = (): string => "The material is not known, and is taken as concrete.";

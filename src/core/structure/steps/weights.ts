/** The weights within a structure's outline, one step a force. */
import { ours, OWN_RULE, type Step } from "../../check";
import { grouped, less, sum } from "../../form";
import { counts } from "../../leave-out";
import {
  FLOOD,
  hasFill,
  INFILL,
  isRound,
  shellTerm,
  hasTopOpenings,
  USACE,
  hasWallOpenings,
  type StructureForm,
} from "../conditions";
import { hasCone } from "../cone";
import type { Structure } from "../inputs";
import * as weights from "../weights";

const { isWeighed } = weights;

/** The source by the method. A general sheet's method can be changed, so it cites both. */
export function withUsace(npca: string, usace: string): (s: Structure, form: StructureForm) => string {
  const both = usace.startsWith(npca) ? usace : `${npca}; ${usace}`;
  return (s, form) => (form.isGeneral ? both : USACE.holds(s) ? usace : npca);
}

function concreteFormula(s: Structure, form: StructureForm): string {
  if (!isWeighed(s)) return s.structureWeight === undefined ? "0" : "Ws";
  if (!hasCone(s)) return `(A*OH - Ai*H)*${shellTerm(s)}`;
  return `(${form.isPage ? "Vb + Vk" : "A*tb/12 + (A - Ai)*(H - hk - hn) + Vk"} + Ar*tt/12)*${shellTerm(s)}`;
}

function shoulderFormula(s: Structure, form: StructureForm): string {
  if (!s.backfilled) return "γw*Vd";
  if (form.is(FLOOD)) return sum("(γs - γw)*V0", !USACE.holds(s) && "γw*Vd");
  return `γm*(V0 - Vd) + ${USACE.holds(s) ? "(γs - γw)" : "γs"}*Vd`;
}

function topOpeningsFormula(s: Structure, form: StructureForm): string {
  return `At*${grouped(sum(isWeighed(s) && `tt/12*${shellTerm(s)}`, hasFill(s, form) && "qr"))}`;
}

export const WEIGHT_STEPS = [
  {
    name: "concrete",
    label: (s) => (isWeighed(s) ? (s.shellDensity ? "Shell" : "Concrete") : "Structure's own weight"),
    symbol: "Wcon",
    kind: "force",
    source: (s) => (isWeighed(s) ? (hasCone(s) ? ours("NPCA §3.1") : "NPCA §3.1") : OWN_RULE),
    formula: concreteFormula,
    value: weights.concreteWeight,
    note: (s) => (isRound(s) && isWeighed(s) ? "The paper's formula for a round barrel lacks the ÷ 4." : undefined),
  },
  {
    name: "roof pressure",
    symbol: "qr",
    kind: "pressure",
    source: withUsace("NPCA §3.3", "USACE ¶5"),
    formula: (_, form) => `γm*(${form.isPage ? "MAX(F, 0)" : "F"} - wr) + ${form.pick(USACE, "(γs - γw)", "γs")}*wr`,
    value: weights.roofPressure,
    applies: hasFill,
    note: (s) =>
      USACE.holds(s)
        ? "Effective soil."
        : "Total soil, because the uplift is taken over the whole depth from the water table.",
  },
  {
    name: "fill",
    label: "Fill on the roof",
    symbol: "Wfill",
    kind: "force",
    source: withUsace("NPCA §3.3", "NPCA §3.3; USACE ¶5"),
    formula: (s) => (hasCone(s) ? "Ar*qr" : "A*qr"),
    value: weights.fillWeight,
    applies: hasFill,
    omitted: (s) => (s.backfilled ? "fill" : "any soil"),
  },
  {
    name: "shoulder",
    label: (s) => (s.backfilled ? "Soil around the cone" : "Water around the cone"),
    symbol: "Wsh",
    kind: "force",
    source: OWN_RULE,
    formula: shoulderFormula,
    value: weights.shoulderWeight,
    applies: (s) => hasCone(s) && (s.backfilled || !USACE.holds(s)),
  },
  {
    name: "top openings",
    label: "Less top openings",
    symbol: "Wtop",
    kind: "force",
    source: withUsace("NPCA §3.2, §8", "NPCA §3.2, §8; USACE ¶5"),
    formula: topOpeningsFormula,
    value: weights.topOpeningsWeight,
    applies: (s, form) => hasTopOpenings(s, form) && (isWeighed(s) || hasFill(s, form)),
    note: () => "Subtracted.",
  },
  {
    name: "wall openings",
    label: "Less wall openings",
    symbol: "Wwall",
    kind: "force",
    source: "NPCA §3.2",
    formula: (s) => `Aw*tw/12*${shellTerm(s)}`,
    value: weights.wallOpeningsWeight,
    applies: (s, form) => isWeighed(s) && hasWallOpenings(s, form),
    note: () => "Subtracted. The uplift is not reduced.",
    omitted: (s) => (isWeighed(s) && s.topOpenings.length === 0 ? "openings" : ""),
  },
  {
    name: "top left out",
    label: "Less the top, left out",
    symbol: "Wout",
    kind: "force",
    source: OWN_RULE,
    formula: (s, form) =>
      `${grouped(less(hasCone(s) ? "Ar" : "A", hasTopOpenings(s, form) && "At"))}*tt/12*${shellTerm(s)}`,
    value: weights.omittedTop,
    applies: weights.leavesTopOut,
    note: () => "Subtracted.",
  },
  {
    name: "infill",
    symbol: "Winfill",
    kind: "force",
    source: "NPCA §6.4",
    formula: "Ai*hi*γc",
    value: weights.infillWeight,
    applies: (s, form) => counts(s, "infill") && form.has(INFILL),
    omitted: "infill",
  },
] as const satisfies readonly Step<Structure>[];

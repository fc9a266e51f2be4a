/** What a structure or pipe of a LandXML file really is, behind its placeholders and its program's defaults. */
import type { Item } from "../network-table";
import { isSized, type Part, type Struct } from "./network";
import type { Scales } from "./units";

const NULL_STRUCTURE = /null ?struct|\bdummy\b/i;
const OPEN_END = /head ?wall|end ?wall|wing ?wall|end section|flared end|\bFES\b/i;
const CLEANOUT = /clean[ -]?out|rodding eye/i;

/** @param mayLackShape No structure of the file has a shape, so lacking one is no sign of a null structure. */
export function whyNoStructure(struct: Struct, mayLackShape: boolean): string | undefined {
  const { name, description, shape } = struct;
  const isShapeless = shape === undefined && !mayLackShape;
  if (
    NULL_STRUCTURE.test(description) ||
    shape === "Connection" ||
    isShapeless ||
    (!shape && NULL_STRUCTURE.test(name))
  )
    return "A null structure: pipes meet or end here, with no chamber.";
  if (OPEN_END.test(description)) return "A headwall or end section, which is open to the water.";
  if (CLEANOUT.test(description)) return "A cleanout, with no chamber.";
  if (shape && !isSized(struct))
    return `${shape === "InletStruct" ? "An inlet" : "An outlet"} with no chamber in the file.`;
  return undefined;
}

const PLASTIC = /\b(?:u?PVC|[HM]DPE|PEAD|PEHD|GRP|FRP|plastic|poly(?:ethylene|propylene)|fib(?:er|re)glass)\b/i;
const METAL = /\b(?:CMP|CSP|DIP|corrugated (?:metal|steel)|ductile iron|steel|alumini?um)\b/i;
const CONCRETE = /concret|b[eé]ton|\bRCP\b/i;

/** Civil 3D calls a part concrete until told otherwise, so a lighter material in its description governs. */
function materialOf({ material, description }: Part, isPipe: boolean): string | undefined {
  if (CONCRETE.test(description) || (material && !CONCRETE.test(material))) return material;
  // A structure's metal is its frame.
  return (PLASTIC.exec(description) ?? (isPipe ? METAL.exec(description) : null))?.[0] ?? material;
}

export function wordsOf(part: Part, isPipe: boolean): Pick<Item, "material" | "description"> {
  return { material: materialOf(part, isPipe), description: part.description.trim() || undefined };
}

export interface Levels {
  readonly rim?: number;
  readonly floor?: number;
}

/** ft: a level of exactly 0 that is farther than this from the inverts stands for "not known". */
const [DEEPEST_STRUCTURE, DEEPEST_SUMP] = [40, 7];

export function levelsOf(struct: Struct, { level, isMetric }: Scales): Levels {
  const foot = isMetric ? 0.3048 : 1;
  const known = (value: number | undefined): number | undefined =>
    value === undefined || /^-9{2,}$/.test(String(value)) ? undefined : level(value);
  const invert = struct.inverts.reduce((lowest, each) => Math.min(lowest, known(each.level) ?? Infinity), Infinity);
  const [rim, sump] = [known(struct.rim), known(struct.sump)];
  const isFalseSump =
    sump === 0 && (invert === Infinity ? (rim ?? 0) > DEEPEST_STRUCTURE * foot : invert > DEEPEST_SUMP * foot);
  const floor = Math.min(isFalseSump ? Infinity : (sump ?? Infinity), invert);
  const isFalseRim = rim === 0 && !(isSized(struct) && floor < 0 && floor > -DEEPEST_STRUCTURE * foot);
  return { rim: isFalseRim ? undefined : rim, floor: floor === Infinity ? undefined : floor };
}

/** A rule for fixes as it is typed: a measure, and perhaps the sizes that are stocked. */
import type { FixRule } from "../core/fixes";
import { scaleOf, toDigits, unitOf, type Kind, type System } from "../core/quantities";
import { anyOf, Refusal } from "../core/refusal";
import { FAMILIES } from "../core/registry";
import { quote, Unreadable } from "../input/cell";
import { nameKey } from "../input/names";
import { inCoreUnit, parseQuantity } from "../input/quantity";

/** Where families share a name, the first gives its kind. */
const MEASURES = new Map(
  FAMILIES.flatMap(({ design }) =>
    Object.entries(design.measures).map(([name, { kind }]) => [name, kind] as const)
  ).reverse()
);

export const unitOfSizes = ({ measure }: FixRule, system: System): string =>
  unitOf(MEASURES.get(measure) ?? "ratio", system);

function sizeOf(text: string, kind: Kind, system: System): number {
  try {
    // "000" is what is left of a number with a thousands separator.
    const quantity = /^0\d/.test(text) ? undefined : parseQuantity(text, kind, { system });
    const size = quantity && inCoreUnit(quantity, kind, { system });
    if (size !== undefined && size > 0) return toDigits(size * scaleOf(kind, system), 12);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
  }
  throw new Refusal(
    "sizes",
    `${quote(text)} is no size; give numbers above 0 in ${unitOf(kind, system)}, with commas only between them.`
  );
}

/** Throws a Refusal. @param sizes Such as "6, 12, 18", or "". */
export function fixRuleOf(name: string, sizes: string, system: System): FixRule {
  const [measure, kind] = [...MEASURES].find(([known]) => nameKey(known) === nameKey(name)) ?? [];
  if (!measure || !kind)
    throw new Refusal("measure", `${quote(name)} is no measure; give ${anyOf([...MEASURES.keys()].sort())}.`);
  const listed = sizes.split(/[,;]/).flatMap((size) => size.trim() || []);
  return listed.length > 0 ? { measure, sizes: listed.map((size) => sizeOf(size, kind, system)) } : { measure };
}

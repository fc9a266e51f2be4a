/** How a structure is judged, mended and shown. */
import { hasCode } from "../design-codes";
import type { Design } from "../family";
import { workingForm } from "../form";
import { feet } from "../geometry";
import { openingArea } from "../openings";
import { shellVolume } from "./cone";
import * as forces from "./forces";
import { hasSideResistance } from "./friction";
import { insideArea, undersideDepth } from "./geometry";
import type { Structure } from "./inputs";
import { MEASURES } from "./measures";
import { methodOf } from "./method";
import { structureOutline } from "./outline";
import { equivalentsOf } from "./resolve";
import { ledgeOf, hasCollar, slabArea } from "./shelves";
import { downParts } from "./steps/totals";
import * as weights from "./weights";

/** With the openings and a ledge's buoyancy taken off what they belong to. */
function parts(s: Structure): { name: string; force: number }[] {
  const fillLost = openingArea(s.topOpenings) * weights.roofPressure(s);
  const lip = weights.isWeighed(s) ? 0 : weights.lipWeight(s);
  const lost: Record<string, number> = {
    concrete: weights.topOpeningsWeight(s) - fillLost + weights.wallOpeningsWeight(s) + weights.omittedTop(s) - lip,
    fill: fillLost,
  };
  return downParts(s, workingForm(s))
    .filter(({ step, sign }) => sign > 0 && (step.name !== "lip" || weights.isWeighed(s)))
    .map(({ step: { name, value } }) => {
      const force = Number(value(s)) - (lost[name] ?? 0);
      if (name !== "concrete") return { name: lost[name] ? `${name}, less openings` : name, force };
      if (!weights.isWeighed(s)) return { name: "structure", force };
      const less = weights.omittedTop(s) > 0 ? ", less the top" : lost[name] ? ", less openings" : "";
      return { name: `${s.shellDensity ? "shell" : name}${less}`, force };
    });
}

function beside(s: Structure): ReturnType<NonNullable<Design<Structure>["beside"]>> {
  const hasStrength = forces.countedWedge(s) > 0 || hasSideResistance(s);
  const other = methodOf(s) === "NPCA" ? "USACE" : "NPCA";
  const byOther = { label: `${other} method`, factor: forces.structureFS({ ...s, method: other, wedgeAngle: 0 }) };
  const without = {
    label: `Without ${hasSideResistance(s) ? "friction" : "the wedge"}`,
    factor: forces.fsByDeadWeight(s),
  };
  return [
    ...(s.backfilled ? [{ label: "Before backfill", factor: forces.structureFS({ ...s, backfilled: false }) }] : []),
    ...(hasStrength ? [without] : hasCode(s) ? [] : [byOther]),
  ];
}

function concreteVolume(s: Structure): number {
  const openings = openingArea(s.topOpenings) * feet(s.top) + openingArea(s.wallOpenings) * feet(s.wall);
  const isShellConcrete = weights.isWeighed(s) && weights.shellUnitWeight(s) === s.concrete;
  const { area, thickness } = ledgeOf(s);
  const shell = isShellConcrete ? shellVolume(s) - openings : 0;
  const ledge = isShellConcrete || hasCollar(s) ? area * thickness : 0;
  return shell + ledge + insideArea(s) * s.infill + slabArea(s) * feet(s.slab);
}

export const STRUCTURE_DESIGN = {
  outcome: forces.structureOutcome,
  restsOnCliff: forces.restsOnCliff,
  measures: MEASURES,
  parts,
  uplift: forces.uplift,
  beside,
  byWaterDepth: (s) => ({
    given: s.waterDepth,
    deepest: undersideDepth(s),
    factorAt: (waterDepth) => forces.structureFS({ ...s, waterDepth }),
  }),
  concreteVolume,
  outline: structureOutline,
  equivalents: equivalentsOf,
} satisfies Omit<Design<Structure>, "samples" | "formChoices">;

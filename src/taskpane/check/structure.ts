import { notes } from "../../core/check";
import { feet } from "../../core/geometry";
import { openingArea } from "../../core/openings";
import { showIn, type System } from "../../core/quantities";
import { NoAnswer } from "../../core/refusal";
import * as forces from "../../core/structure/forces";
import { baseDepth, insideArea, ledgeArea, slabArea } from "../../core/structure/geometry";
import { SHELL, THICKNESS, type Structure } from "../../core/structure/inputs";
import { exceeds, withinLimits } from "../../core/input";
import { structureCaution } from "../../core/structure/rules";
import { leastSize, MEASURES, withMeasure, type Measure } from "../../core/structure/sizing";
import { downParts } from "../../core/structure/weight-steps";
import { ownStructure } from "../../sheets/own/structure";
import type { Assessment, Fix } from "./assessment";
import { buildableSize } from "./buildable";
import { structureScene } from "./scene";

const TITLES: Record<Measure, (size: string) => string> = {
  deepen: (size) => `Deepen by ${size}, infilled`,
  thicken: (size) => `Thicken walls and slabs by ${size}`,
  infill: (size) => `Infill ${size} deep`,
  extension: (size) => `Base extension of ${size}`,
  slab: (size) => `Separate slab ${size} thick`,
  fill: (size) => `Fill of ${size} over the roof`,
  anchors: (size) => `Anchors for ${size}`,
  "water depth": (size) => `Hold the water ${size} down`,
};

/** All the concrete that is poured, ft³. */
function concreteVolume(s: Structure): number {
  const openings = openingArea(s.topOpenings) * feet(s.top) + openingArea(s.wallOpenings) * feet(s.wall);
  const additions = insideArea(s) * s.infill + ledgeArea(s) * feet(s.bottom) + slabArea(s) * feet(s.slab);
  return forces.concreteWeight(s) / s.concrete - openings + additions;
}

function isBuildable(s: Structure): boolean {
  if (exceeds(Math.max(s.top, s.wall, s.bottom), SHELL.max)) return false;
  return !exceeds(s.infill + s.contents, s.height) && withinLimits(s.slab, { ...THICKNESS, orZero: true });
}

function fixBy(s: Structure, measure: Measure, system: System): Fix {
  const { kind } = MEASURES[measure];
  const works = (size: number): boolean => {
    const trial = withMeasure(s, measure, size);
    return isBuildable(trial) && forces.structurePasses(trial);
  };
  try {
    const size = buildableSize(leastSize(s, measure), kind, system, works);
    if (size === undefined) return { title: `No buildable size of ${measure} reaches the required FS.` };
    const fixed = withMeasure(s, measure, size);
    const changes = Object.entries(fixed).filter(([key, value]) => !Object.is(value, s[key as keyof Structure]));
    const concrete = concreteVolume(fixed) - concreteVolume(s);
    return {
      title: TITLES[measure](showIn(system)(size, kind)),
      changes: Object.fromEntries(changes),
      concrete,
      factor: forces.structureFS(fixed),
    };
  } catch (error) {
    if (error instanceof NoAnswer) return { title: error.messageIn(system).replace(/; try another measure/, "") };
    throw error;
  }
}

/** With the openings taken off the concrete and the fill, so that no part is negative. */
function parts(s: Structure): Assessment["parts"] {
  const fillLost = openingArea(s.topOpenings) * forces.roofPressure(s);
  const lost: Record<string, number> = {
    concrete: forces.topOpeningsWeight(s) - fillLost + forces.wallOpeningsWeight(s),
    fill: fillLost,
  };
  return downParts(s)
    .filter(({ sign }) => sign > 0)
    .map(({ step }) => ({
      name: lost[step.name] ? `${step.name}, less openings` : step.name,
      force: Number(step.value(s)) - (lost[step.name] ?? 0),
    }));
}

function wedgeCaution(s: Structure): string | undefined {
  if (s.wedgeAngle === 0) return undefined;
  return forces.countedWedge(s) > 0
    ? "The wedge is counted, so NPCA §5.1 advises a higher FS."
    : "The wedge is not counted: it needs a ledge, and FS 1.0 without it.";
}

export function assessStructure(s: Structure, system: System): Assessment {
  const passes = forces.structurePasses(s);
  const other = s.method === "NPCA" ? "USACE" : "NPCA";
  return {
    passes,
    factor: forces.structureFS(s),
    required: forces.requiredFS(s),
    method: s.method,
    beside: {
      label: `${other} method${forces.countedWedge(s) > 0 ? ", without the wedge" : ""}`,
      factor: forces.structureFS({ ...s, method: other, wedgeAngle: 0 }),
    },
    caution: notes(wedgeCaution(s), structureCaution(s)),
    forceKind: "force",
    parts: parts(s),
    uplift: forces.uplift(s),
    byWaterDepth: {
      given: s.waterDepth,
      deepest: baseDepth(s) + feet(s.slab),
      factorAt: (waterDepth) => forces.structureFS({ ...s, waterDepth }),
    },
    fixes: passes ? [] : (Object.keys(MEASURES) as Measure[]).map((measure) => fixBy(s, measure, system)),
    scene: structureScene(s),
    calculation: (options) => ownStructure(s, options),
  };
}

import { notes } from "../../core/check";
import { leastCover } from "../../core/pipe/cover";
import * as forces from "../../core/pipe/forces";
import { METHOD_NAMES, type Pipe } from "../../core/pipe/inputs";
import { pipeCaution } from "../../core/pipe/rules";
import { showIn, type System } from "../../core/quantities";
import { NoAnswer } from "../../core/refusal";
import { firstPassing } from "../../core/solve";
import { ownPipe } from "../../sheets/own/pipe";
import type { Assessment, Fix } from "./assessment";
import { buildableSize } from "./buildable";
import { pipeScene } from "./scene";

const { pipePasses: passes } = forces;
const invertDepth = (p: Pipe): number => p.cover + forces.pipeHeight(p);

function fixes(p: Pipe, system: System): Fix[] {
  const fix = (
    key: "cover" | "waterDepth",
    least: number | undefined,
    title: (size: string) => string,
    none: string
  ): Fix => {
    const size =
      least === undefined
        ? undefined
        : buildableSize(least, "length", system, (value) => passes({ ...p, [key]: value }));
    if (size === undefined) return { title: none };
    return {
      title: title(showIn(system)(size, "length")),
      changes: { [key]: size },
      concrete: 0,
      factor: forces.soilFS({ ...p, [key]: size }),
    };
  };
  let cover: number | undefined;
  try {
    cover = leastCover(p);
  } catch (error) {
    if (!(error instanceof NoAnswer)) throw error;
  }
  const waterDepth = firstPassing((depth) => passes({ ...p, waterDepth: depth }), 0, invertDepth(p));
  return [
    fix("cover", cover, (size) => `Cover of ${size}`, "No sensible cover holds this pipe down."),
    fix(
      "waterDepth",
      waterDepth,
      (size) => `Hold the water ${size} down`,
      "No depth of dewatering reaches the required FS."
    ),
  ];
}

export function assessPipe(p: Pipe, system: System): Assessment {
  const isTakenWet = !forces.isRound(p) && p.waterDepth > p.cover;
  return {
    passes: passes(p),
    factor: forces.soilFS(p),
    required: p.requiredFS,
    method: METHOD_NAMES[p.method],
    beside: { label: "As down ÷ up", factor: forces.overallFS(p) },
    caution: notes(isTakenWet && "An elliptical or arch pipe is taken as wet up to its crown.", pipeCaution(p)),
    forceKind: "lineLoad",
    parts: [
      { name: "pipe", force: p.weight },
      { name: "contents", force: p.contents },
      { name: "soil prism", force: forces.prismWeight(p) },
      { name: "wedge", force: forces.wedgeWeight(p) },
    ],
    uplift: forces.uplift(p),
    byWaterDepth: {
      given: p.waterDepth,
      deepest: invertDepth(p),
      factorAt: (waterDepth) => forces.soilFS({ ...p, waterDepth }),
    },
    fixes: passes(p) ? [] : fixes(p, system),
    scene: pipeScene(p),
    calculation: (options) => ownPipe(p, options),
  };
}

/** The section through a pipe. */
import { feet, tanDegrees } from "../geometry";
import { gradeOf } from "../levels";
import { block, mirrored, oval, type Outline, type Part } from "../outline";
import { isBare, isInFlowableFill, pipeHeight, undersideDepth, wedgeDepth } from "./forces";
import type { Pipe } from "./inputs";

/** Where no wall is given, it is drawn as this share of the radius. */
const WALL = 0.12;
/** Nor is the trench given, which is drawn as this many spans wide. */
const TRENCH = 1.4;

function surround(p: Pipe): Part[] {
  const [halfSpan, centre] = [feet(p.od) / 2, wedgeDepth(p)];
  if (isInFlowableFill(p)) {
    const trench = TRENCH * halfSpan;
    const air = block("void", trench, 0, p.cover).map((part): Part => ({ ...part, isOpen: true }));
    return [...air, ...block("flowable fill", trench, p.cover, undersideDepth(p) + (trench - halfSpan) / 2)];
  }
  if (isBare(p)) return [];
  const reach = centre * tanDegrees(45 - (p.phi ?? 0) / 2);
  const wedges = mirrored("wedge", [
    [halfSpan + reach, 0],
    [halfSpan, centre],
  ]);
  return [...(p.method === "WM" ? [wedges] : []), ...block("soil", halfSpan, 0, centre)];
}

export function pipeOutline(p: Pipe): Outline {
  const [halfSpan, halfRise, centre] = [feet(p.od) / 2, pipeHeight(p) / 2, wedgeDepth(p)];
  const [wall, grade] = [p.pipeWall ? feet(p.pipeWall) : WALL * Math.min(halfSpan, halfRise), gradeOf(p)];
  return {
    parts: [
      ...surround(p),
      oval("structure", halfSpan, halfRise, centre),
      oval("void", halfSpan - wall, halfRise - wall, centre),
    ],
    top: p.cover,
    bottom: undersideDepth(p),
    waterDepth: isInFlowableFill(p) ? undefined : p.waterDepth,
    isExcavated: isBare(p) && !isInFlowableFill(p),
    widths: [{ half: halfSpan, kind: "size" }],
    depths: [p.cover, undersideDepth(p)],
    gradeLevel: grade,
    levels: p.invert === undefined ? [] : [{ name: "Invert", level: p.invert, depth: Number(grade) - p.invert }],
    sizes: [{ name: "wall", value: p.pipeWall ?? 0, kind: "size" }],
  };
}

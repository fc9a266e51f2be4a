/** The section through a pipe. */
import { feet, tanDegrees } from "../geometry";
import { gradeOf } from "../levels";
import { block, mirrored, oval, type Outline, type Part } from "../outline";
import { hasBlocks } from "./conditions";
import { isBare, isImmersed, isInFlowableFill, pipeHeight, undersideDepth, wedgeDepth, wedgeWeight } from "./forces";
import type { Pipe } from "./inputs";

/** Where no wall is given, it is drawn as this share of the radius. */
const WALL = 0.12;
/** Nor is the trench given, which is drawn as this many spans wide. */
const TRENCH = 1.4;

/** Nor is the size of a block, which is drawn as this many spans wide. */
const BLOCK = 1.25;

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
  return [...(wedgeWeight(p) > 0 ? [wedges] : []), ...block("soil", halfSpan, 0, centre)];
}

export function pipeOutline(p: Pipe): Outline {
  const [halfSpan, halfRise, centre] = [feet(p.od) / 2, pipeHeight(p) / 2, wedgeDepth(p)];
  const [wall, grade] = [p.pipeWall ? feet(p.pipeWall) : WALL * Math.min(halfSpan, halfRise), gradeOf(p)];
  return {
    parts: [
      ...surround(p),
      ...(hasBlocks(p) ? block("block", BLOCK * halfSpan, centre, centre + BLOCK * halfRise) : []),
      oval("structure", halfSpan, halfRise, centre),
      oval("void", halfSpan - wall, halfRise - wall, centre),
    ],
    top: p.cover,
    bottom: undersideDepth(p),
    waterDepth: isInFlowableFill(p) ? undefined : isImmersed(p) ? 0 : p.waterDepth,
    isExcavated: isBare(p) && !isInFlowableFill(p),
    widths: [{ half: halfSpan, kind: "size" }],
    depths: [p.cover, undersideDepth(p)],
    gradeLevel: grade,
    levels: p.invert === undefined ? [] : [{ name: "Invert", level: p.invert, depth: Number(grade) - p.invert }],
    sizes: [
      { name: "wall", value: p.pipeWall ?? 0, kind: "size" },
      { name: "blocks every", value: p.blockSpacing ?? 0, kind: "length" },
    ],
  };
}

/** The section across a tank. */
import { feet } from "../geometry";
import { gradeOf } from "../levels";
import { block, oval, type Mark, type Outline, type Part, type Point } from "../outline";
import { hasDeadmanSoil, radius, undersideDepth } from "./forces";
import type { Tank } from "./inputs";

/** No wall is given, so it is drawn as this share of the radius. */
const WALL = 0.05;

function deadmen(t: Tank): Part[] {
  if (t.deadmanWidth === 0) return [];
  const [halfWidth, base] = [feet(t.deadmanWidth) / 2, undersideDepth(t)];
  return [-1, 1].flatMap((side) => {
    const centre = side * (radius(t) + halfWidth);
    return [
      ...(hasDeadmanSoil(t) ? block("soil", halfWidth, 0, base, centre) : []),
      ...block("deadman", halfWidth, base, base + feet(t.deadmanHeight), centre),
    ];
  });
}

function strap(t: Tank): Mark {
  const [r, foot] = [radius(t), radius(t) + feet(t.deadmanWidth) / 2];
  const over = Array.from({ length: 19 }, (_, step): Point => [
    r * Math.cos((step * Math.PI) / 18),
    t.fill + r - r * Math.sin((step * Math.PI) / 18),
  ]);
  return { name: "strap", points: [[foot, undersideDepth(t)], ...over, [-foot, undersideDepth(t)]] };
}

export function tankOutline(t: Tank): Outline {
  const [r, base, grade] = [radius(t), undersideDepth(t), gradeOf(t)];
  const riser = feet(Math.max(0, ...t.topOpenings.map(({ width }) => width))) / 2;
  return {
    parts: [
      ...(t.backfilled ? [...block("soil", r, 0, t.fill + r), ...block("slab", r, 0, feet(t.gradeSlab))] : []),
      ...deadmen(t),
      ...(riser > 0 && t.fill > 0
        ? [...block("structure", riser, 0, t.fill + r), ...block("void", riser - WALL * r, 0, t.fill + r)]
        : []),
      oval("structure", r, r, t.fill + r),
      oval("void", (1 - WALL) * r, (1 - WALL) * r, t.fill + r),
    ],
    marks: t.deadmanWidth > 0 ? [strap(t)] : [],
    top: t.fill,
    bottom: base,
    waterDepth: t.waterDepth,
    isExcavated: !t.backfilled,
    widths: [
      { half: r, kind: "size" },
      { half: r + feet(t.deadmanWidth), kind: "length" },
    ],
    depths: [t.fill, base, base + (t.deadmanWidth > 0 ? feet(t.deadmanHeight) : 0)],
    gradeLevel: grade,
    levels: t.rim === undefined ? [] : [{ name: "Rim", level: t.rim, depth: Number(grade) - t.rim }],
    sizes: [
      { name: "length", value: t.outsideLength, kind: "length" },
      { name: "slab", value: t.backfilled ? t.gradeSlab : 0, kind: "size" },
      { name: "deadman width", value: t.deadmanWidth, kind: "size" },
    ],
  };
}

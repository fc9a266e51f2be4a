/** The section through a structure, along its length. */
import { feet } from "../geometry";
import { gradeOf } from "../levels";
import { block, mirrored, type Level, type Mark, type Outline, type Part, type Point } from "../outline";
import { coneFootDepth, hasCone } from "./cone";
import { countedWedge } from "./forces";
import { hasSideResistance, slidingBottom, slidingSurface, slidingTop } from "./friction";
import {
  baseDepth,
  baseSides,
  isOpenTop,
  ledgeDepth,
  outsideHeight,
  outsideLength,
  outsideWidth,
  slabSides,
  undersideDepth,
} from "./geometry";
import type { Structure } from "./inputs";
import { wedgeDepth, wedgeLedge, wedgeWidth } from "./wedge";
import { hasShelfSoil } from "./weights";

/** From the centreline, ft. */
function halfWidths(s: Structure): Record<"neck" | "wall" | "ledge" | "overhang", number> {
  const ledge = baseSides(s)[0] / 2;
  const wall = outsideLength(s) / 2;
  return {
    neck: hasCone(s) ? feet(s.neckDiameter / 2 + s.wall) : wall,
    wall,
    ledge,
    overhang: s.slab > 0 ? slabSides(s)[0] / 2 : ledge,
  };
}

function soilParts(s: Structure): Part[] {
  const { wall, ledge, overhang } = halfWidths(s);
  const foot = wedgeLedge(s) === "overhang" ? overhang : ledge;
  const wedge: Point[] = [
    [foot + wedgeWidth(s), 0],
    [foot, wedgeDepth(s)],
  ];
  return [
    ...(countedWedge(s) > 0 ? [mirrored("wedge", wedge)] : []),
    ...(overhang > ledge && hasShelfSoil(s) ? block("soil", overhang, 0, baseDepth(s)) : []),
    ...(ledge > wall && hasShelfSoil(s)
      ? block("soil", ledge, 0, ledgeDepth(s))
      : block("soil", wall, 0, hasCone(s) ? coneFootDepth(s) : s.fill)),
  ];
}

function bodyParts(s: Structure): Part[] {
  const { neck, wall: outer, ledge } = halfWidths(s);
  // A shell with no thickness given still has to be seen.
  const skin = Math.min(s.height, neck) / 25;
  const [wall, roof, bottom] = [s.wall, s.top, s.bottom].map((thickness) => feet(thickness) || skin);
  const [floor, foot] = [baseDepth(s) - bottom, coneFootDepth(s)];
  const upper = (inset: number, top: number): Point[] =>
    hasCone(s)
      ? [
          [neck - inset, top],
          [neck - inset, foot - s.coneHeight],
          [outer - inset, foot],
        ]
      : [[outer - inset, top]];
  const outside: Point[] = [...upper(0, s.fill), [outer, floor], [ledge, floor], [ledge, baseDepth(s)]];
  const inside: Point[] = [...upper(wall, s.fill + (isOpenTop(s) ? 0 : roof)), [outer - wall, floor]];
  const shell: Part[] = isOpenTop(s)
    ? [{ ...mirrored("void", inside), isOpen: true }, mirrored("structure", [...[...inside].reverse(), ...outside])]
    : [mirrored("structure", outside), mirrored("void", inside)];
  return [
    ...shell,
    ...block("contents", outer - wall, floor - s.infill - s.contents, floor - s.infill),
    ...block("infill", outer - wall, floor - s.infill, floor),
  ];
}

function slidingMarks(s: Structure): Mark[] {
  const reach = halfWidths(s)[slidingSurface(s)];
  return [-reach, reach].map((x) => ({
    name: "sliding surface",
    points: [
      [x, slidingTop(s)],
      [x, slidingBottom(s)],
    ],
  }));
}

function levelsOf(s: Structure, grade: number): Level[] {
  const levels = { Rim: s.rim, Invert: s.invert, Floor: s.floorLevel };
  return Object.entries(levels).flatMap(([name, level]) =>
    level === undefined ? [] : [{ name, level, depth: grade - level }]
  );
}

function sizesOf(s: Structure): Outline["sizes"] {
  const isHeightSplit = hasCone(s) || s.fill < 0;
  return [
    { name: "outside width", value: s.shape === "box" ? outsideWidth(s) : 0, kind: "length" },
    { name: "outside height", value: isHeightSplit ? outsideHeight(s) : 0, kind: "length" },
    { name: "top", value: s.top, kind: "size" },
    { name: "wall", value: s.wall, kind: "size" },
    { name: "bottom", value: s.bottom, kind: "size" },
    { name: "base width", value: s.baseWidth, kind: "length" },
    { name: "slab width", value: s.slab > 0 ? s.slabWidth : 0, kind: "length" },
  ];
}

export function structureOutline(s: Structure): Outline {
  const { neck, wall, ledge, overhang } = halfWidths(s);
  const [base, grade] = [baseDepth(s), gradeOf(s)];
  // A diameter is in inches, and a side in feet.
  const round = s.shape === "box" ? 0 : s.baseLength > 0 ? wall : s.slabLength > 0 ? ledge : overhang;
  const cone = hasCone(s) ? [coneFootDepth(s) - s.coneHeight, coneFootDepth(s)] : [];
  return {
    parts: [
      ...(s.backfilled ? soilParts(s) : []),
      ...block("slab", overhang, base, undersideDepth(s)),
      ...bodyParts(s),
    ],
    marks: hasSideResistance(s) ? slidingMarks(s) : [],
    top: isOpenTop(s) ? base - feet(s.bottom) - s.infill : s.fill,
    bottom: undersideDepth(s),
    waterDepth: s.waterDepth,
    isExcavated: !s.backfilled,
    widths: [neck, wall, ledge, overhang].map((half) => ({ half, kind: half <= round ? "size" : "length" })),
    depths: [s.fill, ...cone, base, undersideDepth(s)],
    gradeLevel: grade,
    levels: grade === undefined ? [] : levelsOf(s, grade),
    sizes: sizesOf(s),
  };
}

/** The section through a structure, along its length. */
import { feet } from "../geometry";
import { gradeOf } from "../levels";
import {
  across,
  block,
  downward,
  mirrored,
  type Level,
  type Mark,
  type Outline,
  type Part,
  type Point,
} from "../outline";
import { coneFootDepth, hasCone } from "./cone";
import { countedWedge } from "./forces";
import { hasSideResistance, slidingBottom, slidingSurface, slidingTop } from "./friction";
import {
  baseDepth,
  baseSides,
  isOpenTop,
  ledgeDepth,
  outsideLength,
  outsideWidth,
  slabSides,
  undersideDepth,
} from "./geometry";
import type { Structure } from "./inputs";
import { wedgeDepth, wedgeLedge, wedgeWidth } from "./wedge";

/** From the centreline, ft. */
function halfWidths(s: Structure): Record<"wall" | "ledge" | "overhang", number> {
  const ledge = baseSides(s)[0] / 2;
  return { wall: outsideLength(s) / 2, ledge, overhang: s.slab > 0 ? slabSides(s)[0] / 2 : ledge };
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
    ...(overhang > ledge ? block("soil", overhang, 0, baseDepth(s)) : []),
    ...block("soil", ledge, 0, ledge > wall ? ledgeDepth(s) : hasCone(s) ? coneFootDepth(s) : s.fill),
  ];
}

function bodyParts(s: Structure): Part[] {
  const { wall: outer, ledge } = halfWidths(s);
  // A shell with no thickness given still has to be seen.
  const skin = Math.max(s.height, 2 * outer) / 100;
  const [wall, roof] = [Math.max(feet(s.wall), skin), isOpenTop(s) ? -skin : Math.max(feet(s.top), skin)];
  const floor = baseDepth(s) - Math.max(feet(s.bottom), skin);
  const [neck, foot] = [feet(s.neckDiameter / 2 + s.wall), coneFootDepth(s)];
  const upper = (inset: number, top: number): Point[] =>
    hasCone(s)
      ? [
          [neck - inset, top],
          [neck - inset, foot - s.coneHeight],
          [outer - inset, foot],
        ]
      : [[outer - inset, top]];
  return [
    mirrored("structure", [...upper(0, s.fill), [outer, floor], [ledge, floor], [ledge, baseDepth(s)]]),
    mirrored("void", [...upper(wall, s.fill + roof), [outer - wall, floor]]),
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

export function structureOutline(s: Structure): Outline {
  const { wall, ledge, overhang } = halfWidths(s);
  const [base, grade] = [baseDepth(s), gradeOf(s)];
  const sizes = [
    { name: "Width", value: s.shape === "box" ? outsideWidth(s) : 0, kind: "length" },
    { name: "Top", value: s.top, kind: "size" },
    { name: "Wall", value: s.wall, kind: "size" },
    { name: "Bottom", value: s.bottom, kind: "size" },
    { name: "Slab", value: s.slab, kind: "size" },
  ] as const;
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
    dimensions: [
      across(wall, s.shape === "round" ? "size" : "length"),
      ...(overhang > wall ? [across(Math.max(ledge, overhang))] : []),
      ...downward(Math.min(s.fill, 0), Math.max(s.fill, 0)),
      ...downward(s.fill, base),
    ],
    gradeLevel: grade,
    levels: grade === undefined ? [] : levelsOf(s, grade),
    sizes: sizes.filter(({ value }) => value > 0),
  };
}

/** The section through a structure, along its length; or across a strip. */
import { feet } from "../geometry";
import { gradeOf } from "../levels";
import type { Opening } from "../openings";
import { block, mirrored, type Level, type Mark, type Outline, type Part, type Point } from "../outline";
import { barrelHeight, barrelTopDepth, coneFootDepth, hasCone } from "./cone";
import { countedWedge } from "./forces";
import { hasSideResistance, slidingBottom, slidingShelf, slidingTop } from "./friction";
import { baseDepth, isOpenTop, outsideHeight, outsideLength, outsideWidth, undersideDepth } from "./geometry";
import type { Structure } from "./inputs";
import { hasCollar, ledgeOf, overhangOf } from "./shelves";
import { wedgeShelf, wedgeWidth } from "./wedge";
import { hasShelfSoil } from "./weights";

/** From the centreline, ft. */
function halfWidths(s: Structure): Record<"neck" | "wall" | "ledge" | "overhang", number> {
  const wall = outsideLength(s) / 2;
  return {
    neck: hasCone(s) ? feet(s.neckDiameter / 2 + s.wall) : wall,
    wall,
    ledge: ledgeOf(s).plan.length / 2,
    overhang: overhangOf(s).plan.length / 2,
  };
}

function soilParts(s: Structure): Part[] {
  const [half, foot] = [halfWidths(s), countedWedge(s) > 0 && wedgeShelf(s)];
  const wedge = (reach: number, depth: number): Part =>
    mirrored("wedge", [
      [reach + wedgeWidth(s), 0],
      [reach, depth],
    ]);
  const shelves = hasShelfSoil(s) ? [overhangOf(s), ledgeOf(s)].filter(({ area }) => area > 0) : [];
  return [
    ...(foot ? [wedge(half[foot.name], foot.depth)] : []),
    ...shelves.flatMap(({ name, depth }) => block("soil", half[name], 0, depth)),
    ...(shelves.length > 0 ? [] : block("soil", half.wall, 0, barrelTopDepth(s))),
  ];
}

/** A shell with no thickness given still has to be seen. */
function drawnThickness(s: Structure, inches: number): number {
  return feet(inches) || Math.min(s.height, halfWidths(s).neck) / 25;
}

function innerWalls(s: Structure, roof: number, floor: number): Part[] {
  const thickness = feet(s.innerWall ?? s.wall);
  return Array.from({ length: s.cells - 1 }, (_, at) =>
    block("structure", thickness / 2, roof, floor, (at + 1 - s.cells / 2) * (s.width + thickness))
  ).flat();
}

const widestOf = (openings: readonly Opening[]): number => feet(Math.max(0, ...openings.map(({ width }) => width)));

/** Where they are is not known. The widest in the top is drawn at the centre, and that in the walls near the floor. */
function openingParts(s: Structure, roof: number, floor: number): Part[] {
  const [{ neck, wall: outer }, wall] = [halfWidths(s), drawnThickness(s, s.wall)];
  const hatch = Math.min(widestOf(s.topOpenings) / 2, neck - wall);
  const height = Math.min(widestOf(s.wallOpenings), barrelHeight(s));
  const sill = floor - Math.min(s.infill + height / 8, barrelHeight(s) - height);
  const sides = s.wallOpenings.length > 1 || s.wallOpenings[0]?.count > 1 ? [-1, 1] : [1];
  return [
    ...(hatch > 0 ? block("opening", hatch, s.backfilled ? Math.min(s.fill, 0) : s.fill, roof) : []),
    ...sides.flatMap((side) => block("opening", wall / 2, sill - height, sill, side * (outer - wall / 2))),
  ];
}

function bodyParts(s: Structure): Part[] {
  const { neck, wall: outer, ledge } = halfWidths(s);
  const [wall, top, bottom] = [s.wall, s.top, s.bottom].map((inches) => drawnThickness(s, inches));
  const [roof, lip] = [s.fill + (isOpenTop(s) ? 0 : top), hasCollar(s) ? outer : ledge];
  const [floor, foot] = [baseDepth(s) - bottom, coneFootDepth(s)];
  const upper = (inset: number, from: number): Point[] =>
    hasCone(s)
      ? [
          [neck - inset, from],
          [neck - inset, foot - s.coneHeight],
          [outer - inset, foot],
        ]
      : [[outer - inset, from]];
  const outside: Point[] = [...upper(0, s.fill), [outer, floor], [lip, floor], [lip, baseDepth(s)]];
  const inside: Point[] = [...upper(wall, roof), [outer - wall, floor]];
  const shell: Part[] = isOpenTop(s)
    ? [{ ...mirrored("void", inside), isOpen: true }, mirrored("structure", [...[...inside].reverse(), ...outside])]
    : [mirrored("structure", outside), mirrored("void", inside)];
  return [
    ...(hasCollar(s) ? block("collar", ledge, baseDepth(s) - feet(s.collarHeight), baseDepth(s)) : []),
    ...shell,
    ...block("contents", outer - wall, floor - s.infill - s.contents, floor - s.infill),
    ...block("infill", outer - wall, floor - s.infill, floor),
    ...innerWalls(s, roof, floor),
    ...openingParts(s, roof, floor),
  ];
}

function slidingMarks(s: Structure): Mark[] {
  const reach = halfWidths(s)[slidingShelf(s)?.name ?? "wall"];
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
    { name: s.cells > 1 ? "each span" : "span", value: s.shape === "strip" ? s.width : 0, kind: "length" },
    { name: "top", value: s.top, kind: "size" },
    { name: "wall", value: s.wall, kind: "size" },
    { name: "inner wall", value: s.cells > 1 ? (s.innerWall ?? s.wall) : 0, kind: "size" },
    { name: "bottom", value: s.bottom, kind: "size" },
    { name: "collar height", value: hasCollar(s) ? s.collarHeight : 0, kind: "size" },
    { name: "base width", value: s.baseWidth, kind: "length" },
    { name: "slab width", value: s.slab > 0 ? s.slabWidth : 0, kind: "length" },
  ];
}

export function structureOutline(s: Structure): Outline {
  const { neck, wall, ledge, overhang } = halfWidths(s);
  const [base, grade] = [baseDepth(s), gradeOf(s)];
  // A diameter is in inches, and a side in feet.
  const round = s.shape !== "round" ? 0 : s.baseLength > 0 ? wall : s.slabLength > 0 ? ledge : overhang;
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

/** The labelled sections of docs/methods.md, drawn as a page draws them. */
import { caseOf } from "../src/core/case";
import type { ListedFamily, Statement } from "../src/core/family";
import { oval, type Point } from "../src/core/outline";
import { familyNamed } from "../src/core/registry";
import { LIGHT } from "../src/sheets/drawing/palette";
import { drawSection } from "../src/sheets/drawing/section";
import { cornersOf, type Drawing, type Shape, type Spot } from "../src/sheets/drawing/shapes";
import { svgOf } from "../src/sheets/drawing/svg";
import { label, type Pen } from "../src/sheets/drawing/text";

interface Figure {
  readonly type: string;
  readonly stated: Statement;
  /** Each at its place in the section: ft from the centreline, and ft below grade. */
  readonly parts: Readonly<Record<string, Point>>;
}

const FIGURES: Readonly<Record<string, Figure>> = {
  box: {
    type: "box",
    stated: {
      ...{ length: 10, width: 8, height: 10, top: 12, wall: 12, bottom: 14, fill: 2.5, waterDepth: 4.5, infill: 1.5 },
      ...{ extension: 16, slab: 18, slabOverhang: 16, wedgeAngle: 10 },
      ...{ topOpenings: [{ count: 1, width: 30 }], wallOpenings: [{ count: 1, width: 30 }] },
    },
    parts: {
      "fill, over the roof": [-3.6, 1.2],
      "top, with its top openings": [3.6, 3],
      "wall, with its wall openings": [-5.5, 7.5],
      "length, width and height, inside": [0, 7.5],
      infill: [0, 12.75],
      bottom: [-3, 14.1],
      "extension: the ledge": [6.7, 14.1],
      "slab, and slab overhang": [7.6, 15.4],
      "shelf soil, on ledge and overhang": [7.4, 8],
      "wedge, at the wedge angle": [9.8, 2],
    },
  },
  round: {
    type: "round",
    stated: {
      ...{ diameter: 60, rim: 104.5, invert: 93.5, sumpDepth: 1, groundwaterLevel: 102, top: 0, wall: 7, bottom: 10 },
      ...{ coneHeight: 3, neckDiameter: 24, neckHeight: 1.5, wallFriction: 0.3, earthPressure: 0.33 },
    },
    parts: {
      "neck height and neck diameter": [0, 0.8],
      "cone height": [0, 3.3],
      "shoulder: the soil around both": [-2.4, 1.2],
      "diameter of the barrel, inside": [0, 7.5],
      "sliding surface, for friction": [-3.1, 8],
      "sump depth, from invert to floor": [-1.2, 11.5],
    },
  },
  collar: {
    type: "round",
    stated: {
      ...{ outsideDiameter: 36, outsideHeight: 7, material: "HDPE", fill: 0, waterDepth: 0 },
      ...{ collarWidth: 12, collarHeight: 18 },
    },
    parts: {
      "a light shell, of any material": [-1.45, 2],
      "collar width and collar height": [2, 6.25],
      "shelf soil, on the collar": [2, 3],
      "connection, from shell to collar": [-1.5, 6.25],
    },
  },
  culvert: {
    type: "box culvert",
    stated: { width: 8, height: 7, top: 12, wall: 12, bottom: 12, cells: 2, fill: 3, waterDepth: 1.5, extension: 18 },
    parts: {
      "width of one of the cells": [-4.5, 7.5],
      "inner wall": [0, 7.5],
      fill: [-4.5, 2.2],
      "extension, on the two sides": [10.2, 11.5],
    },
  },
  pipe: {
    type: "pipe",
    stated: {
      ...{ od: 48, weight: 30, cover: 3, waterDepth: 1, soil: 120, requiredFS: 1.25, method: "WM", phi: 30 },
      ...{ blockWeight: 2000, blockSpacing: 12 },
    },
    parts: {
      "prism: the cover, over the od": [0, 2],
      haunch: [1.7, 3.35],
      "wedge, by Watkins/Moser": [3, 1.9],
      "blocks, at the block spacing": [-2.05, 7.05],
    },
  },
  station: {
    type: "station",
    stated: { volume: 25.85, weight: 153, base: 42, barrel: 25.6, depth: 7, buoyantSoil: 70, phi: 30 },
    parts: { barrel: [0, 3], "base: the flange": [-1.4, 6.95], "soil on the flange": [1.4, 3], shear: [-1.85, 2] },
  },
  tank: {
    type: "horizontal tank",
    stated: {
      ...{ outsideDiameter: 96, outsideLength: 28, structureWeight: 3400, fill: 4, waterDepth: 2, gradeSlab: 10 },
      ...{ topOpenings: [{ count: 1, width: 30 }], deadmanWidth: 18, deadmanHeight: 14 },
    },
    parts: {
      "grade slab": [-2.7, 0.4],
      "top openings: a riser": [0, 2.9],
      "soil over the plan area": [2.8, 3.1],
      "soil on a deadman": [4.8, 5],
      deadman: [-4.75, 12.6],
      straps: [2.85, 5.15],
    },
  },
};

const PEN: Pen = { system: "US", palette: LIGHT, em: 12 };
const [SECTION_WIDTH, LEGEND_WIDTH, HEIGHT, LEGEND_ROW, BADGE] = [420, 230, 340, 22, 7.5];

function badge(number: number, [x, y]: Spot): Shape[] {
  const points = oval("void", BADGE, BADGE, y).points.map(([east, south]): Spot => [x + east, south]);
  return [
    { type: "polygon", points: points.filter((_, at) => at % 3 === 0), fill: LIGHT.accent },
    label(String(number), x, y, { ...PEN, em: 10 }, { align: "center", color: LIGHT.paper, isBold: true }),
  ];
}

/** From ft to points, by where the structure was drawn. Each figure is to scale. */
function placeIn({ shapes }: Drawing, body: readonly Point[]): (point: Point) => Spot {
  const drawn = shapes.flatMap((shape) => (shape.type === "polygon" && shape.name === "structure" ? shape.points : []));
  const along = (axis: 0 | 1, feet: number): number => {
    const [[from, to], [start, end]] = [body, drawn].map((points) =>
      [Math.min, Math.max].map((extreme) => extreme(...points.map((point) => point[axis])))
    );
    return start + ((feet - from) * (end - start)) / (to - from);
  };
  return ([x, y]) => [along(0, x), along(1, y)];
}

function drawFigure({ type, stated, parts }: Figure): Drawing {
  const family = familyNamed(type) as ListedFamily;
  const outline = family.design.outline(caseOf(family, stated).given);
  const title = `Type "${type}"`;
  const section = drawSection(outline, "US", { width: SECTION_WIDTH, height: HEIGHT, textSize: PEN.em, title });
  const place = placeIn(
    section,
    outline.parts.flatMap(({ material, points }) => (material === "structure" ? points : []))
  );
  const width = SECTION_WIDTH + LEGEND_WIDTH;
  const numbered = Object.entries(parts).flatMap(([name, point], at) => {
    const y = (at + 1.5) * LEGEND_ROW;
    const entry = [...badge(at + 1, [SECTION_WIDTH + 2 * BADGE, y]), label(name, SECTION_WIDTH + 4 * BADGE, y, PEN)];
    return [...badge(at + 1, place(point)), ...entry];
  });
  const paper: Shape = { type: "polygon", points: cornersOf({ x: 0, y: 0, width, height: HEIGHT }), fill: LIGHT.paper };
  return { ...section, width, shapes: [paper, ...section.shapes, ...numbered] };
}

/** By their paths. */
export function methodFigures(): Record<string, string> {
  return Object.fromEntries(
    Object.entries(FIGURES).map(([name, figure]) => [`docs/images/${name}.svg`, `${svgOf(drawFigure(figure))}\n`])
  );
}

/** A section through a design, in ft: x from its centreline, y down from grade. */
import { feet, tanDegrees } from "../../core/geometry";
import * as pipe from "../../core/pipe/forces";
import type { Pipe } from "../../core/pipe/inputs";
import type { Show } from "../../core/quantities";
import { failureDepth } from "../../core/station/bowles";
import type { Station } from "../../core/station/inputs";
import { countedWedge } from "../../core/structure/forces";
import { baseDepth, ledgeDepth, outsideHeight, outsideLength, outsideWidth } from "../../core/structure/geometry";
import type { Structure } from "../../core/structure/inputs";
import { wedgeDepth, wedgeLedge, wedgeWidth } from "../../core/structure/wedge";

export type Material = "soil" | "wedge" | "shear" | "structure" | "slab" | "infill" | "contents" | "void";
export type Point = readonly [x: number, y: number];

export interface Part {
  readonly material: Material;
  readonly outline: readonly Point[];
}

export interface Scene {
  /** Back to front. */
  readonly parts: readonly Part[];
  /** Where the arrows for down and up point. */
  readonly top: number;
  readonly bottom: number;
  readonly waterDepth: number;
  caption(show: Show): string;
}

/** Symmetric about the centreline. Nothing where it has no height. */
function block(material: Material, halfWidth: number, top: number, bottom: number, topHalfWidth = halfWidth): Part[] {
  const outline: Point[] = [
    [-topHalfWidth, top],
    [topHalfWidth, top],
    [halfWidth, bottom],
    [-halfWidth, bottom],
  ];
  return bottom > top ? [{ material, outline }] : [];
}

function oval(material: Material, halfWidth: number, halfHeight: number, centre: number): Part {
  const angles = Array.from({ length: 72 }, (_, step) => (step * Math.PI) / 36);
  return {
    material,
    outline: angles.map((angle) => [halfWidth * Math.cos(angle), centre + halfHeight * Math.sin(angle)]),
  };
}

export function structureScene(s: Structure): Scene {
  const outer = outsideLength(s) / 2;
  const [inner, ledge] = [outer - feet(s.wall), outer + feet(s.extension)];
  const slab = s.slab > 0 ? ledge + feet(s.slabOverhang) : ledge;
  const base = baseDepth(s);
  const floor = base - feet(s.bottom);
  const wedgeFoot = wedgeLedge(s) === "overhang" ? slab : ledge;
  const body: Point[] = [
    [outer, s.fill],
    [outer, floor],
    [ledge, floor],
    [ledge, base],
  ];
  // An open top reaches a little higher, to cover the outline across it.
  const cavityTop = s.fill + (s.top > 0 ? feet(s.top) : -Math.max(s.height, 2 * outer) / 100);
  return {
    parts: [
      ...(countedWedge(s) > 0 ? block("wedge", wedgeFoot, 0, wedgeDepth(s), wedgeFoot + wedgeWidth(s)) : []),
      ...(slab > ledge ? block("soil", slab, 0, base) : []),
      ...block("soil", ledge, 0, ledge > outer ? ledgeDepth(s) : s.fill),
      ...block("slab", slab, base, base + feet(s.slab)),
      { material: "structure", outline: [...body, ...body.map(([x, y]): Point => [-x, y]).reverse()] },
      ...block("void", inner, cavityTop, floor),
      ...block("contents", inner, floor - s.infill - s.contents, floor - s.infill),
      ...block("infill", inner, floor - s.infill, floor),
    ],
    top: s.top > 0 ? s.fill : floor - s.infill,
    bottom: base + feet(s.slab),
    waterDepth: s.waterDepth,
    caption: (show) =>
      `Outside ${[2 * outer, ...(s.shape === "box" ? [outsideWidth(s)] : []), outsideHeight(s)].map((size) => show(size, "length")).join(" × ")}`,
  };
}

/** The inputs give no wall, so the bore is drawn at this share of the outside. */
const BORE = 0.88;

export function pipeScene(p: Pipe): Scene {
  const [halfSpan, halfRise, centre] = [feet(p.od) / 2, pipe.pipeHeight(p) / 2, pipe.wedgeDepth(p)];
  const wedge = p.method === "WM" ? centre * tanDegrees(45 - (p.phi ?? 0) / 2) : 0;
  return {
    parts: [
      ...(wedge > 0 ? block("wedge", halfSpan, 0, centre, halfSpan + wedge) : []),
      ...block("soil", halfSpan, 0, centre),
      oval("structure", halfSpan, halfRise, centre),
      oval("void", BORE * halfSpan, BORE * halfRise, centre),
    ],
    top: p.cover,
    bottom: centre + halfRise,
    waterDepth: p.waterDepth,
    caption: (show) => `${show(p.od, "size")} outside, under ${show(p.cover, "length")} of cover`,
  };
}

export function stationScene(s: Station): Scene {
  const [flange, barrel] = [feet(s.base) / 2, feet(s.barrel) / 2];
  // Neither the tank's wall nor the zone of shear has a thickness in the method.
  const skin = Math.min(s.depth, barrel) / 10;
  return {
    parts: [
      ...block("shear", flange + 1.5 * skin, Math.max(s.depth - failureDepth(s), 0), s.depth),
      ...block("soil", flange, 0, s.depth),
      ...block("structure", barrel, 0, s.depth),
      ...block("structure", flange, s.depth - skin, s.depth),
      ...block("void", barrel - skin, skin, s.depth - skin),
    ],
    top: 0,
    bottom: s.depth,
    waterDepth: 0,
    caption: (show) => `Base ${show(s.base, "size")} across, ${show(s.depth, "length")} deep`,
  };
}

/** A section through a design, in ft: x from its centreline, y down from grade. */
import type { Kind } from "./quantities";

export type Material =
  "soil" | "wedge" | "shear" | "structure" | "slab" | "infill" | "contents" | "flowable fill" | "void";

export type Point = readonly [x: number, y: number];

export interface Part {
  readonly material: Material;
  readonly points: readonly Point[];
}

/** A line with a meaning of its own. */
export interface Mark {
  readonly name: "sliding surface" | "strap";
  readonly points: readonly Point[];
}

/** A size to print: across, between two x, or down, between two y. */
export interface Dimension {
  readonly axis: "across" | "down";
  readonly from: number;
  readonly to: number;
  /** In the US unit of `kind`. */
  readonly value: number;
  readonly kind: Kind;
}

/** A level that the user gave, such as the rim's. */
export interface Level {
  readonly name: string;
  readonly depth: number;
  /** ft above the user's datum. */
  readonly level: number;
}

export interface Outline {
  /** Back to front. */
  readonly parts: readonly Part[];
  readonly marks?: readonly Mark[];
  /** Where the arrows for down and up point. */
  readonly top: number;
  readonly bottom: number;
  readonly waterDepth: number;
  /** There is no backfill: it stands in an open excavation. */
  readonly isExcavated?: boolean;
  readonly dimensions: readonly Dimension[];
  /** The level of grade, where the case has a datum. The water's follows from it. */
  readonly gradeLevel?: number;
  readonly levels?: readonly Level[];
  /** Sizes too small or out of plane to dimension, such as the wall. */
  readonly sizes: readonly { readonly name: string; readonly value: number; readonly kind: Kind }[];
}

/** Symmetric about `centre`. Nothing where it has no height. */
export function block(material: Material, halfWidth: number, top: number, bottom: number, centre = 0): Part[] {
  const side: Point[] = [
    [halfWidth, top],
    [halfWidth, bottom],
  ];
  return bottom > top ? [mirrored(material, side, centre)] : [];
}

/** From its right-hand side, top to bottom. */
export function mirrored(material: Material, side: readonly Point[], centre = 0): Part {
  const flank = (sign: number): Point[] => side.map(([x, y]) => [centre + sign * x, y]);
  return { material, points: [...flank(1), ...flank(-1).reverse()] };
}

export function oval(material: Material, halfWidth: number, halfHeight: number, centre: number): Part {
  const angles = Array.from({ length: 72 }, (_, step) => (step * Math.PI) / 36);
  return {
    material,
    points: angles.map((angle) => [halfWidth * Math.cos(angle), centre + halfHeight * Math.sin(angle)]),
  };
}

export function across(halfWidth: number, kind: "length" | "size" = "length"): Dimension {
  return { axis: "across", from: -halfWidth, to: halfWidth, value: halfWidth * (kind === "size" ? 24 : 2), kind };
}

/** Nothing where the two depths are one. */
export function downward(from: number, to: number): Dimension[] {
  return to - from > 1e-9 ? [{ axis: "down", from, to, value: to - from, kind: "length" }] : [];
}

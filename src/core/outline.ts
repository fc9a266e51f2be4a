/** A section through a design, in ft: x from its centreline, y down from grade. */
import type { Kind } from "./quantities";

export type Material =
  | "soil"
  | "wedge"
  | "shear"
  | "structure"
  | "slab"
  | "collar"
  | "block"
  | "deadman"
  | "infill"
  | "contents"
  | "flowable fill"
  | "opening"
  | "void";

export type Point = readonly [x: number, y: number];

export interface Part {
  readonly material: Material;
  readonly points: readonly Point[];
  /** It is open to the sky, and so has no edge of its own. */
  readonly isOpen?: true;
}

/** A line with a meaning of its own. */
export interface Mark {
  readonly name: "sliding surface" | "strap";
  readonly points: readonly Point[];
}

/** A width about the centreline, to be dimensioned in the unit of `kind`. */
export interface Width {
  readonly half: number;
  readonly kind: "length" | "size";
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
  /** Absent where the water plays no part. */
  readonly waterDepth?: number;
  /** There is no backfill: it stands in an open excavation. */
  readonly isExcavated?: boolean;
  /** Narrowest first. One that is no wider than the last is left out. */
  readonly widths: readonly Width[];
  /** In any order. A chain of dimensions runs through them and grade. */
  readonly depths: readonly number[];
  /** The level of grade, where the case has a datum. The water's follows from it. */
  readonly gradeLevel?: number;
  readonly levels?: readonly Level[];
  /** Sizes too small or out of plane to dimension, such as the wall. One of 0 is left out. */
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

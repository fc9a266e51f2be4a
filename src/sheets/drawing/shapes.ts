/** A drawing as plain shapes, in points from its top left. SVG and a workbook's own shapes are both written from it. */

export type Spot = readonly [x: number, y: number];

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Every colour is an opaque "#rrggbb". */
export interface Stroke {
  readonly color: string;
  readonly width: number;
  readonly isDashed?: boolean;
}

export interface Polygon {
  readonly type: "polygon";
  readonly points: readonly Spot[];
  readonly fill?: string;
  readonly stroke?: Stroke;
  /** What it shows, for a part of the design. */
  readonly name?: string;
}

/** Open paths in one stroke, so that a whole hatch is one shape. */
export interface Lines {
  readonly type: "lines";
  readonly paths: readonly (readonly Spot[])[];
  readonly stroke: Stroke;
}

/** One line of text, centred in the height of its box, which is wide enough for it in `FONT`. */
export interface Label extends Box {
  readonly type: "label";
  readonly text: string;
  readonly align: "left" | "center" | "right";
  readonly size: number;
  readonly color: string;
  readonly isBold?: boolean;
}

export type Shape = Polygon | Lines | Label;

export interface Drawing {
  readonly width: number;
  readonly height: number;
  /** What it shows, in words. */
  readonly description: string;
  /** Back to front. */
  readonly shapes: readonly Shape[];
}

export const FONT = "Arial";

/** Clockwise from the top left. */
export function cornersOf({ x, y, width, height }: Box): Spot[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

export function segment(fromX: number, fromY: number, toX: number, toY: number): Spot[] {
  return [
    [fromX, fromY],
    [toX, toY],
  ];
}

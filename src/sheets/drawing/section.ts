/** A section through a design. Each kind of label has a band or a gutter to itself, so none can meet another. */
import type { Outline } from "../../core/outline";
import type { System } from "../../core/quantities";
import { dimensionsOf } from "./dimensions";
import { frameOf, type Frame } from "./frame";
import { ground, waterTable } from "./ground";
import { keyOf, sizesOf } from "./key";
import { levelsOf } from "./levels";
import { filled, LOOKS, marked } from "./materials";
import { LIGHT, type Palette } from "./palette";
import { cornersOf, segment, type Drawing, type Shape } from "./shapes";
import { label, lineHeight, type Pen } from "./text";

export interface SectionOptions {
  readonly width?: number;
  readonly height?: number;
  readonly textSize?: number;
  readonly palette?: Palette;
  /** In place of "Section". */
  readonly title?: string;
  /** For a drawing that follows its inputs. One on a sheet does not, so it has none, and says that it is as inserted. */
  readonly forces?: { readonly down: string; readonly up?: string };
}

const PADDING = 2;

function arrow(x: number, from: number, to: number, color: string, { em }: Pen): Shape[] {
  const neck = to - Math.sign(to - from) * 0.6 * em;
  return [
    { type: "lines", paths: [segment(x, from, x, neck)], stroke: { color, width: em / 6 } },
    { type: "polygon", points: [[x, to], ...segment(x - 0.35 * em, neck, x + 0.35 * em, neck)], fill: color },
  ];
}

/** Each arrow on the section, and again beside its figure in the row at `y`. */
function forceShapes(
  { down, up }: NonNullable<SectionOptions["forces"]>,
  { top, bottom }: Outline,
  frame: Frame,
  row: { y: number; width: number },
  pen: Pen
): Shape[] {
  const { em, palette } = pen;
  const [centre, above, below] = [frame.x(0), row.y - em / 2, row.y + em / 2];
  const upLabel = label(up ?? "No uplift", row.width - PADDING, row.y, pen, {
    align: "right",
    color: palette.water,
    isBold: true,
  });
  const upArrows = [
    ...arrow(upLabel.x - em / 2, below, above, palette.water, pen),
    ...arrow(centre, frame.y(bottom) + 1.4 * em, frame.y(bottom) + 1, palette.water, pen),
  ];
  return [
    ...arrow(PADDING + em / 2, above, below, palette.ink, pen),
    label(down, PADDING + 1.2 * em, row.y, pen, { isBold: true }),
    ...arrow(centre, Math.max(frame.y(top) - 1.6 * em, frame.area.y), frame.y(top) - 1, palette.ink, pen),
    ...(up ? upArrows : []),
    upLabel,
  ];
}

function design(outline: Outline, frame: Frame, pen: Pen): Shape[] {
  const parts = (isBuilt: boolean): Shape[] =>
    outline.parts
      .filter(({ material }) => isBuilt === (LOOKS[material].isBuilt ?? false))
      .flatMap((part) => filled({ ...part, points: frame.spots(part.points) }, pen));
  return [
    ...ground(outline, frame, pen),
    ...parts(false),
    ...(outline.waterDepth === undefined ? [] : waterTable(outline.waterDepth, frame, pen)),
    ...parts(true),
    ...(outline.marks ?? []).map(({ name, points }) => marked(name, frame.spots(points), pen)),
  ];
}

/** By default, as it is printed on a calculation's page. */
export function drawSection(outline: Outline, system: System, options: SectionOptions = {}): Drawing {
  const { width = 230, height = 230, textSize: em = 9, palette = LIGHT, forces } = options;
  const pen = { system, palette, em };
  const [line, inner] = [lineHeight(pen), width - 2 * PADDING];
  const [dimensions, levels] = [dimensionsOf(outline, pen), levelsOf(outline, pen)];
  const [sizes, key] = [sizesOf(outline, inner, pen), keyOf(outline, inner, pen)];

  const top = PADDING + (forces ? line + em / 4 : 0);
  const foot = height - PADDING - (1 + sizes.length + key.rows) * line;
  const bottom = foot - em / 3;
  const room = {
    x: PADDING + dimensions.left,
    y: top + dimensions.above,
    width: inner - dimensions.left - levels.right,
    height: bottom - top - dimensions.above - dimensions.below,
  };
  const frame = frameOf(outline, room, em);
  const title = [
    options.title ?? (forces ? "Section" : "Section as inserted"),
    ...(outline.isExcavated ? ["no backfill"] : []),
    frame.isToScale ? "to scale" : "not to scale",
  ].join(", ");
  const words = [
    title,
    dimensions.inWords,
    levels.inWords,
    ...(forces ? [forces.down, forces.up ?? "No uplift"] : []),
    sizes.join(" "),
  ];
  return {
    width,
    height,
    description: words.join(". ").trim(),
    shapes: [
      { type: "polygon", points: cornersOf({ x: 0, y: 0, width, height }), fill: palette.paper },
      ...design(outline, frame, pen),
      ...dimensions.draw(frame, top, bottom),
      ...levels.draw(frame, top, bottom),
      ...(forces ? forceShapes(forces, outline, frame, { y: PADDING + line / 2, width }, pen) : []),
      label(title, PADDING, foot + line / 2, pen, { isBold: true }),
      ...sizes.map((text, row) => label(text, PADDING, foot + (row + 1.5) * line, pen)),
      ...key.draw(PADDING, foot + (1 + sizes.length) * line),
    ],
  };
}

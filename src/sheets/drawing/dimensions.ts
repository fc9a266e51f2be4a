/** Dimensions: a chain of depths down the left, and widths in rows above and below. */
import type { Outline, Point, Width } from "../../core/outline";
import type { Frame } from "./frame";
import { LOOKS } from "./materials";
import { cornersOf, segment, type Shape, type Spot } from "./shapes";
import { spread } from "./spread";
import { label, lineHeight, sizeText, widthOf, type Pen } from "./text";

/** In em: a row of widths, the gap before the chain's line, and that between the line and its figures. */
const [ROW, STAND_OFF, LEADER] = [1.75, 0.6, 0.7];
/** Between an extension line and the edge that it comes from. */
const CLEAR = 1.5;
/** ft. Closer than this, a dimension would read 0. */
const SAME = 0.005;

export interface Dimensions {
  /** The room that they take beside the section. */
  readonly left: number;
  readonly above: number;
  readonly below: number;
  readonly inWords: string;
  /** Figures stay between `top` and `bottom`. */
  draw(frame: Frame, top: number, bottom: number): Shape[];
}

const isAt = (a: number, b: number): boolean => Math.abs(a - b) < SAME;

/** In SI all are in metres, as 1,232 mm beside 1.232 m invites a slip. */
function widthText({ half, kind }: Width, { system }: Pen): string {
  return kind === "size" && system === "US" ? sizeText(24 * half, kind, system) : sizeText(2 * half, "length", system);
}

function linkTexts(stops: readonly number[], { system }: Pen): string[] {
  return stops.slice(1).map((stop, index) => sizeText(stop - stops[index], "length", system));
}

function tick(x: number, y: number, { em }: Pen): Spot[] {
  return segment(x - em / 4, y + em / 4, x + em / 4, y - em / 4);
}

const dark = (paths: Spot[][], { palette }: Pen): Shape => ({
  type: "lines",
  paths,
  stroke: { color: palette.ink, width: 0.5 },
});
const faint = (paths: Spot[][], { palette }: Pen): Shape => ({
  type: "lines",
  paths,
  stroke: { color: palette.faint, width: 0.4 },
});

function chain(stops: number[], built: Point[], frame: Frame, [top, bottom]: number[], pen: Pen): Shape[] {
  const x = frame.area.x - STAND_OFF * pen.em;
  const [end, ys] = [x - LEADER * pen.em, stops.map(frame.y)];
  const wishes = ys.slice(1).map((y, index) => ({ at: (y + ys[index]) / 2, size: lineHeight(pen) }));
  const middles = spread(wishes, top, bottom);
  const leaders = wishes.flatMap(({ at }, index) =>
    Math.abs(at - middles[index]) < 1 ? [] : [segment(x, at, end + 1, middles[index])]
  );
  const extensions = stops.map((depth, index) => {
    const edges = built.filter(([, y]) => Math.abs(y - depth) < 1e-9).map(([east]) => frame.x(east) - CLEAR);
    return segment(x - pen.em / 4, ys[index], edges.length > 0 ? Math.min(...edges) : frame.area.x, ys[index]);
  });
  return [
    faint(extensions, pen),
    dark([segment(x, ys[0], x, ys[ys.length - 1]), ...ys.map((y) => tick(x, y, pen)), ...leaders], pen),
    ...linkTexts(stops, pen).map((text, index) => label(text, end, middles[index], pen, { align: "right" })),
  ];
}

/** `side` is -1 above the section and 1 below it. The narrowest is nearest, so that no lines cross. */
function rows(widths: readonly Width[], side: -1 | 1, built: Point[], frame: Frame, pen: Pen): Shape[] {
  const { area } = frame;
  const placed = widths.map((width, row) => {
    const y = side > 0 ? area.y + area.height + (row + 0.9) * ROW * pen.em : area.y - (row + 0.12) * ROW * pen.em;
    const [left, right] = [frame.x(-width.half), frame.x(width.half)];
    const edge = built
      .filter(([x]) => Math.abs(x - width.half) < 1e-9)
      .map(([, depth]) => side * frame.y(depth) + CLEAR);
    const figure = label(widthText(width, pen), frame.x(0), y - lineHeight(pen) / 2 - pen.em / 4, pen, {
      align: "center",
    });
    return {
      figure,
      lines: [segment(left, y, right, y), tick(left, y, pen), tick(right, y, pen)],
      extensions: [left, right].map((x) => segment(x, side * Math.max(...edge), x, y + (side * pen.em) / 4)),
      isTight: figure.width > right - left,
    };
  });
  if (placed.length === 0) return [];
  return [
    faint(
      placed.flatMap(({ extensions }) => extensions),
      pen
    ),
    // A figure wider than its dimension interrupts the lines that it meets.
    ...placed
      .filter(({ isTight }) => isTight)
      .map(({ figure }): Shape => ({ type: "polygon", points: cornersOf(figure), fill: pen.palette.paper })),
    dark(
      placed.flatMap(({ lines }) => lines),
      pen
    ),
    ...placed.map(({ figure }) => figure),
  ];
}

export function dimensionsOf(outline: Outline, pen: Pen): Dimensions {
  const built = outline.parts
    .filter(({ material }) => LOOKS[material].isBuilt && material !== "opening")
    .flatMap(({ points }) => points);
  const stops = [0, ...outline.depths].sort((a, b) => a - b).filter((stop, index, all) => !isAt(stop, all[index - 1]));
  const widths = outline.widths.filter(({ half }, index, all) => !isAt(half, all[index - 1]?.half));
  // The narrowest of several goes above, if it is that of the very top: a neck, or a wall over a ledge.
  const highest = Math.min(...built.map(([, y]) => y));
  const isOfTheTop = ({ half }: Width): boolean => built.some(([x, y]) => x === half && y === highest);
  const above = widths.length > 1 ? widths.slice(0, 1).filter(isOfTheTop) : [];
  const below = widths.slice(above.length);
  const links = linkTexts(stops, pen);
  return {
    left: (STAND_OFF + LEADER) * pen.em + Math.max(0, ...links.map((text) => widthOf(text, pen))),
    above: above.length * ROW * pen.em,
    below: (below.length * ROW + 0.1) * pen.em,
    inWords: `Across, ${widths.map((width) => widthText(width, pen)).join(", ")}; from the top, ${links.join(", ")}`,
    draw: (frame, top, bottom) => [
      ...chain(stops, built, frame, [top, bottom], pen),
      ...rows(above, -1, built, frame, pen),
      ...rows(below, 1, built, frame, pen),
    ],
  };
}

/** Dimensions: depths in chains down the left, and widths in rows above and below. */
import type { Dimension, Outline, Point } from "../../core/outline";
import type { Frame } from "./frame";
import { LOOKS } from "./materials";
import { cornersOf, segment, type Shape, type Spot } from "./shapes";
import { spread } from "./spread";
import { label, lineHeight, sizeText, widthOf, type Pen } from "./text";

/** In em: a row of widths, the gap before a chain's line, and that between the line and its figures. */
const [ROW, STAND_OFF, LEADER] = [1.75, 0.6, 0.7];

export interface Dimensions {
  /** The room that they take beside the section. */
  readonly left: number;
  readonly above: number;
  readonly below: number;
  /** Figures stay between `top` and `bottom`. */
  draw(frame: Frame, top: number, bottom: number): Shape[];
}

const isAt = (a: number, b: number): boolean => Math.abs(a - b) < 1e-6;
const textOf = ({ value, kind }: Dimension, pen: Pen): string => sizeText(value, kind, pen.system);

function tick(x: number, y: number, { em }: Pen): Spot[] {
  return segment(x - em / 4, y + em / 4, x + em / 4, y - em / 4);
}

function inked(lines: Spot[][], extensions: Spot[][], { palette }: Pen): Shape[] {
  return [
    { type: "lines", paths: extensions, stroke: { color: palette.faint, width: 0.4 } },
    { type: "lines", paths: lines, stroke: { color: palette.ink, width: 0.5 } },
  ];
}

/** Depths that do not overlap share a chain. */
function chainsOf(depths: readonly Dimension[]): Dimension[][] {
  const chains: Dimension[][] = [];
  for (const depth of depths) {
    const free = chains.find((chain) =>
      chain.every(({ from, to }) => Math.min(to, depth.to) - Math.max(from, depth.from) < 1e-6)
    );
    if (free) free.push(depth);
    else chains.push([depth]);
  }
  return chains.map((chain) => chain.sort((a, b) => a.from - b.from));
}

function drawChain(chain: Dimension[], x: number, middles: number[], built: Point[], frame: Frame, pen: Pen): Shape[] {
  const end = x - LEADER * pen.em;
  const lines = chain.flatMap(({ from, to }, index) => {
    const [top, bottom] = [frame.y(from), frame.y(to)];
    const isBeside = Math.abs(middles[index] - (top + bottom) / 2) < 1;
    const leader = isBeside ? [] : [segment(x, (top + bottom) / 2, end + 1, middles[index])];
    return [segment(x, top, x, bottom), tick(x, top, pen), tick(x, bottom, pen), ...leader];
  });
  const extensions = [...new Set(chain.flatMap(({ from, to }) => [from, to]))].map((depth) => {
    const edges = built.filter(([, y]) => isAt(y, depth)).map(([east]) => frame.x(east) - 1.5);
    return segment(
      x - pen.em / 4,
      frame.y(depth),
      edges.length > 0 ? Math.min(...edges) : frame.area.x,
      frame.y(depth)
    );
  });
  const figures = chain.map((depth, index) => label(textOf(depth, pen), end, middles[index], pen, { align: "right" }));
  return [...inked(lines, extensions, pen), ...figures];
}

/** `side` is -1 above the section and 1 below it. The narrowest is nearest, so that no lines cross. */
function drawRows(rows: Dimension[], side: -1 | 1, built: Point[], frame: Frame, pen: Pen): Shape[] {
  const { area } = frame;
  const lineAt = (row: number): number =>
    side > 0 ? area.y + area.height + (row + 0.85) * ROW * pen.em : area.y - (row + 0.15) * ROW * pen.em;
  const [lines, extensions, figures]: [Spot[][], Spot[][], Shape[]] = [[], [], []];
  for (const [row, width] of rows.entries()) {
    const [from, to, y] = [frame.x(width.from), frame.x(width.to), lineAt(row)];
    lines.push(segment(from, y, to, y), tick(from, y, pen), tick(to, y, pen));
    for (const end of [width.from, width.to]) {
      const edges = built.filter(([x]) => isAt(x, end)).map(([, depth]) => side * frame.y(depth) + 1.5);
      const start = edges.length > 0 ? side * Math.max(...edges) : area.y + area.height;
      extensions.push(segment(frame.x(end), start, frame.x(end), y + (side * pen.em) / 4));
    }
    const figure = label(textOf(width, pen), (from + to) / 2, y - lineHeight(pen) / 2 - 0.5, pen, { align: "center" });
    // A figure wider than its dimension interrupts the lines that it meets.
    if (figure.width > to - from) figures.push({ type: "polygon", points: cornersOf(figure), fill: pen.palette.paper });
    figures.push(figure);
  }
  const [masks, labels] = [
    figures.filter(({ type }) => type !== "label"),
    figures.filter(({ type }) => type === "label"),
  ];
  const [faint, dark] = inked(lines, extensions, pen);
  return rows.length > 0 ? [faint, ...masks, dark, ...labels] : [];
}

export function dimensionsOf({ dimensions, parts }: Outline, pen: Pen): Dimensions {
  const built = parts.filter(({ material }) => LOOKS[material].isBuilt).flatMap(({ points }) => points);
  const depths = built.map(([, y]) => y);
  const middle = (Math.min(...depths) + Math.max(...depths)) / 2;
  const widths = dimensions.filter(({ axis }) => axis === "across").sort((a, b) => a.to - a.from - (b.to - b.from));
  // The narrowest of several goes above, if it is that of the upper half: a neck, or a wall over a ledge.
  const reachesUp = ({ to }: Dimension): boolean => built.some(([x, y]) => isAt(x, to) && y < middle - 1e-6);
  const above = widths.length > 1 ? widths.slice(0, 1).filter(reachesUp) : [];
  const below = widths.slice(above.length);

  const chains = chainsOf(dimensions.filter(({ axis }) => axis === "down"));
  const lanes = chains.map(
    (chain) => (STAND_OFF + LEADER) * pen.em + Math.max(...chain.map((depth) => widthOf(textOf(depth, pen), pen)))
  );
  const before = (count: number): number => lanes.slice(0, count).reduce((sum, width) => sum + width, 0);
  return {
    left: before(lanes.length),
    above: above.length * ROW * pen.em,
    below: (below.length * ROW + 0.1) * pen.em,
    draw: (frame, top, bottom) => [
      ...chains.flatMap((chain, lane) => {
        const wishes = chain.map(({ from, to }) => ({ at: (frame.y(from) + frame.y(to)) / 2, size: lineHeight(pen) }));
        const x = frame.area.x - before(lane) - STAND_OFF * pen.em;
        return drawChain(chain, x, spread(wishes, top, bottom), built, frame, pen);
      }),
      ...drawRows(above, -1, built, frame, pen),
      ...drawRows(below, 1, built, frame, pen),
    ],
  };
}

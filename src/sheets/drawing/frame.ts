/** From ft to points. A design too slender to read at one scale has its long, plain stretches shortened. */
import { clamp } from "../../core/geometry";
import type { Outline, Point } from "../../core/outline";
import type { Box, Spot } from "./shapes";

export interface Frame {
  x(feet: number): number;
  y(feet: number): number;
  spots(points: readonly Point[]): Spot[];
  /** The ground and the air round the design. */
  readonly area: Box;
  readonly isToScale: boolean;
}

/** In em: the least width and height at which a structure can be read, and what a slimmer one is enlarged to. */
const [LEAST_SIZE, ENLARGED_SIZE] = [2.2, 3.5];
/** In em: the ground beside and below the design, and the air above it. */
const MARGIN = { side: 1, pit: 2.4, below: 1.5, above: 1.1 };
/** How far beyond the design the water is drawn, as a share of the design's height. */
const WATER_REACH = 0.2;

function extent(values: readonly number[]): number {
  return Math.max(...values) - Math.min(...values);
}

/** Points from the first stop, with the longest gaps between stops cut to one length so that all fit in `room`. */
function axis(values: readonly number[], scale: number, room: number): { length: number; at(feet: number): number } {
  const stops = [...new Set(values)].sort((a, b) => a - b);
  const gaps = stops.slice(1).map((stop, index) => (stop - stops[index]) * scale);
  let [left, longest] = [room, Infinity];
  for (const [index, gap] of [...gaps].sort((a, b) => a - b).entries()) {
    longest = left / (gaps.length - index);
    if (gap > longest) break;
    left -= gap;
  }
  const places = [0];
  for (const gap of gaps) places.push(places[places.length - 1] + Math.min(gap, longest));
  const at = (feet: number): number => {
    const next = stops.findIndex((stop) => stop >= feet);
    if (next <= 0) return places[next === 0 ? 0 : gaps.length];
    return places[next] - ((places[next] - places[next - 1]) * (stops[next] - feet)) / (stops[next] - stops[next - 1]);
  };
  return { length: places[gaps.length], at };
}

/** Centred in `room`. */
export function frameOf({ parts, marks = [], waterDepth = 0, isExcavated }: Outline, room: Box, em: number): Frame {
  const points = [...parts, ...marks].flatMap((part) => part.points);
  const [xs, depths] = [points.map(([x]) => x), [0, ...points.map(([, y]) => y)]];
  const reach = WATER_REACH * extent(depths);
  const water = clamp(waterDepth, Math.min(...depths) - reach, Math.max(...depths) + reach);
  const ys = water < Math.min(...depths) || water > Math.max(...depths) ? [...depths, water] : depths;

  const side = em * (isExcavated ? MARGIN.pit : MARGIN.side);
  const [width, height] = [room.width - 2 * side, room.height - em * (MARGIN.above + MARGIN.below)];
  const body = parts.filter(({ material }) => material === "structure").flatMap((part) => part.points);
  const slimmest = Math.min(extent(body.map(([x]) => x)), extent(body.map(([, y]) => y)));
  const trueScale = Math.min(width / extent(xs), height / extent(ys));
  const scale = trueScale * slimmest >= LEAST_SIZE * em ? trueScale : (ENLARGED_SIZE * em) / slimmest;

  const [across, down] = [axis(xs, scale, width), axis(ys, scale, height)];
  const spare = height - down.length;
  const x = (feet: number): number => room.x + (room.width - across.length) / 2 + across.at(feet);
  const y = (feet: number): number => room.y + spare / 2 + em * MARGIN.above + down.at(feet);
  const areaWidth = Math.min(room.width, across.length + 4 * side);
  return {
    x,
    y,
    spots: (corners) => corners.map(([east, depth]) => [x(east), y(depth)]),
    area: {
      x: room.x + (room.width - areaWidth) / 2,
      y: room.y + spare / 2,
      width: areaWidth,
      height: room.height - spare,
    },
    isToScale: scale === trueScale && water === waterDepth,
  };
}

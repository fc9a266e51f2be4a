/** The ground, any open excavation, and the water. */
import type { Outline } from "../../core/outline";
import type { Frame } from "./frame";
import { cornersOf, segment, type Shape, type Spot } from "./shapes";
import type { Pen } from "./text";

/** The ground's surface, from left to right. */
function surface({ parts, isExcavated }: Outline, frame: Frame, em: number): Spot[] {
  const [left, right, grade] = [frame.area.x, frame.area.x + frame.area.width, frame.y(0)];
  const spots = frame.spots(parts.flatMap(({ points }) => points));
  const floor = Math.max(grade, ...spots.map(([, y]) => y));
  const [near, far] = [Math.min(...spots.map(([x]) => x)), Math.max(...spots.map(([x]) => x))];
  const pit: Spot[] = [
    [left + em / 2, grade],
    [near - em / 2, floor],
    [far + em / 2, floor],
    [right - em / 2, grade],
  ];
  return [[left, grade], ...(isExcavated ? pit : []), [right, grade]];
}

/** The part of a polygon that lies below `level`. */
function below(polygon: readonly Spot[], level: number): Spot[] {
  return polygon.flatMap(([x, y], index) => {
    const [nextX, nextY] = polygon[(index + 1) % polygon.length];
    const kept: Spot[] = y >= level ? [[x, y]] : [];
    return y >= level === nextY >= level ? kept : [...kept, [x + ((nextX - x) * (level - y)) / (nextY - y), level]];
  });
}

export function ground(outline: Outline, frame: Frame, { palette, em }: Pen): Shape[] {
  const line = surface(outline, frame, em);
  const area = cornersOf(frame.area);
  const earth = [...line, ...area.slice(2)];
  const wet = (points: readonly Spot[], fill: string): Shape[] =>
    outline.waterDepth === undefined
      ? []
      : [{ type: "polygon", points: below(points, frame.y(outline.waterDepth)), fill }];
  return [
    ...wet(area, palette.openWater),
    { type: "polygon", points: earth, fill: palette.ground, name: outline.isExcavated ? "excavation" : undefined },
    ...wet(earth, palette.wetGround),
    { type: "lines", paths: [line], stroke: { color: palette.ink, width: 0.9 } },
  ];
}

/** Its line, and the triangle that marks a water table on any drawing. */
export function waterTable(depth: number, frame: Frame, { palette, em }: Pen): Shape[] {
  const [left, right, y] = [frame.area.x, frame.area.x + frame.area.width, frame.y(depth)];
  const tip = right - em / 2;
  const line = segment(left, y, right, y);
  const triangle: Spot[] = [
    [tip, y],
    [tip - 0.4 * em, y - 0.7 * em],
    [tip + 0.4 * em, y - 0.7 * em],
  ];
  return [
    { type: "lines", paths: [line], stroke: { color: palette.water, width: 1.1, isDashed: true } },
    { type: "polygon", points: triangle, fill: palette.water },
  ];
}

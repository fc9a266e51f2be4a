/** Each item's FS ÷ required against its depth, before and after its fix. */
import { scaleOf, toDigits, unitOf, type System } from "../../core/quantities";
import { LIGHT, type Palette } from "../drawing/palette";
import { segment, type Drawing, type Lines, type Shape, type Spot } from "../drawing/shapes";
import { label, widthOf, type Pen } from "../drawing/text";
import type { PlotPoint, PlottedItem } from "./contents";

export interface PlotSize {
  readonly width: number;
  readonly height: number;
  readonly textSize: number;
  readonly palette?: Palette;
}

/** Anything safer is drawn here, so that the plot keeps its room for what is near the line. */
const HIGHEST = 2;
const MOST_TICKS = 6;

/** Paths about a spot, for a mark of that radius. Their shapes tell them apart in black and white. */
type Mark = (spot: Spot, radius: number) => Spot[][];

const cross: Mark = ([x, y], r) => [segment(x - r, y - r, x + r, y + r), segment(x - r, y + r, x + r, y - r)];
const plus: Mark = ([x, y], r) => [segment(x - r, y, x + r, y), segment(x, y - r, x, y + r)];
const diamond: Mark = ([x, y], r) => [
  [
    [x - r, y],
    [x, y - r],
    [x + r, y],
    [x, y + r],
    [x - r, y],
  ],
];

interface Series {
  readonly name: string;
  readonly mark: Mark;
  readonly color: string;
  readonly points: readonly PlotPoint[];
}

function seriesOf(items: readonly PlottedItem[], palette: Palette): Series[] {
  const [before, after] = [items.map((item) => item.before), items.flatMap((item) => item.after ?? [])];
  const failing = after.length > 0 ? "Failed" : "Fails";
  return [
    { name: "Passes", mark: plus, color: palette.ink, points: before.filter(({ margin }) => margin >= 1) },
    { name: failing, mark: cross, color: palette.accent, points: before.filter(({ margin }) => margin < 1) },
    { name: "After its fix", mark: diamond, color: palette.water, points: after },
  ].filter(({ points }) => points.length > 0);
}

/** 1, 2 or 5 times a power of ten. */
function tickFor(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most / MOST_TICKS));
  return power * ([1, 2, 5].find((times) => times * power * MOST_TICKS >= most) ?? 10);
}

function marks({ mark, color }: Series, spots: readonly Spot[], { em }: Pen): Lines {
  // Thousands of items make no more marks than can be told apart.
  const distinct = new Map(spots.map((spot) => [spot.map((place) => Math.round((6 * place) / em)).join(), spot]));
  const paths = [...distinct.values()].flatMap((spot) => mark(spot, em / 5));
  return { type: "lines", paths, stroke: { color, width: em / 15 } };
}

function keyOf(series: readonly Series[], right: number, pen: Pen): Shape[] {
  let x = right;
  return [...series].reverse().flatMap((one) => {
    const [end, y] = [x, 0.7 * pen.em];
    x -= widthOf(one.name, pen) + 1.3 * pen.em;
    return [label(one.name, end, y, pen, { align: "right" }), marks(one, [[x + 0.9 * pen.em, y]], pen)];
  });
}

export function drawPlot(items: readonly PlottedItem[], system: System, size: PlotSize): Drawing {
  const { width, height, textSize: em, palette = LIGHT } = size;
  const pen: Pen = { system, palette, em };
  const series = seriesOf(items, palette);
  const scale = scaleOf("length", system);
  const deepest = series.flatMap(({ points }) => points).reduce((most, { depth }) => Math.max(most, depth * scale), 1);
  const tick = tickFor(deepest);
  const depths = Array.from({ length: Math.ceil(deepest / tick) + 1 }, (_, at) => toDigits(at * tick, 6));
  const margins = [0, 0.5, 1, 1.5, HIGHEST];

  const [left, right, top, foot] = [2.7 * em, width - em, 2.2 * em, height - 2.7 * em];
  const xOf = (depth: number): number => left + ((right - left) * Math.max(depth, 0)) / depths[depths.length - 1];
  const yOf = (margin: number): number => foot - ((foot - top) * Math.min(Math.max(margin, 0), HIGHEST)) / HIGHEST;
  const level = (margin: number): Spot[] => segment(left, yOf(margin), right, yOf(margin));
  const grid = [...margins.map(level), ...depths.map((depth) => segment(xOf(depth), top, xOf(depth), foot))];
  const shapes: Shape[] = [
    { type: "lines", paths: grid, stroke: { color: palette.faint, width: em / 40 } },
    ...series.map((one) =>
      marks(
        one,
        one.points.map(({ depth, margin }) => [xOf(depth * scale), yOf(margin)]),
        pen
      )
    ),
    { type: "lines", paths: [level(1)], stroke: { color: palette.ink, width: em / 12 } },
    ...margins.map((margin) =>
      label(margin === HIGHEST ? `${margin}+` : String(margin), left - em / 3, yOf(margin), pen, { align: "right" })
    ),
    ...depths.map((depth) => label(String(depth), xOf(depth), foot + 0.8 * em, pen, { align: "center" })),
    label(`Depth (${unitOf("length", system)})`, (left + right) / 2, height - 0.7 * em, pen, { align: "center" }),
    label("FS ÷ required", 0.7 * em, 0.7 * em, pen),
    ...keyOf(series, width, pen),
  ];
  const counts = series.map(({ name, points }) => `${name}: ${points.length}.`);
  return { width, height, shapes, description: ["FS ÷ required against depth.", ...counts].join(" ") };
}

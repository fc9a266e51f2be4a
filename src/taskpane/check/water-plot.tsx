import type { ReactElement } from "react";
import type { Design } from "../../core/family";
import { clamp } from "../../core/geometry";
import { scaleOf, unitOf } from "../../core/quantities";
import { FONT } from "../../sheets/drawing/shapes";
import { factorText, plainFigure, roundTicks } from "./figures";
import type { FigureProps } from "./section";

const SIZE = { width: 296, height: 150 };
const PLOT = { left: 36, right: 278, top: 22, bottom: 116 };
const SAMPLES = 125;

type Curve = ReturnType<NonNullable<Design<unknown>["byWaterDepth"]>>;

/** Maps the span of `ticks` on to that from `start` to `end`, and keeps other values within it. */
function scaleFor(ticks: readonly number[], start: number, end: number): (value: number) => number {
  const [least, most] = [ticks[0], ticks[ticks.length - 1]];
  return (value) => start + ((end - start) * (clamp(value, least, most) - least)) / (most - least);
}

/** FS as the water table drops from grade to the underside. It runs off the top, as the uplift goes to nothing. */
function Plot({ design: { family, given, system }, curve, palette }: FigureProps & { curve: Curve }): ReactElement {
  const { required, factor, code } = family.design.outcome(given);
  const unit = scaleOf("length", system);
  const factorAt = (depth: number): number => {
    const value = curve.factorAt(depth / unit);
    return typeof value === "number" ? value : Infinity;
  };
  const [asGiven, deepest] = [curve.given * unit, curve.deepest * unit];
  const depths = roundTicks(clamp(asGiven, -deepest, 0), deepest, 5);
  const finite = [factorAt(depths[0]), factorAt(asGiven)].filter((value) => value < 10 * required);
  const factors = roundTicks(0, Math.max(1.6 * required, ...finite.map((value) => 1.25 * value), 1), 4);
  const [x, y] = [scaleFor(depths, PLOT.left, PLOT.right), scaleFor(factors, PLOT.bottom, PLOT.top)];
  const samples = Array.from({ length: SAMPLES + 1 }, (_, step) => {
    const depth = depths[0] + ((deepest - depths[0]) * step) / SAMPLES;
    return { depth, value: factorAt(depth) };
  });
  const isOnPlot = (step: number): boolean => samples[step]?.value <= factors[factors.length - 1];
  const drawn = samples.filter((_, step) => isOnPlot(step) || isOnPlot(step - 1));
  const isGivenOnPlot = asGiven >= depths[0] && factorAt(asGiven) <= factors[factors.length - 1];
  const summary = `${factorText(curve.factorAt(0))} with the water at grade; ${factorText(factor, required)} as given.`;
  return (
    <svg
      viewBox={`0 0 ${SIZE.width} ${SIZE.height}`}
      role="img"
      aria-label={summary}
      fontFamily={`${FONT}, sans-serif`}
      fontSize={11}
      fill={palette.ink}
    >
      <rect {...SIZE} fill={palette.paper} />
      <path
        d={[
          ...factors.map((value) => `M${PLOT.left},${y(value)}H${PLOT.right}`),
          ...depths.map((depth) => `M${x(depth)},${PLOT.top}V${PLOT.bottom}`),
        ].join("")}
        stroke={palette.faint}
        strokeWidth={0.4}
      />
      {factors.map((value) => (
        <text key={value} x={PLOT.left - 6} y={y(value) + 3} textAnchor="end">
          {plainFigure(value)}
        </text>
      ))}
      {depths.map((depth) => (
        <text key={depth} x={x(depth)} y={PLOT.bottom + 16} textAnchor="middle">
          {plainFigure(depth)}
        </text>
      ))}
      <text x={(PLOT.left + PLOT.right) / 2} y={SIZE.height - 4} textAnchor="middle">
        Water table depth ({unitOf("length", system)})
      </text>
      <text x={PLOT.left} y={12}>
        {isGivenOnPlot ? "FS (● as given)" : "FS (as given: off the plot)"}
      </text>
      <text x={PLOT.right} y={12} textAnchor="end" fill={palette.accent}>
        {code ? "○ required" : "- - required"} {plainFigure(required)}
      </text>
      {/* A design code's required FS changes with the water, so it is a point and not a line. */}
      {code ? (
        <circle cx={x(asGiven)} cy={y(required)} r={4} fill="none" stroke={palette.accent} />
      ) : (
        <path d={`M${PLOT.left},${y(required)}H${PLOT.right}`} stroke={palette.accent} strokeDasharray="4 3" />
      )}
      <polyline
        points={drawn.map(({ depth, value }) => `${x(depth)},${y(value)}`).join(" ")}
        fill="none"
        stroke={palette.water}
        strokeWidth={2}
      />
      {isGivenOnPlot && <circle cx={x(asGiven)} cy={y(factorAt(asGiven))} r={3.5} />}
    </svg>
  );
}

/** Nothing where the water's level plays no part. */
export function WaterPlot(props: FigureProps): ReactElement | null {
  const curve = props.design.family.design.byWaterDepth?.(props.design.given);
  if (!curve || curve.deepest <= 0) return null;
  return (
    <section>
      <h2>FS against water depth</h2>
      <div className="drawing">
        <Plot {...props} curve={curve} />
      </div>
    </section>
  );
}

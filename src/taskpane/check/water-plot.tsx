import type { ReactElement } from "react";
import { clamp } from "../../core/geometry";
import { scaleOf, toDigits, unitOf, type System } from "../../core/quantities";
import type { Assessment } from "./assessment";
import { factorText } from "./figures";
import type { Palette } from "./palette";

const SIZE = { width: 296, height: 142 };
const PLOT = { left: 34, right: 284, top: 20, bottom: 108 };
const SAMPLES = 125;

/** FS as the water table drops from grade to the underside. It runs off the top, as the uplift goes to nothing. */
function Plot({
  assessment,
  curve,
  system,
  palette,
}: PlotProps & { curve: NonNullable<Assessment["byWaterDepth"]> }): ReactElement {
  const { required, factor } = assessment;
  const numeric = (depth: number): number => {
    const value = curve.factorAt(depth);
    return typeof value === "number" ? value : Infinity;
  };
  const shallowest = Math.max(Math.min(curve.given, 0), -curve.deepest);
  const finite = [numeric(shallowest), numeric(curve.given)].filter((value) => value < 10 * required);
  const ceiling = Math.ceil(Math.max(2 * required, ...finite.map((value) => 1.25 * value)));
  const x = (depth: number): number =>
    PLOT.left +
    ((PLOT.right - PLOT.left) * (clamp(depth, shallowest, curve.deepest) - shallowest)) / (curve.deepest - shallowest);
  const y = (value: number): number => PLOT.bottom - ((PLOT.bottom - PLOT.top) * Math.min(value, ceiling)) / ceiling;
  const samples = Array.from({ length: SAMPLES + 1 }, (_, step) => {
    const depth = shallowest + ((curve.deepest - shallowest) * step) / SAMPLES;
    return { depth, value: numeric(depth) };
  });
  const drawn = samples.filter(
    ({ value }, step) => value <= ceiling || (step > 0 && samples[step - 1].value <= ceiling)
  );
  const summary = `${factorText(curve.factorAt(0))} with the water at grade; ${factorText(factor, required)} as given.`;
  return (
    <svg
      className="drawing"
      viewBox={`0 0 ${SIZE.width} ${SIZE.height}`}
      role="img"
      aria-label={summary}
      fontSize={11}
      fill={palette.ink}
    >
      <rect {...SIZE} fill={palette.paper} />
      <rect
        x={PLOT.left}
        y={PLOT.top}
        width={PLOT.right - PLOT.left}
        height={PLOT.bottom - PLOT.top}
        fill="none"
        stroke={palette.faint}
      />
      {[0, ceiling].map((value) => (
        <text key={value} x={PLOT.left - 6} y={y(value) + 4} textAnchor="end">
          {value}
        </text>
      ))}
      {[0, 0.5, 1].map((share) => {
        const depth = shallowest + share * (curve.deepest - shallowest);
        return (
          <text
            key={share}
            x={x(depth)}
            y={PLOT.bottom + 15}
            textAnchor={(["start", "middle", "end"] as const)[2 * share]}
          >
            {toDigits(depth * scaleOf("length", system), 3)}
          </text>
        );
      })}
      <text x={(PLOT.left + PLOT.right) / 2} y={SIZE.height - 4} textAnchor="middle">
        Water table depth ({unitOf("length", system)})
      </text>
      <text x={PLOT.left} y={12}>
        FS{drawn.length === 0 ? " is off the top at every depth" : " (● as given)"}
      </text>
      <text x={PLOT.right} y={12} textAnchor="end" fill={palette.limit}>
        - - required {toDigits(required, 4)}
      </text>
      <line
        x1={PLOT.left}
        x2={PLOT.right}
        y1={y(required)}
        y2={y(required)}
        stroke={palette.limit}
        strokeDasharray="4 3"
      />
      <polyline
        points={drawn.map(({ depth, value }) => `${x(depth)},${y(value)}`).join(" ")}
        fill="none"
        stroke={palette.water}
        strokeWidth={2}
      />
      <circle cx={x(curve.given)} cy={y(numeric(curve.given))} r={4} />
    </svg>
  );
}

interface PlotProps {
  readonly assessment: Assessment;
  readonly system: System;
  readonly palette: Palette;
}

export function WaterPlot(props: PlotProps): ReactElement {
  const curve = props.assessment.byWaterDepth;
  return (
    <section>
      <h2>FS against water depth</h2>
      {curve ? (
        <Plot {...props} curve={curve} />
      ) : (
        <p>E/One's method takes the water at grade, its worst case, and has no other level to plot.</p>
      )}
    </section>
  );
}

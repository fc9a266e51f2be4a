/** The section, to scale. Each label has a band or a gutter to itself, so none can overlap whatever the shape. */
import type { ReactElement } from "react";
import { clamp } from "../../core/geometry";
import type { System } from "../../core/quantities";
import type { Assessment } from "./assessment";
import { figure } from "./figures";
import type { Palette } from "./palette";
import type { Material, Scene } from "./scene";

const WIDTH = 296;
const CENTRE = WIDTH / 2;
/** Pixels that the design may fill, between the gutters and between the bands. */
const ROOM = { width: 176, height: 190 };
/** Where each level's line stops, short of the other's label. */
const GUTTER = { left: 42, right: 246 };
const BAND = 42;
const GROUND_BELOW = 22;
const LINE = 16;
const CHARACTER_WIDTH = 6.2;

const LEGEND: Partial<Record<Material, string>> = {
  structure: "Structure",
  soil: "Soil that counts",
  wedge: "Wedge",
  shear: "Shear zone",
  slab: "Slab",
  infill: "Infill",
  contents: "Water inside",
};

interface Frame {
  /** Pixels from ft. */
  x(feet: number): number;
  y(feet: number): number;
  readonly top: number;
  readonly bottom: number;
}

function frameOf({ parts, waterDepth }: Scene): Frame {
  const points = parts.flatMap(({ outline }) => outline);
  const [highest, deepest] = [Math.min(0, ...points.map(([, y]) => y)), Math.max(...points.map(([, y]) => y))];
  // A flood is drawn to scale unless that would shrink the design too far.
  const top = clamp(waterDepth, highest - (deepest - highest) / 2, highest);
  const scale = Math.min(ROOM.width / 2 / Math.max(...points.map(([x]) => x)), ROOM.height / (deepest - top));
  const y = (feet: number): number => BAND + (feet - top) * scale;
  return { x: (feet) => CENTRE + feet * scale, y, top: BAND, bottom: y(deepest) + GROUND_BELOW };
}

function legendLayout(scene: Scene): { material: Material; x: number; row: number }[] {
  let [x, row] = [4, 0];
  const materials = (Object.keys(LEGEND) as Material[]).filter((one) =>
    scene.parts.some(({ material }) => material === one)
  );
  return materials.map((material) => {
    const width = 24 + CHARACTER_WIDTH * (LEGEND[material] ?? "").length;
    if (x + width > WIDTH) [x, row] = [4, row + 1];
    x += width;
    return { material, x: x - width, row };
  });
}

function Arrow({ from, to, color }: { from: number; to: number; color: string }): ReactElement {
  const neck = to - Math.sign(to - from) * 9;
  return (
    <g stroke={color} fill={color}>
      <line x1={CENTRE} x2={CENTRE} y1={from} y2={neck} strokeWidth={2.5} />
      <polygon points={`${CENTRE},${to} ${CENTRE - 5},${neck} ${CENTRE + 5},${neck}`} />
    </g>
  );
}

function WaterTable({
  depth,
  frame,
  system,
  palette,
}: {
  depth: number;
  frame: Frame;
  system: System;
  palette: Palette;
}): ReactElement {
  const level = clamp(frame.y(depth), frame.top, frame.bottom);
  const isToScale = Math.abs(level - frame.y(depth)) < 0.5;
  const where = depth === 0 ? ["at grade"] : [figure(Math.abs(depth), "length", system), depth > 0 ? "down" : "flood"];
  const marker = CENTRE + ROOM.width / 2 + 6;
  return (
    <g fill={palette.water}>
      <rect y={level} width={WIDTH} height={frame.bottom - level} opacity={0.16} />
      {isToScale && (
        <line
          x1={GUTTER.left}
          x2={WIDTH}
          y1={level}
          y2={level}
          stroke={palette.water}
          strokeWidth={1.5}
          strokeDasharray="6 3"
        />
      )}
      {isToScale && <polygon points={`${marker},${level} ${marker - 5},${level - 8} ${marker + 5},${level - 8}`} />}
      {["Water", ...where].map((line, index) => (
        <text key={line} x={WIDTH - 3} y={level + (index === 0 ? -5 : 13 * index)} textAnchor="end">
          {line}
        </text>
      ))}
    </g>
  );
}

export interface SectionProps {
  readonly assessment: Assessment;
  readonly system: System;
  readonly palette: Palette;
}

export function Section({ assessment, system, palette }: SectionProps): ReactElement {
  const { scene, parts, uplift, forceKind } = assessment;
  const frame = frameOf(scene);
  const legend = legendLayout(scene);
  const captionAt = frame.bottom + BAND + 8;
  const height = captionAt + LINE * (legend[legend.length - 1].row + 1) + 8;
  const down = `Down ${figure(
    parts.reduce((sum, { force }) => sum + force, 0),
    forceKind,
    system
  )}`;
  const up = uplift > 0 ? `Up ${figure(uplift, forceKind, system)}` : "No uplift";
  const caption = scene.caption((value, kind) => figure(value, kind, system));
  return (
    <svg
      className="drawing"
      viewBox={`0 0 ${WIDTH} ${height}`}
      role="img"
      aria-label={`Section to scale. ${caption}. ${down}. ${up}.`}
      fontFamily="'Segoe UI', Calibri, Arial, sans-serif"
      fontSize={11}
      fill={palette.ink}
    >
      <rect width={WIDTH} height={height} fill={palette.paper} />
      <rect y={frame.y(0)} width={WIDTH} height={frame.bottom - frame.y(0)} fill={palette.ground} />
      <line x2={GUTTER.right} y1={frame.y(0)} y2={frame.y(0)} stroke={palette.ink} />
      <text x={3} y={frame.y(0) + 13}>
        Grade
      </text>
      <WaterTable depth={scene.waterDepth} frame={frame} system={system} palette={palette} />
      {scene.parts.map(({ material, outline }, index) => (
        <polygon
          key={index}
          data-material={material}
          points={outline.map(([x, y]) => `${frame.x(x).toFixed(2)},${frame.y(y).toFixed(2)}`).join(" ")}
          fill={palette[material]}
          stroke={material === "structure" || material === "slab" ? palette.ink : "none"}
          strokeWidth={0.7}
        />
      ))}
      <text x={CENTRE} y={13} textAnchor="middle" fontWeight={600} fontSize={12}>
        {down}
      </text>
      <Arrow from={18} to={frame.y(scene.top) - 1} color={palette.ink} />
      {uplift > 0 && <Arrow from={frame.bottom + 12} to={frame.y(scene.bottom) + 1} color={palette.water} />}
      <text x={CENTRE} y={frame.bottom + 26} textAnchor="middle" fontWeight={600} fontSize={12} fill={palette.water}>
        {up}
      </text>
      <text x={4} y={captionAt}>
        {caption}
      </text>
      {legend.map(({ material, x, row }) => (
        <g key={material} transform={`translate(${x} ${captionAt + LINE * (row + 1)})`}>
          <rect y={-9} width={10} height={10} fill={palette[material]} stroke={palette.ink} strokeWidth={0.5} />
          <text x={14}>{LEGEND[material]}</text>
        </g>
      ))}
    </svg>
  );
}

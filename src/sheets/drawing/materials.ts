/** A part of the design, filled and hatched for its material. */
import type { Mark, Material, Part } from "../../core/outline";
import type { Lines, Shape, Spot } from "./shapes";
import type { Pen } from "./text";

interface Hatch {
  /** Degrees from the horizontal, one for each set of lines. */
  readonly angles: readonly number[];
  /** em */
  readonly spacing: number;
  readonly isDashed?: boolean;
}

interface Look {
  /** In the key. The structure and the space inside it need none. */
  readonly name?: string;
  readonly hatch?: Hatch;
  /** It is built, and so has an edge and stands in front of the water table. */
  readonly isBuilt?: true;
}

export const LOOKS: Readonly<Record<Material, Look>> = {
  soil: { name: "Soil counted", hatch: { angles: [45], spacing: 0.5 } },
  wedge: { name: "Wedge", hatch: { angles: [90], spacing: 0.4 } },
  shear: { name: "Shear zone", hatch: { angles: [45, 135], spacing: 0.3 } },
  "flowable fill": { name: "Flowable fill", hatch: { angles: [135], spacing: 0.5, isDashed: true } },
  structure: { isBuilt: true },
  slab: { name: "Slab", isBuilt: true },
  collar: { name: "Collar", hatch: { angles: [135], spacing: 0.35 }, isBuilt: true },
  block: { name: "Block", isBuilt: true },
  deadman: { name: "Deadman", isBuilt: true },
  infill: { name: "Infill", hatch: { angles: [45, 135], spacing: 0.5 }, isBuilt: true },
  contents: { name: "Water inside", hatch: { angles: [0], spacing: 0.4, isDashed: true }, isBuilt: true },
  opening: { name: "Opening", hatch: { angles: [135], spacing: 0.3, isDashed: true }, isBuilt: true },
  void: { isBuilt: true },
};

/** Parallel lines, cut to the polygon. They lie on one grid, so that neighbours of one material join up. */
function hatchLines(polygon: readonly Spot[], degrees: number, spacing: number): Spot[][] {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const turned = polygon.map(([x, y]) => [x * cos - y * sin, x * sin + y * cos]);
  const offsets = turned.map(([, offset]) => offset);
  const paths: Spot[][] = [];
  const end = Math.max(...offsets);
  for (let line = Math.ceil(Math.min(...offsets) / spacing); line * spacing < end; line++) {
    const offset = line * spacing;
    const crossings = turned
      .flatMap(([u, v], index) => {
        const [nextU, nextV] = turned[(index + 1) % turned.length];
        return v <= offset === nextV <= offset ? [] : [u + ((nextU - u) * (offset - v)) / (nextV - v)];
      })
      .sort((a, b) => a - b)
      .map((u): Spot => [u * cos + offset * sin, offset * cos - u * sin]);
    for (let index = 0; index < crossings.length; index += 2) paths.push(crossings.slice(index, index + 2));
  }
  return paths;
}

/** Its points are the drawing's. */
export function filled({ material, points, isOpen }: Part, { palette, em }: Pen): Shape[] {
  const { hatch, isBuilt } = LOOKS[material];
  const stroke = isBuilt ? { color: palette.ink, width: 0.6 } : { color: palette.hatch, width: 0.3 };
  const shapes: Shape[] = [
    { type: "polygon", name: material, points, fill: palette[material], stroke: isOpen ? undefined : stroke },
  ];
  const paths = hatch?.angles.flatMap((angle) => hatchLines(points, angle, hatch.spacing * em)) ?? [];
  if (paths.length === 0) return shapes;
  return [
    ...shapes,
    { type: "lines", paths, stroke: { color: palette.hatch, width: 0.35, isDashed: hatch?.isDashed } },
  ];
}

export function marked(name: Mark["name"], path: readonly Spot[], { palette }: Pen): Lines {
  return { type: "lines", paths: [path], stroke: { color: palette.accent, width: 1.4, isDashed: name !== "strap" } };
}

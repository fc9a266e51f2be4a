/** A network's items as a list, under headings that SCHEDULE reads. */
import { requireRoom, type Rows } from "./table";

/** Levels, sides and heights are in ft or m; diameters and thicknesses in inches or mm. */
export interface Item {
  readonly id: string;
  /** "manhole" is a structure whose shape is not given. */
  readonly type?: "round" | "box" | "manhole" | "pipe" | "box culvert";
  readonly rim?: number;
  readonly grade?: number;
  readonly floor?: number;
  readonly invert?: number;
  readonly diameter?: number;
  readonly length?: number;
  readonly width?: number;
  readonly height?: number;
  readonly wall?: number;
  readonly top?: number;
  readonly bottom?: number;
  readonly pipeWall?: number;
  readonly openings?: string;
  readonly material?: string;
  /** In the file's own words, which may name a material or an open top. */
  readonly description?: string;
  readonly note?: string;
  /** Why it is not checked. */
  readonly reason?: string;
}

/** Without the noise that a sum or a change of unit leaves in the last digits. */
export const tidied = (value: number): number => Number(value.toPrecision(11));

export function networkRows(items: readonly Item[], isMetric: boolean): Rows {
  requireRoom(items.length);
  const [large, small] = isMetric ? ["m", "mm"] : ["ft", "in"];
  const headings: Record<keyof Item, string> = {
    id: "ID",
    type: "Type",
    rim: `Rim (${large})`,
    floor: `Floor level (${large})`,
    grade: `Grade level (${large})`,
    invert: `Invert (${large})`,
    diameter: `Inside diameter (${small})`,
    length: `Length (${large})`,
    width: `Width (${large})`,
    height: `Height (${large})`,
    wall: `Wall (${small})`,
    top: `Top slab (${small})`,
    bottom: `Bottom slab (${small})`,
    pipeWall: `Pipe wall (${small})`,
    openings: `Wall openings (${small})`,
    material: "Material",
    description: "Description",
    note: "Import note",
    reason: "Not checked",
  };
  const keys = (Object.keys(headings) as (keyof Item)[]).filter(
    (key) => key === "type" || key === "rim" || items.some((item) => item[key] !== undefined)
  );
  return [keys.map((key) => headings[key]), ...items.map((item) => keys.map((key) => item[key] ?? null))];
}

/** How each material looks. Tone and hatch tell them apart, so that a print in black and white loses nothing. */
import type { Material } from "../../core/outline";

export interface Palette extends Readonly<Record<Material, string>> {
  readonly paper: string;
  readonly ink: string;
  readonly faint: string;
  readonly hatch: string;
  readonly ground: string;
  readonly wetGround: string;
  readonly openWater: string;
  readonly water: string;
  /** A line that matters: a sliding surface, a strap, a limit. */
  readonly accent: string;
}

export const LIGHT: Palette = {
  paper: "#ffffff",
  ink: "#1a1a1a",
  faint: "#8f8f8f",
  hatch: "#5e4a26",
  ground: "#f6f1e7",
  wetGround: "#dde6ec",
  openWater: "#e8f3fd",
  water: "#0b5394",
  accent: "#a4211a",
  soil: "#e2c896",
  wedge: "#f3dfa2",
  shear: "#f0b48c",
  structure: "#a9aeb4",
  slab: "#636b75",
  collar: "#cdd1d6",
  block: "#636b75",
  deadman: "#30353b",
  infill: "#dcdfe2",
  contents: "#b5d7f4",
  "flowable fill": "#e3dfd3",
  opening: "#ffffff",
  void: "#ffffff",
};

export const DARK: Palette = {
  paper: "#292929",
  ink: "#f0f0f0",
  faint: "#8a8a8a",
  hatch: "#e0cda6",
  ground: "#3d382f",
  wetGround: "#37444f",
  openWater: "#2c4a66",
  water: "#8cc2f7",
  accent: "#ff9a92",
  soil: "#70572e",
  wedge: "#7d6a2c",
  shear: "#94522c",
  structure: "#868d96",
  slab: "#c2c9d1",
  collar: "#656c76",
  block: "#c2c9d1",
  deadman: "#f0f0f0",
  infill: "#59606a",
  contents: "#33658f",
  "flowable fill": "#5c584c",
  opening: "#292929",
  void: "#292929",
};

/** Colours of the drawings. They are literal, because the section is also drawn into a picture. */
import type { Material } from "./scene";

export interface Palette extends Readonly<Record<Material, string>> {
  readonly paper: string;
  readonly ink: string;
  readonly ground: string;
  readonly water: string;
  readonly faint: string;
  readonly limit: string;
}

export const LIGHT: Palette = {
  paper: "#ffffff", ink: "#242424", ground: "#f1ebdf", water: "#0f62b0", faint: "#c4c4c4", limit: "#b3261e",
  soil: "#c9a468", wedge: "#e9c46a", shear: "#d9662b", structure: "#a3a9b0", slab: "#5f6873", infill: "#d3d7db", contents: "#8ec3ee", void: "#ffffff",
}; // prettier-ignore

export const DARK: Palette = {
  paper: "#292929", ink: "#f0f0f0", ground: "#3d382f", water: "#7ab8f5", faint: "#5c5c5c", limit: "#ff9a92",
  soil: "#8c6c38", wedge: "#b8963a", shear: "#e07b45", structure: "#868d96", slab: "#c2c9d1", infill: "#59606a", contents: "#3a76ab", void: "#292929",
}; // prettier-ignore

/** For the parts of the bar, in turn. */
export const SERIES = [
  "#8a929b",
  "#b98a3e",
  "#2e8b74",
  "#d9662b",
  "#8764b8",
  "#c9b037",
  "#c2578f",
  "#5a9e3a",
  "#4f6bed",
  "#a0522d",
];

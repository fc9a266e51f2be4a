import { MOIST_SOIL, WATER, WATER_DEPTH } from "../site-inputs";
import { DEPTH, keywords, WEIGHT, type InputOf, type Limits } from "../input";
import type { Ground } from "../soil";

/** One foot of buried pipe. */
export interface Pipe extends Ground {
  /** in; the outside span of an elliptical or arch pipe */
  od: number;
  /** lb/ft */
  weight: number;
  /** ft over the crown */
  cover: number;
  requiredFS: number;
  /** ft below grade, negative in a flood */
  waterDepth: number;
  /** lb/ft */
  contents: number;
  method: "ACPA" | "WM";
  /** degrees */
  phi?: number;
  /** in, outside; elliptical or arch only */
  rise?: number;
  /** ft², total; elliptical or arch only */
  area?: number;
}

type Input = InputOf<Pipe>;

const OUTSIDE_SIZE: Limits = { min: 1, max: 1200 };

// prettier-ignore
export const PIPE_INPUTS = {
  od: { key: "od", name: "od", aliases: ["diameter", "outside diameter", "outside dia", "outside diam", "pipe od"], label: "Outside diameter or span", symbol: "Do", kind: "size", limits: OUTSIDE_SIZE,
    description: "Outside diameter, or the outside span of an elliptical or arch pipe" },
  weight: { key: "weight", name: "weight", label: "Pipe weight", symbol: "Wp", kind: "lineLoad", limits: WEIGHT,
    description: "Weight of the empty pipe" },
  cover: { key: "cover", name: "cover", aliases: ["fill"], label: "Cover", symbol: "H", kind: "length", limits: DEPTH,
    description: "Depth of soil over the crown" },
  contents: { key: "contents", name: "contents", label: "Weight of contents", symbol: "Wi", kind: "lineLoad", limits: WEIGHT, default: 0,
    description: "Weight of what the pipe always holds" },
  method: { key: "method", name: "method", label: "Method", symbol: "", kind: "keyword", default: "ACPA",
    keywords: { ...keywords("ACPA", "WM"), "W/M": "WM", "Watkins/Moser": "WM", "Watkins-Moser": "WM" },
    description: "ACPA's soil column, or Watkins/Moser with side wedges" },
  phi: { key: "phi", name: "phi", aliases: ["φ"], label: "Friction angle", symbol: "φ", kind: "angle", limits: { min: 15, max: 50 },
    description: "Friction angle of the soil, which Watkins/Moser needs" },
  rise: { key: "rise", name: "rise", label: "Outside rise", symbol: "Y", kind: "size", limits: OUTSIDE_SIZE,
    description: "Outside rise of an elliptical or arch pipe, given with area" },
  area: { key: "area", name: "area", label: "Total area", symbol: "Ap", kind: "area", limits: { min: 0, max: 10000, above: true },
    description: "Total area of an elliptical or arch pipe, given with rise" },
} as const satisfies Record<string, Input>;

export const OUTLINE_OPTIONS: readonly Input[] = [PIPE_INPUTS.rise, PIPE_INPUTS.area];
export const GROUND_OPTIONS: readonly Input[] = [WATER_DEPTH, MOIST_SOIL, WATER];

export const METHOD_NAMES = { ACPA: "ACPA", WM: "Watkins/Moser" };

/** The white paper's box: the inputs and rows that its problem and four solutions share. In the paper's symbols. */
import { BOX } from "../../core/structure/check";
import {
  belowWater,
  factorHeadline,
  inputNamed,
  inputRow,
  okIfReaches,
  ratioOrNoUplift,
  stepCaller,
  type Float,
} from "../authoring";
import type { Calculation, SheetInput, SheetStep } from "../calculation";
import { openingsFit, soilSinks, STANDS_IN_GROUND } from "../rules";
import { OPENING_COUNT, OPENING_SIZE } from "../opening-inputs";

export function boxInput(key: string, value: number, changes?: Partial<SheetInput>): SheetInput {
  return inputRow(inputNamed([...BOX.fixed, ...BOX.options], key), value, changes);
}

/** In the order of the paper's table. */
export function paperInputs([top, wall, bottom] = [8, 8, 8]): SheetInput[] {
  return [
    boxInput("length", 10),
    boxInput("width", 8),
    boxInput("height", 12),
    boxInput("fill", 1),
    boxInput("concrete", 150, { symbol: "Wc" }),
    boxInput("soil", 120, { symbol: "Ws" }),
    boxInput("water", 62.4, { symbol: "Ww" }),
    boxInput("top", top),
    boxInput("wall", wall),
    boxInput("bottom", bottom),
    boxInput("waterDepth", 0, { note: "The paper writes Wt both for this depth and for the total weight." }),
    { ...OPENING_SIZE, label: "Top opening diameter", symbol: "dt", value: 24 },
    { ...OPENING_SIZE, label: "Wall opening diameter", symbol: "dw", value: 36 },
    { ...OPENING_COUNT, label: "Number of wall openings", symbol: "n", value: 2 },
    boxInput("requiredFS", 1.1),
  ];
}

/** The box's arguments and options, for a FLOAT call. */
export function boxArguments(height = "H", more = ""): string {
  const options = '"concrete",Wc,"soil",Ws,"water",Ww,"top openings",dt,"wall openings",n&"@"&SUBSTITUTE(dw,",",".")';
  return `L,W,${height},tt,tw,tb,F,Dw,${options}${more}`;
}

export function boxValue(height?: string, more = ""): Float {
  return stepCaller("BOX_VALUE", boxArguments(height, `,"required FS",FSr${more}`));
}

// prettier-ignore
export function outline(float: Float): SheetStep[] {
  return [
    { label: "Outside length", symbol: "OL", kind: "length", formula: "L + 2*tw/12", float: float("outside length"), source: "§8, table" },
    { label: "Outside width", symbol: "OW", kind: "length", formula: "W + 2*tw/12", float: float("outside width"), source: "§8, table" },
    { label: "Outside height", symbol: "OH", kind: "length", formula: "H + (tt + tb)/12", float: float("outside height"), source: "§8, table" },
    { label: "Top slab thickness in feet", symbol: "tf", kind: "length", formula: "tt/12", float: `${float("outside height")}-H-tb/12`, source: "§8, step 1" },
  ];
}

// prettier-ignore
export function weights(float: Float): SheetStep[] {
  return [
    { label: "Concrete", symbol: "Wcon", kind: "force", formula: "(OL*OW*OH - L*W*H)*Wc", float: float("concrete"), source: "§3.1" },
    { label: "Earth fill", symbol: "Wfill", kind: "force", formula: "OL*OW*MAX(F, 0)*Ws", float: float("fill"), source: "§3.3",
      note: "Total soil, as the uplift is taken over the whole depth." },
    { label: "Less the top opening", symbol: "Wtop", kind: "force", formula: "PI()*(dt/12/2)^2*(tf*Wc + MAX(F, 0)*Ws)",
      float: float("top openings"), source: "§3.2, §8" },
    { label: "Less the wall openings", symbol: "Wwall", kind: "force", formula: "n*PI()*(dw/12/2)^2*tw/12*Wc",
      float: float("wall openings"), source: "§3.2", note: "Where the paper says slab thickness here, it means the wall's." },
  ];
}

export function total(label: string, symbol: string, formula: string, float: string): SheetStep {
  return { label, symbol, kind: "force", formula, float, source: "§3", isResult: true };
}

// prettier-ignore
export function waterLevel(float: Float): SheetStep {
  return { label: "Design water depth", symbol: "d", kind: "length", formula: "MAX(Dw, MIN(F, 0))", float: float("design water depth"),
    source: "FLOAT's rule", note: "A flood over the top adds the same to up and down." };
}

// prettier-ignore
export function uplift(float: Float, tag = ""): SheetStep[] {
  return [
    { label: "Water above the underside", symbol: `hw${tag}`, kind: "length", formula: belowWater(`OH${tag} + F`), float: float("head"), source: "§8, step 2" },
    { label: "Buoyant force", symbol: `Fb${tag}`, kind: "force", formula: `OL*OW*hw${tag}*Ww`, float: float("uplift"), source: "§4.1", isResult: true },
  ];
}

// prettier-ignore
export function safety(float: Float, tag: string, down: string, up = "Fb"): SheetStep[] {
  return [
    { label: "Factor of safety", symbol: `FS${tag}`, kind: "ratio", formula: ratioOrNoUplift(down, up), float: float("FS"), source: "§5.2", isResult: true },
    { label: "Verdict", symbol: `Verdict${tag}`, formula: okIfReaches(`FS${tag}`), float: float("verdict"), source: "§5.1", isResult: true },
  ];
}

export const BOX_RULES = [
  soilSinks("Ws", "Ww"),
  ...STANDS_IN_GROUND,
  ...openingsFit("box", {
    top: [{ count: "1", width: "dt" }],
    wall: [{ count: "n", width: "dw" }],
    topArea: "PI()*(dt/12/2)^2",
    wallArea: "n*PI()*(dw/12/2)^2",
  }),
];

/** @param tag Of the final FS and verdict. */
export function npcaSheet(title: string, inputs: SheetInput[], steps: Calculation["steps"], tag = ""): Calculation {
  return {
    title,
    source:
      "NPCA method: total down ÷ uplift. Source: National Precast Concrete Association, Buoyancy White Paper, §8.",
    inputs,
    steps,
    rules: BOX_RULES,
    verdict: `Verdict${tag}`,
    headline: factorHeadline('"NPCA"', `FS${tag}`),
  };
}

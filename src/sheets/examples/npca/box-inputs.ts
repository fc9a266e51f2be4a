/** The inputs that the white paper's problem and four solutions share. In the paper's symbols. */
import { OPENING_LIMITS } from "../../../core/openings";
import { BOX } from "../../../core/structure/family";
import type { ExampleInput } from "../calculation";
import { type Float, inputNamed, inputRow, stepCaller } from "../authoring";

const OPENING_COUNT = { kind: "ratio", limits: { min: 0, max: 9999 }, isWholeNumber: true } as const;
const OPENING_SIZE = { kind: "size", limits: { ...OPENING_LIMITS, orZero: true } } as const;

export function boxInput(key: string, value: number, changes?: Partial<ExampleInput>): ExampleInput {
  return inputRow(inputNamed([...BOX.fixed, ...BOX.options], key), value, changes);
}

/** In the order of the paper's table. */
export function paperInputs([top, wall, bottom] = [8, 8, 8]): ExampleInput[] {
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

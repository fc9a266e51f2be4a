/** The 48 in pipes by both methods, one by one and side by side. */
import { allOf, differing, okIf, ratioOrNoUplift, stepCaller, withPrints, type Print } from "../authoring";
import type { Calculation, SheetStep } from "../calculation";
import { soilSinks } from "../rules";
import {
  ALL_PIPE_INPUTS,
  ALL_TAGS,
  BOTH_METHODS,
  COVER,
  pipeInputs,
  PIPES,
  steelRule,
  WEBINAR,
  type ExamplePipe,
} from "./acpa-pipes";

const ROUNDED = "The webinar carries rounded figures.";

const PRINTS: Record<ExamplePipe["tag"], Record<string, Print>> = {
  _c: { D: "4.833", V: "18.35", Ww: "1145", BF: "-278", Rs: "423", Na: "75", X: "388", Rw: "811", Nw: "255" },
  _m: {
    D: "4.08",
    Ww: "817",
    BF: "-769",
    Rs: "338",
    Na: "-623",
    X: differing("307", "0.7", "The webinar rounds D to 4.08 ft."),
    Rw: differing("645", "0.9", ROUNDED),
    Nw: differing("-893", "0.6", ROUNDED),
  },
  _p: {
    D: "4.25",
    Ww: "885",
    BF: "-859",
    Rs: "356",
    Na: differing("-717", "-0.6", ROUNDED),
    X: "325",
    Rw: "681",
    Nw: "-1037",
  },
};

/** @param t Marks the symbols of one pipe among several. */
// prettier-ignore
function pipeSteps(pipe: ExamplePipe, t: string): (SheetStep | string)[] {
  const acpa = stepCaller("PIPE_VALUE", `Do${t},Wp${t},H,γt,FSa,"water",γw`);
  const wm = stepCaller("PIPE_VALUE", `Do${t},Wp${t},H,γt,FSw,"water",γw,"method","WM","phi",φ`);
  const net = (factor: string, soil: string): string => `IF(BF${t} < 0, BF${t}*${factor}, BF${t}) + ${soil}${t}`;
  const steps: (SheetStep | string)[] = [
    `${pipe.name} pipe: buoyancy`,
    { label: "Outside diameter in feet", symbol: `D${t}`, kind: "length", formula: `Do${t}/12`, float: acpa("span"), source: "The webinar's example" },
    { label: "Volume displaced", symbol: `V${t}`, unit: "ft³/ft", decimals: 2, formula: `PI()*(D${t}/2)^2`, float: acpa("wet area"), source: "The webinar's example" },
    { label: "Water displaced", symbol: `Ww${t}`, kind: "lineLoad", formula: `V${t}*γw`, float: acpa("uplift"), source: "The webinar's example" },
    { label: "Buoyancy force", symbol: `BF${t}`, kind: "lineLoad", formula: `Wp${t} - Ww${t}`, float: `FLOAT.PIPE_BF(Do${t},Wp${t},"water",γw)`,
      source: "The webinar's example", note: "Negative is upward.", isResult: true },
    `${pipe.name} pipe: ACPA method`,
    { label: "Soil resistance", symbol: `Rs${t}`, kind: "lineLoad", formula: `γb*(H + k*D${t})*D${t}`, float: `FLOAT.ACPA_RS(Do${t},H,γt,"water",γw)`,
      source: "Design Data 22; Concrete Pipe Design Manual, eq. 4" },
    { label: "Net force", symbol: `Na${t}`, kind: "lineLoad", formula: net("FSa", "Rs"), float: acpa("net"), source: "The webinar's example", note: "Negative fails.", isResult: true },
    { label: "FS of the soil against BF", symbol: `Fs${t}`, kind: "ratio", formula: ratioOrNoUplift(`Rs${t}`, `(Ww${t} - Wp${t})`), float: acpa("FS soil"),
      source: "FLOAT's rule", note: "The webinar applies its factor to BF alone, so this is the ratio that it judges." },
    { label: "FS as down ÷ up", symbol: `Fo${t}`, kind: "ratio", formula: `(Wp${t} + Rs${t})/Ww${t}`, float: acpa("FS overall"),
      source: "For comparison", note: "Not the webinar's factor." },
    { label: "Verdict, ACPA", symbol: `Va${t}`, formula: okIf(`Na${t} >= 0`), float: acpa("verdict"), source: "The webinar's example", isResult: true },
    `${pipe.name} pipe: Watkins/Moser method`,
    { label: "Two side wedges", symbol: `X${t}`, kind: "lineLoad", formula: `(H + D${t}/2)^2*TAN(RADIANS(45 - φ/2))*γb`, float: wm("wedge"),
      source: "Watkins/Moser", note: "The wedge grows as φ falls, so a low φ is not conservative." },
    { label: "Soil resistance", symbol: `Rw${t}`, kind: "lineLoad", formula: `Rs${t} + X${t}`, float: `FLOAT.WM_RS(Do${t},H,γt,φ,"water",γw)`, source: "Watkins/Moser" },
    { label: "Net force", symbol: `Nw${t}`, kind: "lineLoad", formula: net("FSw", "Rw"), float: wm("net"), source: "The webinar's example", isResult: true },
    { label: "Verdict, Watkins/Moser", symbol: `Vw${t}`, formula: okIf(`Nw${t} >= 0`), float: wm("verdict"), source: "The webinar's example", isResult: true },
  ];
  return withPrints(steps, Object.fromEntries(Object.entries(PRINTS[pipe.tag]).map(([symbol, print]) => [symbol + t, print])));
}

// prettier-ignore
export const SOIL_STEPS: SheetStep[] = [
  { label: "Buoyant unit weight of soil", symbol: "γb", kind: "unitWeight", formula: "γt - γw", source: "Slide “Buoyant Weight of Soil”" },
  { label: "Haunch area ÷ D²", symbol: "k", decimals: 4, formula: "(4 - PI())/8", printed: "0.1073", source: "Design Data 22" },
];

const SOURCE = `ACPA and Watkins/Moser methods: FS × BF + Rs must not be negative. ${WEBINAR}`;

export const [CONCRETE_PIPE, METAL_PIPE, HDPE_PIPE] = PIPES.map((pipe): Calculation => ({
  title: `${pipe.name} pipe, 48 in, under 1 ft of cover`,
  source: SOURCE,
  inputs: [...pipeInputs(pipe, ""), COVER, ...BOTH_METHODS],
  stated: [
    { label: "Inside diameter", printed: "48", unit: "in" },
    ...(pipe.tag === "_c" ? [{ label: "Wall thickness", printed: "5", unit: "in" }] : []),
  ],
  steps: [...SOIL_STEPS, ...pipeSteps(pipe, "")],
  rules: [soilSinks("γt", "γw"), steelRule([""])],
  verdict: okIf('AND(Va="OK",Vw="OK")'),
  headline: '"Net force "&FIXED(Na,0)&" lb/ft by ACPA and "&FIXED(Nw,0)&" lb/ft by Watkins/Moser"',
}));

export const PIPE_COMPARISON: Calculation = {
  title: "Three 48 in pipes side by side",
  source: SOURCE,
  comparison: {
    headings: ["Pipe and method", "Buoyancy force (lb/ft)", "Rs (lb/ft)", "Required FS", "Net (lb/ft)", "Verdict"],
    cases: [
      ...PIPES.map(
        ({ name, tag }) => [`${name}, ACPA`, `BF${tag}`, `Rs${tag}`, "FSa", `Na${tag}`, `Va${tag}`] as const
      ),
      ...PIPES.map(({ name, tag }) => [`${name}, W/M`, `BF${tag}`, `Rw${tag}`, "FSw", `Nw${tag}`, `Vw${tag}`] as const),
    ],
  },
  inputs: [COVER, ...BOTH_METHODS, ...ALL_PIPE_INPUTS],
  steps: [...SOIL_STEPS, ...PIPES.flatMap((pipe) => pipeSteps(pipe, pipe.tag))],
  rules: [soilSinks("γt", "γw"), steelRule(ALL_TAGS)],
  ...allOf(
    ALL_TAGS.flatMap((tag) => [`Va${tag}`, `Vw${tag}`]),
    "cases"
  ),
};

/** The rows of a 48 in pipe by both methods, with the webinar's figures. */
import { differing, okIf, type Print, ratioOrNoUplift, stepCaller, withPrints } from "../authoring";
import type { SheetStep } from "../calculation";
import { ROUNDED } from "./pipe-steps";
import type { ExamplePipe } from "./webinar-pipes";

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
export function pipeSteps(pipe: ExamplePipe, t: string): (SheetStep | string)[] {
  const acpa = stepCaller("PIPE_VALUE", `Do${t},Wp${t},H,γt,FSa,"water",γw`);
  const wm = stepCaller("PIPE_VALUE", `Do${t},Wp${t},H,γt,FSw,"water",γw,"method","WM","phi",φ`);
  const net = (factor: string, soil: string): string => `IF(BF${t} < 0, BF${t}*${factor}, BF${t}) + ${soil}${t}`;
  const steps: (SheetStep | string)[] = [
    `${pipe.name} pipe: buoyancy`,
    {
      label: "Outside diameter in feet",
      symbol: `D${t}`,
      kind: "length",
      formula: `Do${t}/12`,
      float: acpa("span"),
      source: "The webinar's example",
    },
    {
      label: "Volume displaced",
      symbol: `V${t}`,
      unit: "ft³/ft",
      decimals: 2,
      formula: `PI()*(D${t}/2)^2`,
      float: acpa("wet area"),
      source: "The webinar's example",
    },
    {
      label: "Water displaced",
      symbol: `Ww${t}`,
      kind: "lineLoad",
      formula: `V${t}*γw`,
      float: acpa("uplift"),
      source: "The webinar's example",
    },
    {
      label: "Buoyancy force",
      symbol: `BF${t}`,
      kind: "lineLoad",
      formula: `Wp${t} - Ww${t}`,
      float: `FLOAT.PIPE_BF(Do${t},Wp${t},"water",γw)`,
      source: "The webinar's example",
      note: "Negative is upward.",
      isResult: true,
    },
    `${pipe.name} pipe: ACPA method`,
    {
      label: "Soil resistance",
      symbol: `Rs${t}`,
      kind: "lineLoad",
      formula: `γb*(H + k*D${t})*D${t}`,
      float: `FLOAT.ACPA_RS(Do${t},H,γt,"water",γw)`,
      source: "Design Data 22; Concrete Pipe Design Manual, eq. 4",
    },
    {
      label: "Net force",
      symbol: `Na${t}`,
      kind: "lineLoad",
      formula: net("FSa", "Rs"),
      float: acpa("net"),
      source: "The webinar's example",
      note: "Negative fails.",
      isResult: true,
    },
    {
      label: "FS of the soil against BF",
      symbol: `Fs${t}`,
      kind: "ratio",
      formula: ratioOrNoUplift(`Rs${t}`, `(Ww${t} - Wp${t})`),
      float: acpa("FS soil"),
      source: "FLOAT's rule",
      note: "The webinar applies its factor to BF alone, so this is the ratio that it judges.",
    },
    {
      label: "FS as down ÷ up",
      symbol: `Fo${t}`,
      kind: "ratio",
      formula: `(Wp${t} + Rs${t})/Ww${t}`,
      float: acpa("FS overall"),
      source: "For comparison",
      note: "Not the webinar's factor.",
    },
    {
      label: "Verdict, ACPA",
      symbol: `Va${t}`,
      formula: okIf(`Na${t} >= 0`),
      float: acpa("verdict"),
      source: "The webinar's example",
      isResult: true,
    },
    `${pipe.name} pipe: Watkins/Moser method`,
    {
      label: "Two side wedges",
      symbol: `X${t}`,
      kind: "lineLoad",
      formula: `(H + D${t}/2)^2*TAN(RADIANS(45 - φ/2))*γb`,
      float: wm("wedge"),
      source: "Watkins/Moser",
      note: "The wedge grows as φ falls, so a low φ is not conservative.",
    },
    {
      label: "Soil resistance",
      symbol: `Rw${t}`,
      kind: "lineLoad",
      formula: `Rs${t} + X${t}`,
      float: `FLOAT.WM_RS(Do${t},H,γt,φ,"water",γw)`,
      source: "Watkins/Moser",
    },
    {
      label: "Net force",
      symbol: `Nw${t}`,
      kind: "lineLoad",
      formula: net("FSw", "Rw"),
      float: wm("net"),
      source: "The webinar's example",
      isResult: true,
    },
    {
      label: "Verdict, Watkins/Moser",
      symbol: `Vw${t}`,
      formula: okIf(`Nw${t} >= 0`),
      float: wm("verdict"),
      source: "The webinar's example",
      isResult: true,
    },
  ];
  return withPrints(
    steps,
    Object.fromEntries(Object.entries(PRINTS[pipe.tag]).map(([symbol, print]) => [symbol + t, print]))
  );
}

export const SOIL_STEPS: SheetStep[] = [
  {
    label: "Buoyant unit weight of soil",
    symbol: "γb",
    kind: "unitWeight",
    formula: "γt - γw",
    source: "Slide “Buoyant Weight of Soil”",
  },
  {
    label: "Haunch area ÷ D²",
    symbol: "k",
    decimals: 4,
    formula: "(4 - PI())/8",
    printed: "0.1073",
    source: "Design Data 22",
  },
];

import { PIPE } from "../../core/pipe/check";
import type { Pipe } from "../../core/pipe/inputs";
import { factorHeadline, inputNamed, ratioOrNoUplift, stepCaller, type Float } from "../authoring";
import type { Calculation, SheetInput, SheetStep } from "../calculation";
import { buoyancySteps, netSteps, prismSteps } from "../pipe-steps";
import { areaFitsOutline, lighterThanSteel, soilSinks } from "../rules";
import { moistSoilRow, optionArguments, ownInputs, type OwnOptions } from "./shared";

const NOT_ROUND = "For an elliptical or arch pipe; 0 for a round one.";

// prettier-ignore
function pipeSteps(float: Float): (SheetStep | string)[] {
  return [
    "Buoyancy",
    { label: "Outside span", symbol: "D", kind: "length", formula: "Do/12", float: float("span"), source: "Design Data 22" },
    { label: "Outside height", symbol: "Y", kind: "length", formula: "IF(Ap > 0, Ro/12, D)", source: "Elliptical example" },
    { label: "Total area", symbol: "A", kind: "area", formula: "IF(Ap > 0, Ap, PI()*(D/2)^2)", source: "Design Data 22" },
    { label: "Design water depth", symbol: "d", kind: "length", formula: "IF(Ap > 0, MIN(MAX(Dw, 0), H), MAX(Dw, 0))", float: float("design water depth"),
      source: "FLOAT's rule", note: "An elliptical or arch pipe is taken as wet up to its crown." },
    ...buoyancySteps(float, "Wp + Wi"),
    "Soil resistance",
    ...prismSteps(float, "γs", "γm"),
    { label: "Depth to the springline", symbol: "Z", kind: "length", formula: "H + Y/2", float: float("wedge depth"), source: "Watkins/Moser" },
    { label: "Of which below the water", symbol: "w", kind: "length", formula: "MAX(Z - d, 0)", float: float("wedge wet height"), source: "FLOAT's rule" },
    { label: "Two side wedges", symbol: "X", kind: "lineLoad", float: float("wedge"), source: "Watkins/Moser",
      formula: 'IF(Method = "WM", TAN(RADIANS(45 - φ/2))*(γm*(Z^2 - w^2) + (γs - γw)*w^2), 0)', note: "The wedge grows as φ falls, so a low φ is not conservative." },
    { label: "Soil resistance", symbol: "Rs", kind: "lineLoad", formula: "Rb + Ra + X", float: float("Rs"), source: "Design Data 22", isResult: true },
    "Safety",
    { label: "FS of the soil against BF", symbol: "FS", kind: "ratio", formula: ratioOrNoUplift("Rs", "(Ww - Wp - Wi)"), float: float("FS soil"),
      source: "FLOAT's rule", note: "The ratio that the required FS judges.", isResult: true },
    { label: "FS as down ÷ up", symbol: "FSo", kind: "ratio", formula: ratioOrNoUplift("(Wp + Wi + Rs)", "Ww"), float: float("FS overall"), source: "For comparison" },
    ...netSteps(float),
  ];
}

export function ownPipe(p: Pipe, { system, submittal = {} }: OwnOptions): Calculation {
  const orNone = (key: "rise" | "area", symbol: string): Partial<SheetInput> => {
    const { limits } = inputNamed(PIPE.options, key);
    return { symbol, value: p[key] ?? 0, limits: limits && { ...limits, orZero: true }, note: NOT_ROUND };
  };
  const options = ownInputs(PIPE.options, p, {
    moistSoil: moistSoilRow(p.moistSoil),
    method: { symbol: "Method", choices: ["ACPA", "WM"] },
    phi: { value: p.phi ?? 30, note: "Used by method WM only." },
    rise: orNone("rise", "Ro"),
    area: orNone("area", "Ap"),
  });
  const named = Object.fromEntries(PIPE.options.map(({ name }, index) => [name, options[index].symbol]));
  const args = `Do,Wp,H,γs,FSr${optionArguments({ ...named, rise: 'IF(Ro>0,Ro,"")', area: 'IF(Ap>0,Ap,"")' }, system)}`;
  return {
    title: "Flotation check: buried pipe",
    source:
      "FS × BF + Rs must not be negative. Sources: ACPA Design Data 22 and Watkins/Moser, as a concrete pipe industry webinar gives them.",
    system,
    submittal,
    inputs: ["Pipe and site", ...ownInputs(PIPE.fixed, p), "Options", ...options],
    steps: pipeSteps(stepCaller("PIPE_VALUE", args)),
    rules: [
      soilSinks("γs", "γw"),
      { text: "Rise and area are given together", formula: "(Ro > 0) = (Ap > 0)" },
      areaFitsOutline("A", "D*Y"),
      lighterThanSteel([["MAX(Wp, Wi)", "A"]], system),
    ],
    verdict: "Verdict",
    headline: factorHeadline('IF(Method="WM","Watkins/Moser","ACPA")', "FS"),
  };
}

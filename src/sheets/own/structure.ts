import { scaleOf } from "../../core/quantities";
import { BOX, ROUND } from "../../core/structure/check";
import type { Structure } from "../../core/structure/inputs";
import { LEAST_LEDGE } from "../../core/structure/wedge";
import { factorHeadline, stepCaller } from "../authoring";
import type { Calculation } from "../calculation";
import { openingsFit, soilSinks, STANDS_IN_GROUND } from "../rules";
import { openingRows } from "../opening-inputs";
import { moistSoilRow, optionArguments, ownInputs, type OwnOptions } from "./shared";
import { geometrySteps, resultSteps, upliftSteps, waterSteps, wedgeSteps, weightSteps } from "./structure-steps";

export function ownStructure(s: Structure, { system, submittal = {} }: OwnOptions): Calculation {
  const { shape } = s;
  const check = shape === "box" ? BOX : ROUND;
  const [top, wall] = [openingRows("Top", s.topOpenings, 2), openingRows("Wall", s.wallOpenings, 3)];
  const plainOptions = check.options.filter(({ kind }) => kind !== "openings");
  const options = ownInputs(plainOptions, s, {
    moistSoil: moistSoilRow(s.moistSoil),
    countLip: { symbol: "Lip", value: s.countLip ? "yes" : "no", choices: ["yes", "no"] },
    method: { symbol: "Method", choices: ["NPCA", "USACE"] },
    requiredFS: { value: s.requiredFS ?? { formula: 'IF(Method="USACE",1.5,1.1)' } },
  });
  const named = Object.fromEntries(plainOptions.map(({ name }, index) => [name, options[index].symbol]));
  const args =
    check.fixed.map(({ symbol }) => symbol).join(",") +
    optionArguments({ ...named, "top openings": top.list, "wall openings": wall.list }, system);
  const float = stepCaller(`${shape.toUpperCase()}_VALUE`, args);
  return {
    title: `Flotation check: ${shape === "box" ? "rectangular structure" : "round manhole or wet well"}`,
    source:
      "Total down ÷ uplift, by the method chosen below. Sources: NPCA Buoyancy White Paper; USACE ETL 1110-2-307.",
    system,
    submittal,
    inputs: [
      "Structure and site",
      ...ownInputs(check.fixed, s),
      "Materials, countermeasures and method",
      ...options,
      "Openings",
      ...top.inputs,
      ...wall.inputs,
    ],
    steps: [
      "Sizes",
      ...geometrySteps(float, shape, top.area, wall.area),
      "Water",
      ...waterSteps(float),
      "Downward forces",
      ...weightSteps(float),
      "Upward force",
      ...upliftSteps(float),
      "Soil wedge",
      ...wedgeSteps(float, shape, LEAST_LEDGE * scaleOf("size", system)),
      "Safety",
      ...resultSteps(float),
    ],
    rules: [
      soilSinks("γs", "γw"),
      ...STANDS_IN_GROUND,
      {
        text: "The infill and the water inside are together within the height",
        formula: "ROUND(hi + hc - H, 11) <= 0",
      },
      { text: "There is no wedge with method USACE, which neglects friction", formula: "OR(u = 0, α = 0)" },
      ...openingsFit(shape, { top: top.groups, wall: wall.groups, topArea: "At", wallArea: "Aw" }),
    ],
    verdict: "Verdict",
    headline: factorHeadline("UPPER(Method)", "FS"),
  };
}

/** Native tests for inputs that do not go together; the same ones that the functions refuse. */
import { STEEL } from "../core/pipe/rules";
import { scaleOf, toDigits, type System } from "../core/quantities";
import type { Rule } from "./calculation";

export function soilSinks(soil: string, water: string): Rule {
  return { text: "The saturated soil is heavier than the water", formula: `${soil} > ${water}` };
}

export const STANDS_IN_GROUND: readonly Rule[] = [
  { text: "An open top carries no fill", formula: "OR(tt > 0, F <= 0)" },
  { text: "The base is below grade", formula: "F + OH > 1E-9" },
];

/** A group of like openings, by its symbols. Without a length, or with a length of 0, they are round. */
export interface OpeningGroup {
  readonly count: string;
  readonly width: string;
  readonly length?: string;
}

function fits({ count, width, length }: OpeningGroup, [side, otherSide]: readonly string[]): string {
  const [short, long] = [`MIN(${side}, ${otherSide})*12`, `MAX(${side}, ${otherSide})*12`];
  const round = `${width} <= ${short}`;
  const rectangle = `AND(${width} > 0, MIN(${width}, ${length}) <= ${short}, MAX(${width}, ${length}) <= ${long})`;
  return `OR(${count} = 0, ${length ? `IF(${length} > 0, ${rectangle}, ${round})` : round})`;
}

export interface Openings {
  readonly top: readonly OpeningGroup[];
  readonly wall: readonly OpeningGroup[];
  /** Formulas of their total areas. */
  readonly topArea: string;
  readonly wallArea: string;
}

export function openingsFit(shape: "box" | "round", { top, wall, topArea, wallArea }: Openings): Rule[] {
  const plan = shape === "box" ? ["OL", "OW"] : ["OD/12", "OD/12"];
  const [planArea, perimeter] = shape === "box" ? ["OL*OW", "2*(L + W + 2*tw/12)"] : ["A", "PI()*(D + tw)/12"];
  const wallFace = [`MAX(${plan.join(", ")})`, "(H + (tt + tb)/12)"];
  return [
    {
      text: "The top openings fit in the top slab",
      formula: `AND(OR(tt > 0, ${topArea} = 0), ${topArea} <= ${planArea}, ${top.map((group) => fits(group, plan)).join(", ")})`,
    },
    {
      text: "The wall openings fit in the walls",
      formula: `AND(${wallArea} <= ${perimeter}*H, ${wall.map((group) => fits(group, wallFace)).join(", ")})`,
    },
  ];
}

/** @param pipes Each one's weight and total area. */
export function lighterThanSteel(
  pipes: readonly (readonly [weight: string, area: string])[],
  system: System = "US"
): Rule {
  const steel = toDigits(STEEL * scaleOf("unitWeight", system), 10);
  return {
    text: "No pipe is heavier than solid steel of its size",
    formula: `AND(${pipes.map(([weight, area]) => `${weight} <= ${steel}*${area}`).join(", ")})`,
  };
}

export function areaFitsOutline(area: string, rectangle: string): Rule {
  return {
    text: "The total area of an elliptical or arch pipe is from half to all of span × rise",
    formula: `AND(${area} >= ${rectangle}/2, ${area} <= ${rectangle})`,
  };
}

export const FLANGE_REACHES_BARREL: Rule = { text: "The base is at least as wide as the barrel", formula: "D1 >= D2" };

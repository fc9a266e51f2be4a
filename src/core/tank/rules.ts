/** What a tank must state, and the inputs that do not make a tank together. */
import { requireOneCriterion } from "../design-codes";
import type { PageRule, Statement } from "../family";
import { feet } from "../geometry";
import { exceeds, isGiven } from "../input";
import { requireKnownOmissions } from "../leave-out";
import { fillOf, hasPlainWater, missingWater, placeWater, rimIsOffGrade } from "../levels";
import { fitRule, requireFit } from "../opening-steps";
import { missingPartner, Refusal } from "../refusal";
import { lighterThanSteel, SOIL_SINKS, STEEL } from "../site-concerns";
import { requireHeavierThanWater, SOIL, TOP_OPENINGS } from "../site-inputs";
import { lacking } from "../statement";
import { CURVED_HEADS, DEADMEN, GRADE_SLAB, RISERS, type TankForm } from "./conditions";
import { headDepth, planArea, radius, volume } from "./forces";
import { FILL, type Tank } from "./inputs";

export function missingFromTank(stated: Statement): string[] {
  const sizes = lacking(
    stated,
    ["outsideDiameter"],
    ["outsideLength"],
    ["structureWeight"],
    !rimIsOffGrade(stated) && ["fill"]
  );
  return [...sizes, ...missingWater(stated, "gradeLevel")];
}

export function resolveTank(stated: Tank): Tank {
  if (isGiven(stated.fill) && hasPlainWater(stated) && !rimIsOffGrade(stated)) return stated;
  const t = { ...stated, fill: fillOf(stated, FILL) };
  placeWater(t, t.fill);
  return t;
}

export function tankRules(t: Tank): void {
  const { outsideLength, gradeSlab, fill, structureWeight, heads, straps } = t;
  const bothHeads = 2 * headDepth(t);
  requireHeavierThanWater(SOIL, t.soil, t.water);
  requireOneCriterion(t);
  requireKnownOmissions(t);
  if (exceeds(bothHeads, outsideLength)) {
    throw new Refusal(
      "outsideLength",
      (show) =>
        `outside length is ${show(outsideLength, "length")}, but must include the ${show(bothHeads, "length")} of its ${heads} heads.`
    );
  }
  if (exceeds(feet(gradeSlab), fill)) {
    throw new Refusal(
      "gradeSlab",
      (show) => `grade slab is ${show(gradeSlab, "size")}, but must be within the fill of ${show(fill, "length")}.`
    );
  }
  if (structureWeight > STEEL * volume(t)) {
    throw new Refusal(
      "structureWeight",
      (show) =>
        `structure weight is ${show(structureWeight, "force")}, more than solid steel of that size; check its unit.`
    );
  }
  if (t.deadmanWidth > 0 && t.deadmanHeight === 0)
    throw missingPartner("deadmanHeight", "deadman height", "deadman width");
  if (!Number.isInteger(straps)) throw new Refusal("straps", `straps is ${straps}, but must be a whole number.`);
  if (t.topOpenings.length > 0)
    requireFit(TOP_OPENINGS, t.topOpenings, "tank's plan", [planArea(t), 2 * radius(t), outsideLength]);
}

export function tankPageRules(t: Tank, form: TankForm): (PageRule | false)[] {
  return [
    SOIL_SINKS,
    form.has(CURVED_HEADS) && { text: "The length includes the heads", formula: "ROUND(Ls, 11) >= 0" },
    form.has(GRADE_SLAB) && { text: "The grade slab is within the fill", formula: "ROUND(F - tg/12, 11) >= 0" },
    form.has(DEADMEN) && { text: "The deadmen have a height", formula: "OR(bd = 0, hd > 0)" },
    rimIsOffGrade(t) && { text: "The tank is below grade", formula: "F > 0" },
    lighterThanSteel(form, "Ws", "V"),
    form.has(RISERS) && fitRule(form, TOP_OPENINGS, "At", ["Ap", "2*r", "OL"]),
  ];
}

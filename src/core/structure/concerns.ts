/** A structure's doubts, then its cautions. */
import { hasUnit, type Concern } from "../concerns";
import { criterionConcerns } from "../criterion-concerns";
import { countsWedge } from "../leave-out";
import { hasCode } from "../design-codes";
import { materialOf, TAKEN_AS_CONCRETE, weightlessCaution } from "../material";
import { KILONEWTONS_PER_KILOGRAM, scaleOf } from "../quantities";
import {
  coverDoubt,
  groundCautions,
  moistSoilCaution,
  TOO_DENSE,
  WRITE_UNIT,
  tooHeavyDoubt,
  tooLongDoubt,
  waterDoubts,
} from "../site-concerns";
import { EXTRA_WEIGHT, STRUCTURE_WEIGHT } from "../site-inputs";
import { AS_BUILT_OPTIONS } from "./as-built-options";
import { countedWedge, forcesOn, fsByDeadWeight, restsMostlyOnWedge, structureOutcome } from "./forces";
import { hasSideResistance } from "./friction";
import { hasInsidePlan, isOpenTop, outsideLength, outsideWidth, undersideDepth } from "./geometry";
import { THICKNESSES, type Structure, type StructureInput } from "./inputs";
import { copyOfStructure } from "./record";
import { grossVolumeFormula } from "./page-rules";
import { planTerms } from "./plan-terms";
import { forceKindOf, grossVolume } from "./rules";
import { hasRectangularSlab } from "./shelves";
import { LEAST_LEDGE, wedgeDepth } from "./wedge";
import { concreteWeight, isWeighed, isWeightless } from "./weights";

/** in. Anything thinner is believed. */
const THICK = 36;
const MM_PER_INCH = 25.4;

const HIGHER_FS = "NPCA §5.1 advises a higher FS where soil friction is counted.";

/** The narrower inside span, in. */
function span(s: Structure): number {
  if (s.shape === "round") return s.diameter;
  return 12 * (s.shape === "box" ? Math.min(s.length, s.width) : s.width);
}

/** A level, or a size in mm, taken for a thickness in inches. A tremie plug makes a thick bottom honest for longer. */
const THICK_DOUBTS = THICKNESSES.map(({ key, name, symbol }): Concern<Structure> => {
  const [share, part] = key === "bottom" ? [1, "the"] : [0.5, "half the"];
  const thickness =
    { top: (s: Structure) => s.top, wall: (s: Structure) => s.wall }[key as string] ?? ((s: Structure) => s.bottom);
  return {
    step: "down",
    applies: (s) => thickness(s) > THICK && thickness(s) > share * span(s),
    text: (s, show) => `${name} is ${show(thickness(s), "size")} thick, over ${part} inside span`,
    slip: {
      input: key,
      other: "if that is a level, or in another unit, and it is thin",
      changes: (s) => ({ [key]: thickness(s) / MM_PER_INCH }),
      remedy: "write it in inches or mm, with the unit, to confirm it",
      formula: (s, form) => `${symbol} > MAX(${form.constant(THICK, "size")}, ${share}*${planTerms(s).span})`,
      isClosed: ({ unit }) => unit === "small",
      isOfUnit: true,
    },
  };
});

/** A base or slab over this many times the structure's longer side was most likely given in inches. */
const WIDEST = 6;

const WIDE_DOUBTS = AS_BUILT_OPTIONS.filter(({ kind }) => kind === "length").map((input) =>
  tooLongDoubt<Structure>(
    "down",
    input,
    [(s) => WIDEST * Math.max(outsideLength(s), outsideWidth(s)), (s) => `${WIDEST}*${planTerms(s).longestSide}`],
    input.key.startsWith("base") ? ["baseLength", "baseWidth"] : ["slabLength", "slabWidth"]
  )
);

const GROSS = [grossVolume, grossVolumeFormula] as const;

/** A casting or a pump, in kg, under SI. Ballast can outweigh its structure too, but is not given so far beyond need. */
const OUTWEIGHS_STRUCTURE: Concern<Structure> = {
  step: "down",
  needs: ["extraWeight"],
  applies(s) {
    if (s.extraWeight === 0 || isWeightless(s) || s.extraWeight <= concreteWeight(s)) return false;
    return (
      s.extraWeight <= TOO_DENSE * grossVolume(s) && structureOutcome({ ...s, extraWeight: s.extraWeight / 1.5 }).passes
    );
  },
  text: (s, show) => `extra weight is ${show(s.extraWeight, forceKindOf(s))}, more than the structure itself`,
  slip: {
    input: "extraWeight",
    other: "if that is in kg",
    changes: (s) => ({ extraWeight: s.extraWeight * KILONEWTONS_PER_KILOGRAM }),
    remedy: WRITE_UNIT,
    // A sheet cannot tell ballast that is needed, so it tests for all of it, unless the case came with some.
    formula(s) {
      const isBallast = s.extraWeight > concreteWeight(s) && !OUTWEIGHS_STRUCTURE.applies(s);
      return s.extraWeight === 0 || isWeightless(s) || isBallast ? "" : "E > Wcon";
    },
    isClosed: (how, _, system) => system === "US" || hasUnit(how),
    isOfUnit: true,
  },
};

function wedgeText(s: Structure): string {
  if (countedWedge(s) === 0) return "The wedge is not counted: FS without it is under 1.0 (NPCA Solution 3).";
  const without = fsByDeadWeight(s);
  if (!restsMostlyOnWedge(s) || typeof without !== "number") return `The wedge is counted. ${HIGHER_FS}`;
  return `The wedge is more than all else that holds it down: without it, FS is ${without.toFixed(3)}. ${HIGHER_FS}`;
}

/** Those of any shape. A strip's two weights are per unit length. */
export const structureConcerns = (
  structureWeight: StructureInput,
  extraWeight: StructureInput
): Concern<Structure>[] => [
  ...THICK_DOUBTS,
  ...waterDoubts<Structure>("down", undersideDepth, "zb + ts/12"),
  tooHeavyDoubt<Structure>("down", structureWeight, GROSS, (s) => s.structureWeight !== undefined),
  tooHeavyDoubt<Structure>("down", extraWeight, GROSS, (s) => s.extraWeight > 0),
  OUTWEIGHS_STRUCTURE,
  weightlessCaution<Structure>("concrete", STRUCTURE_WEIGHT.name, isWeightless),
  {
    step: "concrete",
    needs: ["material"],
    applies: (s) => s.material !== undefined && isWeighed(s) && !s.shellDensity && materialOf(s.material) === "unknown",
    text: TAKEN_AS_CONCRETE,
  },
  {
    step: "concrete",
    applies: (s) => s.waterDepth < s.fill && isOpenTop(s),
    text: () => "The flood is above the open top, yet the structure is taken as not flooded.",
  },
  {
    step: "concrete",
    needs: ["material", "shellDensity"],
    applies: (s) => s.wall === 0 && hasInsidePlan(s),
    text: () => "No wall thickness is given, so its inside size is taken as its outside.",
  },
  ...groundCautions<Structure>("down", (s) => s.fill),
  {
    step: "down",
    needs: ["slabOverhang", "slabLength"],
    applies: (s) => s.slab === 0 && (s.slabOverhang > 0 || hasRectangularSlab(s)),
    text: () => "The slab's plan size is not counted, as there is no slab.",
  },
  {
    step: "down",
    needs: ["extension"],
    applies: (s) => s.extension > 0 && s.extension < 3,
    text: () => "The extension is very narrow: check its unit.",
  },
  {
    step: "height",
    needs: ["floorLevel"],
    applies: (s) => s.floorLevel !== undefined && s.invert !== undefined && s.invert < s.floorLevel - 0.02,
    text: () => "The invert is below the floor level, so the floor is taken at the invert.",
  },
  {
    step: "wedge",
    needs: ["wedgeAngle"],
    applies: (s) => s.wedgeAngle > 0 && s.backfilled && countsWedge(s),
    text: (s, show) =>
      wedgeDepth(s) === 0
        ? `The wedge is not counted: it needs a buried ledge of at least ${show(LEAST_LEDGE, "size")}.`
        : wedgeText(s),
  },
  {
    step: "FS without friction",
    needs: ["wallFriction", "adhesion"],
    applies: hasSideResistance,
    text: () => `Side friction or adhesion is counted. ${HIGHER_FS}`,
  },
  moistSoilCaution<Structure>("down", structureOutcome, {
    copy: copyOfStructure,
    isProportional: (s) => s.wedgeAngle === 0 && !hasCode(s) && isWeighed(s) && !s.shellDensity,
  }),
  ...criterionConcerns<Structure>(forcesOn, { isDry: (s) => s.waterDepth > s.fill, topSymbol: "F" }),
];

export const WHOLE_STRUCTURE_CONCERNS: readonly Concern<Structure>[] = [
  coverDoubt("down"),
  ...WIDE_DOUBTS,
  ...structureConcerns(STRUCTURE_WEIGHT, EXTRA_WEIGHT),
];

const isUnitLength = (side: number): boolean => side === 1 || Math.abs(side * scaleOf("length", "SI") - 1) < 1e-9;

function looksLikeStrip(s: Structure): boolean {
  const [length, width] = [s.outsideLength ?? s.length, s.outsideWidth ?? s.width];
  return (isUnitLength(length) && width > 2 * length) || (isUnitLength(width) && length > 2 * width);
}

export const BOX_CONCERNS: readonly Concern<Structure>[] = [
  ...WHOLE_STRUCTURE_CONCERNS,
  {
    step: "concrete",
    applies: looksLikeStrip,
    text: () => 'Its end walls count. Check a unit length of a culvert or a basement as type "box culvert".',
  },
];

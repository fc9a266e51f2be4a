/** Inputs that more than one method takes. */
import { CRITERIA } from "./criteria";
import { LEVEL, WEIGHT, type Input, type Limits } from "./input";
import { Refusal } from "./refusal";

/** The water depth that stays at the roof or the crown, wherever that is. */
export const AT_TOP = "top";

const SOIL_LIMITS: Limits = { min: 60, max: 170 };

export const CONCRETE: Input<"concrete"> = {
  key: "concrete",
  name: "concrete",
  aliases: ["concrete density"],
  label: "Concrete unit weight",
  symbol: "γc",
  description: "Unit weight of concrete",
  kind: "unitWeight",
  limits: { min: 80, max: 350 },
  default: 150,
  group: "Unit weights",
};

export const SOIL: Input<"soil"> = {
  key: "soil",
  name: "soil",
  aliases: ["soil unit weight", "soil density"],
  label: "Saturated soil unit weight",
  symbol: "γs",
  description: "Total (saturated) unit weight of the soil",
  kind: "unitWeight",
  limits: SOIL_LIMITS,
  default: 120,
  group: "Unit weights",
};

export const MOIST_SOIL: Input<"moistSoil"> = {
  key: "moistSoil",
  name: "moist soil",
  label: "Moist soil unit weight",
  symbol: "γm",
  description: "Unit weight of the soil above the water table",
  kind: "unitWeight",
  limits: SOIL_LIMITS,
  defaultRule: "as soil",
  defaultFormula: "γs",
  group: "Unit weights",
};

export const WATER: Input<"water"> = {
  key: "water",
  name: "water",
  label: "Water unit weight",
  symbol: "γw",
  description: "Unit weight of water",
  kind: "unitWeight",
  limits: { min: 55, max: 80 },
  default: 62.4,
  group: "Unit weights",
};

export const WATER_DEPTH: Input<"waterDepth"> = {
  key: "waterDepth",
  name: "water depth",
  aliases: ["groundwater depth", "GW depth", "depth to water"],
  label: "Water table depth",
  symbol: "Dw",
  description: "Depth of the water table below grade, negative in a flood",
  kind: "length",
  limits: LEVEL,
  keywords: { grade: 0, top: AT_TOP },
  addedKeywords: ["grade", "top"],
};

export const BACKFILLED: Input<"backfilled"> = {
  key: "backfilled",
  name: "backfilled",
  label: "Backfill in place",
  symbol: "",
  description: "Whether the backfill is in place; without it no soil counts",
  kind: "flag",
  default: true,
  isAdded: true,
  group: "Stage",
};

export const EXTRA_WEIGHT: Input<"extraWeight"> = {
  key: "extraWeight",
  name: "extra weight",
  label: "Equipment and other weight",
  symbol: "E",
  description: "Permanent equipment, benching, steel and covers",
  kind: "force",
  limits: WEIGHT,
  default: 0,
  group: "Weights and anchors",
};

export const ANCHORS: Input<"anchors"> = {
  key: "anchors",
  name: "anchors",
  label: "Anchor capacity",
  symbol: "T",
  description: "Capacity of all the anchors together",
  kind: "force",
  limits: WEIGHT,
  default: 0,
  group: "Weights and anchors",
};

export const STRUCTURE_WEIGHT: Input<"structureWeight"> = {
  key: "structureWeight",
  name: "structure weight",
  label: "Maker's weight",
  symbol: "Ws",
  description: "The maker's weight of the empty structure, in place of the computed concrete",
  kind: "force",
  limits: { ...WEIGHT, above: true },
  isAdded: true,
  group: "Weights and anchors",
};

export const SHELL_DENSITY: Input<"shellDensity"> = {
  key: "shellDensity",
  name: "shell density",
  aliases: ["shell unit weight"],
  label: "Shell unit weight",
  symbol: "γsh",
  description: "Unit weight of the shell alone, which is then weighed from its thicknesses, whatever its material",
  kind: "unitWeight",
  limits: { min: 30, max: 600 },
  keywords: { polyethylene: 59, PVC: 86, "ductile iron": 443, steel: 490 },
  isAdded: true,
  group: "Weights and anchors",
};

export const TOP_OPENINGS: Input<"topOpenings"> = {
  key: "topOpenings",
  name: "top openings",
  label: "Openings in the top",
  symbol: "",
  description: "A diameter, or a list such as 2@36; 24x30",
  kind: "openings",
  default: [],
  group: "Openings",
};

export const REQUIRED_FS: Input<"requiredFS"> = {
  key: "requiredFS",
  name: "required FS",
  aliases: ["reqd FS", "req'd FS", "FS required", "min FS", "required factor of safety"],
  label: "Required FS",
  symbol: "FSr",
  description: "Least acceptable factor of safety: a number, or a criterion's name",
  kind: "ratio",
  limits: { min: 1, max: 100 },
  keywords: Object.fromEntries(CRITERIA.map(({ name, factor }) => [name, factor])),
  group: "Method and criterion",
};

/** Soil or concrete no heavier than water has no buoyant weight: most often a buoyant weight was given. */
export function requireHeavierThanWater({ key, name }: Input, unitWeight: number, water: number): void {
  if (unitWeight > water) return;
  throw new Refusal(
    key,
    (show) =>
      `${name} is ${show(unitWeight, "unitWeight")}, but must be a total unit weight, ` +
      `heavier than the water's ${show(water, "unitWeight")}.`
  );
}

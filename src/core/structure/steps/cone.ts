/** The sizes of a cone and of the space around it. */
import { OWN_RULE, type Step } from "../../check";
import { sum, type Condition } from "../../form";
import { TAPER, type StructureForm } from "../conditions";
import * as cone from "../cone";
import { designWaterDepth } from "../geometry";
import type { Structure } from "../inputs";
import { isWeighed } from "../weights";

const { hasCone } = cone;

const CONE_ABOVE_GRADE: Condition<Structure> = {
  meaning: "the top of the cone above grade",
  holds: (s) => s.coneHeight - cone.coneFootDepth(s) > 1e-10,
  formula: "zk < hk",
  otherwise: "hk - zk < 1E-9",
};

/** The space beside the lowest `height` of the cone. */
function besideCone(height: string): string {
  return `PI()/4*(D - Dn)*(OD - (D - Dn)*${height}/hk/3)*${height}^2/hk/12^2`;
}

function buriedShoulderFormula(_: Structure, form: StructureForm): string {
  if (form.is(CONE_ABOVE_GRADE)) return form.is(TAPER) ? besideCone("MAX(zk, 0)") : "0";
  return "(A - Ar)*(zk - hk) + PI()/4*(D - Dn)*(OD - (D - Dn)/3)*hk/12^2";
}

export const CONE_STEPS = [
  {
    name: "roof area",
    symbol: "Ar",
    kind: "area",
    source: OWN_RULE,
    formula: "PI()/4*((Dn + 2*tw)/12)^2",
    value: cone.roofArea,
    applies: hasCone,
  },
  {
    name: "cone volume",
    label: "Walls of cone and neck",
    symbol: "Vk",
    kind: "volume",
    source: OWN_RULE,
    formula: "PI()*tw*(((D + Dn)/2 + tw)*hk + (Dn + tw)*hn)/12^2",
    value: cone.coneConcreteVolume,
    applies: (s) => hasCone(s) && isWeighed(s),
    note: () => "The same for an eccentric cone.",
  },
  {
    name: "cone depth",
    label: "Depth to the cone's foot",
    symbol: "zk",
    kind: "length",
    source: OWN_RULE,
    formula: "F + tt/12 + hn + hk",
    value: cone.coneFootDepth,
    applies: hasCone,
  },
  {
    name: "cone wet height",
    symbol: "y",
    kind: "length",
    source: OWN_RULE,
    formula: "MIN(MAX(zk - d, 0), hk)",
    value: (s) => cone.coneHeightBelow(s, designWaterDepth(s)),
    applies: (s, form) => hasCone(s) && form.is(TAPER),
  },
  {
    name: "shoulder volume",
    symbol: "V0",
    kind: "volume",
    source: OWN_RULE,
    formula: buriedShoulderFormula,
    value: (s) => cone.shoulderVolumeBelow(s, 0),
    applies: (s) => hasCone(s) && s.backfilled,
    note: () => "Around neck and cone, within the barrel's outline, below grade.",
  },
  {
    name: "shoulder wet volume",
    symbol: "Vd",
    kind: "volume",
    source: OWN_RULE,
    formula: (_, form) => sum("(A - Ar)*MAX(zk - hk - d, 0)", form.is(TAPER) && besideCone("y")),
    value: (s) => cone.shoulderVolumeBelow(s, designWaterDepth(s)),
    applies: hasCone,
  },
] as const satisfies readonly Step<Structure>[];

/** The sizes of a cone and of the space around it. */
import { OWN_RULE, type Step } from "../../check";
import { sum, type Condition } from "../../form";
import { feet } from "../../geometry";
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

/** A ring of triangular section: half of inset × height, carried round at its centroid. */
const triangularRing = (inset: string, height: string): string => `PI()*${inset}*${height}*(OD/12/2 - ${inset}/3)`;

function buriedShoulderFormula(_: Structure, form: StructureForm): string {
  if (form.is(CONE_ABOVE_GRADE)) return form.is(TAPER) ? besideCone("MAX(zk, 0)") : "0";
  return `(A - Ar)*(zk - hk) + ${form.isPage ? triangularRing("c", "hk") : "PI()/4*(D - Dn)*(OD - (D - Dn)/3)*hk/12^2"}`;
}

const wetHeight = (s: Structure): number => cone.coneHeightBelow(s, designWaterDepth(s));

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
    label: "Cone and neck walls",
    symbol: "Vk",
    kind: "volume",
    source: OWN_RULE,
    formula: "PI()*tw*(((D + Dn)/2 + tw)*hk + (Dn + tw)*hn)/12^2",
    value: (s) => cone.coneWallVolume(s) + cone.neckWallVolume(s),
    applies: (s) => hasCone(s) && isWeighed(s),
    note: () => "The same for an eccentric cone.",
  },
  {
    name: "cone depth",
    label: "Depth to cone's foot",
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
    value: wetHeight,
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
    formula: (_, form) =>
      sum("(A - Ar)*MAX(zk - hk - d, 0)", form.is(TAPER) && (form.isPage ? triangularRing("q", "y") : besideCone("y"))),
    value: (s) => cone.shoulderVolumeBelow(s, designWaterDepth(s)),
    applies: hasCone,
  },
] as const satisfies readonly Step<Structure>[];

const PART = { source: OWN_RULE, applies: hasCone, kind: "volume" } as const;

/** A sheet gives each of these a row, so that a checker can follow the formulas above. */
export const CONE_PAGE_STEPS: readonly Step<Structure>[] = [
  {
    ...PART,
    name: "barrel volume",
    label: "Bottom and barrel",
    symbol: "Vb",
    formula: "A*tb/12 + (A - Ai)*(H - hk - hn)",
    value: cone.barrelVolume,
  },
  {
    ...PART,
    name: "cone inset",
    symbol: "c",
    kind: "length",
    formula: "(D - Dn)/2/12",
    value: (s) => feet(s.diameter - s.neckDiameter) / 2,
  },
  {
    ...PART,
    name: "inset at the water",
    symbol: "q",
    kind: "length",
    formula: "c*y/hk",
    value: (s) => cone.coneInset(s, wetHeight(s)),
  },
];

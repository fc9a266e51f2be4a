/** The options for a structure as it is built: its weight, cone, base, collar, friction, stage and design code. */
import { CODE_OPTIONS } from "../design-codes";
import { DEPTH, LENGTH } from "../input";
import { LEAVE_OUT } from "../leave-out";
import { BACKFILLED, SHELL_DENSITY, STRUCTURE_WEIGHT } from "../site-inputs";
import { DIAMETER, THICKNESS, type StructureInput } from "./inputs";

const CONE = { isAdded: true, default: 0, group: "Cone" } as const;
const RECTANGLE = {
  isAdded: true,
  default: 0,
  group: "Base and slab",
  kind: "length",
  limits: { ...LENGTH, orZero: true },
} as const;
const COLLAR = { ...RECTANGLE, kind: "size", limits: { ...THICKNESS, orZero: true } } as const;
const FRICTION = { isAdded: true, group: "Wedge or friction", needs: "backfilled" } as const;

/** psf. The stiffest clay of NAVFAC DM 7.2's table; 60 kPa is a little more. */
const MOST_ADHESION = 1253.13;

export const CONE_OPTIONS: readonly StructureInput[] = [
  {
    ...CONE,
    key: "coneHeight",
    name: "cone height",
    label: "Cone height",
    symbol: "hk",
    kind: "length",
    limits: DEPTH,
    description: "Height of a cone, within the height",
  },
  {
    ...CONE,
    key: "neckDiameter",
    name: "neck diameter",
    label: "Neck diameter",
    symbol: "Dn",
    kind: "size",
    limits: { ...DIAMETER, orZero: true },
    needs: "coneHeight",
    usedWith: ["coneHeight", "neckHeight"],
    description: "Inside diameter at the top of the cone",
  },
  {
    ...CONE,
    key: "neckHeight",
    name: "neck height",
    label: "Neck height",
    symbol: "hn",
    kind: "length",
    limits: DEPTH,
    needs: "coneHeight",
    usedWith: ["coneHeight", "neckDiameter"],
    description: "Height of the rings on the cone, within the height",
  },
];

export const AS_BUILT_OPTIONS: readonly StructureInput[] = [
  STRUCTURE_WEIGHT,
  SHELL_DENSITY,
  {
    ...COLLAR,
    key: "collarWidth",
    name: "collar width",
    label: "Collar width",
    symbol: "bc",
    description: "Reach of a concrete collar beyond the walls, in place of extension",
  },
  {
    ...COLLAR,
    key: "collarHeight",
    name: "collar height",
    label: "Collar height",
    symbol: "tc",
    usedWith: ["collarWidth"],
    description: "Height of that collar, from the underside of the shell",
  },
  {
    ...RECTANGLE,
    key: "baseLength",
    name: "base length",
    label: "Base length",
    symbol: "Lb",
    description: "Length of a rectangular base, in place of extension",
  },
  {
    ...RECTANGLE,
    key: "baseWidth",
    name: "base width",
    label: "Base width",
    symbol: "Wb",
    needs: "baseLength",
    description: "Width of that base",
  },
  {
    ...RECTANGLE,
    key: "slabLength",
    name: "slab length",
    label: "Slab length",
    symbol: "Ls",
    needs: "slab",
    description: "Length of a rectangular separate slab, in place of slab overhang",
  },
  {
    ...RECTANGLE,
    key: "slabWidth",
    name: "slab width",
    label: "Slab width",
    symbol: "Bs",
    needs: "slab",
    description: "Width of that slab",
  },
  {
    ...FRICTION,
    key: "wallFriction",
    name: "wall friction",
    label: "Wall friction, tan δ",
    symbol: "tanδ",
    kind: "ratio",
    limits: { min: 0, max: 1 },
    description: "Friction on the sliding surface as tan δ, not an angle; given with earth pressure",
  },
  {
    ...FRICTION,
    key: "earthPressure",
    name: "earth pressure",
    label: "Earth pressure coefficient",
    symbol: "K",
    kind: "ratio",
    limits: { min: 0, max: 1.5 },
    default: 0,
    needs: "wallFriction",
    description: "Lateral coefficient K of the backfill, such as Ka",
  },
  {
    ...FRICTION,
    key: "adhesion",
    name: "adhesion",
    label: "Wall adhesion",
    symbol: "ca",
    kind: "pressure",
    limits: { min: 0, max: MOST_ADHESION },
    default: 0,
    description: "Adhesion of a clay backfill on the sliding surface",
  },
  ...CODE_OPTIONS,
  BACKFILLED,
  LEAVE_OUT,
];

/** The soil wedge's steps. */
import { ours, type Step } from "../../check";
import { grouped, type Condition } from "../../form";
import { countsWedge } from "../../leave-out";
import { hasLedge, hasOverhang, WEDGE_ANGLE, type StructureForm } from "../conditions";
import { countedWedge } from "../forces";
import type { Structure } from "../inputs";
import { basePerimeter, baseSides, ledgeReach, planTerms, slabPerimeter } from "../plan-terms";
import { hasRectangularBase, hasRectangularSlab, ledgeOf, overhangOf } from "../shelves";
import * as wedge from "../wedge";
import { wetDownTo } from "./depths";

/** That a rectangle reaches far enough beyond what stands on it. */
function reachesOut(form: StructureForm, outer: readonly string[], inner: readonly string[]): string {
  const reaches = outer.map((side, at) => `${side} - ${grouped(inner[at])}`);
  return `ROUND(MIN(${reaches.join(", ")})*12/2, 9) >= ${form.constant(wedge.LEAST_LEDGE, "size")}`;
}

export const WIDE_OVERHANG: Condition<Structure> = {
  meaning: "an overhang wide enough for a wedge",
  holds: (s) => wedge.carriesWedge(overhangOf(s)),
  formula: (s, form) =>
    `AND(ts > 0, ${hasRectangularSlab(s) ? reachesOut(form, ["Ls", "Bs"], baseSides(s, form)) : `o >= ${form.constant(wedge.LEAST_LEDGE, "size")}`})`,
};

const WIDE_LEDGE: Condition<Structure> = {
  meaning: "a ledge wide enough for a wedge",
  holds: (s) => wedge.carriesWedge(ledgeOf(s)),
  formula: (s, form) =>
    hasRectangularBase(s)
      ? reachesOut(form, ["Lb", "Wb"], planTerms(s).sides)
      : `${ledgeReach(s)} >= ${form.constant(wedge.LEAST_LEDGE, "size")}`,
};

const COUNTS: Condition<Structure> = {
  meaning: "FS 1.0 without the wedge",
  holds: (s) => countedWedge(s) > 0,
  formula: "W0 >= Fb",
  isLive: true,
};

export const isWedged = (s: Structure, form: StructureForm): boolean =>
  s.backfilled && countsWedge(s) && form.has(WEDGE_ANGLE);

export function hasWedge(s: Structure, form: StructureForm): boolean {
  if (!isWedged(s, form)) return false;
  return (hasOverhang(s, form) && form.has(WIDE_OVERHANG)) || (hasLedge(s, form) && form.has(WIDE_LEDGE));
}

/** By the ledge that the wedge rises from. */
function byLedge(s: Structure, form: StructureForm, onOverhang: string, onLedge: string): string {
  const inner = (): string => (hasLedge(s, form) ? form.pick(WIDE_LEDGE, onLedge, "0") : "0");
  const formula = hasOverhang(s, form) ? form.pick(WIDE_OVERHANG, onOverhang, inner()) : inner();
  return form.pick(WEDGE_ANGLE, formula, "0");
}

export const WEDGE_STEPS = [
  {
    name: "wedge depth",
    symbol: "h",
    kind: "length",
    source: "NPCA Solution 3",
    formula: (s, form) => byLedge(s, form, "zb", "zl"),
    value: wedge.wedgeDepth,
    applies: hasWedge,
  },
  {
    name: "wedge wet height",
    symbol: "w",
    kind: "length",
    source: ours("NPCA §3.5"),
    formula: "MIN(MAX(h - d, 0), h)",
    value: (s) => wetDownTo(s, wedge.wedgeDepth(s)),
    applies: hasWedge,
  },
  {
    name: "wedge width",
    symbol: "b",
    kind: "length",
    source: "NPCA Solution 3",
    formula: "h*TAN(RADIANS(α))",
    value: wedge.wedgeWidth,
    applies: hasWedge,
  },
  {
    name: "wedge perimeter",
    symbol: "P",
    kind: "length",
    source: "NPCA Solution 3",
    formula: (s, form) => byLedge(s, form, slabPerimeter(s, form), basePerimeter(s)),
    value: wedge.wedgePerimeter,
    applies: hasWedge,
  },
  {
    name: "wedge volume",
    symbol: "Vw",
    kind: "volume",
    source: "NPCA Solution 3",
    formula: "P*b*h/2",
    value: wedge.wedgeVolume,
    applies: hasWedge,
    note: () => "No corner cones, as in the paper.",
  },
  {
    name: "wedge",
    label: "Soil wedge",
    symbol: "Wwedge",
    kind: "force",
    source: "NPCA §3.5",
    formula: (s, form) =>
      hasWedge(s, form) ? form.pick(COUNTS, "P*TAN(RADIANS(α))/2*(γm*(h^2 - w^2) + (γs - γw)*w^2)", "0") : "0",
    value: countedWedge,
    applies: isWedged,
    omitted: (s) => (s.backfilled ? "soil wedge" : ""),
  },
] as const satisfies readonly Step<Structure>[];

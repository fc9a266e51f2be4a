/** What a structure's rules refuse, as native tests for its sheet. */
import type { PageRule } from "../family";
import { sum } from "../form";
import { fitRule } from "../opening-steps";
import { lighterThanSteel, SOIL_SINKS } from "../site-concerns";
import { TOP_OPENINGS } from "../site-inputs";
import {
  CONTENTS,
  hasLedge,
  INFILL,
  isRound,
  hasTopOpenings,
  hasWallOpenings,
  WEDGE_ANGLE,
  type StructureForm,
} from "./conditions";
import { hasCone } from "./cone";
import { hasFriction } from "./friction";
import type { Structure } from "./inputs";
import { WALL_OPENINGS } from "./options";
import { baseSides, planTerms } from "./plan-terms";
import { hasCollar, hasRectangularBase, hasRectangularSlab } from "./shelves";
import { isWeighed } from "./weights";

export const grossVolumeFormula = (s: Structure, form: StructureForm): string =>
  `${hasLedge(s, form) ? "(A + Al)" : "A"}*OH`;

/** With a margin for the last digit of a size that just fits. */
const within = (part: string, whole: string): string => `ROUND(${part} - (${whole}), 11) <= 0`;

function encloses(text: string, outer: readonly string[], inner: readonly string[]): PageRule {
  return { text, formula: `AND(${inner.map((side, at) => within(side, outer[at])).join(", ")})` };
}

function openingRules(s: Structure, form: StructureForm): (PageRule | false)[] {
  const sides = planTerms(s).sides;
  const [side, otherSide] = hasCone(s) ? ["(Dn + 2*tw)/12", "(Dn + 2*tw)/12"] : sides;
  const wallArea = isRound(s) ? "PI()*(OD - tw)/12*H" : "2*(OL + OW - 2*tw/12)*H";
  const hasTop = hasTopOpenings(s, form);
  return [
    hasTop && !s.isTopUnstated && { text: "Top openings have a top slab", formula: "OR(tt > 0, At = 0)" },
    hasTop && fitRule(form, TOP_OPENINGS, "At", [hasCone(s) ? "Ar" : "A", side, otherSide]),
    hasWallOpenings(s, form) && fitRule(form, WALL_OPENINGS, "Aw", [wallArea, planTerms(s).longestSide, "OH"]),
  ];
}

export function structurePageRules(s: Structure, form: StructureForm): (PageRule | false)[] {
  const held = sum(form.has(INFILL) && "hi", form.has(CONTENTS) && "hc", hasCone(s) && "hk + hn");
  return [
    SOIL_SINKS,
    // With a maker's weight no step reads the inside, so these bring it and its limits onto the sheet.
    !isWeighed(s) && s.wall > 0 && { text: "The walls leave an inside", formula: `${planTerms(s).span} > 0` },
    !isWeighed(s) && s.top + s.bottom > 0 && { text: "The top and the bottom leave an inside", formula: "H > 0" },
    !s.isTopUnstated && { text: "An open top carries no fill", formula: "OR(tt > 0, F < 1E-9)" },
    { text: "The base is below grade", formula: "zb > 1E-9" },
    held !== "" && {
      text: "Cone, neck, infill and water inside are together within the height",
      formula: within(held, "H"),
    },
    form.has(WEDGE_ANGLE) && {
      text: "There is no wedge with method USACE, which neglects friction",
      formula: 'OR(method <> "USACE", α = 0)',
    },
    hasCone(s) && {
      text: "There is a cone or a neck, no wider than the barrel",
      formula: `AND(hk + hn > 0, Dn > 0, ${within("Dn", "D")})`,
    },
    hasCollar(s) && {
      text: "There is a collar, no higher than the upright wall",
      formula: `AND(bc > 0, tc > 0, ${within("tc/12", hasCone(s) ? "zb - zk" : "OH")})`,
    },
    hasRectangularBase(s) && encloses("The base encloses the walls", ["Lb", "Wb"], planTerms(s).sides),
    hasRectangularSlab(s) && encloses("The slab encloses the base", ["Ls", "Bs"], baseSides(s, form)),
    hasFriction(s) && { text: "Wall friction has an earth pressure", formula: "OR(K > 0, tanδ = 0)" },
    s.structureWeight !== undefined && lighterThanSteel(form, "Ws", grossVolumeFormula(s, form)),
    ...openingRules(s, form),
  ];
}

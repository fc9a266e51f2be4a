/** What any family's criterion calls for: a named criterion's own terms, and a caution on a code's factors. */
import type { Concern } from "./concerns";
import { CRITERIA } from "./criteria";
import type { Forces, SafetyFactors } from "./design-codes";
import { alsoLeavingOut, type Omissions } from "./leave-out";
import { AT_TOP } from "./site-inputs";

const [FLOOD_TO_TOP] = CRITERIA;

/** Where the water can be below the top. Both are depths below grade, and `topSymbol` is the top's. */
interface Top<Given> {
  isDry(given: Given): boolean;
  readonly topSymbol: string;
}

/** NPCA §5.1 gives 1.1 for water to the top and dead weight only, so an OK by that name must hold on those terms. */
function floodToTopTerms<Given extends SafetyFactors & Omissions>(
  forcesOn: (given: Given) => Forces,
  top?: Top<Given>
): Concern<Given> {
  const isHelped = (given: Given): boolean => {
    const { friction, anchors } = forcesOn(given);
    return friction + anchors > 0;
  };
  const isDry = (given: Given): boolean => top?.isDry(given) ?? false;
  const applies = (given: Given): boolean =>
    given.requiredFS === FLOOD_TO_TOP.factor && (isDry(given) || isHelped(given));
  return {
    step: "verdict",
    needs: ["requiredFS"],
    applies,
    text(given) {
      const breaches = [isDry(given) && "the water is below the top", isHelped(given) && "friction or anchors count"];
      return `required FS is "${FLOOD_TO_TOP.name}", but ${breaches.filter(Boolean).join(", and ")}`;
    },
    slip: {
      input: "requiredFS",
      other: "with water to the top and dead weight only",
      changes: (given) => ({
        ...(isDry(given) && { waterDepth: AT_TOP }),
        leaveOut: alsoLeavingOut(given, "friction", "anchors"),
      }),
      remedy: "check it on those terms, or give required FS as a number",
      formula(given) {
        if (given.requiredFS !== FLOOD_TO_TOP.factor) return "";
        const isNamed = `FSr = ${FLOOD_TO_TOP.factor}`;
        if (isHelped(given)) return isNamed;
        return top ? `AND(${isNamed}, ROUND(Dw - ${top.topSymbol}, 9) > 0)` : "";
      },
      isClosed: ({ keyword }) => keyword !== FLOOD_TO_TOP.name,
    },
  };
}

export function criterionConcerns<Given extends SafetyFactors & Omissions>(
  forcesOn: (given: Given) => Forces,
  top?: Top<Given>
): Concern<Given>[] {
  return [
    floodToTopTerms(forcesOn, top),
    {
      step: "utilisation",
      needs: ["designCode"],
      applies: ({ designCode }) => designCode !== undefined,
      text: ({ designCode }) =>
        `The factors of ${designCode} come from secondary sources: confirm them against the standard.`,
    },
  ];
}

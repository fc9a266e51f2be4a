/** How a structure is judged: by a required FS, or by a design code. */
import type { Step } from "../../check";
import { CODE_VERDICT, codeSource, codeSteps, shortfallFormula } from "../../code-steps";
import { hasCode, shortfall } from "../../design-codes";
import { sum } from "../../form";
import { verdict } from "../../safety";
import { FROM_UNROUNDED, reachesFormula } from "../../verdict-steps";
import { anchorTerms } from "../conditions";
import * as forces from "../forces";
import { hasAdhesion, hasFriction } from "../friction";
import type { Structure } from "../inputs";
import { structureCode } from "../method";
import { CONNECTION } from "./connection";
import { isLifted } from "./totals";
import { isWedged } from "./wedge";
import { withUsace } from "./weights";

export const VERDICT_STEPS = [
  ...codeSteps<Structure>({
    kind: "force",
    code: structureCode,
    forces: forces.forcesOn,
    terms: (s, form) => ({
      uplift: "Fb",
      down: "Wt",
      friction: sum(isWedged(s, form) && "Wwedge", hasFriction(s) && "Wfr"),
      anchors: anchorTerms(s, form, hasAdhesion(s)),
    }),
  }),
  {
    name: "shortfall",
    label: "Weight still needed",
    symbol: "S",
    kind: "force",
    source: "NPCA Solution 1",
    formula: shortfallFormula,
    value: (s) => shortfall(structureCode(s), forces.forcesOn(s)),
    onPage: "unless zero",
  },
  CONNECTION,
  {
    name: "verdict",
    symbol: "Verdict",
    kind: "ratio",
    source: (s, form) => (hasCode(s) ? codeSource(s) : withUsace("NPCA §5.1", "USACE ¶6")(s, form)),
    formula: (s, form) => (hasCode(s) ? CODE_VERDICT : reachesFormula(form, "FS", "Fb", isLifted(s))),
    value: (s) => verdict(forces.structureOutcome(s).passes),
    note: FROM_UNROUNDED,
    onPage: "result",
  },
] as const satisfies readonly Step<Structure>[];

/** The line on which FLOAT confirms down, uplift and FS. Its code is written apart from the page's formulas. */
import type { Case } from "../../core/case";
import type { PageStep } from "../../core/derivation";
import { agreement, CHECK, CONSTANT_CALL, CONSTANT_CALL_LABEL, ifFloatAnswers } from "../layout/checks";
import { NOT_COMPARED, type Comparison } from "./comparison";
import { putCheckRow } from "./conditions";
import { withUnit } from "./figures";
import { checkCall } from "./float-call";
import { OWN, putLine, stepOf, type Frame } from "./frame";

const STATE = "floatState";
const RESULTS = [
  ["down", "down"],
  ["uplift", "uplift"],
  ["factor", "FS"],
] as const;

const ABSENT = "FLOAT did not run here, so it confirms nothing. The formulas on this page do not need it.";
const WAITING = "FLOAT confirms nothing while an input is bad or in doubt.";
const DIFFERS = "FLOAT's own calculation DISAGREES with this page. Its figures are below the printed page.";

/** Nothing for a family that FLOAT has no call for. */
export function againstFloat<Given>(frame: Frame, one: Case<Given>): Comparison | undefined {
  const { symbols, derivation, options } = frame;
  const results = RESULTS.flatMap(([result, word]) => {
    const [step, own] = [stepOf(derivation, derivation.results[result]), options.floatCalls?.[result]];
    if (!step || !(own || one.family.design)) return [];
    return { step, word, call: own ? symbols.formula(own) : () => checkCall(frame, one, step.name) };
  });
  if (results.length === 0) return undefined;
  const figures = results.map(({ step, word }) => `"${word} "&${withUnit(step, derivation.system)}`).join('&"; "&');
  const line =
    `IF(${STATE} = "${CHECK.agrees}", "FLOAT's own calculation confirms: "&${figures}&".", ` +
    `IF(${STATE} = "${CHECK.absent}", "${ABSENT}", IF(${STATE} = "${NOT_COMPARED}", "${WAITING}", "${DIFFERS}")))`;
  return {
    symbol: STATE,
    line: symbols.formula(line),
    longest: ABSENT,
    putCells() {
      putLine(frame, "FLOAT's own figures, from the same inputs", { style: "pageHeading" });
      const constantCall = putCheckRow(frame, CONSTANT_CALL_LABEL, () => CONSTANT_CALL);
      const cells = results.map(({ step, call }) => putCheckRow(frame, step.label, call));
      // With the water at the underside, an uplift of 0 is a difference of two depths, and has their rounding.
      const least = ({ kind }: PageStep): string =>
        kind === "ratio" ? "1" : `1,${symbols.address(results[0].step.symbol)}`;
      const check = results.reduceRight(
        (rest, { step }, at) =>
          ifFloatAnswers(
            cells[at],
            constantCall,
            `IF(IFERROR(${agreement(symbols.address(step.symbol), cells[at], least(step))},FALSE),${rest},"${CHECK.disagrees}")`
          ),
        `"${CHECK.agrees}"`
      );
      // FLOAT refuses a case that would pass on a doubt.
      const isWaiting = `OR(${symbols.address(OWN.problems)}>0,AND(${symbols.address(OWN.doubts)}>0,ISERROR(${cells[0]})))`;
      putCheckRow(frame, "The page and FLOAT", () => `IF(${isWaiting},"${NOT_COMPARED}",${check})`, STATE);
    },
  };
}

/** The line on which FLOAT confirms down, uplift and FS. Its code is written apart from the page's formulas. */
import type { PageStep } from "../../core/derivation";
import { agreement, CHECK, CONSTANT_CALL, CONSTANT_CALL_LABEL, ifFloatAnswers } from "../layout/checks";
import { NOT_COMPARED, type Comparison } from "./comparison";
import { withUnit } from "./figures";
import { checkCall } from "./float-call";
import { inCase, OWN, putCheckRow, putLine, stepOf, type Frame, type PageFrame } from "./frame";

const STATE = "floatState";
const RESULTS = [
  ["down", "down"],
  ["uplift", "uplift"],
  ["factor", "FS"],
] as const;

const ABSENT = "FLOAT did not run here, so it confirms nothing. The formulas on this page do not need it.";
const WAITING = "FLOAT confirms nothing while an input is bad or in doubt.";
const DIFFERS = "FLOAT's own calculation DISAGREES with this page: rely on neither. Its figures are below the page.";

interface Result {
  readonly step: PageStep;
  readonly word: string;
  readonly call: () => string;
}

function resultsOf(frame: Frame): Result[] {
  const { symbols, derivation, options } = frame;
  return RESULTS.flatMap(([result, word]) => {
    const [step, own] = [stepOf(derivation, derivation.results[result]), options.floatCalls?.[result]];
    if (!step || !(own || frame.case.family.design)) return [];
    return { step, word, call: own ? symbols.formula(own) : () => checkCall(frame, step.name) };
  });
}

/** Returns the address of the cell that says how the two compare. */
function putCalls(frame: Frame, constantCall: string): string {
  const [{ symbols }, results] = [frame, resultsOf(frame)];
  const cells = results.map(({ step, call }) => putCheckRow(frame, inCase(frame, step.label), call));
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
  return putCheckRow(frame, inCase(frame, "The page and FLOAT"), () => `IF(${isWaiting},"${NOT_COMPARED}",${check})`);
}

/** The worst that any of the cells says. */
function worstOf(states: readonly string[]): string {
  return [CHECK.disagrees, NOT_COMPARED, CHECK.absent].reduceRight(
    (rest, word) => `IF(OR(${states.map((state) => `${state}="${word}"`).join(",")}),"${word}",${rest})`,
    `"${CHECK.agrees}"`
  );
}

/** Nothing for a family that FLOAT has no call for. */
export function againstFloat(page: PageFrame): Comparison | undefined {
  const { cases, governing, isLone } = page;
  const results = resultsOf(governing);
  if (results.length === 0) return undefined;
  const figures = isLone
    ? results.map(({ step, word }) => `"${word} "&${withUnit(step, page.symbols.system)}`).join('&"; "&')
    : `"${results.map(({ word }) => word).join(", ")}, in every load case"`;
  const line =
    `IF(${STATE} = "${CHECK.agrees}", "FLOAT's own calculation confirms: "&${figures}&".", ` +
    `IF(${STATE} = "${CHECK.absent}", "${ABSENT}", IF(${STATE} = "${NOT_COMPARED}", "${WAITING}", "${DIFFERS}")))`;
  return {
    symbol: STATE,
    line: governing.symbols.formula(line),
    longest: DIFFERS,
    putCells() {
      putLine(page, "FLOAT's own figures, from the same inputs", { style: "pageHeading" });
      const constantCall = putCheckRow(page, CONSTANT_CALL_LABEL, () => CONSTANT_CALL);
      const states = cases.map((frame) => putCalls(frame, constantCall));
      page.symbols.define(STATE, isLone ? states[0] : putCheckRow(page, "In all", () => worstOf(states)));
    },
  };
}

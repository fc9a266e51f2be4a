/** The page against the cell that it was traced from. */
import { CHECK } from "../layout/checks";
import { NOT_COMPARED, type Comparison } from "./comparison";
import { putCheckRow } from "./conditions";
import { OWN, putLine, quoted, stepOf, type Frame } from "./frame";
import type { Trace } from "./options";

const [SHOWN, STATE, BARE_VERDICT] = ["tracedValue", "tracedState", "bareVerdict"];

export function againstTracedCell(frame: Frame, trace: Trace): Comparison {
  const { symbols, derivation } = frame;
  const verdict = stepOf(derivation, derivation.results.verdict);
  const cellOf = (wanted: string, of: "step" | "input"): string | undefined => {
    const { steps, inputs } = derivation;
    const row = of === "step" ? steps.find(({ name }) => name === wanted) : inputs.find(({ key }) => key === wanted);
    // The verdict's own cell waits on this comparison.
    return row && symbols.address(row === verdict ? BARE_VERDICT : row.symbol);
  };
  const shown = `IF(ISNUMBER(${SHOWN}), ROUND(${SHOWN}, 6), ${SHOWN})`;
  const outcome =
    `IF(${STATE} = "${NOT_COMPARED}", ", which is not compared while it or this page has no result.", ", which shows "&IFERROR(${shown}, "an error")&` +
    `IF(${STATE} = "${CHECK.agrees}", " and agrees with this page.", " and DISAGREES with this page."))`;
  return {
    symbol: STATE,
    line: () => `${quoted(`Traced from ${trace.of}`)}&${symbols.formula(outcome)()}`,
    longest: `Traced from ${trace.of}, which is not compared while it or this page has no result.`,
    putCells() {
      putLine(frame, "The traced cell", { style: "pageHeading" });
      if (verdict)
        putCheckRow(frame, "This page's verdict, before any test", symbols.formula(verdict.formula), BARE_VERDICT);
      const { shown, state } = trace.comparison(cellOf);
      putCheckRow(frame, `What ${trace.of} shows`, () => shown, SHOWN);
      const word = `CHOOSE(IFERROR(${state},-1)+2,"${CHECK.disagrees}","${NOT_COMPARED}","${CHECK.agrees}")`;
      putCheckRow(frame, "The two", () => `IF(${symbols.address(OWN.problems)}>0,"${NOT_COMPARED}",${word})`, STATE);
    },
  };
}

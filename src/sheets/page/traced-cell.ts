/** The page against the cell that it was traced from. */
import { CHECK } from "../layout/checks";
import { NOT_COMPARED, type Comparison } from "./comparison";
import { OWN, putCheckRow, putLine, quoted, type PageFrame } from "./frame";
import { cellsOf } from "./governing";
import type { Trace } from "./options";

const [SHOWN, STATE] = ["tracedValue", "tracedState"];

export function againstTracedCell(frame: PageFrame, trace: Trace): Comparison {
  const { symbols } = frame;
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
      const { shown, state } = trace.comparison(cellsOf(frame));
      putCheckRow(frame, `What ${trace.of} shows`, () => shown, SHOWN);
      const word = `CHOOSE(IFERROR(${state},-1)+2,"${CHECK.disagrees}","${NOT_COMPARED}","${CHECK.agrees}")`;
      putCheckRow(frame, "The two", () => `IF(${symbols.address(OWN.problems)}>0,"${NOT_COMPARED}",${word})`, STATE);
    },
  };
}

import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { cellAddress, freeSheetName, onSheet } from "../../sheets/address";
import { traceSheet } from "../../sheets/tools/trace";
import type { Tasks } from "../use-tasks";
import { describeReentry, floatFormulas } from "./reentry";
import { inputRowCount, stepsFormula } from "./steps-formula";

export function TraceView({ tasks }: { tasks: Tasks }): ReactElement {
  const trace = async (): Promise<string> => {
    const cell = await tasks.workbook.selectedCell();
    const [steps, address] = [stepsFormula(cell), cellAddress(cell.row, cell.column)];
    return tasks.insert((taken) => [
      traceSheet(freeSheetName(`Trace ${address}`, taken), onSheet(cell.sheet, address), steps, inputRowCount(steps)),
    ]);
  };
  const reenter = async (): Promise<string> => describeReentry(await tasks.workbook.reenter(floatFormulas));
  return (
    <>
      <section>
        <h2>Show a cell's working</h2>
        <p>
          Select a cell that calls a FLOAT check. Its every step goes on a new sheet, as a live formula on the same
          input cells.
        </p>
        <Button appearance="primary" disabledFocusable={tasks.isBusy} onClick={() => tasks.run(trace)}>
          Trace the selected cell
        </Button>
      </section>
      <section>
        <h2>Mend #NAME?</h2>
        <p>
          A FLOAT formula that was typed or saved without the add-in shows #NAME? until it is entered again. This does
          so on the active sheet, and touches no other cell.
        </p>
        <Button disabledFocusable={tasks.isBusy} onClick={() => tasks.run(reenter)}>
          Re-enter FLOAT formulas
        </Button>
      </section>
    </>
  );
}

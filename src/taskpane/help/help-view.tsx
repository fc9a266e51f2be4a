import type { ReactElement } from "react";
import { FunctionsView } from "../functions-view";
import type { Tasks } from "../use-tasks";
import { TestThisExcel } from "./test-this-excel";

export function HelpView({ tasks, root }: { tasks: Tasks; root: string }): ReactElement {
  const { selfTest } = tasks.workbook;
  return (
    <>
      {selfTest && <TestThisExcel tasks={tasks} selfTest={selfTest} />}
      <FunctionsView tasks={tasks} root={root} />
    </>
  );
}

import type { ReactElement } from "react";
import { FunctionsView } from "../functions-view";
import type { Tasks } from "../use-tasks";

export function HelpView({ tasks, root }: { tasks: Tasks; root: string }): ReactElement {
  return <FunctionsView tasks={tasks} root={root} />;
}

import { createRoot } from "react-dom/client";
import "../pane.css";
import { Pane, type PaneProps } from "./pane";
import "./shell.css";

export interface ShownPane {
  /** As the Trace button does, whichever view is showing. */
  trace(): void;
}

export function showPane(container: HTMLElement, props: PaneProps): ShownPane {
  const root = createRoot(container);
  let traceRequests = 0;
  const render = (): void => root.render(<Pane {...props} traceRequests={traceRequests} />);
  render();
  return {
    trace() {
      traceRequests++;
      render();
    },
  };
}

import { createRoot } from "react-dom/client";
import { Pane, type PaneProps } from "./pane";
import "./pane.css";

export function showPane(container: HTMLElement, props: PaneProps): void {
  createRoot(container).render(<Pane {...props} />);
}

import { Component, Suspense, type ReactNode } from "react";
import { messageOf } from "../use-tasks";

interface State {
  readonly error?: Error;
}

/** Keeps the rest of the pane alive while a view is being fetched, and if it fails. */
export class ViewBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: Error): State {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (error) return <p role="alert">{messageOf(error)}</p>;
    return <Suspense fallback={<p aria-busy="true">Loading…</p>}>{this.props.children}</Suspense>;
  }
}

import { FluentProvider, Link, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { createElement, useEffect, useState, useSyncExternalStore, type ReactElement } from "react";
import type { Opened } from "../check/check-view";
import { useTasks } from "../use-tasks";
import type { Workbook } from "../../workbook/workbook";
import { StatusBar } from "./status-bar";
import { ViewBoundary } from "./view-boundary";
import { ViewTabs } from "./view-tabs";
import { VIEW_NAMES, VIEWS, type View, type ViewProps } from "./views";

export interface PaneProps {
  readonly workbook: Workbook;
  /** The add-in's folder, from this page. */
  readonly root: string;
  /** The host's theme, where it has one. */
  readonly isDark?: boolean;
}

const darkScheme = window.matchMedia("(prefers-color-scheme: dark)");

function onSchemeChange(listener: () => void): () => void {
  darkScheme.addEventListener("change", listener);
  return () => darkScheme.removeEventListener("change", listener);
}

/** @param traceRequests How often Trace has been chosen from a cell's menu. */
export function Pane({ workbook, root, isDark, traceRequests }: PaneProps & { traceRequests: number }): ReactElement {
  // The last is showing. The others stay mounted, so that nothing typed is lost on a change of tab.
  const [visited, setVisited] = useState<readonly View[]>([VIEW_NAMES[0]]);
  const view = visited[visited.length - 1];
  const show = (next: View): void => setVisited((views) => [...views.filter((other) => other !== next), next]);
  const [opened, setOpened] = useState<Opened>();
  const [tasks, status] = useTasks(workbook, (set, name) => {
    setOpened({ set, name });
    show("Check");
    // The button that had the focus is now hidden.
    document.getElementById("tab-Check")?.focus();
  });
  useEffect(() => {
    if (traceRequests === 0) return;
    show("Review");
    tasks.run(async () => (await import("../trace/trace-cell")).traceSelectedCell(tasks));
  }, [traceRequests]);

  const prefersDark = useSyncExternalStore(onSchemeChange, () => darkScheme.matches);
  const props: ViewProps = { tasks, root, isDark: isDark ?? prefersDark, opened };
  return (
    <FluentProvider
      theme={props.isDark ? webDarkTheme : webLightTheme}
      className="pane"
      style={{ colorScheme: props.isDark ? "dark" : "light" }}
      applyStylesToPortals={false}
    >
      <header>
        <div className="masthead">
          <h1>FLOAT</h1>
          <Link href={`${root}help/index.html`} target="_blank" rel="noopener">
            Manual
          </Link>
        </div>
        <ViewTabs view={view} onSelect={show} />
      </header>
      <main>
        {VIEW_NAMES.map((name) => (
          <div
            key={name}
            role="tabpanel"
            id={`view-${name}`}
            aria-labelledby={`tab-${name}`}
            hidden={name !== view}
            className="view"
          >
            {visited.includes(name) && <ViewBoundary>{createElement(VIEWS[name], props)}</ViewBoundary>}
          </div>
        ))}
      </main>
      <StatusBar status={status} />
    </FluentProvider>
  );
}

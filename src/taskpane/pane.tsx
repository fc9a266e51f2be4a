import {
  FluentProvider,
  Link,
  ProgressBar,
  Tab,
  TabList,
  webDarkTheme,
  webLightTheme,
} from "@fluentui/react-components";
import { useState, useSyncExternalStore, type KeyboardEvent, type ReactElement } from "react";
import { CheckView } from "./check/check-view";
import { ExamplesView } from "./examples-view";
import { FunctionsView } from "./functions-view";
import { TraceView } from "./trace/trace-view";
import { useTasks, type Status } from "./use-tasks";
import type { Workbook } from "./workbook";

export interface PaneProps {
  readonly workbook: Workbook;
  /** The add-in's folder, from this page. */
  readonly root: string;
  /** The host's theme, where it has one. */
  readonly isDark?: boolean;
}

const VIEWS = ["Examples", "Check", "Trace", "Functions"] as const;
type View = (typeof VIEWS)[number];

const darkScheme = window.matchMedia("(prefers-color-scheme: dark)");

function onSchemeChange(listener: () => void): () => void {
  darkScheme.addEventListener("change", listener);
  return () => darkScheme.removeEventListener("change", listener);
}

function StatusBar({ status }: { status?: Status }): ReactElement {
  return (
    <footer className={status ? `status ${status.intent}` : undefined}>
      <div role="status">{status?.intent === "error" ? "" : status?.text}</div>
      <div role="alert">{status?.intent === "error" ? status.text : ""}</div>
      {status?.progress !== undefined && (
        <ProgressBar aria-label="Sheets inserted" thickness="large" value={status.progress} />
      )}
    </footer>
  );
}

/** Fluent's own arrow keys add focusable elements that are hidden from screen readers, so they are turned off. */
function ViewTabs({ view, onSelect }: { view: View; onSelect(view: View): void }): ReactElement {
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const at = VIEWS.indexOf(view);
    const target = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const next = VIEWS[(target + VIEWS.length) % VIEWS.length];
    onSelect(next);
    document.getElementById(`tab-${next}`)?.focus();
  };
  return (
    <TabList
      size="small"
      aria-label="Views"
      selectedValue={view}
      onTabSelect={(_, { value }) => onSelect(value as View)}
      onKeyDown={onKeyDown}
      data-tabster={undefined}
    >
      {VIEWS.map((name) => (
        <Tab
          key={name}
          value={name}
          id={`tab-${name}`}
          aria-controls={`view-${name}`}
          tabIndex={name === view ? 0 : -1}
        >
          {name}
        </Tab>
      ))}
    </TabList>
  );
}

export function Pane({ workbook, root, isDark }: PaneProps): ReactElement {
  const [view, setView] = useState<View>("Examples");
  const [tasks, status] = useTasks(workbook);
  const prefersDark = useSyncExternalStore(onSchemeChange, () => darkScheme.matches);
  const dark = isDark ?? prefersDark;
  const views: Record<View, ReactElement> = {
    Examples: <ExamplesView tasks={tasks} />,
    Check: <CheckView tasks={tasks} isDark={dark} />,
    Trace: <TraceView tasks={tasks} />,
    Functions: <FunctionsView tasks={tasks} root={root} />,
  };
  return (
    <FluentProvider
      theme={dark ? webDarkTheme : webLightTheme}
      className="pane"
      style={{ colorScheme: dark ? "dark" : "light" }}
      applyStylesToPortals={false}
    >
      <header>
        <div className="masthead">
          <h1>FLOAT</h1>
          <Link href={`${root}help/index.html`} target="_blank" rel="noopener">
            Help
          </Link>
        </div>
        <ViewTabs view={view} onSelect={setView} />
      </header>
      <main>
        {/* Every view stays mounted, so that nothing typed is lost on a change of tab. */}
        {VIEWS.map((name) => (
          <div
            key={name}
            role="tabpanel"
            id={`view-${name}`}
            aria-labelledby={`tab-${name}`}
            hidden={name !== view}
            className="view"
          >
            {views[name]}
          </div>
        ))}
      </main>
      <StatusBar status={status} />
    </FluentProvider>
  );
}

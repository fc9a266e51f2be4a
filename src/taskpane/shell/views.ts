/** The pane's views, in the order of their tabs. All but the first are fetched when they are first shown. */
import { lazy, type ComponentType } from "react";
import { CheckView, type Opened } from "../check/check-view";
import type { Tasks } from "../use-tasks";

export interface ViewProps {
  readonly tasks: Tasks;
  /** The add-in's folder, from this page. */
  readonly root: string;
  readonly isDark: boolean;
  /** The latest case that was sent to Check. */
  readonly opened?: Opened;
}

function onDemand(load: () => Promise<ComponentType<ViewProps>>): ComponentType<ViewProps> {
  return lazy(async () => ({ default: await load() }));
}

export const VIEWS = {
  Check: CheckView,
  Project: onDemand(async () => (await import("../project/project-view")).ProjectView),
  Review: onDemand(async () => (await import("../trace/trace-view")).TraceView),
  Examples: onDemand(async () => (await import("../examples-view")).ExamplesView),
  Help: onDemand(async () => (await import("../help/help-view")).HelpView),
} satisfies Record<string, ComponentType<ViewProps>>;

export type View = keyof typeof VIEWS;

export const VIEW_NAMES = Object.keys(VIEWS) as View[];

import { Tab, TabList } from "@fluentui/react-components";
import type { KeyboardEvent, ReactElement } from "react";
import { VIEW_NAMES, type View } from "./views";

/** Fluent's own arrow keys add focusable elements that are hidden from screen readers, so they are turned off. */
export function ViewTabs({ view, onSelect }: { view: View; onSelect(view: View): void }): ReactElement {
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const at = VIEW_NAMES.indexOf(view);
    const target = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const next = VIEW_NAMES[(target + VIEW_NAMES.length) % VIEW_NAMES.length];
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
      {VIEW_NAMES.map((name) => (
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

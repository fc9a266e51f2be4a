/** The list as a whole: its plot, and what has changed since last time's package. */
import { useMemo, type ReactElement } from "react";
import { changesLine, changesSince } from "../../project/changes";
import type { Earlier } from "../../project/earlier";
import { plotOf } from "../../project/plot";
import { isChecked, type Project } from "../../project/project";
import { DARK, LIGHT } from "../../sheets/drawing/palette";
import { svgOf } from "../../sheets/drawing/svg";

/** px, in a pane of 320. */
const SIZE = { width: 296, height: 190, textSize: 11 };
/** A few points say no more than their rows do. */
const FEWEST_POINTS = 5;
const MOST_LISTED = 200;

export function Plot({ project, isDark }: { project: Project; isDark: boolean }): ReactElement | null {
  const svg = useMemo(
    () =>
      project.items.filter(isChecked).length < FEWEST_POINTS
        ? undefined
        : svgOf(plotOf(project, { ...SIZE, palette: isDark ? DARK : LIGHT })),
    [project, isDark]
  );
  return svg ? <div className="drawing" dangerouslySetInnerHTML={{ __html: svg }} /> : null;
}

export function Changes({ earlier, project }: { earlier: Earlier; project: Project }): ReactElement {
  const changes = useMemo(() => changesSince(earlier, project), [earlier, project]);
  return (
    <details>
      <summary>
        What has changed
        <small>{changesLine(changes, earlier.revision)}</small>
      </summary>
      <ul className="rows" aria-label="Changes since last time">
        {changes.slice(0, MOST_LISTED).map(({ id, text }, at) => (
          <li key={at}>
            <span>
              <strong>{id}</strong>
              <small>{text}</small>
            </span>
          </li>
        ))}
      </ul>
      {changes.length > MOST_LISTED && <small>The package lists the rest.</small>}
    </details>
  );
}

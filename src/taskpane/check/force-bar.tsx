import type { ReactElement } from "react";
import type { System } from "../../core/quantities";
import type { Assessment } from "./assessment";
import { figure } from "./figures";
import { SERIES, type Palette } from "./palette";

/** What holds the design down, stacked against the uplift. */
export function ForceBar({
  assessment,
  system,
  palette,
}: {
  assessment: Assessment;
  system: System;
  palette: Palette;
}): ReactElement {
  const { uplift, forceKind } = assessment;
  const parts = assessment.parts
    .filter(({ force }) => force > 0)
    .map((part, index) => ({ ...part, color: SERIES[index % SERIES.length] }));
  const up = { name: "uplift", force: uplift, color: palette.water };
  const longest =
    Math.max(
      parts.reduce((sum, { force }) => sum + force, 0),
      uplift
    ) || 1;
  return (
    <section>
      <h2>What holds it down</h2>
      {Object.entries({ Down: parts, Up: [up] }).map(([label, segments]) => (
        <div key={label} className="bar" aria-hidden>
          <span>{label}</span>
          <div>
            {segments.map(({ name, force, color }) => (
              <i key={name} style={{ width: `${(100 * force) / longest}%`, background: color }} />
            ))}
          </div>
        </div>
      ))}
      <ul className="key">
        {[...parts, up].map(({ name, force, color }) => (
          <li key={name}>
            <i style={{ background: color }} />
            <span>{name}</span> {figure(force, forceKind, system)}
          </li>
        ))}
      </ul>
    </section>
  );
}

import type { ReactElement } from "react";
import { figure } from "./figures";
import type { FigureProps } from "./section";

/** For the parts of the bar, in turn. */
const SERIES = [
  "#8a929b",
  "#b98a3e",
  "#2e8b74",
  "#d9662b",
  "#8764b8",
  "#c9b037",
  "#c2578f",
  "#5a9e3a",
  "#4f6bed",
  "#a0522d",
];

/** What holds the design down, stacked against the uplift. */
export function ForceBar({ design: { family, given, system }, palette }: FigureProps): ReactElement {
  const uplift = family.design.uplift(given);
  const parts = family.design
    .parts(given)
    .filter(({ force }) => force !== 0)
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
              <i key={name} style={{ width: `${(100 * Math.max(force, 0)) / longest}%`, background: color }} />
            ))}
          </div>
        </div>
      ))}
      <ul className="key">
        {[...parts, up].map(({ name, force, color }) => (
          <li key={name}>
            <i style={{ background: color }} />
            <span>{name}</span> {figure(force, family.forceKind, system)}
          </li>
        ))}
      </ul>
    </section>
  );
}

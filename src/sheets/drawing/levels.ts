/** Grade, the water and the levels that were given, down the right. */
import type { Outline } from "../../core/outline";
import type { Frame } from "./frame";
import { segment, type Shape, type Spot } from "./shapes";
import { spread } from "./spread";
import { label, levelText, lineHeight, sizeText, widthOf, type Pen } from "./text";

/** em */
const [LEADER, GAP] = [1.1, 0.25];
const WATER = "Water";

interface Callout {
  readonly depth: number;
  readonly lines: readonly string[];
}

export interface Levels {
  /** The room that they take beside the section. */
  readonly right: number;
  readonly inWords: string;
  /** Labels stay between `top` and `bottom`. */
  draw(frame: Frame, top: number, bottom: number): Shape[];
}

function byDepth({ waterDepth: depth }: Outline, { system }: Pen): Callout[] {
  const grade = { depth: 0, lines: ["Grade"] };
  if (depth === undefined) return [grade];
  if (depth === 0) return [{ depth, lines: [WATER, "at grade"] }];
  const water = [WATER, sizeText(Math.abs(depth), "length", system), depth > 0 ? "down" : "flood"];
  return [grade, { depth, lines: water }];
}

/** Names that share a level share its figure. */
function byLevel({ levels = [], waterDepth }: Outline, gradeLevel: number, { system }: Pen): Callout[] {
  const all = [
    ...levels,
    { name: "Grade", depth: 0, level: gradeLevel },
    ...(waterDepth === undefined ? [] : [{ name: WATER, depth: waterDepth, level: gradeLevel - waterDepth }]),
  ].map(({ name, depth, level }) => ({ name, depth, figure: levelText(level, system) }));
  return [...new Set(all.map(({ figure }) => figure))].map((figure) => {
    const here = all.filter((level) => level.figure === figure);
    return { depth: here[0].depth, lines: [...new Set(here.map(({ name }) => name)), figure] };
  });
}

export function levelsOf(outline: Outline, pen: Pen): Levels {
  const { gradeLevel } = outline;
  const callouts = gradeLevel === undefined ? byDepth(outline, pen) : byLevel(outline, gradeLevel, pen);
  callouts.sort((a, b) => a.depth - b.depth);
  const [line, { palette, em }] = [lineHeight(pen), pen];
  const draw: Levels["draw"] = (frame, top, bottom) => {
    const edge = frame.area.x + frame.area.width;
    const wishes = callouts.map(({ depth, lines }) => ({ at: frame.y(depth), size: lines.length * line + GAP * em }));
    const middles = spread(wishes, top, bottom);
    const leaders = callouts.map(({ depth }, index): Spot[] => {
      const isDrawn = depth === 0 || depth === outline.waterDepth;
      const y = frame.y(depth);
      return [...segment(isDrawn ? edge : frame.x(0), y, edge + em / 5, y), [edge + LEADER * em - 1.5, middles[index]]];
    });
    const labels = callouts.flatMap(({ lines }, index) =>
      lines.map((text, row) =>
        label(text, edge + LEADER * em, middles[index] + (row - (lines.length - 1) / 2) * line, pen, {
          color: lines[0] === WATER || text === WATER ? palette.water : palette.ink,
        })
      )
    );
    return [{ type: "lines", paths: leaders, stroke: { color: palette.ink, width: 0.4 } }, ...labels];
  };
  return {
    right: LEADER * em + Math.max(...callouts.flatMap(({ lines }) => lines.map((text) => widthOf(text, pen)))),
    inWords: callouts.map(({ lines }) => lines.join(" ")).join("; "),
    draw,
  };
}

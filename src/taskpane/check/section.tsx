import type { ReactElement } from "react";
import type { Palette } from "../../sheets/drawing/palette";
import { drawSection } from "../../sheets/drawing/section";
import { svgOf } from "../../sheets/drawing/svg";
import { figure } from "./figures";
import type { ListedCase } from "./form";

/** px, in a pane of 320. */
const SIZE = { width: 296, height: 300, textSize: 11 };

export interface FigureProps {
  readonly design: ListedCase;
  readonly palette: Palette;
}

export function Section({ design: { family, given, system }, palette }: FigureProps): ReactElement {
  const { parts, uplift, outline } = family.design;
  const force = (value: number): string => figure(value, family.forceKind, system);
  const [down, up] = [parts(given).reduce((sum, part) => sum + part.force, 0), uplift(given)];
  const forces = { down: `Down ${force(down)}`, up: up > 0 ? `Up ${force(up)}` : undefined };
  const drawing = drawSection(outline(given), system, { ...SIZE, palette, forces });
  return <div className="drawing" dangerouslySetInnerHTML={{ __html: svgOf(drawing) }} />;
}

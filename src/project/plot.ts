/** A project's items on the plot of FS ÷ required against depth. */
import { marginOf } from "../core/load-cases";
import { depthOf } from "../lists";
import type { Drawing } from "../sheets/drawing/shapes";
import type { Judged, PlotPoint, PlottedItem } from "../sheets/package/contents";
import { drawPlot, type PlotSize } from "../sheets/package/plot";
import { adoptedBy, isChecked } from "./items";
import type { Project } from "./project";

function pointOf({ set, judgements, governing }: Judged): PlotPoint {
  return { depth: depthOf(set[governing].case), margin: marginOf(judgements[governing]) };
}

export function plottedIn({ items }: Project): PlottedItem[] {
  return items
    .filter(isChecked)
    .map((item) => ({ before: pointOf(item.before), after: adoptedBy(item) && pointOf(item.after) }));
}

export function plotOf(project: Project, size: PlotSize): Drawing {
  return drawPlot(plottedIn(project), project.system, size);
}

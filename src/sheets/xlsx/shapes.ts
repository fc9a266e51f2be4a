/** A drawing as one group of the workbook's own shapes (DrawingML), which print sharp at any size. */
import { FONT, type Box, type Label, type Lines, type Polygon, type Spot, type Stroke } from "../drawing/shapes";
import type { Picture } from "../model";
import { escape, NAMESPACES, tag } from "./xml";

const EMUS_PER_POINT = 12700;
const ALIGNMENTS = { left: "l", center: "ctr", right: "r" } as const;

const emu = (points: number): number => Math.round(points * EMUS_PER_POINT);

function fillOf(color?: string): string {
  return color ? tag("a:solidFill", {}, tag("a:srgbClr", { val: color.slice(1) })) : tag("a:noFill");
}

function lineOf(stroke?: Stroke): string {
  const dash = stroke?.isDashed && tag("a:prstDash", { val: "dash" });
  return tag("a:ln", { w: stroke && emu(stroke.width) }, fillOf(stroke?.color), dash, tag("a:round"));
}

function placeOf({ x, y, width, height }: Box, offset = "a:off", extent = "a:ext"): string {
  return tag(offset, { x: emu(x), y: emu(y) }) + tag(extent, { cx: emu(width), cy: emu(height) });
}

/** Never flat, since a path is scaled to its box. */
function boundsOf(spots: readonly Spot[]): Box {
  const [xs, ys] = [spots.map(([x]) => x), spots.map(([, y]) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(Math.max(...xs) - x, 0.1), height: Math.max(Math.max(...ys) - y, 0.1) };
}

function outlineOf(shape: Polygon | Lines): string {
  const isClosed = shape.type === "polygon";
  const paths = isClosed ? [shape.points] : shape.paths;
  const box = boundsOf(paths.flat());
  const moves = paths.flatMap((path) =>
    path.map(([x, y], at) => {
      const move = at === 0 ? "a:moveTo" : "a:lnTo";
      return `<${move}><a:pt x="${emu(x - box.x)}" y="${emu(y - box.y)}"/></${move}>`;
    })
  );
  const size = { w: emu(box.width), h: emu(box.height), fill: !isClosed && "none" };
  const path = tag("a:path", size, moves.join(""), isClosed && tag("a:close"));
  return tag(
    "xdr:spPr",
    {},
    tag("a:xfrm", {}, placeOf(box)),
    tag("a:custGeom", {}, tag("a:avLst"), tag("a:pathLst", {}, path)),
    fillOf(isClosed ? shape.fill : undefined),
    lineOf(shape.stroke)
  );
}

function textOf(label: Label): string {
  const frame = tag("a:xfrm", {}, placeOf(label)) + tag("a:prstGeom", { prst: "rect" }, tag("a:avLst"));
  const font = { sz: Math.round(label.size * 100), b: label.isBold ? 1 : 0 };
  const look = tag("a:rPr", font, fillOf(label.color), tag("a:latin", { typeface: FONT, pitchFamily: 34 }));
  const run = tag("a:r", {}, look, tag("a:t", {}, escape(label.text)));
  const body = { vertOverflow: "overflow", wrap: "square", lIns: 0, tIns: 0, rIns: 0, bIns: 0, anchor: "ctr" };
  const paragraph = tag("a:p", {}, tag("a:pPr", { algn: ALIGNMENTS[label.align] }), run);
  return tag("xdr:spPr", {}, frame, fillOf(), lineOf()) + tag("xdr:txBody", {}, tag("a:bodyPr", body), paragraph);
}

/** @param corner Points from the sheet's top left corner to the picture's. */
export function drawingXml({ drawing, row, column }: Picture, corner: { left: number; top: number }): string {
  const { width, height, description } = drawing;
  const shown = drawing.shapes.filter((shape) => shape.type !== "lines" || shape.paths.length > 0);
  // An unseen frame, as some readers stretch a group to the bounds of its shapes.
  const frame: Polygon = {
    type: "polygon",
    points: [
      [0, 0],
      [width, 0],
      [width, height],
      [0, height],
    ],
  };
  const shapes = [frame, ...shown].map((shape, at) => {
    const names = tag("xdr:cNvPr", { id: at + 3, name: `Shape ${at + 1}` }) + tag("xdr:cNvSpPr");
    return tag("xdr:sp", {}, tag("xdr:nvSpPr", {}, names), shape.type === "label" ? textOf(shape) : outlineOf(shape));
  });
  const names = tag("xdr:cNvPr", { id: 2, name: "Section", descr: description }) + tag("xdr:cNvGrpSpPr");
  const place =
    placeOf({ x: corner.left, y: corner.top, width, height }) +
    placeOf({ x: 0, y: 0, width, height }, "a:chOff", "a:chExt");
  const from = Object.entries({ col: column, colOff: 0, row, rowOff: 0 });
  const anchor = tag(
    "xdr:oneCellAnchor",
    {},
    tag("xdr:from", {}, ...from.map(([name, value]) => tag(`xdr:${name}`, {}, String(value)))),
    tag("xdr:ext", { cx: emu(width), cy: emu(height) }),
    tag("xdr:grpSp", {}, tag("xdr:nvGrpSpPr", {}, names), tag("xdr:grpSpPr", {}, tag("a:xfrm", {}, place)), ...shapes),
    tag("xdr:clientData")
  );
  const { drawing: schema } = NAMESPACES;
  return tag("xdr:wsDr", { "xmlns:xdr": `${schema}/spreadsheetDrawing`, "xmlns:a": `${schema}/main` }, anchor);
}

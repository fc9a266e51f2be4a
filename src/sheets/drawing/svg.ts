/** A drawing as SVG. */
import { FONT, type Drawing, type Label, type Shape, type Spot, type Stroke } from "./shapes";

type Attributes = Readonly<Record<string, string | number | undefined>>;

const ANCHORS = { left: ["start", 0], center: ["middle", 0.5], right: ["end", 1] } as const;
/** From the middle of a line of text to its baseline, in em. */
const BASELINE = 0.35;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const rounded = (value: number): string => String(Number(value.toFixed(2)));
const listed = (spots: readonly Spot[]): string => spots.map((spot) => spot.map(rounded).join()).join(" ");

function element(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`
  );
  return `<${name}${written.join("")}>${content}</${name}>`;
}

function stroked(stroke?: Stroke): Attributes {
  const dashes = stroke?.isDashed ? "4 2" : undefined;
  return { stroke: stroke?.color, "stroke-width": stroke?.width, "stroke-dasharray": dashes };
}

function text({ x, y, width, height, align, size, color, isBold, text: content }: Label): string {
  const [anchor, share] = ANCHORS[align];
  const place = { x: x + share * width, y: y + height / 2 + BASELINE * size, "text-anchor": anchor };
  const look = { "font-size": size, "font-weight": isBold ? "bold" : undefined, fill: color };
  return element("text", { ...place, ...look }, escaped(content));
}

function shapeOf(shape: Shape): string {
  if (shape.type === "label") return text(shape);
  if (shape.type === "lines")
    return element("path", { d: shape.paths.map((path) => `M${listed(path)}`).join(""), ...stroked(shape.stroke) });
  const { points, fill, name, stroke } = shape;
  return element("polygon", { points: listed(points), fill, "data-part": name, ...stroked(stroke) });
}

export function svgOf({ width, height, description, shapes }: Drawing): string {
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    role: "img",
    "aria-label": description,
    "font-family": `${FONT}, Helvetica, sans-serif`,
    "text-rendering": "geometricPrecision",
    "stroke-linejoin": "round",
    fill: "none",
  };
  return element("svg", attributes, shapes.map(shapeOf).join(""));
}

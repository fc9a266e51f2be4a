/** Labels, measured without a browser. */
import { scaleOf, unitOf, type Kind, type System } from "../../core/quantities";
import type { Palette } from "./palette";
import type { Label } from "./shapes";

/** What every part of a drawing is drawn with. */
export interface Pen {
  readonly system: System;
  readonly palette: Palette;
  /** The size of the text, which is also the unit of every gap. */
  readonly em: number;
}

/** Arial's widths in em, each group at its widest. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ .,:;'fijltI]/, 0.28],
  [/[r()-]/, 0.34],
  [/[cksvxyz]/, 0.5],
  [/[\dabdeghnopqu]/, 0.56],
  [/[mMW]/, 0.95],
];
const OTHER_WIDTH = 0.78;
const BOLD = 1.1;

export function widthOf(text: string, { em }: Pen, isBold = false): number {
  const ems = [...text].map((letter) => WIDTHS.find(([group]) => group.test(letter))?.[1] ?? OTHER_WIDTH);
  return ems.reduce((sum, width) => sum + width, 0.1) * em * (isBold ? BOLD : 1);
}

export function lineHeight({ em }: Pen): number {
  return 1.22 * em;
}

/** `x` is its left, centre or right, as it is aligned; `y` is its middle. */
export function label(
  text: string,
  x: number,
  y: number,
  pen: Pen,
  { align = "left", color = pen.palette.ink, isBold }: Partial<Pick<Label, "align" | "color" | "isBold">> = {}
): Label {
  const [width, height] = [widthOf(text, pen, isBold), lineHeight(pen)];
  const left = x - width * { left: 0, center: 0.5, right: 1 }[align];
  return { type: "label", text, x: left, y: y - height / 2, width, height, align, size: pen.em, color, isBold };
}

/** Made once, as each is slow to make. */
const DECIMALS = [0, 1, 2, 3].map(
  (count) => new Intl.NumberFormat("en-US", { minimumFractionDigits: count, maximumFractionDigits: count })
);

function figure(value: number, kind: Kind, system: System): string {
  const metric = kind === "size" ? 0 : 3;
  return DECIMALS[system === "US" ? 2 : metric].format(value * scaleOf(kind, system)).replace(/^-(?=[0.]*$)/, "");
}

/** To a hundredth of a foot or an inch, or to a millimetre. */
export function sizeText(value: number, kind: Kind, system: System): string {
  return `${figure(value, kind, system).replace(/\.0+$|(\.\d*?)0+$/, "$1")} ${unitOf(kind, system)}`;
}

/** With its trailing zeros, as levels are written. */
export function levelText(level: number, system: System): string {
  return `${figure(level, "length", system)} ${unitOf("length", system)}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

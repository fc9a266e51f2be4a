/** A workbook's one table of looks, which its cells name by number. */
import type { Cell } from "../model";
import { FONT, STYLES, TONES, type Style, type Tone } from "../styles";
import { counted, NAMESPACES, tag } from "./xml";

/**
 * Column widths count digits of the default font. At this size a digit is 7 px both on screen and in print; at 10 pt
 * a sheet prints 6% wider than it looks.
 */
const DEFAULT_SIZE = 9.5;
export const POINTS_PER_DIGIT = 5.25;

/** Tells a reader that lacks the font to take a sans-serif one. */
const SWISS_FAMILY = 2;
const BUILT_IN_FORMATS: Readonly<Record<string, number>> = { General: 0, "@": 49 };
const FIRST_OWN_FORMAT = 164;

const colour = (name: string, color: string): string => tag(name, { rgb: `FF${color.slice(1)}` });

function font(size: number, color: string, isBold = false): string {
  const face = tag("name", { val: FONT }) + tag("family", { val: SWISS_FAMILY });
  return tag("font", {}, isBold && tag("b"), tag("sz", { val: size }), colour("color", color), face);
}

const fill = (patternType: string, color?: string): string =>
  tag("fill", {}, tag("patternFill", { patternType }, color));

function border(color?: string): string {
  const bottom = color ? tag("bottom", { style: "thin" }, colour("color", color)) : tag("bottom");
  return tag("border", {}, "<left/><right/><top/>", bottom, "<diagonal/>");
}

function indexIn(list: string[], item: string): number {
  return list.includes(item) ? list.indexOf(item) : list.push(item) - 1;
}

export const toneIndex = (tone: Tone): number => Object.keys(TONES).indexOf(tone);

export class StyleTable {
  private readonly formats: string[] = [];
  private readonly fonts = [font(DEFAULT_SIZE, "#000000")];
  /** Excel reserves the first two. */
  private readonly fills = [fill("none"), fill("gray125")];
  private readonly borders = [border()];
  private readonly looks = [tag("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0, xfId: 0 })];
  private readonly known = new Map<string, number>();

  indexOf({ style, format }: Cell): number {
    const key = `${style} ${format}`;
    if (!this.known.has(key)) this.known.set(key, indexIn(this.looks, this.look(STYLES[style], format)));
    return this.known.get(key) as number;
  }

  get xml(): string {
    const formats = this.formats.map((formatCode, at) =>
      tag("numFmt", { numFmtId: FIRST_OWN_FORMAT + at, formatCode })
    );
    const tones = Object.values(TONES).map((tone) =>
      tag("dxf", {}, tag("font", {}, colour("color", tone.color)), fill("solid", colour("bgColor", tone.fill)))
    );
    return tag(
      "styleSheet",
      { xmlns: NAMESPACES.main },
      counted("numFmts", formats),
      counted("fonts", this.fonts),
      counted("fills", this.fills),
      counted("borders", this.borders),
      counted("cellStyleXfs", [tag("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      counted("cellXfs", this.looks),
      counted("cellStyles", [tag("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
      counted("dxfs", tones)
    );
  }

  private look(style: Style, format: string): string {
    const parts = {
      numFmtId: BUILT_IN_FORMATS[format] ?? FIRST_OWN_FORMAT + indexIn(this.formats, format),
      fontId: indexIn(this.fonts, font(style.size, style.color, style.bold)),
      fillId: style.fill ? indexIn(this.fills, fill("solid", colour("fgColor", style.fill))) : 0,
      borderId: indexIn(this.borders, border(style.rule)),
      xfId: 0,
    };
    const applied = { applyNumberFormat: 1, applyFont: 1, applyFill: 1, applyBorder: 1, applyAlignment: 1 };
    const alignment = { horizontal: style.align, vertical: "center", wrapText: 1, indent: style.indent };
    return tag("xf", { ...parts, ...applied }, tag("alignment", alignment));
  }
}

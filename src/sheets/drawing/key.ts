/** Under the section: the sizes that are not dimensioned, and what each hatch and line means. */
import type { Outline } from "../../core/outline";
import { filled, LOOKS, marked } from "./materials";
import { cornersOf, segment, type Shape } from "./shapes";
import { flow } from "./spread";
import { capitalised, label, lineHeight, sizeText, widthOf, type Pen } from "./text";

/** em */
const [SWATCH, INDENT, GAP] = [1.3, 1.65, 0.7];

interface Entry {
  readonly text: string;
  /** From the left of its row's middle. */
  swatch(x: number, y: number): Shape[];
}

/** As lines of text. */
export function sizesOf({ sizes }: Outline, width: number, pen: Pen): string[] {
  const phrases = sizes
    .filter(({ value }) => value > 0)
    .map(({ name, value, kind }, index, all) => {
      const text = `${name} ${sizeText(value, kind, pen.system)}${index < all.length - 1 ? "," : ""}`;
      return index === 0 ? capitalised(text) : text;
    });
  const rows = flow(
    phrases.map((phrase) => widthOf(phrase, pen)),
    width,
    pen.em / 5
  ).map(({ row }) => row);
  return [...new Set(rows)].map((row) => phrases.filter((_, index) => rows[index] === row).join(" "));
}

function entriesOf({ parts, marks = [] }: Outline, pen: Pen): Entry[] {
  const { em } = pen;
  const materials = [...new Set(parts.map(({ material }) => material))].flatMap((material): Entry[] => {
    const swatch: Entry["swatch"] = (x, y) =>
      filled({ material, points: cornersOf({ x, y: y - 0.45 * em, width: SWATCH * em, height: 0.9 * em }) }, pen);
    const { name } = LOOKS[material];
    return name ? [{ text: name, swatch }] : [];
  });
  const lines = [...new Set(marks.map(({ name }) => name))].map((name): Entry => ({
    text: capitalised(name),
    swatch: (x, y) => [marked(name, segment(x, y, x + SWATCH * em, y), pen)],
  }));
  return [...materials, ...lines];
}

export function keyOf(
  outline: Outline,
  width: number,
  pen: Pen
): { rows: number; draw(left: number, top: number): Shape[] } {
  const entries = entriesOf(outline, pen);
  const widths = entries.map(({ text }) => INDENT * pen.em + widthOf(text, pen));
  const places = flow(widths, width, GAP * pen.em);
  return {
    rows: new Set(places.map(({ row }) => row)).size,
    draw: (left, top) =>
      entries.flatMap(({ text, swatch }, index) => {
        const [x, y] = [left + places[index].x, top + (places[index].row + 0.5) * lineHeight(pen)];
        return [...swatch(x, y), label(text, x + INDENT * pen.em, y, pen)];
      }),
  };
}

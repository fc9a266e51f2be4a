/** The section of the case that governs as inserted, and the inputs that the cases share, beside it or below it. */
import type { Outline } from "../../core/outline";
import { drawSection } from "../drawing/section";
import { PIXEL } from "../layout/text-size";
import { sum, type Picture } from "../model";
import { STYLES } from "../styles";
import { COLUMN } from "./columns";
import { putGap, ROW, type PageFrame } from "./frame";
import { putInputHeadings, putInputRows } from "./input-rows";

export type Placing = "across" | "beside";

/** Points. */
const HEIGHTS = { across: { least: 225, most: 390 }, beside: { least: 186, most: 345 } };
const [GAP, MARGIN] = [1.5, 6];
/** Points that the section leaves, as a printer's rows may be a little taller. */
const SLACK = 12;

/** Such a design is drawn larger beside the inputs, where it has their height too. */
export function isSlender({ parts }: Outline): boolean {
  const extent = (axis: 0 | 1): number => {
    const places = parts.flatMap(({ points }) => points.map((point) => point[axis]));
    return Math.max(...places) - Math.min(...places);
  };
  return extent(0) < 0.7 * extent(1);
}

/** Takes what it can use of the `spare` points on its sheet of paper, and is drawn. */
export type Draw = (spare: number) => Picture;

/** The drawing waits until the layout is settled. */
export function putSectionAndInputs(page: PageFrame, outline: Outline | undefined, placing: Placing): Draw | undefined {
  const { sheet, governing, isLone } = page;
  const putInputs = (firstColumn: number): number => {
    putInputHeadings(page, firstColumn);
    sheet.nextRow(GAP);
    const first = sheet.row + 1;
    putInputRows(page, page.shared, firstColumn);
    return first;
  };
  putGap(page);
  sheet.nextRow(ROW);
  if (!outline) return void putInputs(COLUMN.step);

  const [{ least, most }, isAcross] = [HEIGHTS[placing], placing === "across"];
  const lastColumn = isAcross ? COLUMN.source : COLUMN.formula;
  sheet.put([COLUMN.step, lastColumn], isLone ? "Section" : `Section: ${governing.name}`, { style: "pageHeading" });
  if (isAcross) sheet.nextRow(GAP);
  const row = isAcross ? sheet.row + 1 : putInputs(COLUMN.numbers);
  sheet.nextRow(Math.max(least - sheet.heightSince(row), PIXEL));
  const filler = sheet.row;
  if (isAcross) {
    sheet.nextRow(ROW);
    putInputs(COLUMN.step);
  }
  return (spare) => {
    const room = sheet.heightSince(row) - sheet.heightSince(filler + 1);
    const more = Math.floor(Math.max(Math.min(spare - SLACK, most - room), 0) / PIXEL) * PIXEL;
    sheet.heighten(filler, more);
    const width = sum(sheet.widths.slice(0, lastColumn + 1)) - MARGIN;
    const size = { width, height: Math.min(room + more, most), textSize: STYLES.pageText.size };
    return { drawing: drawSection(outline, governing.case.system, size), row, column: COLUMN.step };
  };
}

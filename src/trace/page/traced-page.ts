/** The one-page calculation of a selected cell, on the user's own cells. */
import { showIn } from "../../core/quantities";
import { cellAddress, freeSheetName } from "../../sheets/address";
import { calculationPage, type Page } from "../../sheets/page/page";
import type { Workbook } from "../../workbook/workbook";
import { concernsWith } from "../element";
import type { Selection } from "../selection";
import { placeName } from "../wording";
import { comparisonOf } from "./comparison";
import { linksOf } from "./links";

function sizeRemark({ case: { family, system }, sized, uses }: Selection): string[] {
  const measure = family.design?.measures[uses[0].shown.measure ?? ""];
  if (!sized || !measure) return [];
  const size = measure.title(showIn(system)(sized.size, measure.kind));
  return [`The size is adopted as that cell gives it${sized.isRounded ? "" : ", unrounded"}: ${size}.`];
}

/** Without the add-in, nothing would show that another element has come to govern. */
function pickRemark({ uses: [{ isByValue, opened }] }: Selection): string[] {
  const [, second] = isByValue ? opened.cases() : [];
  return second ? ["That cell picks one of several cases, and this page stays with the one that it picked."] : [];
}

/** Reads what it needs, and returns what lays the page out under a name that is not taken. */
export async function tracedPage(
  workbook: Workbook,
  selection: Selection
): Promise<(taken: readonly string[]) => Page> {
  const { cell, uses } = selection;
  const id = uses[0].shown.id?.toString();
  const concerns = concernsWith(uses[0].shown, selection.case);
  const links = await linksOf(workbook, selection);
  const trace = { of: placeName(cell), comparison: comparisonOf(selection) };
  return (taken) =>
    calculationPage(selection.case, {
      name: freeSheetName(`Trace ${id || cellAddress(cell.row, cell.column)}`, taken),
      form: "reviewer",
      heading: { id },
      doubts: concerns.filter(({ doubts }) => doubts !== undefined).map(({ text }) => text),
      cautions: [
        ...sizeRemark(selection),
        ...pickRemark(selection),
        ...concerns.filter(({ doubts }) => doubts === undefined).map(({ text }) => text),
      ],
      links,
      trace,
    });
}

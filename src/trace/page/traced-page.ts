/** The one-page calculation of a selected cell, on the user's own cells. */
import { showIn } from "../../core/quantities";
import { cellAddress, freeSheetName } from "../../sheets/address";
import { calculationPage, type Page } from "../../sheets/page/page";
import type { Workbook } from "../../workbook/workbook";
import type { Selection } from "../selection";
import { placeName } from "../wording";
import { comparisonOf } from "./comparison";
import { linksOf } from "./links";

function sizeRemark({ sized, uses: [{ shown }] }: Selection): string[] {
  const { family, system } = shown.case;
  const measure = family.design?.measures[shown.measure ?? ""];
  if (!sized || !measure || shown.needsNoSize) return [];
  const size = measure.title(showIn(system)(sized.size, measure.kind));
  return [`The size is adopted as that cell gives it${sized.isRounded ? "" : ", unrounded"}: ${size}.`];
}

/** Without the add-in, nothing would show that another element has come to govern. */
function pickRemark({ uses: [{ isByValue, opened }] }: Selection): string[] {
  const [, second] = isByValue ? opened.items() : [];
  return second ? ["That cell picks one of several cases, and this page stays with the one that it picked."] : [];
}

/** Reads what it needs, and returns what lays the page out under a name that is not taken. */
export async function tracedPage(
  workbook: Workbook,
  selection: Selection
): Promise<(taken: readonly string[]) => Page> {
  const { cell, uses } = selection;
  const id = uses[0].shown.id?.toString();
  const links = await linksOf(workbook, selection);
  const trace = { of: placeName(cell), comparison: comparisonOf(selection) };
  return (taken) =>
    calculationPage(selection.set, {
      name: freeSheetName(`Trace ${id || cellAddress(cell.row, cell.column)}`, taken),
      form: "reviewer",
      heading: { id },
      cautions: [...sizeRemark(selection), ...pickRemark(selection), ...(uses[0].shown.remarks ?? [])],
      links,
      trace,
    });
}

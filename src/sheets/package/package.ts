/** The calculation package: a summary, its Basis, then a page for each chosen item. All of it is native. */
import { onSheet, sheetNamer } from "../address";
import type { Sheet } from "../model";
import { calculationPage, type Page } from "../page/page";
import { basisSheet, NOT_FOLLOWED } from "./basis";
import { changesSheet } from "./changes";
import type { PackageContents, PackageItem } from "./contents";
import { lineOf, type ItemLine } from "./item-line";
import { summarySheet } from "./summary";
import { TITLE_FIELDS, titleCell } from "./title-block";

/** With room for a " (2)". */
const LONGEST_ID = 27;

/** Long IDs tend to share a network's name in brackets, and to differ at either end. */
function shortId(id: string): string {
  const bare = id.length > LONGEST_ID ? id.replace(/\s*\([^()]*\p{L}[^()]*\)/gu, "") || id : id;
  return bare.length > LONGEST_ID ? `${bare.slice(0, 13)}…${bare.slice(-13)}` : bare;
}

/**
 * The summary comes first. No sheet has a name that is `taken`.
 * @param afterPage Lets the pane pause, since Excel restarts an add-in that blocks for 5 s.
 */
export async function packageSheets(
  contents: PackageContents,
  taken: readonly string[] = [],
  afterPage?: (done: number) => Promise<void>
): Promise<Sheet[]> {
  const { title, changes } = contents;
  const nameFor = sheetNamer(taken);
  const summary = nameFor("Summary");
  const basis = basisSheet(contents.basis, nameFor("Basis"));
  const changed = changes?.items.length ? [changesSheet(changes.line, changes.items, nameFor("Changes"))] : [];
  const headingCells = Object.fromEntries(TITLE_FIELDS.map((field) => [field, onSheet(summary, titleCell(field))]));
  const pageOf = ({ id, design, page }: PackageItem): Page | undefined => {
    if (!design || !page) return undefined;
    const { of, tests } = page.links(basis.addressOf);
    return calculationPage(design.set, {
      name: nameFor(shortId(id)),
      form: "reviewer",
      heading: { ...title, id },
      headingCells,
      cautions: page.cautions,
      links: { of, tests: [{ text: NOT_FOLLOWED, formula: basis.isFollowed }, ...tests] },
    });
  };
  const [pages, lines] = [[] as Sheet[], [] as ItemLine[]];
  for (const item of contents.items) {
    const page = pageOf(item);
    lines.push(lineOf(item, page, basis.isAsIssued));
    if (!page) continue;
    pages.push(page.sheet);
    await afterPage?.(pages.length);
  }
  return [summarySheet(contents, lines, basis, summary), basis.sheet, ...changed, ...pages];
}

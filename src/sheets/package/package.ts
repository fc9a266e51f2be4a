/** The calculation package: a summary, then a page for each chosen item. All of it is native. */
import type { Case } from "../../core/case";
import type { Raised } from "../../core/concerns";
import { freeSheetName, onSheet } from "../address";
import { CHECK } from "../layout/checks";
import type { Sheet } from "../model";
import type { Heading } from "../page/options";
import { calculationPage, type Page } from "../page/page";
import { startSummary } from "./summary";

export interface PackageItem {
  readonly id: string;
  /** As the schedule gave them. The summary shows these for an item that has no page. */
  readonly verdict: string;
  readonly factor?: number | string;
  readonly required?: number;
  readonly note?: string;
  /** The list's, whose doubts withhold a page's OK too. */
  readonly concerns?: readonly Raised[];
  /** Given for an item that gets a page. */
  readonly case?: Case;
}

export interface PackageContents {
  readonly heading?: Omit<Heading, "id">;
  /** The file or the range that was read. */
  readonly source?: string;
  readonly assumptions: readonly { readonly label: string; readonly text: string }[];
  readonly items: readonly PackageItem[];
}

function concernsFor({ concerns = [], verdict, note }: PackageItem): { doubts: string[]; cautions: string[] } {
  const doubts = concerns.filter(({ doubts }) => doubts !== undefined).map(({ text }) => text);
  const cautions = concerns.filter(({ doubts }) => doubts === undefined).map(({ text }) => text);
  // A page must never pass what the list did not.
  const isUnexplained = verdict === CHECK.badInput && doubts.length === 0;
  return { doubts: isUnexplained ? [note || "See the list."] : doubts, cautions };
}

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
  const name = freeSheetName("Summary", taken);
  const names = [...taken, name];
  const summary = startSummary(contents);
  const headingCells = Object.fromEntries(
    Object.entries(summary.fields).map(([field, cell]) => [field, onSheet(name, cell)])
  );
  const pages: Page[] = [];
  for (const item of contents.items) {
    let page: Page | undefined;
    if (item.case) {
      const pageName = freeSheetName(shortId(item.id), names);
      const heading = { ...contents.heading, id: item.id };
      page = calculationPage(item.case, {
        name: pageName,
        form: "reviewer",
        heading,
        headingCells,
        ...concernsFor(item),
      });
      names.push(pageName);
      pages.push(page);
      await afterPage?.(pages.length);
    }
    summary.putItem(item, page);
  }
  return [summary.finish(name), ...pages.map(({ sheet }) => sheet)];
}

import type { Tasks } from "../use-tasks";
import { tracedPage } from "../../trace/page/traced-page";
import { withSelection } from "../../trace/selection";

/** Inserts the selected cell's calculation, and returns the sentence that reports it. */
export async function traceSelectedCell({ workbook, insert }: Tasks): Promise<string> {
  const pageOf = await withSelection(workbook, "traced", (selection) => tracedPage(workbook, selection));
  return insert((taken) => [pageOf(taken).sheet]);
}

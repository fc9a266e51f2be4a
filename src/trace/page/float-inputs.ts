/**
 * An input may itself come from FLOAT, as an uplift or a size does. The page must stand without the add-in, so it
 * holds that number, and watches the cells that it rests on.
 */
import { isReference } from "@borgar/fx";
import type { Place, Workbook } from "../../workbook/workbook";
import { Untraceable } from "../element";
import { flattened, floatId, functionName, parseFormula, withoutLet } from "../formula/formula";
import { whyTied } from "../formula/moving";
import { cellIn, readScopes, tokensReached, type Written } from "../formula/scope";
import type { Selection } from "../selection";
import { cellSource, type Source } from "./sources";
import { unchanged, unchangedWithAddIn, type CellWatch } from "./watches";

interface Precedents {
  readonly callsFloat: boolean;
  /** Whether `cells` are all that its value rests on. */
  readonly isWhole: boolean;
  readonly cells: { readonly source: Source; precedents?: Precedents }[];
}

/** Past these a cell is taken as native. If it is not, the page gives no verdict without the add-in. */
const MOST_LEVELS = 5;
const MOST_CELLS = 100;
const MOST_FORMULAS = 300;

async function explore(
  workbook: Workbook,
  written: readonly Written[],
  selection: Selection,
  level = 0
): Promise<Precedents[]> {
  if (written.length === 0) return [];
  const scopes = await readScopes(workbook, written, selection.definedNames, { withFormulas: true });
  const next: (Written & { cell: Precedents["cells"][number] })[] = [];
  const found = scopes.map((scope, at): Precedents => {
    const { formula } = written[at];
    const tokens = tokensReached(formula, scope.name);
    const callsFloat = tokens.some(floatId);
    const references = tokens.filter((token) => isReference(token) && !scope.name(token));
    const blocks = references.flatMap((token) => scope.block(token) ?? []);
    if (blocks.reduce((count, { rows, columns }) => count + rows * columns, 0) > MOST_CELLS)
      return { callsFloat, isWhole: false, cells: [] };
    const cells = blocks.flatMap((block) =>
      block.values.flatMap((line, row) =>
        line.map((value, column) => {
          const from: Place = cellIn(block, row, column);
          const [cell, text] = [{ source: cellSource(from, value) }, block.formulas?.[row][column]];
          if (text && level < MOST_LEVELS && next.length < MOST_FORMULAS)
            next.push({ cell, from, formula: withoutLet(parseFormula(text)) });
          return cell;
        })
      )
    );
    const reachesFurther = tokens.some((token) => functionName(token) === "OFFSET") || whyTied(formula, scope);
    return { callsFloat, cells, isWhole: blocks.length === references.length && !reachesFurther };
  });
  const inner = await explore(workbook, next, selection, level + 1);
  next.forEach(({ cell }, at) => (cell.precedents = inner[at]));
  return found;
}

function needsAddIn(precedents?: Precedents): precedents is Precedents {
  return Boolean(precedents?.callsFloat || precedents?.cells.some((cell) => needsAddIn(cell.precedents)));
}

function watchesOf({ cells, isWhole }: Precedents): CellWatch[] | undefined {
  const watches: CellWatch[] = [];
  for (const { source, precedents } of cells) {
    const inner = needsAddIn(precedents) ? watchesOf(precedents) : undefined;
    watches.push(...(inner ? [unchangedWithAddIn(source), ...inner] : [unchanged(source)]));
  }
  return isWhole ? watches : undefined;
}

/** By reference, for each source that needs the add-in: the watches that stand in for it. */
export async function standIns(
  workbook: Workbook,
  sources: readonly Source[],
  selection: Selection
): Promise<Map<string, CellWatch[]>> {
  const written = sources.map(({ reference }) => ({ formula: parseFormula(reference), from: selection.scope.from }));
  const found = new Map<string, CellWatch[]>();
  for (const [at, precedents] of (await explore(workbook, written, selection)).entries()) {
    const watches = needsAddIn(precedents) ? watchesOf(precedents) : undefined;
    if (watches) found.set(sources[at].reference, watches);
    else if (flattened(written[at].formula).some(floatId))
      throw new Untraceable(
        "a FLOAT call in an argument reads more than the page can watch; give it a cell of its own."
      );
  }
  return found;
}

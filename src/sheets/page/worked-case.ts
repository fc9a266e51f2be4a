/** A case as a page works it, and the rows that several such cases have in common. */
import type { Case } from "../../core/case";
import { derive, type Derivation, type DeriveOptions, type PageInput, type PageStep } from "../../core/derivation";
import { symbolsIn } from "../../core/notation";
import type { Link } from "./options";

/** A load case, or another reading of one. */
export interface WorkedCase {
  /** "" for a lone case. */
  readonly name: string;
  readonly case: Case;
  readonly derivation: Derivation;
  /** By symbol, for its inputs, used or not. */
  readonly links: ReadonlyMap<string, Link | undefined>;
}

export type Row = PageInput | PageStep;

export const isStep = (row: Row): row is PageStep => "source" in row;

export function workedCase(
  name: string,
  one: Case,
  options: DeriveOptions,
  linkOf?: (input: PageInput) => Link | undefined
): WorkedCase {
  const derivation = derive(one, options);
  const figures = [...derivation.inputs, ...derivation.unused].filter(({ value }) => typeof value === "number");
  const links = new Map(linkOf && figures.map((input) => [input.symbol, linkOf(input)]));
  return { name, case: one, derivation, links };
}

const bySymbol = <One extends Row>(rows: readonly One[]): Map<string, One> =>
  new Map(rows.map((row) => [row.symbol, row]));

/** What an input holds, and where from. */
const figureOf = ({ symbol, value }: PageInput, { links }: WorkedCase): string =>
  `${value}|${links.get(symbol)?.formula}`;

/**
 * The symbols for which one row serves all the cases that use it: an input that none of them states otherwise, and a
 * step that two or more work in the same way from such rows.
 * @param isOwn A row that each case has to itself in any event.
 */
export function sharedSymbols(cases: readonly WorkedCase[], isOwn: (row: Row) => boolean): Set<string> {
  const rows = cases.map(({ derivation: { inputs, steps } }) => bySymbol<Row>([...inputs, ...steps]));
  const stated = cases.map(({ derivation: { inputs, unused } }) => bySymbol([...inputs, ...unused]));
  const isAlike = (symbol: string): boolean => {
    const uses = rows.flatMap((own) => own.get(symbol) ?? []);
    const [first] = uses;
    if (uses.some((row) => isOwn(row) || row.formula !== first.formula)) return false;
    if (isStep(first)) return uses.length >= Math.min(2, cases.length) && uses.every(isStep) && readsShared(first);
    const figures = cases.map((one, at) => {
      const input = stated[at].get(symbol);
      return input && figureOf(input, one);
    });
    return new Set(figures).size === 1 && readsShared(first);
  };
  const known = new Map<string, boolean>();
  const isShared = (symbol: string): boolean => {
    if (!known.has(symbol)) known.set(symbol, isAlike(symbol));
    return known.get(symbol) as boolean;
  };
  const readsShared = ({ formula = "" }: Row): boolean => symbolsIn(formula).every(isShared);
  return new Set(rows.flatMap((own) => [...own.keys()].filter(isShared)));
}

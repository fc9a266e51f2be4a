/** Shares a page's rows out: those that the cases have in common stand once, and each case has a block of the rest. */
import type { Derivation } from "../../core/derivation";
import type { Symbols } from "../layout/symbols";
import type { Block, Frame, Framed } from "./frame";
import { isStep, sharedSymbols, type Row, type WorkedCase } from "./worked-case";

export const isLone = (cases: readonly WorkedCase[]): boolean => cases.length === 1 && cases[0].name === "";

/** A load case always shows its own criterion and results. */
export function symbolsInCommon(cases: readonly WorkedCase[]): Set<string> {
  return sharedSymbols(cases, (row) => !isLone(cases) && (isStep(row) ? row.isResult : row.key === "requiredFS"));
}

type Setting = Derivation["settings"][number];

/** @param symbols Those of the shared rows. */
export function blocksOf(
  cases: readonly Frame[],
  inCommon: ReadonlySet<string>,
  symbols: Symbols
): { shared: Block; blocks: Block[] } {
  const sharedRows = <One extends Row>(rowsOf: (derivation: Derivation) => readonly One[]): Framed<One>[] => {
    const rows = new Map<string, Framed<One>>();
    for (const frame of cases) {
      const sharing = { ...frame, symbols };
      for (const row of rowsOf(frame.derivation))
        if (inCommon.has(row.symbol) && !rows.has(row.symbol)) rows.set(row.symbol, [sharing, row]);
    }
    return [...rows.values()];
  };
  const ownRows = <One extends Row>(frame: Frame, rows: readonly One[]): Framed<One>[] =>
    rows.filter(({ symbol }) => !inCommon.has(symbol)).map((row) => [frame, row]);
  const isSetForAll = ({ key, text }: Setting): boolean =>
    cases.every(({ derivation }) => derivation.settings.some((other) => other.key === key && other.text === text));
  const isCountedInNone = (term: string): boolean =>
    cases.every(({ derivation }) => derivation.notCounted.includes(term));
  const [{ derivation: first, case: one }] = cases;
  const keys = one.family.inputs.map(({ key }) => key);
  return {
    shared: {
      inputs: sharedRows(({ inputs }) => inputs).sort(([, a], [, b]) => keys.indexOf(a.key) - keys.indexOf(b.key)),
      settings: first.settings.filter(isSetForAll),
      steps: sharedRows(({ steps }) => steps),
      notCounted: first.notCounted.filter(isCountedInNone),
    },
    blocks: cases.map((frame) => ({
      inputs: ownRows(frame, frame.derivation.inputs),
      settings: frame.derivation.settings.filter((setting) => !isSetForAll(setting)),
      steps: ownRows(frame, frame.derivation.steps),
      notCounted: frame.derivation.notCounted.filter((term) => !isCountedInNone(term)),
    })),
  };
}

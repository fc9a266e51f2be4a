/** One case, from single values: for the working, and for the pane's forms. */
import { defaultsOf, type Problem } from "../../core/check";
import type { System } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import { isSingle } from "./cell";
import { requireOneUnit } from "./one-unit";
import type { Source } from "./options";
import { Reader } from "./reader";

export function requireSingle({ input, cells }: Pick<Source, "input" | "cells">): unknown {
  if (isSingle(cells)) return cells[0][0];
  throw new Refusal(
    input.key,
    `${input.name} is a range of ${cells.length} by ${cells[0].length} cells, but must be a single value here.`
  );
}

export type Reading<Given> = { given: Given; refusals?: undefined } | { given?: undefined; refusals: Refusal[] };

/** Gathers every input's refusal, so that a form can show them all at once. */
export function readCase<Given>(problem: Problem<Given>, sources: readonly Source[], system: System): Reading<Given> {
  const given = defaultsOf(problem);
  const refusals: Refusal[] = [];
  const attempt = (read: () => void): void => {
    try {
      read();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusals.push(error);
    }
  };
  for (const source of sources) {
    const { input, isOptional, unit } = source;
    attempt(
      () =>
        (given[input.key] = new Reader(input, isOptional, { system: source.system ?? system, unit }).read(
          requireSingle(source)
        ))
    );
  }
  const loads = sources.filter(({ input }) => input.kind === "anyForce");
  if (refusals.length === 0) attempt(() => requireOneUnit(loads.map(({ input, cells }) => [input, cells[0][0]])));
  if (refusals.length === 0) attempt(() => problem.rules?.(given as Given));
  return refusals.length > 0 ? { refusals } : { given: given as Given };
}

/** What a page and the pane say beside the cautions. Each would nag in every row of a list, so no Note has them. */
import { designOf, judge, type Case } from "./case";
import type { Statement } from "./family";
import type { CaseSet } from "./load-cases";
import { showIn } from "./quantities";
import { firstPassing } from "./solve";
import { unusedInputs } from "./statement";

function whereToHoldWater(one: Case, bare: Statement): string {
  const { outcome, byWaterDepth } = designOf(one.family);
  const water = byWaterDepth?.(bare);
  const passes = (waterDepth: number): boolean => outcome({ ...bare, waterDepth }).passes;
  const depth = water && firstPassing(passes, water.given, water.deepest);
  if (depth === undefined) return "below its base";
  return depth > 0 ? `${showIn(one.system)(depth, "length", "up")} down` : "no higher than grade";
}

/** For a case that is OK as built, but not in the open excavation. */
export function floatingBeforeBackfill(one: Case): string | undefined {
  const bare = { ...(one.given as Statement), backfilled: false };
  const { factor } = designOf(one.family).outcome(bare);
  if (typeof factor !== "number" || factor >= 1 || judge(one).verdict !== "OK") return undefined;
  const shown = Math.min(factor, 0.999).toFixed(3);
  return `It would float before backfill, at FS ${shown}: until then, hold the water ${whereToHoldWater(one, bare)}.`;
}

const hasCaution = ({ family, given }: Case, key: string): boolean =>
  family.concerns.some((concern) => !concern.slip && concern.needs?.includes(key) && concern.applies(given));

/** Whoever gives load cases has chosen the stages to check, so only a set without them is told of another. */
export function remarksOn(set: CaseSet): string[] {
  if (!set[0].case.family.design) return [];
  const hasLoadCases = set.length > 1 || set[0].name !== "";
  const floating = hasLoadCases ? undefined : floatingBeforeBackfill(set[0].case);
  const unused = set.map(({ case: one }) =>
    unusedInputs(one.family, one.stated).filter(
      ({ input }) => !hasCaution(one, input.key) && !one.written(input.key).isDefault
    )
  );
  const neverUsed = unused[0].filter(({ input }) => unused.every((all) => all.some((one) => one.input === input)));
  return [...(floating ? [floating] : []), ...neverUsed.map(({ text }) => text)];
}

/** Whether any soil above the water table helps to hold it down. */
export function countsMoistSoil({ family, given }: Case): boolean {
  const { outcome } = designOf(family);
  const netWith = (moistSoil: number): number => outcome({ ...(given as Statement), moistSoil }).net;
  return netWith(100) !== netWith(110);
}

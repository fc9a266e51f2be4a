/** A row that states one thing twice. The released name governs, and a difference is noted. */
import type { Outcome } from "../../core/family";
import { statedTwice } from "../../core/statement";
import type { Said } from "../case/field";
import { inputKeyed } from "../case/vocabulary";
import { quote } from "../reading/cell";
import type { Draft } from "./draft";
import { RELEASED_NAME } from "./vocabulary";

/** Two statements of one thing are rounded differently, so this share of the FS is no difference. */
const SAME_FACTOR = 0.002;

const headingOf = ({ field }: Said): string => quote(field.naming.name);

function isSame({ factor: a }: Outcome, { factor: b }: Outcome): boolean {
  return typeof a === "number" && typeof b === "number" ? Math.abs(a - b) <= SAME_FACTOR * Math.abs(a) : a === b;
}

/** Where neither name is a released one, nothing says which the user means, so one that would fail is a doubt. */
function compare(draft: Draft, governing: Said, other: Said, instead: readonly Said[]): void {
  const [outcome, rival] = [draft.outcomeWith(draft.own), draft.outcomeWith(instead)];
  if (!outcome || (rival && isSame(outcome, rival) && outcome.passes === rival.passes)) return;
  const [first, second] = [headingOf(governing), headingOf(other)];
  const effect = rival
    ? `, and would give ${typeof rival.factor === "number" ? `FS ${rival.factor.toFixed(3)}` : "no uplift"}`
    : "";
  if (governing.field.isAdded && rival?.passes === false)
    draft.doubt(governing.key, `${second} differs from ${first}${effect}; clear or ignore the one that is not meant.`);
  else draft.remark(`${first} governs; ${second} differs${effect}.`);
}

/** Of several inverts a structure's floor is at the lowest, and a pipe has least cover at the highest. */
function signOfExtreme(draft: Draft, key: string): number {
  const sign = ({ invert: -1, floorLevel: -1, depth: 1 } as Record<string, number>)[key] ?? 0;
  return inputKeyed(draft.family, "od") ? -sign : sign;
}

/** Leaves one of each input. Returns the comparisons to make once the case stands. */
export function withoutTwins(draft: Draft): (() => void)[] {
  const kept: Said[] = [];
  const comparisons: (() => void)[] = [];
  for (const one of draft.own) {
    const at = kept.findIndex(({ key }) => key === one.key);
    const first = kept[at];
    if (!first) {
      kept.push(one);
      continue;
    }
    draft.isPlain = false;
    const sign = first.field.isAdded ? signOfExtreme(draft, one.key) : 0;
    if (sign !== 0) {
      const [extreme, other] = sign * (Number(one.value) - Number(first.value)) > 0 ? [one, first] : [first, one];
      kept[at] = { ...extreme, others: [...(first.others ?? []), { ...other, others: undefined }] };
    } else if (!one.field.isAdded) draft.unused.push(one.field.naming.name);
    else if (one.value !== first.value && !comparisons.length)
      comparisons.push(() =>
        compare(
          draft,
          first,
          one,
          draft.own.map((said) => (said === first ? one : said))
        )
      );
  }
  draft.own = kept;
  return comparisons;
}

/** Leaves one way of stating each quantity. Returns the comparisons to make once the case stands. */
export function withoutRivals(draft: Draft): (() => void)[] {
  return statedTwice(draft.family, draft.stated()).flatMap(({ ways }) => {
    const saidOf = (all: readonly Said[]): Said[][] =>
      ways.map(({ keys }) => all.filter(({ key }) => keys.includes(key))).filter((way) => way.length > 0);
    const own = saidOf(draft.own);
    if (own.length < 2) {
      // One call serves every family: its "depth" may be for the stations, and its "height" for the structures.
      const isForOthers = ({ field }: Said): boolean =>
        field.isAdded && RELEASED_NAME.findWithUnit(field.naming.name) !== undefined;
      const spare = saidOf(draft.defaults).flat().filter(isForOthers);
      draft.defaults = draft.defaults.filter((one) => !spare.includes(one));
      return [];
    }
    const governing = own.find((way) => way.some(({ field }) => !field.isAdded)) ?? own[0];
    const others = own.filter((way) => way !== governing);
    draft.own = draft.own.filter((one) => !others.flat().includes(one));
    draft.isPlain = false;
    return others.map(
      (way) => () =>
        compare(draft, governing[0], way[0], [...draft.own.filter((one) => !governing.includes(one)), ...way])
    );
  });
}

/** A row that states one thing twice. The released name governs, and a difference is noted. */
import type { Outcome } from "../../core/family";
import { statedTwice } from "../../core/statement";
import type { Field, Said } from "../../input/case/field";
import type { Terms } from "../../input/case/terms";
import { quote } from "../../input/cell";
import type { Draft } from "./draft";
import { RELEASED_NAME } from "./vocabulary";

/** Two statements of one thing are rounded differently, so this share of the FS is no difference. */
const SAME_FACTOR = 0.002;

/** Made once the case stands, against its outcome. */
type Comparison = (outcome: Outcome) => void;

const headingOf = ({ field }: Said): string => quote(field.naming.name);

function isSame({ factor: a }: Outcome, { factor: b }: Outcome): boolean {
  return typeof a === "number" && typeof b === "number" ? Math.abs(a - b) <= SAME_FACTOR * Math.abs(a) : a === b;
}

/** A released name settles it, except for the water, where the higher of two is the one to design for. */
function isSettled(draft: Draft, { key, field }: Said): boolean {
  return !field.isAdded && !draft.rivals(key).includes("waterDepth");
}

/** Where nothing says which the user means, one that would fail is a doubt. */
function compare(draft: Draft, outcome: Outcome, governing: Said, other: Said, instead: readonly Said[]): void {
  const rival = draft.outcomeWith(instead);
  if (rival && isSame(outcome, rival) && outcome.passes === rival.passes) return;
  const [first, second] = [headingOf(governing), headingOf(other)];
  const effect = rival
    ? `, and would give ${typeof rival.factor === "number" ? `FS ${rival.factor.toFixed(3)}` : "no uplift"}`
    : "";
  if (!isSettled(draft, governing) && rival?.passes === false)
    draft.doubt(governing.key, `${second} differs from ${first}${effect}; clear or ignore the one that is not meant.`);
  else draft.remark(`${first} governs; ${second} differs${effect}.`);
}

const DEEPER: Readonly<Record<string, number>> = { invert: -1, floorLevel: -1, depth: 1 };

/** Of several inverts a structure's floor is at the lowest, and a pipe has least cover at the highest. */
export function signOfExtreme({ rivals }: Terms, key: string): number {
  const sign = DEEPER[key] ?? 0;
  return rivals.has("od") ? -sign : sign;
}

/** Leaves one of each input. */
export function withoutTwins(draft: Draft): Comparison[] {
  const kept: Said[] = [];
  const comparisons: Comparison[] = [];
  // A size gives two inputs, and is remarked on once.
  let compared: Field | undefined;
  for (const one of draft.own) {
    const at = kept.findIndex(({ key }) => key === one.key);
    const first = kept[at];
    if (!first) {
      kept.push(one);
      continue;
    }
    const sign = first.field.isAdded ? signOfExtreme(draft.terms, one.key) : 0;
    const isSetAside =
      !first.field.isAdded && (!one.field.isAdded || (draft.setting.isLong && isSettled(draft, first)));
    draft.isPlain &&= sign !== 0 || isSetAside;
    if (sign !== 0) {
      const [extreme, other] = sign * (Number(one.value) - Number(first.value)) > 0 ? [one, first] : [first, one];
      kept[at] = {
        ...extreme,
        isHighest: sign > 0,
        others: [...(first.others ?? []), other === first && first.others ? { ...first, others: undefined } : other],
      };
    } else if (isSetAside) draft.unused.push(one.field.naming.name);
    else if (one.value !== first.value && one.field !== compared) {
      compared = one.field;
      const instead = (): Said[] => draft.own.map((said) => (said === first ? one : said));
      comparisons.push((outcome) => compare(draft, outcome, first, one, instead()));
    }
  }
  draft.own = kept;
  return comparisons;
}

/** Leaves one way of stating each quantity. */
export function withoutRivals(draft: Draft): Comparison[] {
  return statedTwice(draft.terms.vocabulary, draft.stated()).flatMap(({ ways }) => {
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
    draft.own = draft.own.filter((one) => !others.some((way) => way.includes(one)));
    if (draft.setting.isLong && isSettled(draft, governing[0])) {
      draft.unused.push(...others.flat().map(({ field }) => field.naming.name));
      return [];
    }
    draft.isPlain = false;
    return others.map(
      (way) => (outcome: Outcome) =>
        compare(draft, outcome, governing[0], way[0], [...draft.own.filter((one) => !governing.includes(one)), ...way])
    );
  });
}

/** What a case's levels say of one another. */
import { Refusal } from "../../core/refusal";
import { plain, quote } from "../cell";
import type { CellInput } from "./field";

const TOPS = ["rim", "gradeLevel"];
const LEVELS = new Set([...TOPS, "invert", "floorLevel", "groundwaterLevel"]);

/** ft. Few manholes are deeper, and a water table that is further down is seldom recorded. */
export const FAR = 50;
/** ft. A rim is seldom further above or below the ground. */
export const NEAR_GRADE = 3;

export function isLevel(key: string): boolean {
  return LEVELS.has(key);
}

/** A level of 0 with no unit of its own, which is also what a database or an older Excel gives for none. */
export function isBareZero({ key, value, cell }: CellInput): boolean {
  return value === 0 && isLevel(key) && !/[a-z']/i.test(String(plain(cell)));
}

/** @param isListed In a list, a rim or a ground of 0 is not believed well below the other either. */
export function isStrayZero(one: CellInput, all: readonly CellInput[], isListed: boolean): boolean {
  if (!isBareZero(one)) return false;
  const others = all.filter(({ key, value }) => isLevel(key) && value !== 0);
  const isTop = ({ key }: CellInput): boolean => TOPS.includes(key);
  if (isListed && isTop(one) && others.some((other) => isTop(other) && Number(other.value) > NEAR_GRADE)) return true;
  return others.length > 0 && others.every(({ value }) => Math.abs(Number(value)) > FAR);
}

export function strayZero({ field: { input } }: Pick<CellInput, "field">): Refusal {
  return new Refusal(
    input.key,
    `${input.name} is 0, far from the other levels, which means not known; give it, or write its unit to confirm 0.`
  );
}

export function notKnown({ field: { input }, cell }: Pick<CellInput, "field" | "cell">): Refusal {
  return new Refusal(input.key, `${input.name} is ${quote(plain(cell))}, which means not known; give it.`);
}

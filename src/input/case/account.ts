/** What a case states, with the cell that each input came from. */
import type { Written } from "../../core/concerns";
import type { Statement } from "../../core/family";
import type { InputValue } from "../../core/input";
import type { Place } from "../cell";
import { HIGHEST_PLACEHOLDER } from "../placeholders";
import type { CellInput } from "./field";
import { isLevel } from "./levels";

export interface Origin extends Place {
  /** As Excel passed it. */
  readonly cell: unknown;
  /** For a bare number that is the input's whole value: the US value is the cell times this. */
  readonly scale?: number;
  /** An Excel condition on the cell, under which another number in it is read in the same way. */
  holdsWhile?(reference: string): string;
  /** The other cells that give the same input. */
  readonly others?: readonly Origin[];
  /** It is the greatest of those, and not the least. */
  readonly isHighest?: boolean;
  /** In a list: whether it is the row's own cell or one of the options', and the heading or name that it stands under. */
  readonly source?: "cell" | "default" | "look-up" | "load case";
  readonly name?: string;
  /** It is the first of these less the second, as a boring's ground less its depth to water. */
  readonly difference?: readonly [Origin, Origin];
}

export type Origins = Readonly<Record<string, Origin>>;

export function statementOf(all: readonly CellInput[], under?: Statement): Statement {
  const stated: Record<string, InputValue | undefined> = { ...under };
  for (const { key, value } of all) stated[key] = value;
  return stated;
}

export function writtenIn(all: readonly CellInput[]): Written {
  return (key) => {
    const one = all.find((candidate) => candidate.key === key);
    return one ? one.field.writing(one.cell) : {};
  };
}

/**
 * @param hasPlaceholders Whether -99, and a level of 0, may mean "not known".
 * @param isLinkable Whether another number in the cell would be read as this one is, placeholders aside.
 */
export function originsOf(
  all: readonly CellInput[],
  row: number,
  column: number,
  hasPlaceholders = false,
  isLinkable: (one: CellInput) => boolean = () => true
): Origins {
  const originOf = (one: CellInput): Origin[] => {
    const { key, field, cell, value, others, isHighest } = one;
    const place = field.naming.place?.(row, column);
    if (!place) return [];
    const isUnsure = hasPlaceholders && (Number(cell) <= HIGHEST_PLACEHOLDER || (isLevel(key) && value === 0));
    const scale = isLinkable(one) && !isUnsure ? field.scaleOf(cell) : undefined;
    const origin = { ...place, cell, scale, isHighest, others: others?.flatMap(originOf) };
    if (!hasPlaceholders || scale === undefined || (field.input.limits?.min ?? 0) >= 0) return [origin];
    const holdsWhile = (reference: string): string => {
      const isKnown = `${reference}>${HIGHEST_PLACEHOLDER}`;
      return isLevel(key) ? `AND(${isKnown},${reference}<>0)` : isKnown;
    };
    return [{ ...origin, holdsWhile }];
  };
  return Object.fromEntries(all.flatMap((one) => originOf(one).map((origin) => [one.key, origin])));
}

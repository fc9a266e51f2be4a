/** Openings as rows of plain numbers, which native formulas can read. */
import { OPENING_LIMITS, type Opening } from "../core/openings";
import type { SheetInput } from "./calculation";
import type { OpeningGroup } from "./rules";

export const OPENING_COUNT = { kind: "ratio", limits: { min: 0, max: 9999 }, isWholeNumber: true } as const;
export const OPENING_SIZE = { kind: "size", limits: { ...OPENING_LIMITS, orZero: true } } as const;

export interface OpeningRows {
  readonly groups: readonly OpeningGroup[];
  readonly inputs: readonly SheetInput[];
  /** Formulas of the total area, and of the list as FLOAT takes it. */
  readonly area: string;
  readonly list: string;
}

/** @param least How many groups to leave room for. */
export function openingRows(place: "Top" | "Wall", openings: readonly Opening[], least: number): OpeningRows {
  const letter = place[0].toLowerCase();
  const groups = Array.from({ length: Math.max(openings.length, least) }, (_, index) => ({
    count: `n${letter}${index + 1}`,
    width: `a${letter}${index + 1}`,
    length: `b${letter}${index + 1}`,
  }));
  const inputs = groups.flatMap((symbols, index): SheetInput[] => {
    const { count = 0, width = 0, length = 0 } = openings[index] ?? {};
    const name = `${place} ${index + 1}`;
    return [
      { ...OPENING_COUNT, label: `${name}: number of openings`, symbol: symbols.count, value: count },
      { ...OPENING_SIZE, label: `${name}: diameter or width`, symbol: symbols.width, value: width },
      {
        ...OPENING_SIZE,
        label: `${name}: length`,
        symbol: symbols.length,
        value: length,
        note: "0 for a round opening.",
      },
    ];
  });
  const areas = groups.map(
    ({ count, width, length }) => `${count}*${width}*IF(${length} > 0, ${length}, PI()*${width}/4)`
  );
  const texts = groups.map(({ count, width, length }) => `${count}&"@"&${width}&IF(${length}>0,"x"&${length},"")`);
  // Excel joins numbers with the user's own decimal mark.
  return { groups, inputs, area: `(${areas.join(" + ")})/12^2`, list: `SUBSTITUTE(${texts.join('&";"&')},",",".")` };
}

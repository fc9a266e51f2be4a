/** What a box culvert states: a box's inputs without a length or openings, and its cells. */
import type { Quantity, Statement } from "../family";
import { isGiven, type Input } from "../input";
import { rimIsOffGrade } from "../levels";
import { AS_BUILT_OPTIONS } from "../structure/as-built-options";
import { BOX_PLAN, SHELL, type StructureInput } from "../structure/inputs";
import { STRUCTURE_OPTIONS } from "../structure/options";
import { BOX_OUTSIDE, BOX_QUANTITIES, hasTopLevel, missingFromStructure } from "../structure/other-ways";

/** Release 1.0 has no culvert, so each of its inputs is an added one. */
export function perUnitLength<Key extends string>(input: Input<Key>): Input<Key> {
  if (input.kind !== "force") return { ...input, isAdded: true };
  return { ...input, isAdded: true, kind: "lineLoad", description: `${input.description}, per unit length` };
}

export const SPAN: StructureInput = { ...BOX_PLAN[1], aliases: ["span"], description: "Inside span of one cell" };
export const OUTSIDE_WIDTH: StructureInput = { ...BOX_OUTSIDE[1], description: "Outside width over all the cells" };

const CELL_OPTIONS: readonly StructureInput[] = [
  {
    key: "cells",
    name: "cells",
    aliases: ["number of cells"],
    label: "Cells side by side",
    symbol: "n",
    kind: "ratio",
    limits: { min: 1, max: 20 },
    isWholeNumber: true,
    default: 1,
    description: "Number of cells, cast as one",
  },
  {
    key: "innerWall",
    name: "inner wall",
    label: "Inner wall thickness",
    symbol: "ti",
    kind: "size",
    limits: { min: 0, max: SHELL.max },
    defaultRule: "as wall",
    defaultFormula: "tw",
    needs: "cells",
    description: "Thickness of each wall between two cells",
  },
];

const OF_A_WHOLE_BOX = /Openings$|^(?:base|slab)(?:Length|Width)$|^collar|^(?:length|outsideLength)$/;

export const CULVERT_OPTIONS = [...CELL_OPTIONS, ...STRUCTURE_OPTIONS, ...AS_BUILT_OPTIONS]
  .filter(({ key }) => !OF_A_WHOLE_BOX.test(key))
  .map(perUnitLength);

/** A culvert's height is its maker's, so beside that its invert places it, as a pipe's does. */
function isPlacedByInvert(stated: Statement): boolean {
  const hasHeight = isGiven(stated.height) || isGiven(stated.outsideHeight);
  return hasHeight && (stated.invert ?? stated.floorLevel) !== undefined && !rimIsOffGrade(stated);
}

const levelsGiveFill = (stated: Statement): boolean => isPlacedByInvert(stated) && hasTopLevel(stated);

const FLOOR_KEYS = ["invert", "floorLevel"];

export const CULVERT_QUANTITIES: readonly Quantity[] = [
  ...BOX_QUANTITIES.map((quantity): Quantity => {
    const ways = quantity.ways.filter(({ keys }) => !keys.some((key) => OF_A_WHOLE_BOX.test(key)));
    return {
      ...quantity,
      ways: ways.map(({ keys, counts }) =>
        keys.includes("invert")
          ? { keys, counts: (stated) => !isPlacedByInvert(stated) && (counts?.(stated) ?? true) }
          : { keys, counts }
      ),
    };
  }).filter(({ ways }) => ways.length > 1),
  { name: "the fill", ways: [{ keys: ["fill"] }, { keys: FLOOR_KEYS, counts: levelsGiveFill }] },
];

const missingFromStrip = missingFromStructure([SPAN], [OUTSIDE_WIDTH]);

export function missingFromCulvert(stated: Statement): string[] {
  if (!isPlacedByInvert(stated)) return missingFromStrip(stated);
  const unplaced = { ...stated, invert: undefined, floorLevel: undefined };
  return missingFromStrip(levelsGiveFill(stated) ? { ...unplaced, fill: 0 } : unplaced);
}

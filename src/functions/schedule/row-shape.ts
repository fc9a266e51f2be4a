/** A row's shape, from the sizes that it has. */
import type { ListedFamily, PlanSize } from "../../core/family";
import { inputCalled } from "../../input/case/vocabulary";
import { isFigure, isNothing, isNotKnown } from "../../input/placeholders";
import type { Column } from "./column";
import type { Defaults } from "./defaults";
import type { Row } from "./header-rows";
import { BOX, ROUND, type TypeWord } from "../../input/type-words";

export interface Shape {
  readonly family: ListedFamily;
  /** It has a diameter and a length, and nothing says which holds. */
  readonly hasTwoShapes?: true;
}

const [AS_BOX, AS_ROUND] = [BOX, ROUND].map((family) => ({ family }));

const RECTANGLE = /\d[^x×*]{0,12}(?:[x×*]| by ) ?\d|\bsq/i;
const CIRCLE = /^\s*(?:[ø⌀∅φ]|dn|dia)\W{0,2}\d/i;

export function isFilled(cell: unknown): boolean {
  return (typeof cell === "number" && cell > 0) || (!isNothing(cell) && !isNotKnown(cell));
}

function isSize(cell: unknown): boolean {
  return (isFigure(cell) && !isNotKnown(cell)) || (typeof cell === "string" && CIRCLE.test(cell));
}

function isRectangle(cell: unknown): boolean {
  return typeof cell === "string" && RECTANGLE.test(cell.slice(0, 80));
}

/** It has a unit or a diameter's mark, and so is no capacity or type number. */
function isMarked(cell: unknown): boolean {
  return typeof cell === "string" && isSize(cell) && /["'”’ø⌀]|dia|dn|\d ?(?:mm?|in|ft)\b/i.test(cell.slice(0, 80));
}

export function holds(cells: Row, indexes: readonly number[], test = isFilled): boolean {
  for (const index of indexes) if (test(cells[index])) return true;
  return false;
}

/** The columns that release 1.0 read as one of these. */
export function releasedAs(columns: readonly Column[], ...names: string[]): number[] {
  return columns
    .filter(({ released = "", isOfPipe }) => names.includes(released) && !isOfPipe)
    .map(({ index }) => index);
}

function hasDefault({ values }: Defaults, family: ListedFamily, ...keys: string[]): boolean {
  return values.some(({ name, cell }) => {
    const key = inputCalled(family, name)?.entry.key ?? "";
    return key === "size" ? isRectangle(cell) === (family === BOX) : keys.includes(key);
  });
}

/** A released length or diameter settles it before any other size does, and the type's word only where they leave it open. */
export function shapeReader(columns: readonly Column[], defaults: Defaults): (cells: Row, word: TypeWord) => Shape {
  const meaning = (...names: string[]): number[] =>
    columns.filter(({ name = "", isOfPipe }) => names.includes(name) && !isOfPipe).map(({ index }) => index);
  const [lengths, diameters] = [releasedAs(columns, "length"), releasedAs(columns, "diameter")];
  const [anyLengths, anyDiameters] = [
    meaning("length", "outside length"),
    meaning("diameter", "inside diameter", "outside diameter"),
  ];
  const [widths, sizes] = [meaning("width", "outside width"), meaning("size")];
  const isRoundByDefault = hasDefault(defaults, ROUND, "diameter", "outsideDiameter");
  const isBoxByDefault = hasDefault(defaults, BOX, "width", "outsideWidth");
  const hasWidth = (cells: Row): boolean => holds(cells, widths) || holds(cells, sizes, isRectangle);

  const looseDiameters = anyDiameters.filter((index) => !releasedAs(columns, "diameter", "od").includes(index));
  const hasOtherShape = (cells: Row, isBox: boolean): boolean =>
    isBox
      ? holds(cells, looseDiameters, isSize) || holds(cells, sizes, (cell) => isMarked(cell) && !isRectangle(cell))
      : holds(cells, sizes, (cell) => isMarked(cell) && isRectangle(cell));

  const hasJust = (cells: Row, plan: readonly PlanSize[]): boolean =>
    holds(cells, anyLengths) === plan.includes("length") &&
    holds(cells, anyDiameters) === plan.includes("diameter") &&
    hasWidth(cells) === plan.includes("width");

  return (cells, { family: hint, kind, mayBe }) => {
    if (mayBe?.sharedWords && hasJust(cells, mayBe.sharedWords.plan)) return { family: mayBe };
    let isBox = holds(cells, lengths);
    let isRound = holds(cells, diameters);
    if (!isBox && !isRound) {
      const isSizeBox = holds(cells, sizes, isRectangle);
      isBox = isSizeBox || holds(cells, anyLengths, isSize);
      isRound = holds(cells, anyDiameters, isSize) || (!isSizeBox && holds(cells, sizes, isSize));
    }
    // Release 1.0 went by its own names, and so does the figure; but a size of the other shape beside them is a doubt.
    else if (isBox !== isRound && hint !== (isBox ? BOX : ROUND) && hasOtherShape(cells, isBox))
      return { family: isBox ? BOX : ROUND, hasTwoShapes: true };
    if (isBox !== isRound) return isBox ? AS_BOX : AS_ROUND;
    if (hint === BOX || hint === ROUND) return { family: hint };
    // A manhole's row may have the length of its pipe.
    if (isBox) return kind && !hasWidth(cells) ? AS_ROUND : { family: BOX, hasTwoShapes: true };
    if (defaults.family === BOX || defaults.family === ROUND) return { family: defaults.family };
    return !isRoundByDefault && (isBoxByDefault || hasWidth(cells)) ? AS_BOX : AS_ROUND;
  };
}

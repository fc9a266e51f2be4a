/** A row's shape, from the sizes that it has. */
import type { ListedFamily, PlanSize } from "../../core/family";
import { inputCalled } from "../../input/case/vocabulary";
import { isFigure, isNothing, isNotKnown } from "../../input/placeholders";
import { BOX, ROUND, type TypeWord } from "../../input/type-words";
import type { ListOptions } from "../options";
import type { Row } from "../plan";
import type { JoinedColumn } from "./join";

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

/** Where a joined row holds the inputs of these names, as the structure's own. */
export function indexesOf(columns: readonly JoinedColumn[], names: string, isBasic = false): number[] {
  return columns.flatMap(({ column, index }) =>
    column.role === "input" &&
    !column.isOfPipe &&
    names.split(", ").includes(column.name) &&
    (column.isBasic || !isBasic)
      ? index
      : []
  );
}

function hasDefault({ defaults }: ListOptions, family: ListedFamily, ...keys: string[]): boolean {
  return defaults.some(({ name, cell }) => {
    const key = inputCalled(family, name)?.entry.key ?? "";
    return key === "size" ? isRectangle(cell) === (family === BOX) : keys.includes(key);
  });
}

/** A length or a diameter under its basic name settles it before any other size does, and the type's word only where they leave it open. */
export function shapeReader(
  columns: readonly JoinedColumn[],
  options: ListOptions
): (cells: Row, word: TypeWord) => Shape {
  const [lengths, diameters] = [
    indexesOf(columns, "length", true),
    indexesOf(columns, "diameter, inside diameter", true),
  ];
  const anyLengths = indexesOf(columns, "length, outside length");
  const anyDiameters = indexesOf(columns, "diameter, inside diameter, outside diameter, od");
  const [widths, sizes] = [indexesOf(columns, "width, outside width"), indexesOf(columns, "size")];
  const isRoundByDefault = hasDefault(options, ROUND, "diameter", "outsideDiameter");
  const isBoxByDefault = hasDefault(options, BOX, "width", "outsideWidth");
  const hasWidth = (cells: Row): boolean => holds(cells, widths) || holds(cells, sizes, isRectangle);

  const looseDiameters = anyDiameters.filter(
    (index) => !indexesOf(columns, "diameter, inside diameter, outside diameter, od", true).includes(index)
  );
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
    // A size of the other shape beside them leaves the shape open.
    else if (isBox !== isRound && hint !== (isBox ? BOX : ROUND) && hasOtherShape(cells, isBox))
      return { family: isBox ? BOX : ROUND, hasTwoShapes: true };
    if (isBox !== isRound) return isBox ? AS_BOX : AS_ROUND;
    if (hint === BOX || hint === ROUND) return { family: hint };
    // A manhole's row may have the length of its pipe.
    if (isBox) return kind && !hasWidth(cells) ? AS_ROUND : { family: BOX, hasTwoShapes: true };
    if (options.family === BOX || options.family === ROUND) return { family: options.family };
    return !isRoundByDefault && (isBoxByDefault || hasWidth(cells)) ? AS_BOX : AS_ROUND;
  };
}

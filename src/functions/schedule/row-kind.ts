/** What a row is: by its type, or else by its sizes. */
import type { ListedFamily } from "../../core/family";
import { Refusal } from "../../core/refusal";
import { familyNamed } from "../../core/registry";
import { inputCalled } from "../case/vocabulary";
import { plain, quote } from "../reading/cell";
import { isFigure, isNothing, isNotKnown } from "../reading/placeholders";
import { MOST_REMEMBERED } from "../reading/reader";
import { nameOf, type Column } from "./column";
import type { Defaults } from "./defaults";
import type { Header } from "./header";
import type { Row } from "./header-rows";
import { typeWordOf, type TypeWord } from "./type-words";

export type RowKind =
  | { readonly unchecked: string }
  | {
      readonly unchecked?: undefined;
      readonly family: ListedFamily;
      /** From its type, such as "HDPE manhole". */
      readonly material?: string;
      /** It has a diameter and a length, and nothing says which holds. */
      readonly hasTwoShapes?: true;
    };

const [BOX, ROUND, PIPE, STATION, TANK] = ["box", "round", "pipe", "station", "horizontal tank"].map(
  familyNamed
) as ListedFamily[];
const [AS_BOX, AS_ROUND] = [BOX, ROUND].map((family) => ({ family }));

const NO_WORD: TypeWord = {};
const RECTANGLE = /\d[^x×*]{0,12}(?:[x×*]| by ) ?\d|\bsq/i;
const CIRCLE = /^\s*(?:[ø⌀∅φ]|dn|dia)\W{0,2}\d/i;

const isFilled = (cell: unknown): boolean =>
  typeof cell === "number" ? cell > 0 || (cell < 0 && !isNotKnown(cell)) : !isNothing(cell) && !isNotKnown(cell);
const isSize = (cell: unknown): boolean =>
  (isFigure(cell) && !isNotKnown(cell)) || (typeof cell === "string" && CIRCLE.test(cell));
const isRectangle = (cell: unknown): boolean => typeof cell === "string" && RECTANGLE.test(cell.slice(0, 80));

function holds(cells: Row, indexes: readonly number[], test = isFilled): boolean {
  for (const index of indexes) if (test(cells[index])) return true;
  return false;
}

/** Throws a Refusal for a type that is not known. */
export function kindReader({ columns, isOfPipes }: Header, defaults: Defaults): (cells: Row) => RowKind {
  const where = (test: (column: Column) => boolean): number[] => columns.filter(test).map(({ index }) => index);
  const released = (name: string): number[] => where((column) => column.released === name && !column.isOfPipe);
  const added = (...names: string[]): number[] => where(({ name = "", isOfPipe }) => names.includes(name) && !isOfPipe);
  const [[typeAt = -1], lengths, diameters, heights, barrels] = ["type", "length", "diameter", "height", "barrel"].map(
    released
  );
  const [anyLengths, widths, sizes] = [
    added("length", "outside length"),
    added("width", "outside width"),
    added("size"),
  ];
  const anyDiameters = added("diameter", "inside diameter", "outside diameter");
  const outlines = [...released("rise"), ...released("area")];
  const resembling = where(
    (column) => nameOf(column) === "type" && column.index !== typeAt && (isOfPipes || !column.isOfPipe)
  );
  const byDefault = (family: ListedFamily, ...keys: string[]): boolean =>
    defaults.values.some(({ name, cell }) => {
      const key = inputCalled(family, name)?.entry.key ?? "";
      return key === "size" ? isRectangle(cell) === (family === BOX) : keys.includes(key);
    });
  const [isRoundByDefault, hasDefaultWidth] = [
    byDefault(ROUND, "diameter", "outsideDiameter"),
    byDefault(BOX, "width", "outsideWidth"),
  ];
  const words = new Map<unknown, TypeWord>();

  function wordIn(cell: unknown): TypeWord {
    let word = words.get(cell);
    if (!word) {
      const text = plain(cell);
      word = typeof text === "string" && isFilled(text) ? typeWordOf(text) : NO_WORD;
      if (words.size < MOST_REMEMBERED) words.set(cell, word);
    }
    return word;
  }

  function byShape(cells: Row, { family: hint, kind }: TypeWord): RowKind {
    let [isBox, isRound] = [holds(cells, lengths), holds(cells, diameters)];
    const hasLength = isBox || holds(cells, anyLengths, isSize);
    if (!isBox && !isRound) {
      const isSizeBox = holds(cells, sizes, isRectangle);
      isBox = hasLength || isSizeBox;
      isRound = holds(cells, anyDiameters, isSize) || (!isSizeBox && holds(cells, sizes, isSize));
    }
    if (isBox !== isRound && kind !== "tank") return isBox ? AS_BOX : AS_ROUND;
    const hasWidth = holds(cells, widths) || holds(cells, sizes, isRectangle);
    if (kind === "tank" && hasLength && !hasWidth && (isRound || holds(cells, anyDiameters, isSize)))
      return { family: TANK };
    if (isBox !== isRound) return isBox ? AS_BOX : AS_ROUND;
    if (hint === BOX || hint === ROUND) return { family: hint };
    if (isBox) return kind && !hasWidth ? AS_ROUND : { family: BOX, hasTwoShapes: true };
    if (defaults.family === BOX || defaults.family === ROUND) return { family: defaults.family };
    return !isRoundByDefault && (hasWidth || hasDefaultWidth) ? AS_BOX : AS_ROUND;
  }

  function asPipe(cells: Row, word: TypeWord): RowKind {
    const isOutOfRound = (word.isOutOfRound || word.family === BOX) && !holds(cells, outlines);
    return isOutOfRound ? { unchecked: "A pipe that is not round needs its od, rise and area." } : { family: PIPE };
  }

  /** By what the word says, where the row's own sizes leave that open. */
  function byWord(cells: Row, word: TypeWord, isStated: boolean): RowKind {
    // A row with its own height was checked as a structure before such columns were read, and still is.
    const isOpen = isStated || !holds(cells, heights);
    if (word.unchecked && isOpen) return { unchecked: word.unchecked };
    if (word.family === PIPE && isOpen) return asPipe(cells, word);
    if (isOfPipes && !word.kind && !(isStated && word.family)) return asPipe(cells, word);
    if (isStated && word.family) return { family: word.family };
    if (!isStated && defaults.family) return { family: defaults.family };
    if (word.family && word.family !== BOX && word.family !== ROUND && isOpen) return { family: word.family };
    if (word.kind === "station" && isOpen && holds(cells, barrels)) return { family: STATION };
    return byShape(cells, word);
  }

  return (cells) => {
    const isStated = typeAt >= 0 && isFilled(cells[typeAt]);
    let word = isStated ? wordIn(cells[typeAt]) : NO_WORD;
    if (isStated && !word.family && !word.kind && !word.unchecked) throw unknownType(cells[typeAt]);
    for (const index of resembling) {
      const other = wordIn(cells[index]);
      if (isStated && word.family) break;
      // A shape that stands beside a bare "Manhole" is no more than a hint.
      if (isStated && other.family) return withMaterial(byShape(cells, { ...word, family: other.family }), word);
      word = merged(word, other);
    }
    return withMaterial(byWord(cells, word, isStated), word);
  };
}

function merged(first: TypeWord, second: TypeWord): TypeWord {
  if (first === NO_WORD || second === NO_WORD) return first === NO_WORD ? second : first;
  return { ...second, ...Object.fromEntries(Object.entries(first).filter(([, value]) => value !== undefined)) };
}

function withMaterial(kind: RowKind, { material }: TypeWord): RowKind {
  return material && kind.unchecked === undefined ? { ...kind, material } : kind;
}

function unknownType(cell: unknown): Refusal {
  return new Refusal(
    "type",
    `type is ${quote(plain(cell))}, but must be "box", "round", "pipe", "station", "horizontal tank" or a word such as ` +
      '"manhole"; to go by the sizes, give "column","Type=ignore".'
  );
}

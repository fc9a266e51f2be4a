/** What a row is: by its type, or else by its sizes. */
import { choicesOf } from "../../core/input";
import { Refusal } from "../../core/refusal";
import { TYPE } from "../../input/case/vocabulary";
import { plain, quote } from "../../input/cell";
import { MOST_REMEMBERED } from "../../input/reader";
import { nameOf } from "./column";
import type { Defaults } from "./defaults";
import type { Header } from "./header";
import type { Row } from "./header-rows";
import { holds, isFilled, releasedAs, shapeReader, type Shape } from "./row-shape";
import { BOX, descriptionOf, PIPE, ROUND, STATION, typeWordOf, type TypeWord } from "../../input/type-words";

export type RowKind = { readonly unchecked: string } | (Shape & TypeSays & { readonly unchecked?: undefined });

/** What a row's type says of its inputs, as "96 in HDPE manhole" does. */
export type TypeSays = Pick<TypeWord, "material" | "sizes" | "isSizeSure">;

const NO_WORD: TypeWord = {};

/** As for "Manhole" under Type and "Circular" under Shape. */
function merged(first: TypeWord, second: TypeWord): TypeWord {
  if (first === NO_WORD || second === NO_WORD) return first === NO_WORD ? second : first;
  const said = Object.entries(first).filter(([, value]) => value !== undefined);
  // What is called a structure is no pipe, whatever runs through it.
  const family = first.kind && second.family === PIPE ? undefined : second.family;
  return { ...second, family, isName: false, ...Object.fromEntries(said) };
}

function remembering(read: (text: string) => TypeWord): (cell: unknown) => TypeWord {
  const words = new Map<unknown, TypeWord>();
  return (cell) => {
    let word = words.get(cell);
    if (!word) {
      const text = plain(cell);
      word = !isFilled(text) ? NO_WORD : typeof text === "string" ? read(text) : {};
      if (words.size < MOST_REMEMBERED) words.set(cell, word);
    }
    return word;
  };
}

function unknownType(cell: unknown): Refusal {
  const names = choicesOf(TYPE).map((name) => `"${name}"`);
  return new Refusal(
    "type",
    `type is ${quote(plain(cell))}, but must be ${names.join(", ")} or a word such as "manhole"; ` +
      'to go by the sizes, give "column","Type=ignore".'
  );
}

/** What it returns throws a Refusal for a word under Type that is not known. A column that only resembles it may hold any. */
export function kindReader({ columns, isOfPipes }: Header, defaults: Defaults): (cells: Row) => RowKind {
  const [typeAt = -1] = releasedAs(columns, "type");
  const typeLike = columns.filter(
    (column) => nameOf(column) === "type" && column.index !== typeAt && (isOfPipes || !column.isOfPipe)
  );
  const where = (isDescription: boolean): number[] =>
    typeLike.filter(({ words }) => words.words.has("description") === isDescription).map(({ index }) => index);
  const [resembling, descriptions] = [where(false), where(true)];
  const [heights, barrels] = [releasedAs(columns, "height"), releasedAs(columns, "barrel")];
  const outlines = releasedAs(columns, "rise", "area");
  const shapeOf = shapeReader(columns, defaults);
  const [wordIn, describedIn] = [typeWordOf, descriptionOf].map(remembering);

  function asPipe(cells: Row, word: TypeWord): RowKind {
    const isOutOfRound = (word.isOutOfRound || word.family === BOX) && !holds(cells, outlines);
    return isOutOfRound ? { unchecked: "A pipe that is not round needs its od, rise and area." } : { family: PIPE };
  }

  /** @param isStated The word stands under Type. */
  function byWord(cells: Row, word: TypeWord, isStated: boolean): RowKind {
    const { family, kind, unchecked } = word;
    if (word === NO_WORD && !isOfPipes) return defaults.family ? { family: defaults.family } : shapeOf(cells, word);
    // A row with its own height was checked as a structure before such columns were read, and still is.
    const isOpen = isStated || !holds(cells, heights);
    if (unchecked && isOpen) return { unchecked };
    if ((family === PIPE && isOpen) || (isOfPipes && !kind && !family)) return asPipe(cells, word);
    const isShape = family === BOX || family === ROUND;
    // Among pipes, "Circular" is a pipe's section.
    if (
      isOfPipes &&
      isShape &&
      !kind &&
      !(isStated && String(plain(cells[typeAt])).trim().toLowerCase() === family.name)
    )
      return asPipe(cells, word);
    if (family && isStated && word.isName) return { family };
    if (!isStated && defaults.family) return { family: defaults.family };
    if (family && !isShape && isOpen) return { family };
    return kind === "station" && isOpen && holds(cells, barrels) ? { family: STATION } : shapeOf(cells, word);
  }

  return (cells) => {
    let word = typeAt < 0 ? NO_WORD : wordIn(cells[typeAt]);
    const isStated = word !== NO_WORD;
    if (isStated && !word.family && !word.kind && !word.unchecked) throw unknownType(cells[typeAt]);
    if (!word.isName) for (const index of resembling) word = merged(word, wordIn(cells[index]));
    for (const index of descriptions) {
      const described = describedIn(cells[index]);
      const isTelling = described.unchecked ? !word.kind && !word.isName : described.sizes || described.material;
      if (isTelling) word = { ...merged(word, described), isName: word.isName };
    }
    const kind = byWord(cells, word, isStated);
    const { material, sizes, isSizeSure } = word;
    return (material || sizes) && kind.unchecked === undefined ? { ...kind, material, sizes, isSizeSure } : kind;
  };
}

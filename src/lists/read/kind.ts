/** What a row is: by its type, or else by its sizes. */
import { choicesOf } from "../../core/input";
import { Refusal } from "../../core/refusal";
import { TYPE } from "../../input/case/vocabulary";
import { plain, quote } from "../../input/cell";
import { keywordsOf, MOST_REMEMBERED } from "../../input/reader";
import { BOX, descriptionOf, PIPE, ROUND, STATION, typeWordOf, type TypeWord } from "../../input/type-words";
import { spend } from "../effort";
import type { ListOptions } from "../options";
import type { Column, Row } from "../plan";
import type { JoinedColumn } from "./join";
import { holds, indexesOf, isFilled, shapeReader, type Shape } from "./shape";

/** With what its words say of its inputs, as "96 in HDPE manhole" does, and the last column that said any of it. */
export interface Kind extends Shape, Pick<TypeWord, "material" | "mention" | "hasGrate" | "sizes" | "isSizeSure"> {
  readonly column?: Column;
  readonly unchecked?: undefined;
}

export type RowKind = Kind | { readonly unchecked: string };

const NO_WORD: TypeWord = {};
const AS_PIPE: Kind = { family: PIPE };

const saysOfInputs = ({ material, mention, sizes, hasGrate }: TypeWord): boolean =>
  Boolean(material ?? mention ?? sizes ?? hasGrate);

/** As for "Manhole" under Type and "Circular" under Shape. */
function merged(first: TypeWord, second: TypeWord): TypeWord {
  if (first === NO_WORD || second === NO_WORD) return first === NO_WORD ? second : first;
  const said = Object.entries(first).filter(([, value]) => value !== undefined && value !== false);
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
      spend("letter", Math.min(String(text).length, 100));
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

/** What it returns throws a Refusal for a word under Type that is not known, where the row does not say what it is. */
export function kindReader(
  columns: readonly JoinedColumn[],
  isOfPipes: boolean,
  options: ListOptions
): (cells: Row) => RowKind {
  const types = columns.filter(({ column }) => column.role === "type");
  const stating = types.filter(({ column }) => column.role === "type" && column.isBasic);
  const others = [
    ...types.filter((one) => !stating.includes(one)),
    ...columns.filter(({ column }) => column.role === "description"),
  ];
  const [heights, barrels, outlines] = ["height", "barrel", "rise, area"].map((names) =>
    indexesOf(columns, names, true)
  );
  const [rims, grades, floors] = ["rim, floor level, depth", "grade level", "invert"].map((names) =>
    indexesOf(columns, names)
  );
  const ofPipes = indexesOf(columns, "od, pipe wall, weight, fill");
  const shapeOf = shapeReader(columns, options);
  const [wordIn, describedIn] = [typeWordOf, descriptionOf].map(remembering);

  /** A code such as B or SEP is no matter where a rim or a depth says that it is a structure. */
  function isPlainlyStructure(cells: Row, code: unknown): boolean {
    const text = String(plain(code));
    const isLevelled =
      holds(cells, rims) || (text.length < 4 && grades.length > 0 && floors.length > 0 && !holds(cells, ofPipes));
    return (isLevelled || (holds(cells, heights) && text.length < 4)) && !keywordsOf(TYPE).nearest(text).isSlip;
  }

  function asPipe(cells: Row, word: TypeWord): RowKind {
    const isOutOfRound = (word.isOutOfRound || word.family === BOX) && !holds(cells, outlines);
    return isOutOfRound ? { unchecked: "A pipe that is not round needs its od, rise and area." } : AS_PIPE;
  }

  /** @param stated The cell under Type, if it holds a known word. */
  function byWord(cells: Row, word: TypeWord, stated: unknown): RowKind {
    const { family, kind, unchecked } = word;
    if (word === NO_WORD && !isOfPipes) return options.family ? { family: options.family } : shapeOf(cells, word);
    // A row with its own height is a structure, unless its Type says otherwise.
    const isOpen = stated !== undefined || !holds(cells, heights) || isOfPipes;
    if (unchecked && isOpen) return { unchecked };
    if ((family === PIPE && isOpen) || (isOfPipes && !kind && !family)) return asPipe(cells, word);
    const isShape = family === BOX || family === ROUND;
    // Among pipes, "Circular" is a pipe's section.
    if (isOfPipes && isShape && !kind && String(plain(stated)).trim().toLowerCase() !== family.name)
      return asPipe(cells, word);
    if (family && stated !== undefined && word.isName) return { family };
    if (stated === undefined && options.family) return { family: options.family };
    if (family && !isShape && isOpen) return { family };
    return kind === "station" && isOpen && holds(cells, barrels) ? { family: STATION } : shapeOf(cells, word);
  }

  return (cells) => {
    let word = NO_WORD;
    let stated: unknown;
    let source: Column | undefined;
    for (const { index, column } of stating) {
      const own = wordIn(cells[index]);
      if (own.family || own.kind || own.unchecked) stated ??= cells[index];
      else if (own !== NO_WORD && stated === undefined && !isOfPipes && !isPlainlyStructure(cells, cells[index]))
        throw unknownType(cells[index]);
      if (saysOfInputs(own)) source = column;
      word = merged(word, own);
    }
    for (const { index, column } of others) {
      const isDescription = column.role === "description";
      const said = (isDescription ? describedIn : wordIn)(cells[index]);
      const isTelling = !isDescription
        ? !word.isName
        : said.unchecked
          ? !word.kind && !word.isName
          : saysOfInputs(said);
      if (!isTelling) continue;
      if (saysOfInputs(said)) source = column;
      word = word.isName ? { ...merged(word, said), isName: true } : merged(word, said);
    }
    const kind = byWord(cells, word, stated);
    if (!source || kind.unchecked !== undefined) return kind;
    const { material, mention, hasGrate, sizes, isSizeSure } = word;
    return {
      family: kind.family,
      hasTwoShapes: kind.hasTwoShapes,
      column: source,
      material,
      mention,
      hasGrate,
      sizes,
      isSizeSure,
    };
  };
}

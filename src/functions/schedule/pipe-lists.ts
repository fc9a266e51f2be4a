/** Tells a list of pipes from one of structures, since both have diameters and inverts. */
import { hasAny } from "../../input/headings/words";
import { nameOf, type Column } from "./column";

export interface PipeSigns {
  /** It lists the pipes of a network. */
  readonly isOfPipes: boolean;
  /** It has columns that only pipes have, whatever it lists. */
  readonly hasPipeColumns: boolean;
}

export function pipeSigns(columns: readonly Column[]): PipeSigns {
  const has = (...names: string[]): boolean =>
    columns.some((column) => !column.isOfPipe && names.includes(nameOf(column) ?? ""));
  const hasWords = (...wanted: string[]): boolean =>
    columns.some(({ words }) => wanted.every((word) => hasAny(words, word)));
  const hasEnd = (end: string): boolean =>
    columns.some(
      ({ words: { words } }) =>
        words.has(end) && [...words].every((word) => [end, "manhole", "structure", "id"].includes(word))
    );

  const hasNodes = hasEnd("start") || hasEnd("stop") || (hasEnd("inlet") && hasEnd("out"));
  // A GIS table of lines has a Shape_Length.
  const hasPipeColumns = hasNodes || hasWords("slope") || hasWords("type", "length");
  const isNamedSo = columns.some(({ isOfPipe, name }) => isOfPipe && (name === "type" || name === "id"));
  const hasTwoEnds = hasWords("invert", "start") && hasWords("invert", "stop");
  const isRun = hasPipeColumns && has("length") && !has("width");
  const isOfStructures = has("rim", "floor level") || (!isRun && has("height", "outside height", "depth"));
  const seemsSo = hasPipeColumns || isNamedSo || hasTwoEnds || (has("od") && has("weight"));
  return { isOfPipes: seemsSo && !isOfStructures, hasPipeColumns };
}

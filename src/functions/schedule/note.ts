/** The words of the Note column. */
import type { Raised } from "../../core/concerns";
import type { Family, Outcome } from "../../core/family";
import { figureKindOf } from "../../core/input";
import { unitOf } from "../../core/quantities";
import { inputMeant } from "../../input/case/vocabulary";
import { FAMILIES } from "../../core/registry";
import { nameKey, withoutUnit } from "../../input/names";
import { nameOf, type Column } from "./column";
import type { Header } from "./header";
import type { RowReader } from "./row-reader";
import type { Input } from "../../core/input";
import type { System } from "../../core/quantities";
import { ANY_NAME } from "./vocabulary";

const LONGEST_PART = 1500;

export function methodNote({ forceKind }: Family, { method, code }: Outcome): string {
  const named = `${method} method${forceKind === "lineLoad" ? "; net per unit length" : ""}.`;
  if (!code) return named;
  const { name, utilisation } = code;
  return `${named} ${name}: utilisation ${typeof utilisation === "number" ? utilisation.toFixed(3) : utilisation}.`;
}

/** The doubts first, since they say why a verdict is withheld. */
export function rowNote(method: string, concerns: readonly Raised[]): string {
  const texts = (isDoubt: boolean): string[] =>
    concerns.filter(({ doubts }) => Boolean(doubts) === isDoubt).map(({ text }) => text);
  return [...texts(true), method, ...texts(false)].join(" ");
}

/** What the rows took the column for, or else what they would. */
export function inputsOfColumn(column: Column, readers: readonly RowReader[]): Input[] {
  const used = readers.flatMap(({ slots }) =>
    slots.filter((slot) => slot.column === column).map(({ field }) => field.input)
  );
  const name = column.isOfPipe && nameOf(column) !== "id" && nameOf(column) !== "type" ? undefined : nameOf(column);
  if (used.length > 0 || !name) return used;
  const input = FAMILIES.map((family) => inputMeant(family, name)).find(Boolean) ?? ANY_NAME.find(name);
  return input ? [input] : [];
}

export function unitInForce(column: Column, input: Input, system: System): string | undefined {
  const kind = input.key === "size" ? "size" : figureKindOf(input);
  return (kind && (column.unit?.name ?? unitOf(kind, system))) || undefined;
}

/** How each column was read, with its unit. */
export function headerNote({ columns, isOfPipes }: Header, readers: readonly RowReader[], system: System): string {
  const [read, unclear, ignored]: string[][] = [[], [], []];
  for (const column of columns) {
    const { heading, readings } = column;
    const meanings = inputsOfColumn(column, readers).map((input) => {
      const unit = unitInForce(column, input, system);
      return `${input.label.toLowerCase()}${unit ? ` (${unit})` : ""}`;
    });
    const meaning = [...new Set(meanings)].join(" or ");
    if (readings) unclear.push(`${heading} may be ${readings.join(" or ")}`);
    else if (!meaning) ignored.push(heading.slice(0, 40));
    else
      read.push(
        nameKey(withoutUnit(meaning)) === nameKey(withoutUnit(heading))
          ? heading.replace(/ ?[([].*/, "") + meaning.replace(/^[^(]*?(?= \(|$)/, "")
          : `${heading} = ${meaning}`
      );
  }
  const parts = [
    isOfPipes ? "a list of pipes" : "",
    read.join(", "),
    unclear.join(", "),
    ignored.length > 0 ? `ignored columns: ${ignored.join(", ")}` : "",
  ];
  return `Note (${parts
    .filter(Boolean)
    .map((part) => part.slice(0, LONGEST_PART))
    .join("; ")})`;
}

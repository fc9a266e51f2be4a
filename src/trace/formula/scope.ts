/** What the references in formulas stand for, read once from the workbook. */
import { isRange, isReference, parseA1Ref, tokenTypes, type Token } from "@borgar/fx";
import { onSheet, rangeAddress } from "../../sheets/address";
import type { Area, Block, DefinedName, Place, Reference, Workbook } from "../../workbook/workbook";
import { flattened, parseFormula, type Formula, type Part } from "./formula";

/** The workbook as one cell's formula sees it. */
export interface Scope {
  readonly from: Place;
  /** Undefined for what is not one fixed range of this workbook. */
  block(reference: Token): Block | undefined;
  /** Where the reference is a defined name. */
  name(reference: Token): Name | undefined;
}

export interface Name extends Omit<DefinedName, "formula"> {
  readonly definition: Formula;
}

export interface Written {
  readonly formula: Formula;
  readonly from: Place;
}

export const referenceTo = (area: Area): string => onSheet(area.sheet, rangeAddress(area));
export const cellIn = ({ sheet, row, column }: Place, down = 0, across = 0): Area => ({
  sheet,
  row: row + down,
  column: column + across,
  rows: 1,
  columns: 1,
});

function nameFinder(defined: readonly DefinedName[]): (reference: Token, from: Place) => Name | undefined {
  const keyOf = (name: string, sheet = ""): string => `${sheet}!${name}`.toLowerCase();
  const names = new Map(
    defined.map(({ formula, ...name }) => [
      keyOf(name.name, name.sheet),
      { ...name, definition: parseFormula(formula) },
    ])
  );
  return ({ type, value }, from) => {
    const parsed = type === tokenTypes.REF_NAMED ? parseA1Ref(value, { allowNamed: true }) : undefined;
    if (!parsed || !("name" in parsed)) return undefined;
    const [sheet = from.sheet, other] = parsed.context ?? [];
    if (other !== undefined) return undefined;
    return names.get(keyOf(parsed.name, sheet)) ?? (value.includes("!") ? undefined : names.get(keyOf(parsed.name)));
  };
}

/** Whether a reference in a name's definition shifts with the cell that uses the name. */
export function isRelative(token: Token): boolean {
  return isRange(token) && /(?:^|:)[A-Z\d]|[A-Z]\d/i.test(token.value.slice(token.value.lastIndexOf("!") + 1));
}

/** The tokens of a formula, and of the names that it uses. */
export function tokensReached(formula: Formula, name: Scope["name"], seen = new Set<Name>()): Part[] {
  return flattened(formula).flatMap((token) => {
    const found = name(token);
    if (!found || seen.has(found)) return token;
    return [token, ...tokensReached(found.definition, name, seen.add(found))];
  });
}

/** Such as [@Rim], or [Rim] within its table. */
export function isOfItsPlace({ type, value }: Token): boolean {
  return type === tokenTypes.REF_STRUCT && /@|#this row|^\[/i.test(value);
}

/** Reads all that the formulas refer to, and changes nothing. */
export async function readScopes(
  workbook: Workbook,
  written: readonly Written[],
  definedNames: readonly DefinedName[],
  options?: { readonly withFormulas: boolean }
): Promise<Scope[]> {
  const nameOf = nameFinder(definedNames);
  const keyOf = (token: Token, { sheet, row, column }: Place): string =>
    JSON.stringify(isOfItsPlace(token) ? [token.value, sheet, row, column] : [token.value, sheet]);
  const wanted = new Map<string, Reference>();
  for (const { formula, from } of written) {
    for (const token of tokensReached(formula, (each) => nameOf(each, from)))
      if (isReference(token)) wanted.set(keyOf(token, from), { text: token.value, from });
  }
  const read = await workbook.read([...wanted.values()], options);
  const blocks = new Map([...wanted.keys()].map((key, at) => [key, read[at]]));
  return written.map(({ from }) => ({
    from,
    name: (reference) => nameOf(reference, from),
    block: (reference) => blocks.get(keyOf(reference, from)),
  }));
}

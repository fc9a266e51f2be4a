/** What the references in formulas stand for, read once from the workbook. */
import { isRange, isReference, parseA1Ref, tokenTypes, type Token } from "@borgar/fx";
import { onSheet, rangeAddress } from "../../../sheets/address";
import type { Area, Block, DefinedName, Place, Reference, Workbook } from "../../workbook";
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

/** Past this many references to one sheet, one read of all that lies between them is quicker. */
const MOST_SEPARATE = 30;
const MOST_CELLS_AT_ONCE = 500_000;

export const referenceTo = (area: Area): string => onSheet(area.sheet, rangeAddress(area));
export const cellIn = ({ sheet, row, column }: Place, down = 0, across = 0): Area => ({
  sheet,
  row: row + down,
  column: column + across,
  rows: 1,
  columns: 1,
});

/** For a plain rectangle such as B2:C9 or 'A list'!B2. */
function areaOf({ type, value }: Token, from: Place): Area | undefined {
  const parsed = type === tokenTypes.REF_RANGE ? parseA1Ref(value) : undefined;
  if (!parsed || !("range" in parsed) || parsed.range.trim) return undefined;
  const [sheet = from.sheet, other] = parsed.context ?? [];
  if (other !== undefined || sheet.includes(":")) return undefined;
  const { top, left, bottom, right } = parsed.range as Record<"top" | "left" | "bottom" | "right", number>;
  return { sheet, row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
}

function around(areas: readonly Area[]): Area {
  const least = (of: (area: Area) => number): number => areas.reduce((low, area) => Math.min(low, of(area)), Infinity);
  const [row, column] = [least((area) => area.row), least((area) => area.column)];
  const rows = -least((area) => -area.row - area.rows) - row;
  return { sheet: areas[0].sheet, row, column, rows, columns: -least((area) => -area.column - area.columns) - column };
}

function partOf(whole: Block, area: Area): Block {
  const [top, left] = [area.row - whole.row, area.column - whole.column];
  const cut = <Cell>(lines: Cell[][]): Cell[][] =>
    lines.slice(top, top + area.rows).map((line) => line.slice(left, left + area.columns));
  return { ...area, sheet: whole.sheet, values: cut(whole.values), formulas: whole.formulas && cut(whole.formulas) };
}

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

/** Reads all that the formulas refer to, and changes nothing. */
export async function readScopes(
  workbook: Workbook,
  written: readonly Written[],
  definedNames: readonly DefinedName[],
  options?: { readonly withFormulas: boolean }
): Promise<Scope[]> {
  const nameOf = nameFinder(definedNames);
  const keyOf = ({ type, value }: Token, { sheet, row, column }: Place): string => {
    const isOfItsPlace = type === tokenTypes.REF_STRUCT && /@|#this row|^\[/i.test(value);
    return JSON.stringify(isOfItsPlace ? [value, sheet, row, column] : [value, sheet]);
  };
  const wanted = new Map<string, Reference & { area?: Area }>();
  for (const { formula, from } of written) {
    for (const token of tokensReached(formula, (each) => nameOf(each, from))) {
      if (isReference(token) && !nameOf(token, from))
        wanted.set(keyOf(token, from), { text: token.value, from, area: areaOf(token, from) });
    }
  }

  const bySheet = new Map<string, Area[]>();
  for (const { area } of wanted.values()) {
    if (area && !bySheet.has(area.sheet)) bySheet.set(area.sheet, []);
    if (area) bySheet.get(area.sheet)?.push(area);
  }
  const wholes = [...bySheet.values()]
    .filter((areas) => areas.length > MOST_SEPARATE)
    .map(around)
    .filter(({ rows, columns }) => rows * columns <= MOST_CELLS_AT_ONCE);
  const wholeAt = (area?: Area): number => wholes.findIndex(({ sheet }) => sheet === area?.sheet);
  const separate = [...wanted].filter(([, { area }]) => wholeAt(area) < 0);
  const blocks = await workbook.read(
    [
      ...wholes.map((area) => ({ text: referenceTo(area), from: area })),
      ...separate.map(([, { text, from }]) => ({ text, from })),
    ],
    options
  );
  const read = new Map(separate.map(([key], at) => [key, blocks[wholes.length + at]]));

  return written.map(({ from }) => ({
    from,
    name: (reference) => nameOf(reference, from),
    block(reference) {
      const definition = nameOf(reference, from)?.definition;
      if (definition && (definition.length !== 1 || !isRange(definition[0]) || isRelative(definition[0])))
        return undefined;
      const key = keyOf(definition?.[0] ?? reference, from);
      const area = wanted.get(key)?.area;
      const whole = blocks[wholeAt(area)];
      return whole && area ? partOf(whole, area) : read.get(key);
    },
  }));
}

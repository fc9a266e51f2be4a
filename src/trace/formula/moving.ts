/** Rewrites part of a cell's formula so that it means the same on another sheet. */
import { isRange, isReference, type Token } from "@borgar/fx";
import { onSheet } from "../../sheets/address";
import {
  flattened,
  floatCalls,
  floatId,
  functionName,
  replaced,
  textOf,
  verbatim,
  type Formula,
  type Part,
} from "./formula";
import { cellIn, isOfItsPlace, isRelative, referenceTo, tokensReached, type Scope } from "./scope";

/** These would give other values, or none, from another cell. */
const TIED_TO_THEIR_CELL = /^(?:INDIRECT|RAND\w*|SINGLE)$/;
const TIED_WITHOUT_A_REFERENCE: Readonly<Record<string, number>> = { ROW: 1, COLUMN: 1, SHEET: 1, CELL: 2 };

/** Each works on a range one element at a time. */
const BY_ELEMENT =
  /^(?:IF|IFERROR|IFNA|NOT|NA|IS[A-Z]+|ROUND\w*|MROUND|CEILING.*|FLOOR.*|INT|TRUNC|ABS|SQRT|PI|TEXT|FIXED|CONVERT)$/;

/** Each gives one value, whatever its ranges. */
const OF_WHOLE_RANGES = /^(?:SUM\w*|MIN|MAX|COUNT\w*|AVERAGE|AND|OR|ROWS|COLUMNS)$/;

/** Why it would not mean the same elsewhere, to complete "an argument …". */
export function whyTied(formula: Formula, scope: Scope): string | undefined {
  for (const part of tokensReached(formula, scope.name)) {
    const name = functionName(part) ?? "";
    if (TIED_TO_THEIR_CELL.test(name) || (part.args?.length ?? 0) < TIED_WITHOUT_A_REFERENCE[name])
      return `uses ${name}, which could give another value on another sheet`;
    if (part.value === "@") return "uses @ to pick from a range; refer to the one cell";
    if (flattened(scope.name(part)?.definition ?? []).some(isRelative))
      return `uses the name ${part.value}, whose cell depends on where it is used`;
  }
  return undefined;
}

function qualified(token: Token, scope: Scope): string {
  if (isOfItsPlace(token)) {
    const block = scope.block(token);
    return block ? referenceTo(block) : token.value;
  }
  const sheet = isRange(token) ? scope.from.sheet : scope.name(token)?.sheet;
  return sheet === undefined || token.value.includes("!") ? token.value : onSheet(sheet, token.value);
}

/** Without its "=". */
export function movedText(formula: Formula, scope: Scope): string {
  return textOf(replaced(formula, (part) => (isReference(part) ? verbatim(qualified(part, scope)) : undefined)));
}

const isOneFigure = (part: Part): boolean =>
  OF_WHOLE_RANGES.test(functionName(part) ?? "") && floatCalls([part]).length === 0;

/** Whether each element of its result comes from the same element of its ranges and its FLOAT calls. */
export function isByElement(formula: Formula): boolean {
  return formula.every(
    (part) =>
      !part.args ||
      floatId(part) !== undefined ||
      isOneFigure(part) ||
      (BY_ELEMENT.test(functionName(part) as string) && part.args.every(isByElement))
  );
}

/** The formula of one element of the result, on single cells. Undefined where there is none so plain. */
export function elementFormula(formula: Formula, scope: Scope, row: number, column: number): Formula | undefined {
  let isPlain = isByElement(formula);
  const picked = replaced(formula, (part) => {
    if (floatId(part) || isOneFigure(part)) return [part];
    const block = isReference(part) ? scope.block(part) : undefined;
    if (part.value === "{" || (isReference(part) && !block)) isPlain = false;
    if (!block || block.rows * block.columns === 1) return undefined;
    return verbatim(referenceTo(cellIn(block, block.rows > 1 ? row : 0, block.columns > 1 ? column : 0)));
  });
  return isPlain ? picked : undefined;
}

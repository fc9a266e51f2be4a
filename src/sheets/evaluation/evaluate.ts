/**
 * The values of FLOAT's own native formulas, for an .xlsx file's cache. A spreadsheet engine needs longer for the
 * pages of one package than all the rest of the work takes.
 */
import { parse, parseA1Ref, tokenize, type AstExpression, type ReferenceA1 } from "@borgar/fx";
import type { Cell, Sheet } from "../model";
import { attempt, FUNCTIONS, type Argument } from "./functions";
import { OPERATORS } from "./operators";
import { BAD_NUMBER, BAD_REFERENCE, CellError, toNumber, type Value } from "./values";

type Content = Value | CellError;

/** An expression, ready to be worked out on the sheet that it is given. */
type Compiled = (sheet: string) => Argument;

function finite(value: Value): Value {
  if (typeof value === "number" && !Number.isFinite(value)) throw BAD_NUMBER;
  return value;
}

/** Thrown for a formula that needs a real spreadsheet, and for all that read it. */
export class UnknownFormula extends Error {}

const placeOf = (row: number, column: number): number => row * 2 ** 14 + column;

export class Evaluator {
  private readonly sheets = new Map<string, { cells: Map<number, Cell>; results: Map<number, Content> }>();
  /** Like pages have like formulas, so each text is parsed once. */
  private readonly formulas = new Map<string, Compiled>();

  constructor(sheets: readonly Sheet[]) {
    for (const { name, cells } of sheets) {
      const filled = cells.filter(({ value, formula }) => (value ?? formula) !== undefined);
      this.sheets.set(name, {
        cells: new Map(filled.map((cell) => [placeOf(cell.row, cell.column), cell])),
        results: new Map(),
      });
    }
  }

  contentAt(name: string, row: number, column: number): Content {
    const sheet = this.sheets.get(name);
    if (!sheet) return BAD_REFERENCE;
    const place = placeOf(row, column);
    const { formula, value } = sheet.cells.get(place) ?? {};
    if (!formula) return value;
    if (!sheet.results.has(place)) {
      if (!this.formulas.has(formula)) this.formulas.set(formula, this.compile(parse(tokenize(formula))));
      const compiled = this.formulas.get(formula) as Compiled;
      sheet.results.set(place, attempt(compiled(name).value) ?? 0);
    }
    return sheet.results.get(place);
  }

  private compile(node: AstExpression): Compiled {
    const computed =
      (work: (sheet: string) => Value): Compiled =>
      (sheet) => ({ value: () => finite(work(sheet)) });
    if (node.type === "Literal") return computed(() => node.value);
    if (node.type === "ReferenceIdentifier" && node.kind === "range") return this.reference(node.value);
    const args = "arguments" in node ? node.arguments.map((argument) => this.compile(argument)) : [];
    if (node.type === "UnaryExpression" && node.operator === "-")
      return computed((sheet) => 0 - toNumber(args[0](sheet).value()));
    if (node.type === "BinaryExpression" && node.operator in OPERATORS) {
      const operate = OPERATORS[node.operator];
      return computed((sheet) => operate(args[0](sheet).value(), args[1](sheet).value()));
    }
    if (node.type === "CallExpression" && node.callee.name in FUNCTIONS) {
      const call = FUNCTIONS[node.callee.name];
      return computed((sheet) => call(args.map((argument) => argument(sheet))));
    }
    return computed(() => {
      throw new UnknownFormula();
    });
  }

  private reference(text: string): Compiled {
    const { context, range } = parseA1Ref(text) as ReferenceA1;
    const [top, left] = [range.top ?? 0, range.left ?? 0];
    const [bottom, right] = [range.bottom ?? top, range.right ?? left];
    return (home) => {
      const sheet = context?.[0] ?? home;
      return {
        value: () => {
          const content = this.contentAt(sheet, top, left);
          if (content instanceof CellError) throw content;
          return content;
        },
        cells: () => {
          const contents: Content[] = [];
          for (let row = top; row <= bottom; row++)
            for (let column = left; column <= right; column++) contents.push(this.contentAt(sheet, row, column));
          return contents;
        },
      };
    };
  }
}

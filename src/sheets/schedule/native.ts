/** The schedule for reviewers: a page's steps, compiled into columns. It takes plain numbers, and structures only. */
import { caseOf } from "../../core/case";
import { derive, type Derivation, type PageInput, type PageStep } from "../../core/derivation";
import type { Family } from "../../core/family";
import { unitOf } from "../../core/quantities";
import { BOX, ROUND } from "../../core/structure/family";
import { absolute, cellAddress } from "../address";
import { SheetBuilder } from "../layout/builder";
import { CHECK, highlightVerdicts } from "../layout/checks";
import { isValidFormula, putInput, unitOfInput, type SheetInput } from "../layout/input-cell";
import { DECIMALS, numberFormat } from "../layout/number-formats";
import { Symbols } from "../layout/symbols";
import type { Sheet } from "../model";
import { sheetInput } from "../page/input-rows";
import { putVerdictCounts } from "./counts";

const ROWS = 20;

/** What is written for a case with these stays right for one without. */
const COVERED = {
  height: 12,
  top: 8,
  wall: 8,
  bottom: 8,
  fill: 1,
  waterDepth: 0,
  extension: 6,
  topOpenings: [{ count: 2, width: 24 }],
  wallOpenings: [{ count: 2, width: 24 }],
};

/** By symbol. */
const USUAL = { tt: 8, tw: 8, tb: 8, F: 1, Dw: 0, e: 0, nt1: 1, at1: 24, nw1: 2, aw1: 36, FSr: 1.1 };
const SAMPLE_ROWS: readonly Readonly<Record<string, number | string>>[] = [
  { ...USUAL, ID: "V-1", Type: "box", L: 10, W: 8, H: 12 },
  { ...USUAL, ID: "V-2", Type: "box", L: 10.5, W: 8, H: 12, e: 12, at1: 30 },
  { ...USUAL, ID: "MH-1", Type: "round", D: 48, H: 10, tw: 5, Dw: 2, aw1: 12 },
  { ...USUAL, ID: "WW-1", Type: "round", D: 120, H: 24, tt: 12, tw: 10, tb: 12, F: -0.5, at1: 48, nw1: 0, aw1: 0 },
];

interface Shape {
  readonly type: string;
  readonly derivation: Derivation;
}

interface Columns {
  readonly shapes: readonly [Shape, Shape];
  /** Those for all rows, at the head. */
  readonly materials: readonly PageInput[];
  readonly inputs: readonly SheetInput[];
  readonly steps: readonly PageStep[];
}

function shapeOf<Given>(family: Family<Given>, plan: object): Shape {
  return { type: family.name, derivation: derive(caseOf(family, { ...plan, ...COVERED })) };
}

/** The rows of both shapes, each once. What only the second has goes first. */
function merged<Row extends { symbol: string }>(first: readonly Row[], second: readonly Row[]): Row[] {
  return [...second.filter(({ symbol }) => !first.some((row) => row.symbol === symbol)), ...first];
}

function columnsOf(): Columns {
  const shapes = [shapeOf(BOX, { length: 10, width: 8 }), shapeOf(ROUND, { diameter: 72 })] as const;
  const [box, round] = shapes.map(({ derivation }) => derivation);
  const all = merged(box.inputs, round.inputs);
  const own = all
    .filter(({ kind }) => kind !== "unitWeight")
    .map((input) =>
      input.opening && input.limits ? { ...input, limits: { ...input.limits, orZero: true as const } } : input
    );
  const type = {
    label: "Type",
    symbol: "Type",
    kind: "keyword",
    choices: shapes.map(({ type }) => type),
    value: "",
  } as const;
  return {
    shapes,
    materials: all.filter(({ kind }) => kind === "unitWeight"),
    inputs: [type, ...own],
    steps: merged(box.steps, round.steps),
  };
}

/** One formula for both shapes. */
function byType({ shapes }: Columns, formulaOf: (derivation: Derivation) => string, type: string): string {
  const [first, second] = shapes.map(({ derivation }) => formulaOf(derivation));
  return first === second ? first : `IF(${type}="${shapes[0].type}",${first},${second})`;
}

/** Every input is within its limits, the other shape's are blank, and every rule holds. */
function isSound(columns: Columns, symbols: Symbols): string {
  const valid = (input: SheetInput): string => isValidFormula(input, symbols.address(input.symbol), "US");
  const isIn = ({ inputs }: Derivation, { symbol }: SheetInput): boolean => inputs.some((one) => one.symbol === symbol);
  const [type, ...inputs] = [...columns.inputs, ...columns.materials];
  const isCommon = (input: SheetInput): boolean => columns.shapes.every(({ derivation }) => isIn(derivation, input));
  const ofShape = (derivation: Derivation): string => {
    const sizes = inputs
      .filter((input) => !isCommon(input))
      .map((input) => (isIn(derivation, input) ? valid(input) : `ISBLANK(${symbols.address(input.symbol)})`));
    const tests = [
      ...derivation.rules.map(({ formula }) => formula),
      ...derivation.doubts.map(({ formula }) => `NOT(${formula})`),
    ];
    return `AND(${[...sizes, ...tests.map((test) => symbols.formula(test)())].join(",")})`;
  };
  const common = [type, ...inputs.filter(isCommon)].map(valid);
  return `IFERROR(AND(${common.join(",")},${byType(columns, ofShape, symbols.address("Type"))}),FALSE)`;
}

function putRow(
  sheet: SheetBuilder,
  columns: Columns,
  materials: Symbols,
  sample: (typeof SAMPLE_ROWS)[number] = {}
): void {
  const { inputs, steps } = columns;
  const symbols = new Symbols("US");
  for (const { symbol } of columns.materials) symbols.define(symbol, absolute(materials.address(symbol)));
  const [firstInput, firstStep] = [3, 3 + inputs.length];
  sheet.nextRow();
  const id = sheet.put(0, sample.ID, { style: "inputText", format: "General" });
  const isEmpty = `COUNTA(${id},${cellAddress(sheet.row, firstInput)}:${cellAddress(sheet.row, firstStep - 1)})=0`;
  const sound = cellAddress(sheet.row, firstStep);
  const { factor = "", verdict = "" } = columns.shapes[0].derivation.results;
  sheet.put(1, () => `IF(${sound}=TRUE,${symbols.address(factor)},"")`, { style: "result", format: "0.000" });
  sheet.put(2, () => `IF(${isEmpty},"",IF(${sound},${symbols.address(verdict)},"${CHECK.badInput}"))`, {
    style: "center",
  });
  inputs.forEach((input, at) =>
    putInput(sheet, firstInput + at, { ...input, value: sample[input.symbol] ?? "" }, symbols)
  );
  sheet.put(firstStep, () => `IF(${isEmpty},"",${isSound(columns, symbols)})`, { style: "center" });
  steps.forEach(({ symbol, kind }, at) => {
    const formulaOf = (derivation: Derivation): string =>
      symbols.formula(derivation.steps.find((step) => step.symbol === symbol)?.formula ?? '""')();
    const formula = (): string => `IF(${isEmpty},"",${byType(columns, formulaOf, symbols.address("Type"))})`;
    const shown = symbol === verdict ? () => `IF(${sound}=TRUE,${formula()},"")` : formula;
    symbols.define(
      symbol,
      sheet.put(firstStep + 1 + at, shown, { style: "number", format: numberFormat(DECIMALS[kind].US) })
    );
  });
}

const headed = (label: string, unit: string): string => (unit ? `${label} (${unit})` : label);

export function nativeScheduleSheet(name: string): Sheet {
  const columns = columnsOf();
  const headings = [
    ...["ID", "FS", "Verdict"],
    ...columns.inputs.map((input) => headed(input.label, unitOfInput(input, "US"))),
    "Inputs are sound",
    ...columns.steps.map(({ label, kind }) => headed(label, unitOf(kind, "US"))),
  ];
  const sheet = new SheetBuilder(headings.map((heading) => (heading === "Verdict" ? 72 : 54)));
  const listed = [0, 2 + columns.inputs.length] as const;
  const verdicts = { row: 4 + columns.materials.length, column: 2, rows: 1000, columns: 1 };
  const materials = new Symbols("US");
  sheet.nextRow(24);
  sheet.put(listed, "Structure schedule, in native formulas", { style: "title" });
  sheet.nextRow();
  sheet.put(
    listed,
    "NPCA method, in plain numbers. Give a box its length and width, a round structure its diameter, and each all the other inputs. " +
      "For more rows, insert copies above the last. The steps are to the right, and do not print.",
    { style: "subtitle" }
  );
  putVerdictCounts(sheet, verdicts, listed);
  for (const input of columns.materials) {
    sheet.nextRow();
    sheet.put([0, 2], headed(input.label, unitOfInput(input, "US")), { style: "text" });
    putInput(sheet, 3, sheetInput(input), materials);
  }
  sheet.nextRow();
  headings.forEach((heading, column) => sheet.put(column, heading, { style: "headingCenter" }));
  for (let row = 0; row < ROWS; row++) putRow(sheet, columns, materials, SAMPLE_ROWS[row]);
  highlightVerdicts(sheet, verdicts);
  const area = { row: 0, column: 0, rows: sheet.row + 1, columns: listed[1] + 1 };
  return sheet.finish(name, {
    headingRow: verdicts.row - 1,
    frozenRows: verdicts.row,
    print: { orientation: "landscape", area },
  });
}

/** FS of a box over water depth against base extension, in place of a Data Table. */
import { DEPTH } from "../../../core/input";
import { typeset } from "../../../core/notation";
import { unitOf } from "../../../core/quantities";
import { absolute, cellAddress, rangeAddress } from "../../address";
import { SheetBuilder } from "../../layout/builder";
import { CHECK, CONSTANT_CALL, CONSTANT_CALL_LABEL, highlightChecks, ifFloatAnswers } from "../../layout/checks";
import { isValidFormula, putInput, unitOfInput } from "../../layout/input-cell";
import { Symbols } from "../../layout/symbols";
import type { SheetForm, Range, Sheet } from "../../model";
import { belowWater, ratioOrNoUplift } from "../authoring";
import type { SheetStep } from "../calculation";
import { stepFormat } from "../layout/step-rows";
import { boxArguments, boxInput, boxValue, paperInputs } from "./box-inputs";
import { BOX_RULES } from "./box-rules";
import { outline, weights } from "./box-steps";

const EXTENSIONS = [0, 3, 6, 9, 12, 18, 24].map((value, at) => boxInput("extension", value, { symbol: `e${at}` }));
const WATER_DEPTHS = [0, 1, 2, 3, 4, 6, 8, 10].map((value, at) =>
  boxInput("waterDepth", value, { symbol: `d${at}`, limits: DEPTH })
);
const GRID_COLUMN = 3;
const LAST_COLUMN = GRID_COLUMN + EXTENSIONS.length - 1;
const FACTOR = { style: "number", format: "0.000" } as const;

const FIXED_STEPS: SheetStep[] = [
  ...outline(boxValue()),
  ...weights(boxValue()),
  {
    label: "Down, without an extension",
    symbol: "W0",
    kind: "force",
    formula: "Wcon + Wfill - Wtop - Wwall",
    source: "",
  },
  { label: "Soil height on the extension", symbol: "h", kind: "length", formula: "MAX(F + OH - tb/12, 0)", source: "" },
];

/** Returns the range of their flags. */
function putBox(sheet: SheetBuilder, symbols: Symbols): Range {
  sheet.line("The box", "section");
  const first = sheet.row + 1;
  for (const input of paperInputs().filter(({ symbol }) => symbol !== "Dw")) {
    sheet.nextRow();
    sheet.put(0, input.label, { style: "text" });
    const cell = putInput(sheet, 1, input, symbols);
    sheet.put(2, unitOfInput(input, "US"), { style: "center" });
    sheet.put(GRID_COLUMN, input.symbol, { style: "text" });
    sheet.put([GRID_COLUMN + 1, LAST_COLUMN], () => `IF(${isValidFormula(input, cell, "US")},"","${CHECK.badInput}")`, {
      style: "text",
    });
  }
  const flags = sheet.columnSince(first, GRID_COLUMN + 1);
  highlightChecks(sheet, flags);
  sheet.line("What does not vary", "section");
  for (const step of FIXED_STEPS) {
    sheet.nextRow();
    sheet.put(0, step.label, { style: "text" });
    symbols.define(
      step.symbol,
      sheet.put(1, symbols.formula(step.formula), { style: "number", format: stepFormat(step) })
    );
    sheet.put(2, unitOf(step.kind ?? "ratio", "US"), { style: "center" });
    sheet.put([GRID_COLUMN, LAST_COLUMN], `${step.symbol} = ${typeset(step.formula)}`, { style: "text" });
  }
  return flags;
}

interface Grid {
  readonly depths: Range;
  readonly extensions: Range;
  readonly factors: Range;
}

function putNativeGrid(sheet: SheetBuilder, symbols: Symbols): Grid {
  sheet.line("FS = (W0 + Al × q) ÷ Fb, by the NPCA method with no wedge. Green reaches the required FS.", "section");
  sheet.nextRow();
  sheet.put([0, GRID_COLUMN - 1], "Base extension e (in)", { style: "result" });
  EXTENSIONS.forEach((input, at) => putInput(sheet, GRID_COLUMN + at, input, symbols));
  const extensions = { row: sheet.row, column: GRID_COLUMN, rows: 1, columns: EXTENSIONS.length };
  sheet.nextRow();
  sheet.put([0, GRID_COLUMN - 1], "Its area Al (ft²)", { style: "number" });
  EXTENSIONS.forEach((_, at) =>
    symbols.define(
      `Al${at}`,
      sheet.put(GRID_COLUMN + at, symbols.formula(`2*(OL + OW + 2*e${at}/12)*e${at}/12`), {
        style: "number",
        format: "0.00",
      })
    )
  );
  sheet.nextRow();
  ["Water table depth (ft)", "Soil q (psf)", "Uplift Fb (lb)"].forEach((heading, column) =>
    sheet.put(column, heading, { style: "headingRight" })
  );
  sheet.put([GRID_COLUMN, LAST_COLUMN], "FS, by native formulas", { style: "headingCenter" });
  const first = sheet.row + 1;
  WATER_DEPTHS.forEach((input, row) => {
    const [d, q, Fb] = [`d${row}`, `q${row}`, `Fb${row}`];
    sheet.nextRow();
    putInput(sheet, 0, input, symbols);
    symbols.define(
      q,
      sheet.put(1, symbols.formula(`h*Ws - MAX(h - ${d}, 0)*Ww`), { style: "number", format: "#,##0.0" })
    );
    const head = belowWater("F + OH", d);
    symbols.define(Fb, sheet.put(2, symbols.formula(`OL*OW*${head}*Ww`), { style: "number", format: "#,##0" }));
    EXTENSIONS.forEach((_, at) =>
      sheet.put(
        GRID_COLUMN + at,
        symbols.formula(`IF(bad > 0, "?", ${ratioOrNoUplift(`(W0 + Al${at}*${q})`, Fb)})`),
        FACTOR
      )
    );
  });
  const depths = sheet.columnSince(first, 0);
  return { depths, extensions, factors: { ...depths, column: GRID_COLUMN, columns: EXTENSIONS.length } };
}

function putFloatGrid(sheet: SheetBuilder, symbols: Symbols, { depths, extensions, factors }: Grid): Range {
  symbols.define("Dw", rangeAddress(depths));
  symbols.define("e", rangeAddress(extensions));
  sheet.line("The same grid from one FLOAT formula: a column of depths against a row of extensions", "section");
  const spilled = { ...factors, row: sheet.row + 1 };
  sheet.area(spilled, FACTOR);
  WATER_DEPTHS.forEach((_, row) => {
    sheet.nextRow();
    sheet.put(0, symbols.formula(`d${row}`), { style: "number" });
    if (row === 0)
      sheet.put(GRID_COLUMN, symbols.formula(`FLOAT.BOX_FS(${boxArguments("H", ',"extension",e')})`), FACTOR);
  });
  const [native, float, corner] = [rangeAddress(factors), rangeAddress(spilled), cellAddress(spilled.row, GRID_COLUMN)];
  const agree = `AND(COUNT(${native})=COUNT(${float}),IFERROR(SUMXMY2(${native},${float}),0)<0.000000000001)`;
  sheet.nextRow();
  sheet.put([0, GRID_COLUMN - 1], CONSTANT_CALL_LABEL, { style: "text" });
  const constantCall = sheet.put(GRID_COLUMN, () => CONSTANT_CALL, { style: "number" });
  const check = ifFloatAnswers(corner, constantCall, `IF(${agree},"${CHECK.agrees}","${CHECK.disagrees}")`);
  sheet.nextRow();
  sheet.put(0, "The two grids", { style: "strong" });
  sheet.put([1, 2], () => `IF(${symbols.address("bad")}>0,"${CHECK.badInput}",${check})`, { style: "center" });
  highlightChecks(sheet, sheet.columnSince(sheet.row, 1));
  return spilled;
}

export function sensitivitySheet(name: string, form: SheetForm): Sheet {
  const sheet = new SheetBuilder([156, 72, 72, ...EXTENSIONS.map(() => 60)]);
  const symbols = new Symbols("US");
  sheet.line("Sensitivity: FS over water depth against base extension", "title", 24);
  sheet.line("Change any yellow cell. The box starts as the one in the NPCA Buoyancy White Paper, §8.", "subtitle");
  const grid = putNativeGrid(sheet, symbols);
  const grids = form === "full" ? [grid.factors, putFloatGrid(sheet, symbols, grid)] : [grid.factors];
  const flags = putBox(sheet, symbols);

  const badAxes = [...WATER_DEPTHS, ...EXTENSIONS]
    .map((input) => `IF(${isValidFormula(input, symbols.address(input.symbol), "US")},0,1)`)
    .join("+");
  const brokenRules = (): string =>
    BOX_RULES.map(({ formula }) => `IF(IFERROR(${symbols.formula(formula)()},FALSE),0,1)`).join("+");
  sheet.nextRow();
  sheet.put(0, "Bad inputs", { style: "strong" });
  symbols.define(
    "bad",
    sheet.put(1, () => `COUNTIF(${rangeAddress(flags)},"${CHECK.badInput}")+${badAxes}+${brokenRules()}`, {
      style: "result",
    })
  );
  sheet.highlight(sheet.columnSince(sheet.row, 1), "bad", (cell) => `${cell}>0`);
  sheet.put(
    [2, LAST_COLUMN],
    "Blank, text, out of range, or not a possible box. While there is one, the grid shows ? for FS.",
    { style: "note" }
  );

  const required = absolute(symbols.address("FSr"));
  for (const range of grids) {
    sheet.highlight(range, "good", (cell) => `IF(ISNUMBER(${cell}),${cell}>=${required},${cell}="No uplift")`);
    sheet.highlight(range, "bad", (cell) => `IF(ISNUMBER(${cell}),${cell}<${required},${cell}="?")`);
  }
  return sheet.finish(name);
}

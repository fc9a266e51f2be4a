/** The schedule for reviewers. Native formulas cannot read typed units, so it takes plain numbers, and structures only. */
import { belowWater, okIfReaches, ratioOrNoUplift } from "../authoring";
import type { SheetInput } from "../calculation";
import { boxInput } from "../examples/npca-box";
import { SheetBuilder } from "../layout/builder";
import { CHECK, highlightVerdicts } from "../layout/checks";
import { isValidFormula, putInput, unitOfInput } from "../layout/input-cell";
import { Symbols } from "../layout/symbols";
import type { Sheet } from "../model";
import { absolute, cellAddress } from "../address";
import { putFailureCount } from "./schedule";

const ROWS = 20;

const MATERIALS = [boxInput("concrete", 150), boxInput("soil", 120), boxInput("water", 62.4)];

const INPUTS: readonly SheetInput[] = [
  { label: "Type", symbol: "Type", kind: "keyword", choices: ["box", "round"], value: "" },
  boxInput("length", 0, { label: "Length or diameter", limits: { min: 1, max: 2000 } }),
  boxInput("width", 0, { label: "Width; 0 if round", limits: { min: 1, max: 2000, orZero: true } }),
  ...["height", "top", "wall", "bottom", "fill", "waterDepth", "extension"].map((key) => boxInput(key, 0)),
  { label: "Top openings", symbol: "At", kind: "area", limits: { min: 0, max: 1e6 }, value: 0 },
  { label: "Wall openings", symbol: "Aw", kind: "area", limits: { min: 0, max: 1e6 }, value: 0 },
  boxInput("requiredFS", 0),
];

// prettier-ignore
const SAMPLE_ROWS = [
  ["V-1", "box", 10, 8, 12, 8, 8, 8, 1, 0, 0, 3.14, 14.14, 1.1],
  ["V-2", "box", 10.5, 8, 12, 8, 8, 8, 1, 0, 12, 6.25, 14.14, 1.1],
  ["MH-1", "round", 4, 0, 10, 8, 5, 8, 1, 2, 0, 3.14, 1.57, 1.1],
  ["WW-1", "round", 10, 0, 24, 12, 10, 12, -0.5, 0, 0, 12, 0, 1.1],
] as const;

const areaOutTo = (reach: string): string =>
  `IF(Type = "box", (L + 2*${reach})*(W + 2*${reach}), PI()*(L/2 + ${reach})^2)`;
const SHELF = `(${areaOutTo("(tw + e)/12")} - A)*(γs*zl - γw*MIN(MAX(zl - d, 0), zl))`;

// prettier-ignore
const STEPS = [
  { heading: "Plan area (ft²)", symbol: "A", format: "0.00", formula: areaOutTo("tw/12") },
  { heading: "Depth to base (ft)", symbol: "zb", format: "0.00", formula: "F + H + (tt + tb)/12" },
  { heading: "Depth to ledge (ft)", symbol: "zl", format: "0.00", formula: "MAX(zb - tb/12, 0)" },
  { heading: "Design water (ft)", symbol: "d", format: "0.00", formula: "MAX(Dw, MIN(F, 0))" },
  { heading: "Concrete (lb)", symbol: "Wcon", format: "#,##0", formula: `(A*(zb - F) - ${areaOutTo("0")}*H - (At*tt + Aw*tw)/12)*γc` },
  { heading: "Soil (lb)", symbol: "Wsoil", format: "#,##0", formula: `(A - At)*MAX(F, 0)*γs + ${SHELF}` },
  { heading: "Uplift (lb)", symbol: "Fb", format: "#,##0", formula: `A*${belowWater("zb")}*γw` },
  { heading: "FS", symbol: "FS", format: "0.000", formula: ratioOrNoUplift("(Wcon + Wsoil)", "Fb") },
];

const WALL_AREA = 'H*IF(Type = "box", 2*(L + W + 2*tw/12), PI()*(L + tw/12))';
const POSSIBLE = `AND(γs > γw, (Type = "box") = (W > 0), OR(tt > 0, AND(F <= 0, At = 0)), zb > 0, At <= A, Aw <= ${WALL_AREA})`;

function putRow(sheet: SheetBuilder, materials: Symbols, sample: readonly (number | string)[] = []): void {
  const symbols = new Symbols("US");
  for (const { symbol } of MATERIALS) symbols.define(symbol, absolute(materials.address(symbol)));
  sheet.nextRow();
  sheet.put(0, sample[0], { style: "inputText", format: "General" });
  INPUTS.forEach((input, at) => putInput(sheet, 1 + at, { ...input, value: sample[1 + at] ?? "" }, symbols));
  const isEmpty = `COUNTA(${cellAddress(sheet.row, 0)}:${cellAddress(sheet.row, INPUTS.length)})=0`;
  STEPS.forEach(({ symbol, format, formula }, at) => {
    const cell = (): string => `IF(${isEmpty},"",${symbols.formula(formula)()})`;
    symbols.define(symbol, sheet.put(1 + INPUTS.length + at, cell, { style: "number", format }));
  });
  const valid = [...MATERIALS, ...INPUTS].map((input) => isValidFormula(input, symbols.address(input.symbol), "US"));
  const sound = (): string => `IFERROR(AND(${valid.join(",")},${symbols.formula(POSSIBLE)()}),FALSE)`;
  const verdict = (): string =>
    `IF(${isEmpty},"",IF(${sound()},${symbols.formula(okIfReaches("FS"))()},"${CHECK.badInput}"))`;
  sheet.put(sheet.widths.length - 1, verdict, { style: "center" });
}

export function nativeScheduleSheet(name: string): Sheet {
  const sheet = new SheetBuilder([42, ...INPUTS.map(() => 51), ...STEPS.map(() => 51), 72]);
  const materials = new Symbols("US");
  const verdicts = { row: 4 + MATERIALS.length, column: sheet.widths.length - 1, rows: 1000, columns: 1 };
  sheet.line("Structure schedule, in native formulas", "title", 24);
  sheet.line(
    "NPCA method, for boxes and round structures, in plain numbers. Fill every input of a row; copy the last row down for more.",
    "subtitle"
  );
  putFailureCount(sheet, verdicts);
  for (const input of MATERIALS) {
    sheet.nextRow();
    sheet.put([0, 2], `${input.label} (pcf)`, { style: "text" });
    putInput(sheet, 3, input, materials);
  }
  sheet.nextRow();
  const inputHeadings = INPUTS.map((input) => `${input.label} (${unitOfInput(input, "US")})`.replace(" ()", ""));
  ["ID", ...inputHeadings, ...STEPS.map(({ heading }) => heading), "Verdict"].forEach((heading, column) =>
    sheet.put(column, heading, { style: "headingCenter" })
  );
  for (let row = 0; row < ROWS; row++) putRow(sheet, materials, SAMPLE_ROWS[row]);
  highlightVerdicts(sheet, verdicts);
  return sheet.finish(name, { headingRow: verdicts.row - 1, frozenRows: verdicts.row });
}

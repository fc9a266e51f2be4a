/** An item as a block of cells: names, values and units, its load cases, and the formulas that check them. */
import { openReadings, type Case } from "../../core/case";
import { figureKindOf, type Input, type InputValue } from "../../core/input";
import type { CaseSet } from "../../core/load-cases";
import { unitOf } from "../../core/quantities";
import { cellAddress, rangeAddress } from "../../sheets/address";
import type { Entry, Place, Workbook } from "../../workbook/workbook";
import type { Form } from "./form";
import { hasLoadCases } from "./loads";
import { isFilled, isWord, written, type FieldText } from "./typed";

const COLUMNS = 3;
/** The title and the type. */
const HEAD_ROWS = 2;

function row(name: string, value: Entry["value"], unit?: string): Entry[] {
  return [
    { value: name, style: "text" },
    { value, style: "input" },
    { value: unit || undefined, style: "text" },
  ];
}

const unitFor = (input: Input, { system }: Case): string => unitOf(figureKindOf(input) ?? "ratio", system);

/** A unit closes a reading, which only the user may do. */
function isOpen({ key }: Input, cases: readonly Case[]): boolean {
  return cases.some((one) => openReadings(one).some(({ input }) => input === key));
}

/** @param cases Those that have this field. */
function cellOf(input: Input, field: FieldText, cases: readonly Case[]): Entry["value"] {
  const [one] = cases;
  const value = one.stated[input.key] as InputValue;
  if (typeof value === "boolean") return value;
  if (isWord(input, field)) return field.text.trim();
  const text = written(input, value, one.system);
  if (Number.isNaN(Number(text))) return text;
  // Only a unit in the cell itself confirms a likely slip.
  const isConfirmed = (each: Case): boolean =>
    each.family.concerns.some((concern) => concern.slip?.input === input.key && concern.applies(each.given));
  const needsUnit = one.written(input.key).isConfirmed && cases.some(isConfirmed);
  return needsUnit ? `${text} ${unitFor(input, one)}` : Number(text);
}

function inputRows(form: Form, set: CaseSet): Entry[][] {
  return form.family.inputs.flatMap((input) => {
    const field = form.typed[input.key];
    const cases = set.flatMap(({ case: one }, at) =>
      one.stated[input.key] !== undefined && !isFilled(form.loads[at].typed[input.key]) ? [one] : []
    );
    if (!isFilled(field) || cases.length === 0) return [];
    return [row(input.name, cellOf(input, field, cases), isOpen(input, cases) ? "" : unitFor(input, cases[0]))];
  });
}

function loadCaseTable(form: Form, set: CaseSet): Entry[][] {
  const cases = set.map((load) => load.case);
  const filled = form.family.inputs.filter(({ key }) => form.loads.some(({ typed }) => isFilled(typed[key])));
  // A table needs a column of inputs, even where no case changes one.
  const inputs = filled.length > 0 ? filled : form.family.inputs.filter(({ key }) => key === "requiredFS");
  const heading = (input: Input): string => {
    const unit = isOpen(input, cases) ? "" : unitFor(input, cases[0]);
    return unit ? `${input.name} (${unit})` : input.name;
  };
  const rows = form.loads.map(({ typed }, at): Entry[] => [
    { value: set[at].name, style: "text" },
    ...inputs.map((input): Entry => {
      const field = typed[input.key];
      return { value: isFilled(field) ? cellOf(input, field, [cases[at]]) : undefined, style: "input" };
    }),
  ]);
  return [["Load case", ...inputs.map(heading)].map((value) => ({ value, style: "strong" })), ...rows];
}

export function cellBlock(form: Form, set: CaseSet, origin: Place): Entry[][] {
  const inputs = [...(set[0].case.system === "SI" ? [row("units", "SI")] : []), ...inputRows(form, set)];
  const table = hasLoadCases(form) ? loadCaseTable(form, set) : [];
  const rangeOf = (down: number, rows: number, columns: number): string =>
    rangeAddress({ row: origin.row + HEAD_ROWS + down, column: origin.column, rows, columns });
  const cells = [
    cellAddress(origin.row + 1, origin.column + 1),
    rangeOf(0, inputs.length, COLUMNS),
    ...(table.length > 0 ? ['"load cases"', rangeOf(inputs.length, table.length, table[0].length)] : []),
  ].join(",");
  const ofCase = (line: number, column: number, format?: string): Entry => ({
    formula: `=INDEX(FLOAT.CHECK_CASES(${cells}),${line + 1},${column})`,
    format,
    style: "result",
  });
  const withResults = (line: readonly Entry[], at: number): Entry[] =>
    at === 0
      ? [...line, { value: "FS", style: "strong" }, { value: "Verdict", style: "strong" }]
      : [...line, ofCase(at, 2, "0.000"), ofCase(at, 4)];
  const result = (name: string, call: string, format?: string): Entry[] => [
    { value: name, style: "strong" },
    { formula: `=FLOAT.${call}`, format, style: "result" },
    { style: "text" },
  ];
  const step = (name: string, format?: string): Entry[] => result(name, `CHECK_VALUE("${name}",${cells})`, format);
  const isByCode = set.every(({ case: { given } }) => form.family.design.outcome(given).code);
  return [
    [{ value: form.id.trim() || form.label, style: "section" }, { style: "section" }, { style: "section" }],
    row("type", form.family.name),
    ...inputs,
    ...table.map(withResults),
    result(table.length > 0 ? "Governing FS" : "FS", `CHECK_FS(${cells})`, "0.000"),
    ...(isByCode ? [step("utilisation", "0.000")] : []),
    step("verdict"),
  ];
}

export async function putInCells(workbook: Workbook, form: Form, set: CaseSet): Promise<string> {
  const area = await workbook.putAtSelection((origin) => cellBlock(form, set, origin));
  return `Put the inputs and their check in ${rangeAddress(area)}.`;
}

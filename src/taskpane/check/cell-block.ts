/** A case as a block of cells: names, values and units, and the formulas that check them. */
import { concernsOf } from "../../core/case";
import { figureKindOf, type Input, type InputValue } from "../../core/input";
import { unitOf } from "../../core/quantities";
import { cellAddress, rangeAddress } from "../../sheets/address";
import type { Entry, Place, Workbook } from "../../workbook/workbook";
import type { Form, ListedCase } from "./form";
import { isWord, written, type FieldText } from "./typed";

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

function inputRow(input: Input, field: FieldText | undefined, design: ListedCase): Entry[] {
  const value = design.stated[input.key] as InputValue;
  if (typeof value === "boolean") return row(input.name, value);
  if (field && isWord(input, field)) return row(input.name, field.text.trim());
  const text = written(input, value, design.system);
  // A unit would confirm an input that is in doubt, which only the user may do.
  const isInDoubt = concernsOf(design).some(({ doubts }) => doubts === input.key);
  const unit = isInDoubt ? "" : unitOf(figureKindOf(input) ?? "ratio", design.system);
  return row(input.name, Number.isNaN(Number(text)) ? text : Number(text), unit);
}

export function cellBlock(form: Form, design: ListedCase, origin: Place): Entry[][] {
  const { family, stated, system, given } = design;
  const inputs = [
    ...(system === "SI" ? [row("units", system)] : []),
    ...family.inputs
      .filter(({ key }) => stated[key] !== undefined)
      .map((input) => inputRow(input, form.typed[input.key], design)),
  ];
  const range = { row: origin.row + HEAD_ROWS, column: origin.column, rows: inputs.length, columns: COLUMNS };
  const cells = `${cellAddress(origin.row + 1, origin.column + 1)},${rangeAddress(range)}`;
  const result = (name: string, call: string, format?: string): Entry[] => [
    { value: name, style: "strong" },
    { formula: `=FLOAT.${call}`, format, style: "result" },
    { style: "text" },
  ];
  const step = (name: string, format?: string): Entry[] => result(name, `CHECK_VALUE("${name}",${cells})`, format);
  return [
    [{ value: form.id.trim() || form.label, style: "section" }, { style: "section" }, { style: "section" }],
    row("type", family.name),
    ...inputs,
    result("FS", `CHECK_FS(${cells})`, "0.000"),
    ...(family.design.outcome(given).code ? [step("utilisation", "0.000")] : []),
    step("verdict"),
  ];
}

export async function putInCells(workbook: Workbook, form: Form, design: ListedCase): Promise<string> {
  const area = await workbook.putAtSelection((origin) => cellBlock(form, design, origin));
  return `Put the inputs and their check in ${rangeAddress(area)}.`;
}

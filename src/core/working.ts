/** A check's whole working, as the table that the *_STEPS functions spill. */
import { byCase, notes, type Check, type Step } from "./check";
import { figureKindOf, type Input, type InputValue } from "./input";
import { inSystem, replaceSymbols, typeset } from "./notation";
import { describeOpenings } from "./openings";
import { scaleOf, showIn, toDigits, unitOf, type Kind, type System } from "./quantities";

export type WorkingRow = readonly [
  step: string,
  formula: string,
  withNumbers: string,
  value: number | string | boolean,
  unit: string,
  source: string,
  note: string,
];

const WORKING_HEADER: WorkingRow = ["Step", "Formula", "With numbers", "Value", "Unit", "Source", "Note"];

const DIGITS = 7;
/** A comparison must not round a near miss into a tie. */
const COMPARISON_DIGITS = 15;

type Value = WorkingRow[3];

function valueIn(system: System, value: InputValue, kind: Kind | undefined): Value {
  if (typeof value === "number") return value * scaleOf(kind ?? "ratio", system);
  return typeof value === "object" ? describeOpenings(value, sizeIn(system)) : value;
}

function sizeIn(system: System): (inches: number) => string {
  return (inches) => String(toDigits(inches * scaleOf("size", system), DIGITS));
}

function inputRow(input: Input, value: InputValue, isGiven: boolean, system: System): WorkingRow {
  const kind = figureKindOf(input);
  const shown = valueIn(system, value, kind);
  return [
    input.label,
    input.symbol,
    "",
    // Undoes the last digit of the trip from SI and back.
    typeof shown === "number" ? toDigits(shown, 14) : shown,
    kind ? unitOf(kind, system) : "",
    "Input",
    isGiven ? "" : "Default",
  ];
}

function stepRow<Given>(
  step: Step<Given>,
  given: Given,
  values: Map<string, Value>,
  system: System,
  caution: string | false
): WorkingRow {
  const formula = inSystem(byCase(step.formula, given), system);
  const value = values.get(step.symbol) as Value;
  const withNumbers =
    step.numbers?.(given, sizeIn(system)).replace(/\/12\^2$/, (divisor) => inSystem(divisor, system)) ??
    replaceSymbols(formula, (symbol) => {
      const figure = toDigits(Number(values.get(symbol)), typeof value === "number" ? DIGITS : COMPARISON_DIGITS);
      const text = symbol === "φ" || symbol === "α" ? `${figure}°` : String(figure);
      return figure < 0 ? `(−${text.slice(1)})` : text;
    });
  return [
    step.name,
    `${step.symbol} = ${typeset(formula)}`,
    typeset(withNumbers),
    value,
    unitOf(step.kind, system),
    byCase(step.source, given),
    notes(caution, step.note?.(given, showIn(system))),
  ];
}

/** @param givenKeys The inputs that the user gave; the rest are marked as defaults. */
export function working<Given>(
  check: Check<Given>,
  given: Given,
  givenKeys: ReadonlySet<string>,
  system: System
): WorkingRow[] {
  const inForce = { ...given, ...check.ruledDefaults?.(given) } as Record<string, InputValue | undefined>;
  const values = new Map<string, Value>();
  const rows = [WORKING_HEADER];
  for (const input of [...check.fixed, ...check.options]) {
    const value = inForce[input.key];
    if (value === undefined) continue;
    const row = inputRow(input, value, givenKeys.has(input.key), system);
    values.set(input.symbol, row[3]);
    rows.push(row);
  }
  for (const step of check.steps) values.set(step.symbol, valueIn(system, step.value(given), step.kind));
  // The cell that this working explains may be judged against another factor.
  const isAgainstDefault = !givenKeys.has("requiredFS") && inForce.requiredFS !== undefined;
  for (const step of check.steps) {
    const caution =
      isAgainstDefault && step.name === "verdict" && "Against the default required FS, as none was given.";
    if (step.applies?.(given) ?? true) rows.push(stepRow(step, given, values, system, caution));
  }
  return rows;
}

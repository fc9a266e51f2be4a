/** A check's whole working, as the table that the *_STEPS functions spill. */
import { concernsOf, type Case } from "./case";
import { notes, type Step } from "./check";
import { byCase, workingForm } from "./form";
import { figureKindOf, isGiven, type Input, type InputValue } from "./input";
import { inSystem, replaceSymbols, symbolsIn, typeset } from "./notation";
import { describeOpenings } from "./openings";
import { scaleOf, showIn, toDigits, unitOf, type Kind, type System } from "./quantities";
import { unusedInputs } from "./statement";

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

function inputRow(input: Input, value: InputValue, note: string, system: System): WorkingRow {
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
    note,
  ];
}

function stepRow<Given>(
  step: Step<Given>,
  given: Given,
  values: Map<string, Value>,
  system: System,
  caution: string
): WorkingRow {
  const form = workingForm(given, system);
  const formula = inSystem(byCase(step.formula, given, form), system);
  const value = values.get(step.symbol) as Value;
  const withNumbers =
    step.numbers?.(given, sizeIn(system)).replace(/\/12\^2$/, (divisor) => inSystem(divisor, system)) ??
    replaceSymbols(formula, (symbol) => {
      const held = values.get(symbol);
      if (typeof held === "string") return `"${held}"`;
      const figure = toDigits(Number(held), typeof value === "number" ? DIGITS : COMPARISON_DIGITS);
      const text = symbol === "φ" || symbol === "α" ? `${figure}°` : String(figure);
      return figure < 0 ? `(−${text.slice(1)})` : text;
    });
  return [
    step.name,
    `${step.symbol} = ${typeset(formula)}`,
    typeset(withNumbers),
    value,
    unitOf(step.kind, system),
    byCase(step.source, given, form),
    notes(caution, step.note?.(given, showIn(system))),
  ];
}

export function working<Given>(one: Case<Given>): WorkingRow[] {
  const { family, stated, given, system } = one;
  const inForce = { ...given, ...family.ruledDefaults?.(given) } as Record<string, InputValue | undefined>;
  const form = workingForm(given);
  const steps = family.steps.filter((step) => step.applies?.(given, form) ?? true);
  const used = new Set(steps.flatMap((step) => symbolsIn(byCase(step.formula, given, form))));
  const unused = unusedInputs(family, stated);
  const values = new Map<string, Value>();
  const rows = [WORKING_HEADER];
  for (const input of family.inputs) {
    const [value, isStated] = [inForce[input.key], isGiven(stated[input.key])];
    const isDerived = steps.some(({ symbol }) => symbol === input.symbol);
    const isAlwaysListed = !input.isAdded && family.options.some(({ key }) => key === input.key);
    if (!isGiven(value) || isDerived || !(isStated || isAlwaysListed || used.has(input.symbol))) continue;
    const note = isStated ? (unused.find((one) => one.input === input)?.text ?? "") : "Default";
    const row = inputRow(input, value as InputValue, note, system);
    values.set(input.symbol, row[3]);
    rows.push(row);
  }
  for (const step of steps) values.set(step.symbol, valueIn(system, step.value(given), step.kind));
  const concerns = concernsOf(one);
  const isInDoubt = values.get("Verdict") === "OK" && concerns.some(({ doubts }) => doubts);
  // The cell that this working explains may be judged against another factor.
  const isAgainstDefault = !isGiven(stated.requiredFS) && inForce.requiredFS !== undefined;
  for (const step of steps) {
    const isVerdict = step.name === "verdict";
    // A concern whose own step does not apply still has to be seen.
    const own = concerns.filter((concern) =>
      steps.some(({ name }) => name === concern.step) ? concern.step === step.name : isVerdict
    );
    const caution = notes(
      ...own.map(({ text }) => text),
      isVerdict && isInDoubt && "Do not rely on this OK: an input is in doubt, as noted above.",
      isVerdict && isAgainstDefault && "Against the default required FS, as none was given."
    );
    rows.push(stepRow(step, given, values, system, caution));
  }
  return rows;
}

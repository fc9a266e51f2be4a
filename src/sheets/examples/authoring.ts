/** Pieces that many examples share. */
import type { Input } from "../../core/input";
import type { Difference, ExampleInput, Rule, SheetStep } from "./calculation";

/** A row for one of the core's inputs, so that the sheet has the same label and limits as the function. */
export function inputRow(
  input: Input,
  value: ExampleInput["value"],
  changes: Partial<ExampleInput> = {}
): ExampleInput {
  const { label, symbol, kind, limits } = input;
  return { label, symbol, kind, limits, value, ...changes };
}

export function inputNamed(inputs: readonly Input[], key: string): Input {
  const input = inputs.find((candidate) => candidate.key === key);
  if (!input) throw new Error(`There is no input "${key}".`);
  return input;
}

/** Writes the FLOAT call for a step, such as FLOAT.BOX_VALUE("down",L,W,…). */
export type Float = (step: string) => string;

export function stepCaller(id: string, args: string): Float {
  return (step) => `FLOAT.${id}("${step}",${args})`;
}

/** For a FLOAT call whose #N/A the native column puts in words. */
export function orWhenNoAnswer(call: string, words: string): string {
  return `IF(ISNA(${call}),"${words}",${call})`;
}

/** Excel's rounding noise at the water table must not count as uplift. */
export function belowWater(level: string, waterDepth = "d"): string {
  return `IF(${level} - ${waterDepth} > 1E-9, ${level} - ${waterDepth}, 0)`;
}

export function ratioOrNoUplift(resisting: string, uplift: string): string {
  return `IF(${uplift} > 0, ${resisting}/${uplift}, "No uplift")`;
}

export function okIf(condition: string): string {
  return `IF(${condition}, "OK", "NOT OK")`;
}

/** "No uplift" passes, as Excel ranks text above every number. */
export function okIfReaches(factor: string): string {
  return okIf(`${factor} >= FSr`);
}

/** Such as "NPCA method: FS 0.826 is below the required 1.10". A near miss gets the digits that show it. */
export function factorHeadline(method: string, factor: string, name = "FS"): string {
  const figure = `FIXED(${factor},IF(ABS(${factor}-FSr)<0.0005,6,3))`;
  const sentence = `"${name} "&${figure}&IF(${factor}>=FSr," reaches"," is below")&" the required "&FIXED(FSr,IF(FSr=ROUND(FSr,2),2,4))`;
  return `${method}&" method: "&IF(ISNUMBER(${factor}),${sentence},"no net uplift to resist")`;
}

/** The verdict and headline of a sheet with several cases. */
export function allOf(verdicts: readonly string[], noun: string): { verdict: string; headline: string } {
  const passing = verdicts.map((symbol) => `(${symbol}="OK")`).join("+");
  return {
    verdict: okIf(`${passing}=${verdicts.length}`),
    headline: `(${passing})&" of ${verdicts.length} ${noun} pass"`,
  };
}

/** What a source prints for a row: a figure, or a figure and how it is off. */
export type Print = string | Pick<SheetStep, "printed" | "rounding" | "differs" | "note">;

export function differing(printed: string, by: Difference["by"], why: string): Print {
  return { printed, differs: { by, why } };
}

/** A figure whose later digits the source cuts off, where it might have rounded them. */
export function cutOff(printed: string): Print {
  return { printed, rounding: 10 ** -printed.split(".")[1].length, note: "The source cuts this figure off unrounded." };
}

/** Gives steps their printed figures, by symbol. */
export function withPrints<Row extends SheetStep | string>(
  steps: readonly Row[],
  prints: Readonly<Record<string, Print>>
): Row[] {
  const unused = Object.keys(prints).find(
    (symbol) => !steps.some((step) => typeof step !== "string" && step.symbol === symbol)
  );
  if (unused) throw new Error(`No step has the symbol ${unused}.`);
  return steps.map((step) => {
    const print = typeof step === "string" ? undefined : prints[step.symbol];
    return print === undefined
      ? step
      : { ...(step as SheetStep), ...(typeof print === "string" ? { printed: print } : print) };
  }) as Row[];
}

export function soilSinks(soil: string, water: string): Rule {
  return { text: "The saturated soil is heavier than the water", formula: `${soil} > ${water}` };
}

/** A design example of ETL 1110-2-307, Enclosure 2. Its uplift diagrams are figures, so U is taken as given. */
import { WEIGHT } from "../../../core/input";
import { REQUIRED_FS } from "../../../core/site-inputs";
import { factorHeadline, inputRow, okIfReaches, ratioOrNoUplift, stepCaller } from "../authoring";
import type { Calculation, ExampleInput, SheetStep, Stated } from "../calculation";

export const ETL =
  "Source: USACE ETL 1110-2-307 (1987). EM 1110-2-2100 has its own least factors: check which governs.";

export interface Example {
  readonly title: string;
  readonly unit: string;
  readonly inputs: readonly ExampleInput[];
  readonly stated: readonly Stated[];
  /** Rows that work out Ws, Wc or Wg, where those are not inputs. */
  readonly sums?: readonly SheetStep[];
  /** The five loads, over the inputs. */
  readonly loads: string;
  readonly condition: readonly [name: string, required: number];
  readonly printed: string;
}

export const load =
  (unit: string) =>
  (label: string, symbol: string, value: number, note?: string): ExampleInput => ({
    label,
    symbol,
    kind: "anyForce",
    limits: WEIGHT,
    unit,
    value,
    note,
  });
export const level = (label: string, printed: string): Stated => ({ label, printed, unit: "ft" });
export const AS_GIVEN = "As given: the diagram it comes from is in a figure.";

export function usaceSheet({
  title,
  unit,
  inputs,
  stated,
  sums = [],
  loads,
  condition,
  printed,
}: Example): Calculation {
  const float = stepCaller("USACE_VALUE", `${loads},"required FS",FSr`);
  return {
    title,
    source: `USACE method: (Ws + Wc + S) ÷ (U − Wg). ${ETL}`,
    inputs: [...inputs, inputRow(REQUIRED_FS, condition[1], { note: `¶6, ${condition[0]}.` })],
    stated,
    steps: [
      ...sums,
      {
        label: "Downward loads",
        symbol: "Wt",
        kind: "anyForce",
        unit,
        formula: "Ws + Wc + S",
        float: float("down"),
        source: "¶5",
      },
      {
        label: "Uplift less gravity water",
        symbol: "Un",
        kind: "anyForce",
        unit,
        formula: "U - Wg",
        float: float("net uplift"),
        source: "¶5",
      },
      {
        label: "Flotation safety factor",
        symbol: "SFf",
        kind: "ratio",
        formula: ratioOrNoUplift("Wt", "Un"),
        float: `FLOAT.USACE_SF(${loads})`,
        printed,
        source: "¶5, equation 1",
        isResult: true,
      },
      {
        label: "Verdict",
        symbol: "Verdict",
        formula: okIfReaches("SFf"),
        float: float("verdict"),
        printed: "OK",
        source: "¶6",
        isResult: true,
      },
    ],
    rules: [],
    verdict: "Verdict",
    headline: factorHeadline('"USACE"', "SFf", "SF"),
  };
}

/** A sum of loads, which FLOAT adds as Ws. */
export function sum(
  label: string,
  symbol: string,
  unit: string,
  parts: readonly string[],
  printed: string,
  source: string
): SheetStep {
  const float = `FLOAT.USACE_VALUE("down",${parts[0]},${parts.slice(1).join("+")},0,0,0)`;
  return { label, symbol, kind: "anyForce", unit, formula: parts.join(" + "), float, printed, source };
}

export const perFoot = load("k/ft");

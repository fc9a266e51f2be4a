/** The design examples of ETL 1110-2-307, Enclosure 2. Its uplift diagrams are figures, so U is taken as given. */
import { REQUIRED_FS } from "../../core/site-inputs";
import { WEIGHT } from "../../core/input";
import { factorHeadline, inputRow, okIfReaches, ratioOrNoUplift, stepCaller } from "../authoring";
import type { Calculation, SheetInput, SheetStep, Stated } from "../calculation";

export const ETL =
  "Source: USACE ETL 1110-2-307 (1987). EM 1110-2-2100 has its own least factors: check which governs.";

interface Example {
  readonly title: string;
  readonly unit: string;
  readonly inputs: readonly SheetInput[];
  readonly stated: readonly Stated[];
  /** Rows that work out Ws, Wc or Wg, where those are not inputs. */
  readonly sums?: readonly SheetStep[];
  /** The five loads, over the inputs. */
  readonly loads: string;
  readonly condition: readonly [name: string, required: number];
  readonly printed: string;
}

const load =
  (unit: string) =>
  (label: string, symbol: string, value: number, note?: string): SheetInput => ({
    label,
    symbol,
    kind: "anyForce",
    limits: WEIGHT,
    unit,
    value,
    note,
  });
const level = (label: string, printed: string): Stated => ({ label, printed, unit: "ft" });
const AS_GIVEN = "As given: the diagram it comes from is in a figure.";

// prettier-ignore
function usaceSheet({ title, unit, inputs, stated, sums = [], loads, condition, printed }: Example): Calculation {
  const float = stepCaller("USACE_VALUE", `${loads},"required FS",FSr`);
  return {
    title,
    source: `USACE method: (Ws + Wc + S) ÷ (U − Wg). ${ETL}`,
    inputs: [...inputs, inputRow(REQUIRED_FS, condition[1], { note: `¶6, ${condition[0]}.` })],
    stated,
    steps: [
      ...sums,
      { label: "Downward loads", symbol: "Wt", kind: "anyForce", unit, formula: "Ws + Wc + S", float: float("down"), source: "¶5" },
      { label: "Uplift less gravity water", symbol: "Un", kind: "anyForce", unit, formula: "U - Wg", float: float("net uplift"), source: "¶5" },
      { label: "Flotation safety factor", symbol: "SFf", kind: "ratio", formula: ratioOrNoUplift("Wt", "Un"), float: `FLOAT.USACE_SF(${loads})`,
        printed, source: "¶5, equation 1", isResult: true },
      { label: "Verdict", symbol: "Verdict", formula: okIfReaches("SFf"), float: float("verdict"), printed: "OK", source: "¶6", isResult: true },
    ],
    rules: [],
    verdict: "Verdict",
    headline: factorHeadline('"USACE"', "SFf", "SF"),
  };
}

/** A sum of loads, which FLOAT adds as Ws. */
function sum(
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

const perFoot = load("k/ft");

interface LockCase extends Pick<Example, "condition" | "printed"> {
  readonly water: readonly [chamber: number, culvert: number, printedSum: string];
  readonly uplift: number;
  readonly lowerPool: string;
  readonly pressures: readonly [a: string, b: string];
}

function lock({ condition, printed, water, uplift, lowerPool, pressures }: LockCase): Calculation {
  return usaceSheet({
    title: `USACE U-frame lock, ${condition[0]}`,
    unit: "k/ft",
    inputs: [
      perFoot("Structure", "Ws1", 407.7),
      perFoot("Soil above, landside", "Ws2", 36.2),
      perFoot("Soil above, riverside", "Ws3", 24.8),
      perFoot("Water in the chamber", "Wc1", water[0]),
      perFoot("Water in the culvert", "Wc2", water[1]),
      perFoot("Water above, landside", "Wg1", 21.1),
      perFoot("Water above, riverside", "Wg2", 17.6),
      perFoot("Total uplift", "U", uplift, AS_GIVEN),
      perFoot("Surcharge", "S", 0),
    ],
    stated: [
      level("Upper pool elevation", "95.0"),
      level("Lower pool elevation", lowerPool),
      { label: "Uplift pressure at point a", printed: pressures[0], unit: "ksf" },
      { label: "Uplift pressure at point b", printed: pressures[1], unit: "ksf" },
      { label: "Soil above elevation 81.0, saturated", printed: "130", unit: "pcf" },
      {
        label: "Soil below it, submerged",
        printed: "67.5",
        unit: "pcf",
        note: "The letter takes water at 62.5 pcf, not 62.4.",
      },
    ],
    sums: [
      sum("Structure and soil", "Ws", "k/ft", ["Ws1", "Ws2", "Ws3"], "468.7", "Table 2-1"),
      sum("Contained water", "Wc", "k/ft", ["Wc1", "Wc2"], water[2], "Table 2-1"),
      sum("Gravity water", "Wg", "k/ft", ["Wg1", "Wg2"], "38.7", "Table 2-1"),
    ],
    loads: "Ws1+Ws2+Ws3,Wc1+Wc2,S,U,Wg1+Wg2",
    condition,
    printed,
  });
}

// prettier-ignore
export const [LOCK_NORMAL, LOCK_DEWATERED] = [
  lock({ condition: ["normal operation", 1.5], water: [105, 18, "123.0"], uplift: 365.9, lowerPool: "64.0", pressures: ["2.44", "3.09"], printed: "1.81" }),
  lock({ condition: ["extreme maintenance", 1.1], water: [0, 0, "0"], uplift: 454.3, lowerPool: "81.0", pressures: ["2.75", "3.40"], printed: "1.13" }),
];

export const STILLING_BASIN = usaceSheet({
  title: "USACE stilling basin, unusual operation",
  unit: "k/ft",
  inputs: [
    perFoot("Concrete", "Ws", 212.6),
    perFoot("Water up to elevation 35.0", "Wc", 44.5),
    perFoot("Water above elevation 35.0", "Wg", 244.3),
    perFoot("Final uplift", "U", 441.2, `${AS_GIVEN} Part of the slab is out of compression.`),
    perFoot("Surcharge", "S", 0),
  ],
  stated: [
    level("Upper pool elevation", "95.0"),
    level("Tailwater elevation", "64.0"),
    { label: "Drain effectiveness", printed: "50", unit: "%" },
  ],
  loads: "Ws,Wc,S,U,Wg",
  condition: ["unusual operation", 1.3],
  printed: "1.31",
});

const kips = load("kips");
const sump = (label: string, symbol: string, value: number): SheetInput => ({
  label,
  symbol,
  kind: "length",
  limits: { min: 0, max: 2000 },
  value,
});

// prettier-ignore
export const PUMPING_STATION = usaceSheet({
  title: "USACE pumping station, unusual operation",
  unit: "kips",
  inputs: [
    kips("Superstructure", "B", 333.5),
    kips("Trash rack", "R", 30.1),
    kips("Substructure", "SB", 2694.1),
    kips("Pumps, motors and equipment", "P", 152),
    kips("Switch gear", "SG", 17.2),
    kips("Vacuum pump", "VP", 1),
    kips("Uplift", "U", 3080.6, AS_GIVEN),
    kips("Contained water", "Wc", 0),
    kips("Surcharge", "S", 0),
    sump("Sump length", "Ls", 45),
    sump("Sump width", "Bs", 37.71),
    sump("Depth of water in the sump", "hs", 6),
    { label: "Water unit weight", symbol: "γw", kind: "ratio", unit: "kcf", limits: { min: 0.055, max: 0.08 }, value: 0.0625, note: "The letter takes water at 62.5 pcf, not 62.4." },
  ],
  stated: [level("Water elevation in the sump", "249.0"), level("Elevation of the saturation line", "263.4")],
  sums: [
    sum("Structure and equipment", "Ws", "kips", ["B", "R", "SB", "P", "SG", "VP"], "3227.9", "Example 3"),
    { label: "Water in the sump", symbol: "Wg", kind: "anyForce", unit: "kips", formula: "Ls*Bs*hs*γw", printed: "636.36", source: "Example 3",
      note: "Gravity water, because the trash rack is open." },
  ],
  loads: "B+R+SB+P+SG+VP,Wc,S,U,Ls*Bs*hs*γw",
  condition: ["unusual operation", 1.3],
  printed: "1.32",
});

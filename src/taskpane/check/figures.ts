/** Numbers as the pane shows them. */
import type { Outcome } from "../../core/family";
import { scaleOf, toDigits, unitOf, type Kind, type System } from "../../core/quantities";
import type { Factor } from "../../core/safety";

export function grouped(value: number, decimals: number): string {
  return value.toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

/** To about four figures, and never rounded above the units. */
export function plainFigure(amount: number): string {
  return Math.abs(amount) >= 1000 ? grouped(amount, 0) : String(toDigits(amount, 4));
}

export function figure(value: number, kind: Kind, system: System): string {
  return `${plainFigure(value * scaleOf(kind, system))} ${unitOf(kind, system)}`;
}

/** With as many decimals as it takes for the figure to stay on its own side of the limit. */
function against(value: number, isOnTheWrongSide: (shown: number) => boolean): string {
  let decimals = value < 100 ? 3 : 0;
  while (isOnTheWrongSide(Number(value.toFixed(decimals))) && decimals < 15) decimals++;
  return grouped(value, decimals);
}

/** A near miss never looks like a pass. */
export function factorText(factor: Factor, required = 0): string {
  if (typeof factor === "string") return factor;
  return `FS ${against(factor, (shown) => factor < required && shown >= required)}`;
}

export function utilisationText(utilisation: number | string): string {
  if (typeof utilisation === "string") return utilisation;
  return `Utilisation ${against(utilisation, (shown) => utilisation > 1 && shown <= 1)}`;
}

/** Such as "FS 1.019, required 1.1". */
export function resultText({ factor, required, code }: Outcome): string {
  if (code) return `${utilisationText(code.utilisation)}, ${code.name}`;
  return typeof factor === "string" ? factor : `${factorText(factor, required)}, required ${toDigits(required, 4)}`;
}

/** As concrete is ordered: yd³ or m³. */
export function concreteText(cubicFeet: number, system: System, isPerUnitLength = false): string {
  if (cubicFeet < 1e-9) return "No added concrete";
  const [volume, unit] = system === "US" ? [cubicFeet / 27, "yd³"] : [cubicFeet * scaleOf("volume", system), "m³"];
  const [amount, per] = isPerUnitLength
    ? [volume / scaleOf("length", system), ` per ${unitOf("length", system)}`]
    : [volume, ""];
  return `Adds ${amount.toLocaleString("en-US", { maximumSignificantDigits: 3 })} ${unit} of concrete${per}`;
}

/** Multiples of 1, 2 or 5 times a power of ten, from `least` or below to `most` or above, in about `steps` steps. */
export function roundTicks(least: number, most: number, steps: number): number[] {
  const rough = (most - least) / steps;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough) ?? 10);
  const [first, last] = [Math.floor(least / step + 1e-9), Math.ceil(most / step - 1e-9)];
  return Array.from({ length: last - first + 1 }, (_, index) => toDigits((first + index) * step, 12));
}

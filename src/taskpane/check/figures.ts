/** Numbers as the pane shows them. */
import { scaleOf, unitOf, type Kind, type System } from "../../core/quantities";
import type { Factor } from "../../core/safety";

/** To about four figures, and never rounded above the units. */
export function figure(value: number, kind: Kind, system: System): string {
  const amount = value * scaleOf(kind, system);
  const digits = Math.abs(amount) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 };
  return `${amount.toLocaleString("en-US", digits)} ${unitOf(kind, system)}`;
}

/** With as many decimals as it takes for a near miss not to look like a pass. */
export function factorText(factor: Factor, required = 0): string {
  if (typeof factor === "string") return factor;
  let decimals = factor < 100 ? 3 : 0;
  while (factor < required && Number(factor.toFixed(decimals)) >= required && decimals < 15) decimals++;
  return `FS ${factor.toFixed(decimals)}`;
}

/** As concrete is ordered: yd³ or m³. */
export function concreteText(cubicFeet: number, system: System): string {
  if (cubicFeet < 1e-9) return "No added concrete";
  const [amount, unit] = system === "US" ? [cubicFeet / 27, "yd³"] : [cubicFeet * scaleOf("volume", system), "m³"];
  return `Adds ${amount.toLocaleString("en-US", { maximumSignificantDigits: 3 })} ${unit} of concrete`;
}

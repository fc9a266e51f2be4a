import { parseUnit, type Unit } from "../../input/units";

/** A text that is one plain number, with or without its unit, such as "6 in". */
export function figureIn(text: string): { readonly amount: number; readonly unit?: Unit } | undefined {
  const [, digits, rest] = /^(-?\d{1,9}(?:\.\d{1,12})?) ?(\D.*)?$/.exec(text.trim()) ?? [];
  const unit = rest ? parseUnit(rest) : undefined;
  return digits && (unit || !rest) ? { amount: Number(digits), unit } : undefined;
}

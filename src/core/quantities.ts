/** The core works in US units. This file names them and converts to and from SI. */

export type System = "US" | "SI";

const METRES_PER_FOOT = 0.3048;
export const KILONEWTONS_PER_POUND = 0.0044482216152605;
export const KILONEWTONS_PER_KILOGRAM = 0.00980665;

const FT = METRES_PER_FOOT;
const LB = KILONEWTONS_PER_POUND;

const KINDS = {
  length: { US: "ft", SI: "m", siPerUs: FT },
  /** Thicknesses and diameters. */
  size: { US: "in", SI: "mm", siPerUs: 25.4 },
  area: { US: "ft²", SI: "m²", siPerUs: FT ** 2 },
  volume: { US: "ft³", SI: "m³", siPerUs: FT ** 3 },
  force: { US: "lb", SI: "kN", siPerUs: LB },
  lineLoad: { US: "lb/ft", SI: "kN/m", siPerUs: LB / FT },
  pressure: { US: "psf", SI: "kPa", siPerUs: LB / FT ** 2 },
  unitWeight: { US: "pcf", SI: "kN/m³", siPerUs: LB / FT ** 3 },
  angle: { US: "°", SI: "°", siPerUs: 1 },
  ratio: { US: "", SI: "", siPerUs: 1 },
  /** A load that only ever meets others in the same unit, whichever that is. */
  anyForce: { US: "", SI: "", siPerUs: 1 },
} as const;

export type Kind = keyof typeof KINDS;

export function isKind(name: string): name is Kind {
  return name in KINDS;
}

export function unitOf(kind: Kind, system: System): string {
  return KINDS[kind][system];
}

/** How many of the system's units make one US unit. */
export function scaleOf(kind: Kind, system: System): number {
  return system === "SI" ? KINDS[kind].siPerUs : 1;
}

export function toDigits(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

/**
 * Writes a US value, with its unit, as the user would.
 * @param rounding For a least size that FLOAT worked out, which goes up to the next hundredth.
 */
export type Show = (value: number, kind: Kind, rounding?: "up") => string;

export function showIn(system: System): Show {
  return (value, kind, rounding) => {
    const [unit, amount] = [unitOf(kind, system), value * scaleOf(kind, system)];
    const gap = unit === "" || kind === "angle" ? "" : " ";
    // A search leaves a hair to spare, which must not cost a hundredth.
    return `${rounding ? Math.ceil(amount * 100 - 1e-6) / 100 : toDigits(amount, 6)}${gap}${unit}`;
  };
}

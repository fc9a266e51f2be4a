/** Least factors of safety against flotation. */
export const CRITERIA = [
  { name: "flood to top", factor: 1.1, source: "NPCA §5.1", use: "Water to the top, dead weight only" },
  { name: "high groundwater", factor: 1.25, source: "NPCA §5.1", use: "Flood zone or high groundwater" },
  { name: "construction", factor: 1.3, source: "USACE ¶6", use: "While being built" },
  { name: "normal operation", factor: 1.5, source: "USACE ¶6", use: "In normal service" },
  { name: "unusual operation", factor: 1.3, source: "USACE ¶6", use: "In unusual service" },
  { name: "scheduled maintenance", factor: 1.3, source: "USACE ¶6", use: "Dewatered, normal tailwater" },
  { name: "extreme maintenance", factor: 1.1, source: "USACE ¶6", use: "Dewatered, highest tailwater" },
] as const;

export type Criterion = (typeof CRITERIA)[number]["name"];

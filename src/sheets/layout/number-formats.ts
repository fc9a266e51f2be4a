import type { Kind, System } from "../../core/quantities";

export const DECIMALS: Record<Kind, Record<System, number>> = {
  length: { US: 3, SI: 3 },
  size: { US: 2, SI: 1 },
  area: { US: 2, SI: 3 },
  volume: { US: 2, SI: 3 },
  force: { US: 0, SI: 2 },
  lineLoad: { US: 1, SI: 3 },
  pressure: { US: 1, SI: 2 },
  unitWeight: { US: 1, SI: 2 },
  angle: { US: 1, SI: 1 },
  ratio: { US: 3, SI: 3 },
  anyForce: { US: 1, SI: 1 },
};

export function numberFormat(decimals: number): string {
  return decimals > 0 ? `#,##0.${"0".repeat(decimals)}` : "#,##0";
}

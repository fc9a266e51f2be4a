import type { FUniver } from "@univerjs/core/facade";

/** Calculates every formula afresh, and waits until the results are in their cells. */
export function recalculate(api: FUniver): Promise<void> {
  return new Promise((resolve) => {
    const listener = api.getFormula().calculationResultApplied(() => {
      listener.dispose();
      resolve();
    });
    api.getFormula().executeCalculation();
  });
}

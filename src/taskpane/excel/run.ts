/** Waits for the user to finish typing in a cell, where the call would otherwise fail. */
export function run<Result>(batch: (context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
  return Excel.run({ delayForCellEdit: true }, batch);
}

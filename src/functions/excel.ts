/** Where a call from Excel enters, and where a refusal becomes Excel's own error. */
import { DEFINITIONS } from "./catalog";
import type { Definition } from "./definition";
import type { MakeError } from "./failure";

const makeError: MakeError = (code, message) => {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(code === "#N/A" ? notAvailable : invalidValue, message);
};

export function run(id: string, fixed: unknown[][][], options?: unknown[][][]): unknown[][] {
  // Nobody reads a refusal's stack, and over a range of bad cells taking them is most of the work.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    const result = (DEFINITIONS.get(id) as Definition).call(fixed, options, makeError);
    // Thrown, a lone error keeps its message on every build of Excel.
    if (result.length === 1 && result[0].length === 1 && typeof result[0][0] === "object") throw result[0][0];
    return result;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

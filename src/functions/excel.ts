/** Where a call from Excel enters, and where a refusal becomes Excel's own error. */
import { DEFINITIONS } from "./catalog";
import type { Definition } from "./definition";
import type { MakeError } from "./failure";
import { sparingErrors, tooLargeForWeb } from "./reply";

const makeError: MakeError = (code, message) => {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(code === "#N/A" ? notAvailable : invalidValue, message);
};

interface Host {
  readonly Office?: {
    readonly context?: { readonly platform?: unknown; readonly diagnostics?: { platform?: unknown } };
  };
}

/** Asked at each call, since the functions load before office.js is ready. */
function isOnTheWeb(): boolean {
  const context = (globalThis as Host).Office?.context;
  return (context?.platform ?? context?.diagnostics?.platform) === "OfficeOnline";
}

export function run(id: string, fixed: unknown[][][], options?: unknown[][][]): unknown[][] {
  // Nobody reads a refusal's stack, and over a range of bad cells taking them is most of the work.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    const result = (DEFINITIONS.get(id) as Definition).call(fixed, options, sparingErrors(makeError));
    // Thrown, a lone error keeps its message on every build of Excel.
    if (result.length === 1 && result[0].length === 1 && typeof result[0][0] === "object") throw result[0][0];
    const tooLarge = isOnTheWeb() && tooLargeForWeb(result);
    if (tooLarge) throw makeError("#VALUE!", tooLarge);
    return result;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

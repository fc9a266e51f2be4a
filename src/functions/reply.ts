/** Keeps a reply small. Excel on the web drops one of over 5 MB, and the cell then shows #BUSY! for good. */
import type { ErrorCode, MakeError } from "./failure";

/** Characters of messages in one reply. Nobody points at the flags of the errors past the first several thousand. */
const MESSAGE_BUDGET = 500_000;
const MOST_REPEATS = 1000;
const WEB_LIMIT = 5_000_000;

/** For one call. Like errors are one object, since making each takes longer than the check. */
export function sparingErrors(makeError: MakeError): MakeError {
  const made = new Map<string, { error: unknown; uses: number }>();
  const errorOf = (code: ErrorCode, message: string): { error: unknown; uses: number } => {
    const entry = made.get(code + message) ?? { error: makeError(code, message), uses: 0 };
    if (entry.uses++ === 0) made.set(code + message, entry);
    return entry;
  };
  let characters = 0;
  return (code, message, isWholeResult) => {
    if (isWholeResult) return makeError(code, message);
    const full = characters < MESSAGE_BUDGET ? errorOf(code, message) : undefined;
    if (!full || full.uses > MOST_REPEATS) return errorOf(code, "").error;
    characters += message.length;
    return full.error;
  };
}

/** The row at which the reply passes the limit. A character beyond ASCII takes up to three bytes. */
function rowPastWebLimit(result: readonly (readonly unknown[])[]): number | undefined {
  let bytes = 0;
  for (let row = 0; row < result.length; row++) {
    const text = JSON.stringify(result[row]);
    bytes += text.length + 1 + 2 * (text.match(/[^ -~]/g)?.length ?? 0);
    if (bytes > WEB_LIMIT) return row;
  }
  return undefined;
}

/** Why the web cannot carry a result, if it cannot. */
export function tooLargeForWeb(result: readonly (readonly unknown[])[]): string | undefined {
  const row = rowPastWebLimit(result);
  if (row === undefined) return undefined;
  return (
    `The result is over the 5 MB that Excel on the web can carry, from row ${(row + 1).toLocaleString("en-US")} on; ` +
    "split the range, leave out its empty rows, or use desktop Excel."
  );
}

/** The built functions.js, called as Excel calls it. It runs with no DOM. */
import { builtAddIn } from "../../scripts/built-add-in";
import { literalCall } from "../../scripts/literal-call";
import { AddInError } from "../../src/preview/add-in";

const { metadata, functions } = builtAddIn();

/** The whole result. A value that is no array stands for one cell. An error that fails the call is returned. */
export function spill(id, ...args) {
  const { parameters } = metadata.functions.find((entry) => entry.id === id)!;
  const count = parameters.filter(({ repeating }) => !repeating).length;
  const cells = args.map((arg) => (Array.isArray(arg) ? arg : [[arg]]));
  const fixed = Array.from({ length: count }, (_, index) => cells[index] ?? null);
  const options = count < parameters.length ? [cells.length > count ? cells.slice(count) : null] : [];
  try {
    return functions.get(id)!(...fixed, ...options, { invocation: true });
  } catch (error) {
    if (error instanceof AddInError) return [[error]];
    throw error;
  }
}

export const call = (id, ...args) => spill(id, ...args)[0][0];

export function evaluate(formula) {
  const { id, args } = literalCall(formula);
  return spill(id, ...args);
}

export const isError = (value) => value instanceof AddInError;

/** Such as "#VALUE! wall is …", for matching; any other value as it is. */
export const shown = (value) => (isError(value) ? `${value.code} ${value.message}` : value);

export const column = (...values) => values.map((value) => [value]);

export const addIn = { metadata, functions };

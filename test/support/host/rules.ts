/** What Excel refuses, from Microsoft's reference. The office.js client checks none of these. */
import { MAX_COLS, MAX_ROWS, parseA1Range } from "@borgar/fx";

export class HostError extends Error {
  constructor(
    readonly code: string,
    message: string
  ) {
    super(message);
  }
}

export function demand(condition, message, code = "InvalidArgument") {
  if (!condition) throw new HostError(code, message);
}

const rule = (test, wanted) => (value, name) =>
  demand(test(value), `${name} is ${JSON.stringify(value)}, not ${wanted}.`);

export const oneOf = (...values) => rule((value) => values.includes(value), values.join(" or "));
export const between = (low, high) =>
  rule((value) => typeof value === "number" && value >= low && value <= high, `from ${low} to ${high}`);
export const text = (most) =>
  rule((value) => typeof value === "string" && value.length <= most, `a text of at most ${most} characters`);
export const flag = oneOf(true, false);
export const color = rule((value) => /^#[\dA-F]{6}$/i.test(value), "#RRGGBB");

export const sheetName = rule(
  (name) => /^[^\\/?*:[\]]{1,31}$/.test(name) && !/^'|'$|^history$/i.test(name),
  "a sheet's name"
);

export function parseAddress(address) {
  const range = parseA1Range(address);
  demand(range, `"${address}" is not an address.`);
  const { top, left, bottom, right } = range!;
  return {
    row: top ?? 0,
    column: left ?? 0,
    rows: (bottom ?? MAX_ROWS) - (top ?? 0) + 1,
    columns: (right ?? MAX_COLS) - (left ?? 0) + 1,
  };
}

export function meet(one, other) {
  return (
    one.row < other.row + other.rows &&
    other.row < one.row + one.rows &&
    one.column < other.column + other.columns &&
    other.column < one.column + one.columns
  );
}

export function boundsOf(ranges) {
  const least = (key) => ranges.reduce((most, range) => Math.min(most, range[key]), Infinity);
  const end = (key, count) => ranges.reduce((most, range) => Math.max(most, range[key] + range[count]), 0);
  const [row, column] = [least("row"), least("column")];
  return { row, column, rows: end("row", "rows") - row, columns: end("column", "columns") - column };
}

export function eachCell({ row, column, rows, columns }, visit) {
  return Array.from({ length: rows }, (_, down) =>
    Array.from({ length: columns }, (__, across) => visit(row + down, column + across, down, across))
  );
}

/** An object whose properties are only checked and recorded. */
export function settable(checks, record, more = {}) {
  const set = Object.entries<any>(checks).map(([name, check]) => [
    name,
    (value) => (check(value, name), record(name, value)),
  ]);
  return { set: Object.fromEntries(set), ...more };
}

export function matrixOf({ rows, columns }, matrix) {
  const fits =
    Array.isArray(matrix) &&
    matrix.length === rows &&
    matrix.every((line) => Array.isArray(line) && line.length === columns);
  demand(fits, "The number of rows or columns in the input array doesn't match the size or dimensions of the range.");
}

export function formula(value) {
  const quoted = /"[^"]*"|'[^']*'/g;
  const outsideText = value.replace(quoted, "");
  demand(value.length <= 8192, "A formula has more than 8,192 characters.");
  demand(
    (value.match(quoted) ?? []).every((literal) => literal.length <= 257),
    "A text in a formula has more than 255 characters."
  );
  demand(
    outsideText.split("(").length === outsideText.split(")").length && !outsideText.includes('"'),
    `${value} is not a formula.`
  );
}

export function validationRule(value) {
  demand(Object.keys(value).length === 1, "A validation rule has one criterion.");
  if (value.list) return text(255)(value.list.source, "source");
  oneOf("Between")(value.decimal?.operator, "operator");
  return between(value.decimal.formula1, Infinity)(value.decimal.formula2, "formula2");
}

export function errorAlert({ showAlert, style, title, message }) {
  flag(showAlert, "showAlert");
  oneOf("Stop", "Warning", "Information")(style, "style");
  text(32)(title, "title");
  text(225)(message, "message");
}

export function zoom({ scale, horizontalFitToPages, verticalFitToPages }) {
  demand(scale === undefined, "A zoom has a scale or a fit, not both.");
  for (const pages of [horizontalFitToPages, verticalFitToPages]) between(1, 32767)(pages, "pages");
}

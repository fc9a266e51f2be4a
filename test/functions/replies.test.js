/** Excel on the web drops a reply of over 5 MB. */
const { tooLargeForWeb } = require("../../src/functions/reply");
const { AddInError } = require("../../src/preview/add-in");
const { column, isError, shown, spill } = require("../support/bundle");

/** As office.js sends an error. */
function toJSON() {
  const { code, message } = this;
  return {
    valueType: "CustomFunctionError",
    code,
    type: "Error",
    basicValue: code,
    basicType: "Error",
    message: message || undefined,
    errorType: "Value",
  };
}

beforeAll(() => (AddInError.prototype.toJSON = toJSON));
afterEach(() => delete globalThis.Office);

const onTheWeb = () => (globalThis.Office = { context: { platform: "OfficeOnline" } });
const bytesOf = (result) => Buffer.byteLength(JSON.stringify(result));
const mostlyBlank = (rows) =>
  spill(
    "BOX_FS",
    Array.from({ length: rows }, (_, row) => [row < 10 ? 10 : null]),
    8,
    12,
    8,
    8,
    8,
    1,
    0
  );

test("a long range with few rows filled fits, and its first errors keep their message", () => {
  onTheWeb();
  const result = mostlyBlank(30_000);
  expect(bytesOf(result)).toBeLessThan(4.5e6);
  expect([9, 10, 29_999].map((row) => shown(result[row][0]))).toEqual([
    expect.any(Number),
    expect.stringMatching(/length is blank/),
    "#VALUE! ",
  ]);
});

test("different messages are bounded too", () => {
  const result = spill(
    "BOX_FS",
    column(...Array.from({ length: 20_000 }, (_, row) => `${row} long`)),
    8,
    12,
    8,
    8,
    8,
    1,
    0
  ).flat();
  expect(result.every(isError)).toBe(true);
  expect(result.reduce((sum, { message }) => sum + message.length, 0)).toBeLessThan(501_000);
});

test("what cannot fit is refused on the web, and only there", () => {
  const list = [["id", "diameter", "height"], ...Array.from({ length: 75_000 }, (_, row) => [`MH-${row}`, 48, 10])];
  const calls = [
    () => mostlyBlank(40_000),
    () => spill("SCHEDULE", list, "top", 8, "wall", 5, "bottom", 8, "fill", 1, "water depth", 0),
  ];
  expect(calls.map((run) => run().length)).toEqual([40_000, 75_001]);
  onTheWeb();
  expect(calls.map((run) => run().flat().map(shown))).toEqual(
    new Array(2).fill([expect.stringMatching(/^#VALUE! The result is over the 5 MB.*split the range/)])
  );
});

test("the size is counted in bytes", () => {
  const rows = (text) => new Array(2000).fill([text.repeat(1000)]);
  expect([rows("a"), rows("水")].map((result) => tooLargeForWeb(result) !== undefined)).toEqual([false, true]);
});

/** Excel compares at 15 digits, so a function must, or its verdict and its sheet's would differ on a tie. */
const { compare } = require("../../src/sheets/evaluation/values");
const { call } = require("../support/bundle");

test.each([
  [3.3, "OK"],
  [3.2999999999999, "NOT OK"],
])("%s over 3, against 1.1, is %s", (weight, verdict) => {
  expect(call("USACE_VALUE", "verdict", weight, 0, 0, 3, 0, "required FS", 1.1)).toBe(verdict);
  expect(compare(weight / 3, 1.1)).toBe(verdict === "OK" ? 0 : -1);
});

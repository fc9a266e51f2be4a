/** released.json only ever grows: Excel stores these names in users' workbooks. */
const { contract } = require("./support/contract");
const RELEASED = require("./released.json");

const termsOf = (subjects) =>
  Object.entries(subjects).flatMap(([subject, kinds]) =>
    Object.entries(kinds).flatMap(([kind, terms]) => terms.map((term) => `${subject}, ${kind}: ${term}`))
  );

const [released, current] = [termsOf(RELEASED), termsOf(contract())];

test("nothing released has changed or gone", () =>
  expect(released.filter((term) => !current.includes(term))).toEqual([]));

test("everything new is pinned in released.json", () =>
  expect(current.filter((term) => !released.includes(term))).toEqual([]));

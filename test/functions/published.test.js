const { evaluate } = require("../support/bundle");
const { expectClose } = require("../support/designs");
const FIGURES = require("./published-figures");

describe.each(Object.entries(FIGURES))("%s", (_, figures) => {
  test.each(figures.map(([figure, call, printed, exact, why]) => ({ figure, call, printed, exact, why })))(
    "$figure",
    ({ call, printed, exact, why }) => {
      const [[value]] = evaluate(`=FLOAT.${call}`);
      const halfNinthDigit = 0.5 * 10 ** (Math.floor(Math.log10(Math.abs(exact))) - 8);
      // A searched size is also a hair over, so that it passes when fed back.
      expectClose(value, exact, halfNinthDigit + Math.abs(exact) * 2e-10, 1);

      const range = /^(\d) to (\d)$/.exec(printed);
      if (range) return expect([value >= range[1], value <= range[2]]).toEqual([true, true]);
      if (printed === "about 40% of OD") return expect(Math.round((20 * value) / 58) * 5).toBe(40);
      const decimals = printed.split(".")[1]?.length ?? 0;
      if (why === "the table rounds up") return expect((Math.ceil(value * 10) / 10).toFixed(1)).toBe(printed);
      return expect(value.toFixed(decimals) === printed).toBe(why === undefined);
    }
  );
});

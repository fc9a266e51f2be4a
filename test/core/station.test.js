const { checkStation, stationData } = require("../../src/core");
const { BOWLES_TABLE } = require("../../src/core/station/bowles");
const { between, expectClose, holds, station } = require("../support/designs");

const WH101 = { volume: 25.85, weight: 153, base: 29.6, barrel: 25.6, depth: 85.6 / 12, buoyantSoil: 70, phi: 30 };

test("a deep base, by hand", () => {
  const steps = checkStation({ ...WH101, base: 36, depth: 20 });
  expect(steps).toMatchObject({ regime: "deep", "failure depth": 12 });
  expectClose(steps.shear, (1.6 * Math.PI * 3 * 70 * 28 * 6) / 3 / Math.sqrt(3));
});

test("scaled by depth, the example's shear is 3,808 lb", () =>
  expect(checkStation({ ...WH101, shapeFactor: "depth" }).shear).toBeCloseTo(3808, 0));

test("the table is linear between its columns", () => {
  const steps = checkStation({ ...WH101, phi: 37.5 });
  expectClose(steps["depth ratio"], 6);
  expectClose(steps["shape factor"], (2.25 + 3.45) / 2);
});

test("every shape factor is 1 + m·X/D", () => {
  [0.05, 0.1, 0.15, 0.25, 0.35, 0.5, 0.6].forEach((m, at) =>
    expectClose(BOWLES_TABLE[at].shapeFactor, 1 + m * BOWLES_TABLE[at].depthRatio, 0.00501, 1)
  );
});

test("the concrete volume makes up the shortfall", () => {
  const short = { ...WH101, requiredFS: 4 };
  expectClose(checkStation({ ...short, weight: 153 + 87.6 * checkStation(short)["concrete volume"] }).FS, 4);
});

test("shear is continuous where shallow turns deep", () =>
  holds(station, (s) => {
    const [shallow, deep] = [-1e-8, 1e-8].map((offset) =>
      checkStation({ ...s, depth: checkStation(s)["failure depth"] + offset })
    );
    expect([shallow.regime, deep.regime]).toEqual(["shallow", "deep"]);
    expectClose(shallow.shear, deep.shear, 1e-7);
  }));

test("the steps add up to down, and weight never lowers FS", () =>
  holds([station, between(0, 500)], (s, more) => {
    const steps = checkStation(s);
    expectClose(s.weight + steps.soil + steps.shear, steps.down);
    expect(checkStation({ ...s, weight: s.weight + more }).FS).toBeGreaterThanOrEqual(steps.FS);
  }));

test("a burial depth interpolates between models", () =>
  expectClose(stationData({ model: 5, field: "volume" }), (16.1 + 19.6) / 2));

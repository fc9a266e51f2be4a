const { checkFlotation, checkUplift, NoAnswer } = require("../../src/core");
const { base, expectClose, holds } = require("../support/designs");

/** The force of the pressure diagram for an open length, and where the reaction then lies in the closed part: 0 to 1. */
function statics({ length, heelHead, toeHead, water, drainDistance = 0, drainEfficiency, load, loadPosition }, open) {
  const atDrain = toeHead + ((1 - drainEfficiency) * (heelHead - toeHead) * (length - drainDistance)) / (length - open);
  const points = [
    [0, heelHead],
    [open, heelHead],
    ...(drainDistance > open ? [[drainDistance, atDrain]] : []),
    [length, toeHead],
  ];
  let [force, moment] = [0, 0];
  points.slice(1).forEach(([x2, h2], at) => {
    const [x1, h1] = points[at];
    force += (water * (x2 - x1) * (h1 + h2)) / 2;
    moment += (water * (x2 - x1) * (h1 * (2 * x1 + x2) + h2 * (x1 + 2 * x2))) / 6;
  });
  return {
    force,
    isPressed: load > force,
    share: ((load * loadPosition - moment) / (load - force) - open) / (length - open),
  };
}

test("a drain, by hand", () => {
  const { uplift } = checkUplift({ length: 50, heelHead: 30, toeHead: 10, drainDistance: 10, drainEfficiency: 0.5 });
  expectClose(uplift, 62.4 * (24 * 10 + 14 * 40));
});

test("uplift is in equilibrium, with the least open length that the kern allows", () => {
  const seen = { closed: 0, open: 0, pastDrain: 0, noContact: 0 };
  holds(
    base,
    (b) => {
      const trials = (upTo) => Array.from({ length: 200 }, (_, step) => statics(b, (upTo * step) / 200));
      const isBeyondKern = ({ isPressed, share }) => !isPressed || share > 2 / 3;
      let steps;
      try {
        steps = checkUplift(b);
      } catch (error) {
        seen.noContact++;
        expect(error).toBeInstanceOf(NoAnswer);
        return expect(statics(b, 0).share < 1 / 3 || trials(b.length).every(isBeyondKern)).toBe(true);
      }
      const open = steps["open length"];
      const { force, isPressed, share } = statics(b, open);
      expectClose(steps.uplift, force);
      expect(isPressed).toBe(true);
      if (open === 0) {
        seen.closed++;
        return expect(Math.abs(share - 0.5)).toBeLessThanOrEqual(1 / 6 + 1e-9);
      }
      seen[open > b.drainDistance ? "pastDrain" : "open"]++;
      expectClose(share, 2 / 3, 1e-7);
      expect(trials(open).every(isBeyondKern)).toBe(true);
    },
    2000
  );
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(20);
});

test("the factor does not depend on the depth of submergence", () => {
  const loads = { structure: 300, containedWater: 20, surcharge: 10, uplift: 400, gravityWater: 180 };
  expect(checkFlotation(loads)).toMatchObject({ SF: 1.5, verdict: "OK" });
  expect(checkFlotation({ ...loads, uplift: 900, gravityWater: 680 }).SF).toBe(1.5);
  expect(checkFlotation({ ...loads, gravityWater: 400 })).toMatchObject({ SF: "No uplift", verdict: "OK" });
});

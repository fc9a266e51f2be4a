const { checkPipe, pipeCover, pipeLift } = require("../../src/core");
const { between, expectClose, holds, pipe } = require("../support/designs");

/** 4 ft across, under 2 ft of cover. */
const PIPE = { od: 48, weight: 100, cover: 2, soil: 120, moistSoil: 100, requiredFS: 1.25 };
const HAUNCHES = 8 - 2 * Math.PI;
const rank = (factor) => (factor === "No uplift" ? Infinity : factor);

describe("by hand", () => {
  test.each([
    ["water at the springline", { waterDepth: 4 }, "uplift", 2 * Math.PI * 62.4],
    ["dry haunches", { waterDepth: 4 }, "Rs", (4 * 2 + HAUNCHES) * 100],
    ["water below the invert", { waterDepth: 7 }, "FS overall", "No uplift"],
    ["a helpful BF, which is not magnified", { waterDepth: 7 }, "net", 100 + (8 + HAUNCHES) * 100],
    ["a flood", { waterDepth: -3 }, "Rs", (8 + HAUNCHES) * 57.6],
    ["wedges, part dry", { waterDepth: 1, method: "WM", phi: 30 }, "wedge", (100 * 7 + 57.6 * 9) / Math.sqrt(3)],
    ["contents", { contents: 50 }, "BF", 150 - 4 * Math.PI * 62.4],
    ["an arch, wet to its crown", { rise: 36, area: 9.5, waterDepth: 9 }, "Rs", 8 * 100 + 1.25 * 57.6],
  ])("%s", (_, changes, step, expected) => expectClose(checkPipe({ ...PIPE, ...changes })[step], expected));
});

describe("for any pipe", () => {
  test("the haunches are the sum of their slices", () =>
    holds(
      pipe.filter(({ area }) => !area),
      (p) => {
        const [radius, slices] = [p.od / 24, 4000];
        let weight = 0;
        for (let slice = 0.5; slice < slices; slice++) {
          const belowCrown = (radius * slice) / slices;
          const width = 2 * (radius - Math.sqrt(radius ** 2 - (radius - belowCrown) ** 2));
          weight +=
            ((width * radius) / slices) *
            (p.cover + belowCrown < p.waterDepth ? (p.moistSoil ?? p.soil) : p.soil - p.water);
        }
        expectClose(checkPipe(p).haunch, weight, 1e-3, weight);
      },
      100
    ));

  test("neither factor falls as the water drops or weight is added", () =>
    holds([pipe, between(0.01, 5)], (p, more) => {
      for (const step of ["FS soil", "FS overall"]) {
        for (const key of ["waterDepth", "weight"]) {
          expect(rank(checkPipe({ ...p, [key]: p[key] + more })[step])).toBeGreaterThanOrEqual(
            rank(checkPipe(p)[step]) * (1 - 1e-12)
          );
        }
      }
    }));

  test("the forces are continuous where the water passes grade, crown, springline and invert", () =>
    holds(pipe, (p) => {
      const height = (p.rise ?? p.od) / 12;
      for (const level of [0, p.cover, p.cover + height / 2, p.cover + height]) {
        const [above, below] = [-1e-8, 1e-8].map((offset) => checkPipe({ ...p, waterDepth: level + offset }));
        for (const step of ["uplift", "Rs", "net"]) expectClose(above[step], below[step], 1e-3, 1);
      }
    }));

  test("the verdict is that of FS soil", () =>
    holds(pipe, (p) => {
      const steps = checkPipe(p);
      expect(steps.verdict).toBe(rank(steps["FS soil"]) >= p.requiredFS ? "OK" : "NOT OK");
    }));

  test("it passes at and beyond the least cover, and not just short of it", () =>
    holds(
      pipe,
      (p) => {
        const least = pipeCover(Object.fromEntries(Object.entries(p).filter(([key]) => key !== "cover")));
        const verdictAt = (cover) => checkPipe({ ...p, cover }).verdict;
        for (let step = 0; step <= 200; step++) expect(verdictAt(least + step / 10)).toBe("OK");
        if (least > 0) expect(verdictAt(least * 0.999)).toBe("NOT OK");
      },
      200
    ));
});

describe("least cover under a fixed water table", () => {
  const light = { od: 96, weight: 100, soil: 120, waterDepth: 8 };

  test("is the last crossing, although no cover at all passes too", () => {
    const design = { ...light, requiredFS: 3 };
    expect([0, 6].map((cover) => checkPipe({ ...design, cover }).verdict)).toEqual(["OK", "NOT OK"]);
    expect(pipeCover(design)).toBeGreaterThan(6);
  });

  test("finds a failing band however narrow", () => {
    const covers = Array.from({ length: 8001 }, (_, step) => step / 1000);
    const factors = covers.map((cover) => rank(checkPipe({ ...light, requiredFS: 1, cover })["FS soil"]));
    const worst = Math.min(...factors);
    expect(pipeCover({ ...light, requiredFS: worst * (1 + 1e-6) })).toBeCloseTo(covers[factors.indexOf(worst)], 1);
    expect(pipeCover({ ...light, requiredFS: worst * (1 - 1e-4) })).toBe(0);
  });
});

describe("flowable fill", () => {
  test("lifts a pipe of half its weight at the springline", () =>
    expectClose(pipeLift({ od: 48, weight: 2 * Math.PI * 100, flowableFill: 100 }), 24));
  test("never lifts a pipe heavier than itself", () =>
    expect(pipeLift({ od: 48, weight: 900, contents: 400, flowableFill: 100 })).toBe("No limit"));
});

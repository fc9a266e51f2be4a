/** Sizes and fixes over a set of load cases. */
const fc = require("fast-check");
const { NoAnswer, Refusal } = require("../../src/core");
const { changedCase, judge } = require("../../src/core/case");
const { fixBy, fixByRules } = require("../../src/core/fixes");
const { loneCase } = require("../../src/core/load-cases");
const { orRefusal } = require("../../src/core/refusal");
const { FAMILIES, familyNamed } = require("../../src/core/registry");
const { setWithSize, sizeCase, sizeSet } = require("../../src/core/sizing");
const { caseFor } = require("../support/cases");
const { between, holds } = require("../support/designs");
const { statements } = require("../support/statements");

const setOf = (one, loads) =>
  Object.entries(loads).map(([name, own]) => ({ name, case: changedCase(one, own), own: Object.keys(own) }));

describe.each(FAMILIES.map((family) => [family.name, family]))("a %s", (type, family) => {
  const measures = Object.entries(family.design.measures).filter(([, { isGreatest }]) => !isGreatest);
  const loadsOf = fc.tuple(between(1.5, 2.2), between(1.5, 2.2)).map(([fresh, brine]) => ({
    Fresh: { requiredFS: fresh },
    Brine: { requiredFS: brine, water: 66 },
  }));

  test.each(measures)("passes every case with the least %s, and not with less", (measure, { least = 0 }) => {
    let sized = 0;
    holds(
      [statements[type], loadsOf],
      (stated, loads) => {
        const one = caseFor(type, stated);
        const set = orRefusal(() => setOf(one, loads));
        if (set instanceof Refusal) return;
        const [size, lone, alone] = [
          () => sizeSet(set, measure),
          () => sizeSet(loneCase(one), measure),
          () => sizeCase(one, measure),
        ].map(orRefusal);
        expect(lone).toEqual(alone);
        if (size instanceof NoAnswer || size <= least) return;
        const passes = (share) => {
          const after = orRefusal(() => setWithSize(set, measure, size * share));
          return !(after instanceof Refusal) && after.every((load) => judge(load.case).passes);
        };
        sized++;
        expect([passes(1), passes(0.999)]).toEqual([true, false]);
      },
      80
    );
    expect(sized).toBeGreaterThan(1);
  });
});

const VAULT = caseFor("box", familyNamed("box").design.samples[0].stated);

describe("a fix by a rule", () => {
  const set = setOf(VAULT, { Service: { waterDepth: 2, requiredFS: 1.25 }, Flood: { requiredFS: 1.1 } });

  test("takes the least stocked size that passes every case", () => {
    const rounded = fixBy(set, { measure: "extension" });
    const stocked = fixBy(set, { measure: "extension", sizes: [24, 6, 12, 18] });
    expect([rounded.title, stocked.title]).toEqual(["Base extension of 9 in", "Base extension of 12 in"]);
    expect(stocked.judgements.map(({ verdict }) => verdict)).toEqual(["OK", "OK"]);
    expect(stocked.changes).toEqual({ extension: 12 });
    expect(stocked.concrete).toBeCloseTo(((40 / 3) * (34 / 3) - (34 / 3) * (28 / 3)) * (8 / 12), 9);
  });

  test("says what would do instead", () => {
    expect(fixByRules(set, [{ measure: "extension", sizes: [3, 6] }]).title).toMatch(
      /^No listed size of extension passes; this would: base extension of 9 in\./
    );
    expect(
      fixByRules(set, [{ measure: "cover" }, { measure: "slab", sizes: [6] }, { measure: "anchors" }]).measure
    ).toBe("anchors");
  });

  test("is none for an item that passes, or whose type has no such measure", () => {
    expect(fixByRules(set, [{ measure: "cover" }])).toBeUndefined();
    expect(fixByRules(setOf(VAULT, { Dry: { waterDepth: 12 } }), [{ measure: "extension" }])).toBeUndefined();
  });

  test("leaves a load case's own input alone, and changes the rest", () => {
    const staged = setOf(VAULT, { Service: {}, "Before the infill": { infill: 0, waterDepth: 9 } });
    const { set: after, size } = fixBy(staged, { measure: "deepen" });
    expect(after.map(({ case: { given } }) => [given.height, given.infill])).toEqual([
      [12 + size, size],
      [12 + size, 0],
    ]);
  });

  test("is not OK while an open reading would fail it, and is built under each reading", () => {
    const reading = (changes) => ({ input: "wall", changes, words: () => ({ taken: "a", other: "b", remedy: "c" }) });
    const verdictUnder = (changes) =>
      fixBy(loneCase({ ...VAULT, readings: () => [reading(changes)] }), { measure: "thicken", sizes: [8] }).verdict;
    expect([verdictUnder({ wall: 2 }), verdictUnder({ wall: 7.9 })]).toEqual(["CHECK INPUT", "OK"]);
  });

  test("does not rest on a wedge that only just counts, though the least size does", () => {
    const manhole = { diameter: 48, height: 25, top: 8, wall: 5, bottom: 8, fill: 0, waterDepth: 0 };
    const one = caseFor("round", { ...manhole, wedgeAngle: 30, requiredFS: 1.5 });
    const { size } = fixBy(loneCase(one), { measure: "extension" });
    const withLedge = (extension) => changedCase(one, { extension }).given;
    const { restsOnCliff } = one.family.design;
    expect([sizeCase(one, "extension"), size - 1, size].map((ledge) => restsOnCliff(withLedge(ledge)))).toEqual([
      true,
      true,
      false,
    ]);
    expect(fixBy(loneCase(one), { measure: "extension", sizes: [3, 6, 24] }).amount).toBe(24);
  });

  test("rounds a spacing down, to what the worst case allows", () => {
    const pipe = {
      od: 12,
      weight: 5,
      waterDepth: 0,
      backfilled: false,
      blockWeight: 400,
      blockSpacing: 20,
      requiredFS: 1.1,
    };
    const stages = setOf(caseFor("pipe", pipe), { Fresh: {}, Sea: { water: 64, requiredFS: 1.25 } });
    const exact = (400 * (1 - 64 / 150)) / ((1.25 * 64 * Math.PI) / 4 - 5);
    expect(sizeSet(stages, "block spacing")).toBeCloseTo(exact, 6);
    expect(fixBy(stages, { measure: "block spacing" }).size).toBe(Math.floor(exact * 4) / 4);
    expect(fixBy(stages, { measure: "block spacing", sizes: [2, 3, 5] }).size).toBe(3);
  });

  test("does not raise the end of a pipe that has cover enough", () => {
    const end = (name, cover) => ({
      name,
      case: caseFor("pipe", { od: 51, weight: 26, cover, waterDepth: 0, soil: 120, requiredFS: 1.25 }),
    });
    const { set: after, size } = fixBy([end("Upstream end", 1), end("Downstream end", 9)], { measure: "cover" });
    expect(after.map((load) => load.case.given.cover)).toEqual([size, 9]);
  });
});

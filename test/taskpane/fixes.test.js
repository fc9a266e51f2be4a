/** What the Check view offers must hold once it is in the form's fields. */
const { factorText } = require("../../src/taskpane/check/figures");
const { assess, inputsOf, shownText, SUBJECTS, typedFrom } = require("../../src/taskpane/check/form");
const designs = require("../support/designs");

const given = (design) => Object.fromEntries(Object.entries(design).filter(([, value]) => value !== undefined));

describe.each(["US", "SI"])("in %s", (system) => {
  test.each([
    ["box", 0],
    ["round", 1],
    ["pipe", 2],
    ["station", 3],
  ])("every fix of a %s passes when applied, with the FS that it promised", (name, index) => {
    const subject = SUBJECTS[index];
    let applied = 0;
    designs.holds(
      designs[name],
      (design) => {
        const typed = typedFrom(subject, given({ ...design, requiredFS: 2.2 }), system);
        const { assessment, errors } = assess(subject, typed, system);
        expect(errors).toEqual({});
        for (const { changes, factor } of assessment.fixes.filter((fix) => fix.changes)) {
          const after = assess(subject, { ...typed, ...typedFrom(subject, changes, system) }, system).assessment;
          expect(after.passes).toBe(true);
          designs.expectClose(after.factor, factor, 1e-6);
          applied++;
        }
      },
      150
    );
    expect(applied).toBeGreaterThan(20);
  });
});

test("the paper's box gets each least size rounded up, with its concrete", () => {
  const [box] = SUBJECTS;
  const fixesIn = (system) => assess(box, typedFrom(box, box.sample, "US"), system).assessment.fixes;
  expect(fixesIn("US").map(({ title }) => title)).toEqual([
    "Deepen by 3.25 ft, infilled",
    "Thicken walls and slabs by 5 in",
    "Infill 2.25 ft deep",
    "Base extension of 9 in",
    "Separate slab 34 in thick",
    "Fill of 6.25 ft over the roof",
    "Anchors for 26000 lb",
    "Hold the water 3.75 ft down",
  ]);
  expect(fixesIn("US")[2].concrete).toBeCloseTo(10 * 8 * 2.25, 9);
  expect(fixesIn("SI").map(({ title }) => title)).toEqual(
    expect.arrayContaining(["Infill 0.7 m deep", "Base extension of 250 mm"])
  );
});

test("changing units and back keeps what was typed", () => {
  const [length] = inputsOf(SUBJECTS[0]);
  const typed = { length: { text: "10'-6\"", system: "US" } };
  expect(["SI", "US"].map((system) => shownText(length, typed, system))).toEqual(["3.2004", "10'-6\""]);
});

test("changing units neither accepts a refused entry nor refuses one at its limit", () => {
  const [box] = SUBJECTS;
  const errorsWith = (fields, system) => assess(box, { ...typedFrom(box, box.sample, "US"), ...fields }, system).errors;
  expect(errorsWith({ waterDepth: { text: "1,500", system: "SI" } }, "US").waterDepth).toMatch(/ambiguous/);
  expect(errorsWith({ soil: { text: "170", system: "US" } }, "SI")).toEqual({});
});

test("a near miss never reads as a pass", () =>
  expect([1.0991, 1.09996, 1.1].map((factor) => factorText(factor, 1.1))).toEqual([
    "FS 1.099",
    "FS 1.09996",
    "FS 1.100",
  ]));

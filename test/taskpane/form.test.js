/** What the Check view offers must hold once it is in the form's fields. */
const fc = require("fast-check");
const { caseOf, judge } = require("../../src/core/case");
const { fixesOf } = require("../../src/core/fixes");
const { loneCase } = require("../../src/core/load-cases");
const { FAMILIES, familyNamed } = require("../../src/core/registry");
const { readCase } = require("../../src/input/case/read-case");
const { DEFINITIONS } = require("../../src/functions/catalog");
const { cellBlock } = require("../../src/taskpane/check/cell-block");
const { changeOver, errorsAsShown, shownInputs } = require("../../src/taskpane/check/choices");
const { factorText, roundTicks, utilisationText } = require("../../src/taskpane/check/figures");
const { readForm, startingForms, withValues } = require("../../src/taskpane/check/form");
const { openedForm } = require("../../src/taskpane/check/opened");
const { shownText } = require("../../src/taskpane/check/typed");
const { expectClose, holds } = require("../support/designs");
const { statements } = require("../support/statements");

const start = (label) => startingForms().find((form) => form.label === label);
const typing = (form, texts, system = "US") => ({
  ...form,
  typed: { ...form.typed, ...Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, { text, system }])) },
});
const judged = (form, system = "US") => judge(readForm(form, system).design);
const keysOf = (form) => shownInputs(form).map(({ key }) => key);
const mainTexts = (form) =>
  Object.fromEntries(
    shownInputs(form).flatMap((input) =>
      input.group ? [] : [[input.key, shownText(input, form.typed[input.key], "US")]]
    )
  );

/** The value of the block's FS formula, from the cells that it names. */
function blockFS(form, system) {
  const rows = cellBlock(form, readForm(form, system).design, { row: 0, column: 0 });
  const [, last] = /^=FLOAT.CHECK_FS\(B2,A3:C(\d+)\)$/.exec(rows.find(([{ value }]) => value === "FS")[1].formula);
  const cells = rows.map((row) => row.map(({ value }) => value ?? null));
  return DEFINITIONS.get("CHECK_FS").call([[[cells[1][1]]]], [cells.slice(2, last)], (_, message) => message)[0][0];
}

describe.each(FAMILIES.map((family) => [family.name, family]))("a %s in any terms", (name, family) => {
  const forEachForm = (test, runs) =>
    holds(
      [statements[name], fc.constantFrom("US", "SI")],
      (stated, system) => {
        const design = caseOf(family, stated, system);
        test(openedForm({ case: design }), system, design);
      },
      runs
    );

  test("opens as the same case, with all of it on show, and is the same again in cells", () =>
    forEachForm((form, system, design) => {
      const { factor, verdict } = judge(design);
      expectClose(judged(form, system).factor, factor, 1e-6);
      expect(keysOf(form)).toEqual(expect.arrayContaining(Object.keys(form.typed).filter((key) => form.typed[key])));
      if (verdict !== "CHECK INPUT") expectClose(blockFS(form, system), factor, 1e-6);
    }, 100));

  test("passes after any fix, with the FS that it promised", () => {
    let applied = 0;
    forEachForm((opened, system) => {
      const hasCode = opened.typed.designCode ?? opened.typed.weightFactor;
      const form = hasCode ? opened : typing(opened, { requiredFS: "2.2" });
      for (const { changes, factor } of fixesOf(loneCase(readForm(form, system).design)).filter((fix) => fix.changes)) {
        const after = judged(withValues(form, changes, system), system);
        expect(after.passes).toBe(true);
        expectClose(after.factor, factor, 1e-6);
        applied++;
      }
    }, 60);
    expect(applied).toBeGreaterThan(10);
  });

  if (family.design.formChoices.length === 0) return;
  test("stays the same case through each change-over and back, or asks for what it lacks", () => {
    let [kept, all] = [0, 0];
    forEachForm((form, system) => {
      const { net } = judged(form, system);
      form.chosen.forEach((option, choice) => {
        const other = changeOver(form, choice, 1 - option, system);
        const { design } = readForm(other, system);
        if (design) expectClose(judge(design).net, net, 1e-6, 1e4 + Math.abs(net));
        const back = readForm(changeOver(other, choice, option, system), system).design;
        expectClose(judge(back).net, net, 1e-6, 1e4 + Math.abs(net));
        [kept, all] = [kept + Number(Boolean(design)), all + 1];
      });
    }, 150);
    // Only a pipe with no wall has no bore and no invert.
    expect(kept / all).toBeGreaterThan(name === "pipe" ? 0.1 : 0.97);
  });
});

test("every sample is a starting point, and the box is as short as its function", () => {
  expect(startingForms().map(({ label }) => label)).toEqual([
    "Box",
    "Round",
    "Manhole",
    "Pipe",
    "Pump station",
    "Horizontal tank",
  ]);
  expect(Object.keys(mainTexts(start("Box")))).toEqual([
    "length",
    "width",
    "height",
    "top",
    "wall",
    "bottom",
    "fill",
    "waterDepth",
  ]);
});

test("an option appears once the one that it needs is given", () => {
  const hasIt = (form) => keysOf(form).includes("earthPressure");
  expect([start("Box"), typing(start("Box"), { wallFriction: "0.3" })].map(hasIt)).toEqual([false, true]);
});

test("what only backfill can give is offered only with backfill, unless it is already filled in", () => {
  const offered = (label, texts) =>
    keysOf(typing(start(label), texts)).filter((key) => /wedge|wallFriction|adhesion|gradeSlab/.test(key));
  expect(offered("Box", {})).toEqual(["wedgeAngle", "wallFriction", "adhesion"]);
  expect(offered("Box", { backfilled: "yes" })).toEqual(offered("Box", {}));
  expect(offered("Box", { backfilled: "no" })).toEqual([]);
  expect(offered("Box", { backfilled: "no", adhesion: "200" })).toEqual(["adhesion"]);
  expect([{}, { backfilled: "no" }].map((texts) => offered("Horizontal tank", texts))).toEqual([["gradeSlab"], []]);
});

test("a manhole's levels become depths, and come back as they were typed", () => {
  const levels = typing(start("Manhole"), { rim: "104'-6\"" });
  const depths = changeOver(levels, 0, 0, "US");
  expect(mainTexts(depths)).toMatchObject({ height: "14.3", fill: "0", waterDepth: "2.5" });
  expect(mainTexts(changeOver(depths, 0, 1, "US"))).toMatchObject({ rim: "104'-6\"", invert: "90.2" });
  const deeper = changeOver(typing(depths, { height: "16" }), 0, 1, "US");
  expect(mainTexts(deeper)).toMatchObject({ rim: "104.5", invert: "88.5", groundwaterLevel: "102" });
});

test("what is missing is marked on the field that is shown for it", () => {
  const form = typing(start("Manhole"), { invert: "", groundwaterLevel: "" });
  expect(errorsAsShown(form, readForm(form, "US").errors)).toEqual({
    invert: "invert is missing.",
    groundwaterLevel: "groundwater level is missing.",
  });
});

describe("a doubt", () => {
  const doubted = typing(start("Manhole"), { groundwaterLevel: "3" });

  test("withholds OK until the unit is written, in the form and in its cells", () => {
    const confirmed = typing(doubted, { groundwaterLevel: "3 ft" });
    expect([judged(doubted).verdict, blockFS(doubted, "US")]).toEqual([
      "CHECK INPUT",
      expect.stringMatching(/looks like a depth/),
    ]);
    expect([judged(confirmed).verdict, blockFS(confirmed, "US")]).toEqual(["OK", judged(confirmed).factor]);
  });

  test("is not lost in a change-over", () => {
    expect(readForm(changeOver(doubted, 0, 0, "US"), "US").design).toBeUndefined();
  });

  test("stands in an opened case just where it stood before", () => {
    const verdicts = ["3", "3 ft"].map((groundwaterLevel) => {
      const form = openedForm({ case: readForm(typing(doubted, { groundwaterLevel }), "US").design });
      return [judged(form).verdict, form.doubts];
    });
    expect(verdicts).toEqual([
      ["CHECK INPUT", []],
      ["OK", []],
    ]);
  });

  test("about a heading comes with the case", () => {
    const cells = { diameter: 72, height: 20, top: 8, wall: 7, bottom: 8, cover: 24, "water depth": 0 };
    const entries = Object.entries(cells).map(([name, cell]) => ({ name, cell }));
    const form = openedForm({ case: readCase(familyNamed("round"), entries, "US").case, doubts: ["Two shapes."] });
    expect(form.doubts).toEqual(["Two shapes.", expect.stringMatching(/cover/i)]);
  });
});

test("the paper's box gets each least size rounded up, with its concrete", () => {
  const fixesIn = (system) => fixesOf(loneCase(readForm(start("Box"), system).design));
  expect(fixesIn("US").map(({ title }) => title)).toEqual(
    expect.arrayContaining([
      "Deepen by 3.25 ft, infilled",
      "Thicken walls and slabs by 5 in",
      "Infill 2.25 ft deep",
      "Base extension of 9 in",
      "Separate slab 34 in thick",
      "Fill of 6.25 ft over the roof",
      "Anchors for 26,000 lb",
      "Hold the water 3.75 ft down",
    ])
  );
  expect(fixesIn("US").find(({ measure }) => measure === "infill").concrete).toBeCloseTo(10 * 8 * 2.25, 9);
  expect(fixesIn("SI").map(({ title }) => title)).toEqual(
    expect.arrayContaining(["Infill 0.7 m deep", "Base extension of 250 mm"])
  );
});

test("changing units and back keeps what was typed", () => {
  const [length] = familyNamed("box").inputs;
  const field = { text: "10'-6\"", system: "US" };
  expect(["SI", "US"].map((system) => shownText(length, field, system))).toEqual(["3.2004", "10'-6\""]);
});

test("changing units neither accepts a refused entry nor refuses one at its limit", () => {
  expect(readForm(typing(start("Box"), { waterDepth: "1,500" }, "SI"), "US").errors.waterDepth).toMatch(/ambiguous/);
  expect(readForm(typing(start("Box"), { soil: "170" }), "SI").errors).toEqual({});
});

test("a near miss never reads as a pass", () => {
  expect([1.0991, 1.09996, 1.1].map((factor) => factorText(factor, 1.1))).toEqual([
    "FS 1.099",
    "FS 1.09996",
    "FS 1.100",
  ]);
  expect([1.00004, 0.99996, 1234.4].map(utilisationText)).toEqual([
    "Utilisation 1.00004",
    "Utilisation 1.000",
    "Utilisation 1,234",
  ]);
});

test("ticks are round, and cover their range", () => {
  expect([roundTicks(0, 14.33, 5), roundTicks(-0.61, 4.37, 5), roundTicks(0, 0.6, 3)]).toEqual([
    [0, 5, 10, 15],
    [-1, 0, 1, 2, 3, 4, 5],
    [0, 0.2, 0.4, 0.6],
  ]);
});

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
const {
  checkForm,
  withAdded,
  withConfirmed,
  withFix,
  withLoad,
  withoutLoad,
} = require("../../src/taskpane/check/loads");
const { presetsFor } = require("../../src/taskpane/load-cases/presets");
const { openedForm } = require("../../src/taskpane/check/opened");
const { shownText } = require("../../src/taskpane/check/typed");
const { expectClose, holds } = require("../support/designs");
const { statements } = require("../support/statements");

const start = (label) => startingForms().find((form) => form.label === label);
const typing = (form, texts, system = "US") => ({
  ...form,
  typed: { ...form.typed, ...Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, { text, system }])) },
});
function judged(form, system = "US") {
  const { judgements, governing } = checkForm(form, system).checked;
  return judgements[governing];
}
const opening = (one) => openedForm({ set: loneCase(one) });
const keysOf = (form) => shownInputs(form).map(({ key }) => key);
const mainTexts = (form) =>
  Object.fromEntries(
    shownInputs(form).flatMap((input) =>
      input.group ? [] : [[input.key, shownText(input, form.typed[input.key], "US")]]
    )
  );

/** The value of the block's FS formula, from the cells that it names. */
function blockFS(form, system) {
  const rows = cellBlock(form, checkForm(form, system).checked.set, { row: 0, column: 0 });
  const { formula } = rows.find(([{ value }]) => /^(Governing )?FS$/.test(value))[1];
  const [, last, column, end] = /^=FLOAT.CHECK_FS\(B2,A3:C(\d+)(?:,"load cases",A\d+:(\w)(\d+))?\)$/.exec(formula);
  const cells = rows.map((row) => row.map(({ value }) => value ?? null));
  const table = end && cells.slice(last, end).map((row) => row.slice(0, column.charCodeAt(0) - 64));
  const options = [cells.slice(2, last), ...(table ? [[["load cases"]], table] : [])];
  return DEFINITIONS.get("CHECK_FS").call([[[cells[1][1]]]], options, (_, message) => message)[0][0];
}

/** A level's twelfth digit can wet a base that the water only touched, so "No uplift" is met by a millionth of one. */
function expectSameFactor(found, wanted) {
  if (wanted === "No uplift" && found !== wanted) expect(1 / found).toBeLessThan(1e-6);
  else expectClose(found, wanted, 1e-6);
}

describe.each(FAMILIES.map((family) => [family.name, family]))("a %s in any terms", (name, family) => {
  const forEachForm = (test, runs) =>
    holds(
      [statements[name], fc.constantFrom("US", "SI")],
      (stated, system) => {
        const design = caseOf(family, stated, system);
        test(opening(design), system, design);
      },
      runs
    );

  test("opens as the same case, with all of it on show, and is the same again in cells", () =>
    forEachForm((form, system, design) => {
      const { factor, verdict } = judge(design);
      expectSameFactor(judged(form, system).factor, factor);
      expect(keysOf(form)).toEqual(expect.arrayContaining(Object.keys(form.typed).filter((key) => form.typed[key])));
      if (verdict !== "CHECK INPUT") expectSameFactor(blockFS(form, system), factor);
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
        // A pipe with no wall has no bore and no invert.
        if (name !== "pipe" || form.typed.pipeWall) [kept, all] = [kept + Number(Boolean(design)), all + 1];
      });
    }, 150);
    expect(all).toBeGreaterThan(50);
    expect(kept / all).toBeGreaterThan(0.97);
  });
});

test("every sample is a starting point, and the box is as short as its function", () => {
  expect(startingForms().map(({ label }) => label)).toEqual([
    "Box",
    "Round",
    "Manhole",
    "Pipe",
    "Pump station",
    "Box culvert",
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
  const doubted = typing(start("Manhole"), { groundwaterLevel: "0.5" });

  test("withholds OK until the unit is written, in the form and in its cells", () => {
    const confirmed = typing(doubted, { groundwaterLevel: "0.5 ft" });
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
    const verdicts = ["0.5", "0.5 ft"].map((groundwaterLevel) => {
      const form = opening(readForm(typing(doubted, { groundwaterLevel }), "US").design);
      return [judged(form).verdict, form.loads[0].readings];
    });
    expect(verdicts).toEqual([
      ["CHECK INPUT", []],
      ["OK", []],
    ]);
  });

  test("about a heading comes with the case", () => {
    const cells = { diameter: 72, height: 20, top: 8, wall: 7, bottom: 8, cover: 24, "water depth": 0 };
    const entries = Object.entries(cells).map(([name, cell]) => ({ name, cell }));
    const form = opening(readCase(familyNamed("round"), entries, "US").case);
    const { verdict, concerns } = judged(form);
    expect([verdict, concerns[0].text]).toEqual(["CHECK INPUT", expect.stringMatching(/cover/i)]);
    expect(judged(withConfirmed(form, concerns[0].reading)).verdict).toBe("OK");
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

describe("load cases", () => {
  const adding = (form, label) => {
    const presets = presetsFor(
      form.family.inputs.map(({ name }) => name),
      form.loads.map(({ name }) => name)
    );
    return withAdded(
      form,
      presets.find((preset) => preset.label === label),
      "US"
    );
  };
  const typingIn = (form, at, texts) => withLoad(form, at, typing(form.loads[at], texts));
  const factorsOf = (form, system = "US") => checkForm(form, system).checked.judgements.map(({ factor }) => factor);
  const STAGED = adding(adding(start("Manhole"), "Before backfill"), "Flood");

  test("are added beside the item as it stood, and leave it as it was when they go", () => {
    expect(STAGED.loads.map(({ name }) => name)).toEqual(["Service", "Before backfill", "Flood"]);
    expect(factorsOf(STAGED).map((factor) => factor.toFixed(3))).toEqual(["1.223", "0.980", "1.019"]);
    expect(withoutLoad(withoutLoad(STAGED, 2), 1)).toEqual(start("Manhole"));
  });

  test.each(["US", "SI"])("are the same in cells, and when opened again, in %s", (system) => {
    const form = typingIn(STAGED, 1, { waterDepth: "6", requiredFS: "construction" });
    expectClose(blockFS(form, system), judged(form, system).factor, 1e-9);
    const opened = openedForm({ set: checkForm(form, system).checked.set });
    factorsOf(opened, system).forEach((factor, at) => expectClose(factor, factorsOf(form)[at], 1e-9));
    expect(Object.keys(opened.loads[2].typed)).toEqual(["waterDepth"]);
    expect(opened.loads[1].typed.requiredFS.text).toBe("construction");
  });

  test("all pass with each fix, at the FS that was promised", () => {
    const { set } = checkForm(STAGED, "US").checked;
    const fixes = fixesOf(set).filter((fix) => fix.set);
    expect(fixes.length).toBeGreaterThan(3);
    for (const fix of fixes) {
      const after = judged(withFix(STAGED, set, fix.set, "US"));
      expect(after.verdict).toBe("OK");
      expectClose(after.factor, fix.factor, 1e-9);
    }
  });

  test("put each fault where it can be mended", () => {
    const { errors, loads, checked } = checkForm(typingIn(typing(STAGED, { wall: "x" }), 2, { waterDepth: "y" }), "US");
    expect([Object.keys(errors), loads.map((load) => Object.keys(load.errors)), checked]).toEqual([
      ["wall"],
      [[], [], ["waterDepth"]],
      undefined,
    ]);
    expect(checkForm(withLoad(STAGED, 2, { name: "service" }), "US").checked).toBeUndefined();
  });

  test("keep a pipe's two ends apart, and a fix still reaches either", () => {
    const pipe = { od: 51, weight: 26, waterDepth: 0, soil: 120, requiredFS: 1.25 };
    const end = (name, cover) => ({ name, case: caseOf(familyNamed("pipe"), { ...pipe, cover }) });
    const form = openedForm({ set: [end("Upstream end", 9), end("Downstream end", 1)] });
    const { set } = checkForm(form, "US").checked;
    const fix = fixesOf(set).find(({ measure }) => measure === "cover");
    const after = checkForm(withFix(form, set, fix.set, "US"), "US").checked;
    expect(after.set.map((load) => load.case.given.cover)).toEqual([9, fix.size]);
  });

  test("share the item's open readings, but for what they give themselves", () => {
    const words = () => ({ taken: "Tide is not read", other: "as the water", remedy: "say which" });
    const readings = () => [{ input: "groundwaterLevel", changes: { groundwaterLevel: 110 }, words }];
    const form = adding(adding(opening({ ...readForm(start("Manhole"), "US").design, readings }), "Other"), "Flood");
    expect(form.loads.map((load) => load.readings.length)).toEqual([1, 1, 0]);
  });
});

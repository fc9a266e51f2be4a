/** Pages compiled for seeded cases, calculated by Univer, against the core and the built functions. */
const fc = require("fast-check");
const { caseOf, judge } = require("../../src/core/case");
const { kindOf, withinLimits } = require("../../src/core/input");
const { scaleOf } = require("../../src/core/quantities");
const { Refusal } = require("../../src/core/refusal");
const { loneCase } = require("../../src/core/load-cases");
const { FAMILIES } = require("../../src/core/registry");
const { HYDRAULIC } = require("../../src/core/usace/strip");
const { Evaluator } = require("../../src/sheets/evaluation/evaluate");
const { hydraulicCalls } = require("../../src/sheets/page/hydraulic-calls");
const { calculationPage } = require("../../src/sheets/page/page");
const { addIn } = require("../support/bundle");
const designs = require("../support/designs");
const { errorsIn, gridsOf, valueOf, verdictOf, withCells } = require("../support/sheets");
const { statements } = require("../support/statements");

const { between, expectClose, sample } = designs;
const COUNT = Number(process.env.FLOAT_PAGES ?? 24);

const strips = fc.tuple(designs.base, between(0, 0.3), fc.nat(4)).map(([{ load, ...base }, wet, unplaced]) => ({
  ...base,
  loadPosition: unplaced === 0 ? undefined : base.loadPosition,
  structure: load * (0.9 - wet),
  containedWater: load * 0.07,
  surcharge: load * 0.03,
  gravityWater: load * wet,
}));

/** Nothing where the core refuses the case, or has no answer. */
function caseIfAny(family, stated, system, written) {
  try {
    return caseOf(family, stated, system, written);
  } catch (error) {
    if (error instanceof Refusal || error.constructor.name === "NoAnswer") return undefined;
    throw error;
  }
}

/** As a value is typed on a page. */
const BESIDE_A_UNIT = () => ({ unit: "small" });

/** A start-your-own sheet states its item by inside sizes and depths. */
const PLAIN = { ...statements, ...designs, "box culvert": designs.culvert };

const SUBJECTS = [
  ...FAMILIES.map((family) => [family.name, false, family, statements[family.name]]),
  ...FAMILIES.map((family) => [family.name, true, family, PLAIN[family.name]]),
  [HYDRAULIC.name, true, HYDRAULIC, strips],
];

function pagesOf(family, arbitrary, isGeneral, form) {
  const cases = sample(arbitrary, COUNT).flatMap((stated, at) => caseIfAny(family, stated, at % 2 ? "SI" : "US") ?? []);
  expect(cases.length).toBeGreaterThan(COUNT / 2);
  return cases.map((one, at) => {
    const floatCalls = family === HYDRAULIC ? hydraulicCalls(one.system) : undefined;
    const page = calculationPage(loneCase(one), { name: `Case ${at}`, form, isGeneral, floatCalls });
    return { one, page, derivation: page.cases[0].derivation };
  });
}

const scaled = (value, kind, system) => (typeof value === "number" ? value * scaleOf(kind, system) : value);

/** `one` may be another case than the page was written for. */
function expectCoreValues(grid, { page, derivation }, one, names) {
  const { family, given, system } = one;
  for (const { name, symbol, kind } of derivation.steps.filter(({ name }) => name !== "verdict" && names(name))) {
    const value = family.steps.find((step) => step.name === name)?.value(given);
    const shown = valueOf(grid, page, symbol);
    if (value === undefined) continue;
    // A force may be the difference of two large ones.
    const expected = scaled(value, kind, system);
    const size = Math.max(
      1,
      Math.abs(expected),
      kind === family.forceKind ? valueOf(grid, page, derivation.results.down ?? derivation.results.uplift) || 0 : 0
    );
    expectClose(shown, expected, 1e-9, size);
  }
}

/** Engines differ on rounding a half, so the figures within a text are left to the test with LibreOffice. */
const wording = (value) => (typeof value === "string" ? value.replace(/\d[\d.]*/g, "0") : value);

const coreVerdict = (one) =>
  one.family.design ? judge(one).verdict : one.family.steps.find(({ name }) => name === "verdict").value(one.given);

describe.each(SUBJECTS)("%s, start-your-own: %s", (_, isGeneral, family, arbitrary) => {
  test("equals the core to 1e-9 in US and SI, and FLOAT confirms it", async () => {
    const pages = pagesOf(family, arbitrary, isGeneral, "full");
    const grids = await gridsOf(
      pages.map(({ page }) => page.sheet),
      addIn
    );
    pages.forEach((entry, at) => {
      const [grid, verdict] = [grids[at], coreVerdict(entry.one)];
      expect([entry.one.stated, verdictOf(grid)]).toEqual([entry.one.stated, [verdict, expect.any(String)]]);
      // A start-your-own sheet also has steps that this case does not use, whose value the core leaves open.
      expectCoreValues(grid, entry, entry.one, (name) => !isGeneral || Object.values(family.results).includes(name));
      if (verdict === "CHECK INPUT") return;
      expect(errorsIn(grid)).toEqual([]);
      expect(grid.filter(([line]) => /^FLOAT's own calculation confirms: /.test(line))).toHaveLength(1);
    });
    expect(grids.map((grid) => verdictOf(grid)[0])).toEqual(expect.arrayContaining(["OK"]));
  });

  test("after changes to its inputs it still does, or gives no verdict; and a file's cache holds the same", async () => {
    const change = fc.tuple(fc.nat(99), fc.oneof(between(0.6, 1.5), between(-1, 4), fc.constant(0)), between(-2, 12));
    const changes = sample(fc.array(change, { minLength: 1, maxLength: 3 }), 2 * COUNT);
    const pages = pagesOf(family, arbitrary, isGeneral, "reviewer");
    const trials = [...pages, ...pages].map((entry, at) => {
      const { inputs, system } = entry.derivation;
      const [cells, stated] = [{}, { ...entry.one.stated }];
      const values = new Map(inputs.map((input) => [input, input.value]));
      for (const [pick, factor, fresh] of changes[at]) {
        const input = inputs[pick % inputs.length];
        const { value, choices, symbol } = input;
        const next = choices ? choices[pick % choices.length] : value === 0 ? fresh : value * factor;
        values.set(input, next);
        cells[symbol] = scaled(next, kindOf(input) ?? "ratio", system);
      }
      for (const [input, value] of values) {
        if (input.symbol in cells || (isGeneral && !input.formula)) restate(family, stated, input, value);
      }
      const isWithin = [...values].every(
        ([{ limits }, value]) => typeof value !== "number" || withinLimits(value, limits)
      );
      const sheet = withCells(entry.page, cells, `Trial ${at}`);
      return {
        entry,
        sheet,
        cells,
        changed: isWithin && caseIfAny(family, withoutEmptyOpenings(stated), system, BESIDE_A_UNIT),
      };
    });
    const grids = await gridsOf(trials.map(({ sheet }) => sheet));
    const evaluator = new Evaluator(trials.map(({ sheet }) => sheet));
    const judged = trials.filter(({ entry, sheet, cells, changed }, at) => {
      const [verdict] = verdictOf(grids[at]);
      if (verdict === "CHECK INPUT") return false;
      const trial = { stated: entry.one.stated, cells };
      expect([trial, verdict]).toEqual([trial, changed ? coreVerdict(changed) : "refused"]);
      expectCoreValues(grids[at], entry, changed, (name) => Object.values(family.results).includes(name));
      for (const { row, column } of sheet.cells.filter(({ formula }) => formula))
        expectClose(wording(evaluator.contentAt(sheet.name, row, column)), wording(grids[at][row][column] ?? ""));
      return true;
    });
    // Most of these changes make no case at all. Of those that do, a sheet must follow most.
    const sound = trials.filter(({ changed }) => changed && coreVerdict(changed) !== "CHECK INPUT");
    expect(sound.length).toBeGreaterThan(10);
    expect(judged.length).toBeGreaterThan((2 / 3) * sound.length);
  });
});

/** Puts what a cell now holds into the statement. A 0 may stand for an input that is not in use. */
function restate(family, stated, { key, kind, opening }, value) {
  const { limits } = family.inputs.find((input) => input.key === key);
  if (opening) {
    stated[key] = [...(stated[key] ?? [])];
    stated[key][opening.index] = { ...stated[key][opening.index], [opening.part]: value };
  } else if (kind === "flag") stated[key] = value === "yes";
  else stated[key] = value === 0 && !withinLimits(0, limits) ? undefined : value;
}

function withoutEmptyOpenings(stated) {
  const tidy = (openings) =>
    openings
      .filter(({ count, width }) => count && width)
      .map((group) => ({ ...group, length: group.length || undefined }));
  return Object.fromEntries(
    Object.entries(stated).map(([key, value]) => [key, Array.isArray(value) ? tidy(value) : value])
  );
}

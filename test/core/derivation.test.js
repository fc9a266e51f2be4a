/** A derivation's formulas, worked out here in symbols, against the core's values. test/sheets does so in real engines. */
const fc = require("fast-check");
const { Refusal } = require("../../src/core");
const { caseOf, openReadings } = require("../../src/core/case");
const { derive } = require("../../src/core/derivation");
const { kindOf, withinLimits } = require("../../src/core/input");
const { inSystem, replaceSymbols } = require("../../src/core/notation");
const { scaleOf } = require("../../src/core/quantities");
const { FAMILIES } = require("../../src/core/registry");
const { FLOTATION } = require("../../src/core/usace/flotation");
const { HYDRAULIC, HYDRAULIC_SAMPLE } = require("../../src/core/usace/strip");
const { UPLIFT } = require("../../src/core/usace/uplift-family");
const designs = require("../support/designs");
const { statements } = require("../support/statements");

const { between, expectClose, holds } = designs;

const EXCEL = {
  IF: (test, yes, no) => (test ? yes : no),
  AND: (...tests) => tests.every(Boolean),
  OR: (...tests) => tests.some(Boolean),
  NOT: (test) => !test,
  TRUE: () => true,
  FALSE: () => false,
  ISNUMBER: (value) => typeof value === "number",
  ROUND: (value, digits) => Number(value.toFixed(digits)),
  PI: () => Math.PI,
  RADIANS: (angle) => (angle * Math.PI) / 180,
  ...Object.fromEntries(["max", "min", "sin", "asin", "tan", "sqrt"].map((name) => [name.toUpperCase(), Math[name]])),
};

/** Excel ranks text above every number. */
const RANKED = { "No uplift": Infinity, "No resistance": Infinity, none: Infinity };

function evaluate(formula, system, values) {
  const source = replaceSymbols(inSystem(formula, system), (symbol) => `at("${symbol}")`)
    .replace(/\^/g, "**")
    .replace(/ <> /g, " !== ")
    .replace(/ = /g, " === ");
  const at = (symbol) => (symbol in values ? (RANKED[values[symbol]] ?? values[symbol]) : expect(symbol).toBe("above"));
  return new Function("at", ...Object.keys(EXCEL), `return ${source}`)(at, ...Object.values(EXCEL));
}

const scaled = (value, kind, system) => (typeof value === "number" ? value * scaleOf(kind ?? "ratio", system) : value);

/** The values of a page whose inputs are `typed`, by symbol; undefined where it gives no verdict. */
function recalculate({ system, inputs, steps, rules }, typed = {}) {
  const values = {};
  for (const input of inputs) values[input.symbol] = scaled(typed[input.symbol] ?? input.value, kindOf(input), system);
  for (const { symbol, formula } of inputs)
    if (formula && !(symbol in typed)) values[symbol] = evaluate(formula, system, values);
  for (const { symbol, formula } of steps) values[symbol] = evaluate(formula, system, values);
  return rules.every(({ formula }) => evaluate(formula, system, values)) ? values : undefined;
}

function expectCore({ family, given, system }, page, values) {
  const steps = [...family.steps, ...(family.pageSteps ?? [])];
  for (const { name, symbol, kind } of page.steps) {
    const expected = scaled(steps.find((step) => step.name === name).value(given), kind, system);
    const scale = /force|lineLoad/i.test(kind) ? Math.abs(values[page.results.down ?? page.results.uplift]) : 0;
    // A factor over a sliver of uplift magnifies the last digit of a level.
    if (kind === "ratio" && Math.abs(expected) > 1e4) continue;
    expectClose(values[symbol], expected, 1e-9, Math.max(1, Math.abs(expected) || 0, scale));
  }
}

/** The statement that a page amounts to once its inputs are `typed`. */
function statementOf({ stated, family }, { inputs }, typed) {
  const changed = { ...stated };
  for (const { key, symbol, value, opening, formula, kind } of inputs) {
    const now = typed[symbol] ?? value;
    if (opening) {
      changed[key] = [...(changed[key] ?? [])];
      changed[key][opening.index] = { ...changed[key][opening.index], [opening.part]: now };
    } else if (!formula || symbol in typed) {
      const { limits } = family.inputs.find((input) => input.key === key);
      const isUnused =
        now === 0 &&
        (!withinLimits(0, limits) ||
          (key === "drainEfficiency" && changed.drainDistance === undefined) ||
          (/^(top|wall|bottom)$/.test(key) && stated[key] === undefined));
      changed[key] = kind === "flag" ? now === "yes" : isUnused ? undefined : now;
    }
  }
  for (const { key } of inputs.filter(({ opening }) => opening))
    changed[key] = changed[key]
      .filter(({ count, width }) => count > 0 && width > 0)
      .map((one) => ({ ...one, length: one.length || undefined }));
  return changed;
}

const CHANGES = fc.array(
  fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(0, -1, 1, 12), between(0.3, 2.5)), between(-3, 14)),
  {
    minLength: 1,
    maxLength: 6,
  }
);

function typedInto({ inputs }, changes) {
  const typed = {};
  for (const [at, factor, fresh] of changes) {
    const { symbol, value, limits, choices, isWholeNumber } = inputs[at % inputs.length];
    const number =
      typeof value !== "number" || value === 0 || factor === 1
        ? fresh
        : Math.abs(value) > 300 && at % 2
          ? value + fresh
          : value * factor;
    if (choices && (!limits || fresh < 5)) typed[symbol] = choices[Math.floor(Math.abs(fresh) * 100) % choices.length];
    else if (withinLimits(number, limits)) typed[symbol] = isWholeNumber ? Math.ceil(number) : number;
  }
  return typed;
}

/** Whether the case survives a reading is worked by the sheet; the derivation says while one is open. */
function expectSameDoubt(one, page, values) {
  const raised = page.doubts.filter(({ formula }) => evaluate(formula, one.system, values));
  const open = openReadings(one);
  // The test for an extra weight in kg is wider than its slip, or absent beside ballast.
  const isOfWeight = (text) => /extra weight|equipment/i.test(text);
  const others = open.filter((reading) => !isOfWeight(reading.words().taken));
  expect(raised.some(({ text }) => !isOfWeight(text))).toBe(others.length > 0);
  if (open.length > 0 && page.doubts.some(({ formula }) => /^E > W/.test(formula))) expect(raised).not.toEqual([]);
}

/** Returns whether the changed page gave a verdict. */
function expectRightOrSilent(one, page, changes) {
  const typed = typedInto(page, changes);
  const values = recalculate(page, typed);
  if (!values) return false;
  let changed;
  try {
    changed = caseOf(one.family, statementOf(one, page, typed), one.system, one.written);
  } catch (error) {
    throw error instanceof Refusal
      ? new Error(`The page accepts ${JSON.stringify(typed)}, but: ${error.message}`)
      : error;
  }
  expectCore(changed, page, values);
  expectSameDoubt(changed, page, values);
  return true;
}

const solvable = (base) => {
  try {
    return UPLIFT.steps[0].value(base) >= 0;
  } catch {
    return false;
  }
};
const loads = fc.record({
  structure: between(1, 900),
  containedWater: between(0, 90),
  surcharge: between(0, 9),
  uplift: between(0, 900),
  gravityWater: between(0, 300),
});
const SYSTEMS = fc.constantFrom("US", "SI");

describe.each([
  ...FAMILIES.map((family) => [family.name, family, statements[family.name]]),
  [FLOTATION.name, FLOTATION, loads],
  [UPLIFT.name, UPLIFT, designs.base.filter(solvable)],
])("the page of a %s", (_, family, arbitrary) => {
  test("equals the core, and after changes still does or gives no verdict", () => {
    let [tried, answered] = [0, 0];
    holds(
      [arbitrary, SYSTEMS, fc.array(CHANGES, { minLength: 5, maxLength: 5 })],
      (stated, system, changeSets) => {
        const one = caseOf(family, stated, system, () => ({ name: "cover" }));
        const page = derive(one, { isLinked: true, isBrief: true });
        const values = recalculate(page);
        expect(values).toBeDefined();
        expectCore(one, page, values);
        expectSameDoubt(one, page, values);
        for (const changes of changeSets)
          [tried, answered] = [tried + 1, answered + expectRightOrSilent(one, page, changes)];
      },
      100
    );
    expect(answered / tried).toBeGreaterThan(0.3);
  });
});

test.each([
  ...FAMILIES.map((family) => [family.label, family, family.design.samples[0].stated]),
  [HYDRAULIC.label, HYDRAULIC, HYDRAULIC_SAMPLE],
])("the general page of a %s answers whatever the core accepts, and nothing else", (_, family, stated) => {
  const pages = ["US", "SI"]
    .map((system) => caseOf(family, stated, system, () => ({ unit: "small" })))
    .map((one) => [one, derive(one, { isGeneral: true })]);
  holds(
    [fc.constantFrom(...pages), fc.array(CHANGES, { minLength: 1, maxLength: 5 })],
    ([one, page], changeSets) => {
      const changes = changeSets.flat();
      if (expectRightOrSilent(one, page, changes)) return;
      const typed = typedInto(page, changes);
      // Half of an opening's sizes is no opening to the core, and an unfinished input to the page.
      if (page.inputs.some(({ opening, symbol }) => opening && symbol in typed)) return;
      expect(() => caseOf(family, statementOf(one, page, typed))).toThrow(Refusal);
    },
    250
  );
});

test("a maker's structure by outside sizes gives no verdict once its walls leave too little inside", () => {
  const stated = { outsideDiameter: 80, outsideHeight: 8, wall: 13, structureWeight: 9000, fill: 0, waterDepth: 0 };
  const page = derive(caseOf(FAMILIES[1], stated));
  expect([60, 37].map((OD) => recalculate(page, { OD }) !== undefined)).toEqual([true, false]);
});

test("the paper's vault has no row of zeros, and names what is not counted", () => {
  const { inputs, steps, notCounted } = derive(caseOf(FAMILIES[0], FAMILIES[0].design.samples[0].stated));
  expect([...inputs, ...steps].filter(({ value }) => value === 0).map(({ symbol }) => symbol)).toEqual(["Dw", "d"]);
  expect(notCounted).toEqual(expect.arrayContaining(["base extension", "anchors", "wall friction"]));
});

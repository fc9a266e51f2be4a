/** Whatever is typed into the user's cells, a traced page gives the right answer or no verdict, without the add-in. */
const fc = require("fast-check");
const { stepNamed } = require("../../src/core/check");
const { judgeSteps } = require("../../src/core/judge-steps");
const { judgeSet } = require("../../src/core/load-cases");
const { scaleOf } = require("../../src/core/quantities");
const { calculated } = require("../../src/preview/univer/engine");
const { cellAddress } = require("../../src/sheets/address");
const { selectedItem } = require("../../src/trace/selected-item");
const { parseAddress } = require("../support/host/rules");
const { bookOf, trace } = require("./book");
const { JOBS } = require("./jobs");

const TRIALS = 16;
const JUNK = [
  null,
  0,
  -1,
  -99,
  3,
  40,
  104.5,
  1e6,
  "9",
  "8 in",
  "grade",
  "total",
  "SI",
  "anchors",
  "Depth",
  "n/a",
  false,
];

/** The verdict and the main result that FLOAT gives for the cell now. Undefined where it gives none. */
async function answerOf(book) {
  const loaded = await selectedItem(book.workbook).catch(() => undefined);
  if (!loaded) return undefined;
  const { family, given, system } = loaded.set[0].case;
  const { factor, uplift } = family.results;
  if (!factor) {
    const { value, kind } = stepNamed(family, uplift);
    return { verdict: "RESULT", result: expect.closeTo(value(given) * scaleOf(kind, system), 7) };
  }
  const { judgements, governing } = family.design
    ? judgeSet(loaded.set)
    : { judgements: [judgeSteps(loaded.set[0].case, factor)], governing: 0 };
  const { verdict, factor: result } = judgements[governing];
  return { verdict, result: typeof result === "number" ? expect.closeTo(result, 7) : result };
}

function changesOf(cells, seed) {
  const numbers = fc.constantFrom(...cells.filter(({ value }) => typeof value === "number"));
  const nearby = fc
    .tuple(numbers, fc.integer({ min: 80, max: 120 }))
    .map(([cell, percent]) => [cell, (cell.value * percent) / 100]);
  const junk = (among) => fc.tuple(among, fc.constantFrom(...JUNK));
  const change = fc.oneof(nearby, nearby, junk(numbers), junk(fc.constantFrom(...cells)));
  return fc.sample(fc.array(change, { minLength: 1, maxLength: 2 }), { seed, unbiased: true, numRuns: TRIALS });
}

test.each(Object.keys(JOBS).map((name, seed) => [name, seed]))("%s", async (name, seed) => {
  const [address, contents] = JOBS[name];
  const book = bookOf(contents);
  const page = await trace(book, address);
  const job = book.sheet("Job");
  const cells = [...job.cells.values()].filter(({ formula }) => !formula);
  // As without the add-in, so that the comparison with the cell cannot be what saves the page.
  job.results = new Map([...job.results.keys()].map((key) => [key, "#NAME?"]));

  const [trials, sheets] = [[], []];
  for (const [at, changes] of [[], ...changesOf(cells, seed)].entries()) {
    const before = cells.map(({ value }) => value);
    for (const [cell, value] of changes) cell.value = value ?? undefined;
    const changed = changes.map(([{ row, column }, value]) => `${cellAddress(row, column)} = ${value}`);
    trials.push({ changed, answer: await answerOf(book) });
    const moved = page.sheet.cells.map((cell) => ({
      ...cell,
      formula: cell.formula?.replaceAll("'Job'!", `Job${at}x!`),
    }));
    sheets.push({ ...job.toModel(), name: `Job${at}x` }, { ...page.sheet, name: `Page${at}`, cells: moved });
    cells.forEach((cell, index) => (cell.value = before[index]));
  }

  const engine = await calculated(sheets);
  const judged = trials.flatMap(({ changed, answer }, at) => {
    const shows = (address) => {
      const { row, column } = parseAddress(address);
      return engine.value(`Page${at}`, row, column);
    };
    const { factor, uplift } = page.cases[0].derivation.results;
    const verdict = shows(page.governing.verdict);
    const result = shows(factor ? page.governing.factor : page.symbols.address(uplift));
    return verdict === "CHECK INPUT" ? [] : { at, got: { changed, verdict, result }, want: { changed, ...answer } };
  });
  engine.dispose();
  expect(judged.map(({ got }) => got)).toEqual(judged.map(({ want }) => want));
  expect(judged[0].at).toBe(0);
  // A page that withheld its verdict at every change would pass the rest. A size holds for no other inputs.
  if (!/sized/.test(name)) expect(judged.length).toBeGreaterThan(1);
});

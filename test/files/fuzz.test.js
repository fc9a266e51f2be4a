/** However a file is spoilt, it gives a table or one sentence. */
const fc = require("fast-check");
const { strFromU8, strToU8, unzipSync, zipSync } = require("fflate");
const { BadFile } = require("../../src/files/table");
const { tablesIn } = require("../support/files");
const { sheetRows, STORM, SWMM, xlsx } = require("../support/networks");

const RUNS = { seed: 13, numRuns: 400 };
const CSV = 'Title\n\nID;Rim;Invert;Note\nA;10,5;8;"x; y"\nB;11;9,25;\n';
const WORKBOOK = xlsx(
  [
    {
      name: "A",
      merges: ["A2:A3"],
      rows: `${sheetRows([
        ["ID", "Rim"],
        ["A", 1],
      ])}<row r="3"><c r="B3" t="s"><v>0</v></c></row>`,
    },
  ],
  ["<t>B</t>"]
);
const SCRAPS = [
  '"',
  "<",
  ">",
  "&",
  ";",
  ",",
  "\n",
  "\r",
  "[",
  "-",
  "0",
  "1e999",
  "NaN",
  "\0",
  "é",
  "<Struct/>",
  "<Pipe/>",
  "<t>x</t>",
  "__proto__",
];

const edits = fc.array(fc.tuple(fc.nat(9999), fc.nat(12), fc.oneof(fc.constantFrom("", ...SCRAPS), fc.nat(9999))), {
  minLength: 1,
  maxLength: 4,
});

/** Each edit cuts a little, and puts in a scrap or a copy of another part. */
const spoil = (text, changes) =>
  changes.reduce((spoilt, [place, cut, scrap]) => {
    const at = place % (spoilt.length + 1);
    const added = typeof scrap === "string" ? scrap : spoilt.substr(scrap % spoilt.length, 40);
    return spoilt.slice(0, at) + added + spoilt.slice(at + cut);
  }, text);

const isSound = (cell) => cell === null || Number.isFinite(cell) || ["string", "boolean"].includes(typeof cell);

async function expectTableOrSentence(file) {
  const result = await tablesIn(file).catch((error) => error);
  if (result instanceof BadFile) return expect(result.message).toMatch(/^[a-z].{5,200}$/);
  if (!Array.isArray(result)) throw result;
  for (const { rows } of result)
    expect(rows.every((cells) => cells.length === rows[0].length && cells.every(isSound))).toBe(true);
}

test.each([
  ["LandXML", STORM],
  ["SWMM", SWMM],
  ["CSV", CSV],
])("spoilt %s", (_, text) =>
  fc.assert(
    fc.asyncProperty(edits, (changes) => expectTableOrSentence(spoil(text, changes))),
    RUNS
  )
);

test("a workbook with spoilt bytes", () => {
  const bytes = Buffer.from(WORKBOOK).toString("latin1");
  return fc.assert(
    fc.asyncProperty(edits, (changes) => expectTableOrSentence(Buffer.from(spoil(bytes, changes), "latin1"))),
    RUNS
  );
});

test("a workbook with a spoilt part", () => {
  const parts = unzipSync(WORKBOOK);
  const spoilt = (name, changes) =>
    zipSync({ ...parts, [name]: strToU8(spoil(strFromU8(parts[name]), changes)) }, { level: 0 });
  return fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.keys(parts)), edits, (name, changes) =>
      expectTableOrSentence(spoilt(name, changes))
    ),
    RUNS
  );
});

test("LandXML that is cut anywhere gives no rows", async () => {
  for (let end = 1; end < STORM.length - 1; end += 7)
    await expect(tablesIn(STORM.slice(0, end))).rejects.toThrow(BadFile);
});

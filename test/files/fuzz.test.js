/** However a file is spoilt, it gives a table or one sentence. */
const fc = require("fast-check");
const { strFromU8, strToU8, unzipSync, zipSync } = require("fflate");
const { BadFile } = require("../../src/files/table");
const { tablesIn } = require("../support/files");
const { dbf, MANHOLES, MAP } = require("../support/maps");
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
  ["GeoJSON", MAP],
])("spoilt %s", (_, text) =>
  fc.assert(
    fc.asyncProperty(edits, (changes) => expectTableOrSentence(spoil(text, changes))),
    RUNS
  )
);

test.each([
  ["a workbook", WORKBOOK],
  ["a .dbf file", dbf(...MANHOLES)],
])("%s with spoilt bytes", (_, file) => {
  const bytes = Buffer.from(file).toString("latin1");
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

test("a .dbf file with any byte of its header changed", async () => {
  for (let at = 0; at < 130; at++)
    for (const byte of [0, 13, 255]) await expectTableOrSentence(dbf(...MANHOLES).fill(byte, at, at + 1));
});

test.each([
  ["LandXML", STORM],
  ["GeoJSON", MAP],
  ["a .dbf file", dbf(...MANHOLES)],
])("%s that is cut anywhere gives no rows", async (_, file) => {
  for (let end = 1; end < file.length - 1; end += 7)
    await expect(tablesIn(file.slice(0, end))).rejects.toThrow(BadFile);
});

const { checkFS, checkList, Refusal } = require("../../src/library");

const ROWS = [["Mill Road"], ["ID", "Diameter", "Deckel", "Invert"], ["A", 48, 104.5, 90.2], ["B", 48, 104.5]];
const SITE = { top: 8, bottom: 8, groundwaterLevel: 102 };

test("checkList checks each row as checkFS does, with look-ups and load cases", () => {
  const loadCases = [{ name: "Service" }, { name: "Flood", waterDepth: 0 }];
  const details = [
    ["Diameter", "Wall"],
    [48, 5],
  ];
  const FS = checkFS("round", { ...SITE, diameter: 48, rim: 104.5, invert: 90.2, wall: 5, loadCases });
  expect(checkList(ROWS, { ...SITE, columns: ["Deckel=rim"], lookups: [details], loadCases })).toEqual([
    {
      row: 2,
      id: "A",
      FS,
      required: 1.1,
      verdict: "NOT OK",
      net: expect.any(Number),
      note: expect.stringMatching(/^Flood: /),
    },
    { row: 3, id: "B", verdict: "CHECK INPUT", note: expect.stringMatching(/invert is blank/) },
  ]);
});

test.each([
  [[], {}, /rows must be a list of rows/],
  [ROWS, { colour: "red" }, /colour/],
  [ROWS, { units: "SI", wall: 90_000 }, /wall is 90000 mm/],
  [ROWS, { lookups: [["Diameter", "Wall"]] }, /lookup must be a list of rows/],
])("checkList refuses what it cannot read, case %#", (rows, inputs, cause) => {
  expect(() => checkList(rows, inputs)).toThrow(Refusal);
  expect(() => checkList(rows, inputs)).toThrow(cause);
});

/** The attributes that a GIS exports: .dbf and GeoJSON. */
const { tableIn, tablesIn } = require("../support/files");
const { dbf, MANHOLES, MAP } = require("../support/maps");

test.each([
  ["UTF-8", {}],
  ["Windows-1252", { encoding: "latin1" }],
  ["spare bytes after its header, as FoxPro leaves", { spare: 263 }],
])("reads a .dbf file in %s, without its deleted records", async (_, options) => {
  const { rows, notes } = await tableIn(dbf(...MANHOLES, options));
  expect(rows).toEqual([
    ["ID", "RIM", "SEALED"],
    ["Süd 1", 104.5, true],
    ["007", null, null],
  ]);
  expect(notes).toContain("Left out: 1 deleted record.");
});

test("reads GeoJSON's points and lines as separate tables", async () => {
  expect((await tablesIn(MAP)).map(({ name, rows }) => [name, ...rows])).toEqual([
    ["Points", ["ID", "Rim", "Wall"], ["A", 10.5, null], ["B", null, "(not one value)"]],
    ["Lines", ["ID", "Size"], ["P", 300]],
  ]);
});

test("reads Esri's JSON", async () => {
  const file = JSON.stringify({ features: [{ attributes: { ID: "A" }, geometry: { x: 1, y: 2 } }] });
  expect((await tableIn(file)).rows).toEqual([["ID"], ["A"]]);
});

test.each([
  ["half a .dbf file", dbf(...MANHOLES).subarray(0, -20), /is cut off/],
  ["a .dbf file that counts too few records", dbf(...MANHOLES).fill(1, 4, 5), /damaged .dbf/],
  ["a .dbf file whose fields overrun its records", dbf(...MANHOLES).fill(9, 48, 49), /damaged .dbf/],
  ["a binary field", dbf([["RIM", "B", 8]], [[" ", "12345678"]]), /field, "RIM", of a kind/],
  ["half of GeoJSON", MAP.slice(0, 150), /is cut off/],
  ["damaged GeoJSON", MAP.replace("10.5", "10,5"), /is damaged JSON/],
  ["other JSON", '[{"ID": "A"}]', /is JSON, but not GeoJSON/],
  ["no features", '{"type": "FeatureCollection", "features": []}', /has no features/],
  ["no attributes", '{"type": "Feature", "properties": null}', /no attributes/],
  ["a server's first page", MAP.replace("{", '{"exceededTransferLimit": true,'), /only the first/],
])("refuses %s", (_, file, cause) => expect(tableIn(file)).rejects.toThrow(cause));

/** Small files as a GIS writes them. */

/** @param fields Each a name, a type and a length. @param records Each a mark of deletion, then its fields' texts. */
function dbf(fields, records, { spare = 0, encoding = "utf8" } = {}) {
  const header = Buffer.alloc(32 * (fields.length + 1) + 1 + spare);
  header.set([3, 124, 5, 17]);
  header.writeUInt32LE(records.length, 4);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(
    fields.reduce((sum, [, , length]) => sum + length, 1),
    10
  );
  fields.forEach(([name, type, length], at) => {
    header.write(name, 32 * (at + 1));
    header.write(type, 32 * (at + 1) + 11);
    header[32 * (at + 1) + 16] = length;
  });
  header[32 * (fields.length + 1)] = 13;
  const cells = records.flatMap(([mark, ...texts]) => [
    Buffer.from(mark),
    ...texts.map((text, at) => Buffer.concat([Buffer.from(text, encoding), Buffer.alloc(99, " ")], fields[at][2])),
  ]);
  return Buffer.concat([header, ...cells, Buffer.from([26])]);
}

const MANHOLES = [
  [
    ["ID", "C", 8],
    ["RIM", "N", 20],
    ["SEALED", "L", 1],
  ],
  [
    [" ", "Süd 1", "  104.49999999999999", "T"],
    ["*", "Old", "99", "F"],
    [" ", "007", "********************", "?"],
  ],
];

const feature = (type, properties) => ({ type: "Feature", properties, geometry: type && { type, coordinates: [] } });

const MAP = JSON.stringify({
  type: "FeatureCollection",
  features: [
    feature("Point", { ID: "A", Rim: 10.5 }),
    feature("LineString", { ID: "P", Size: 300 }),
    feature(null, { Rim: null, ID: "B", Wall: [1, 2] }),
  ],
});

module.exports = { dbf, MANHOLES, MAP };

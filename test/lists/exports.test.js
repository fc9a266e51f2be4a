/** Tables as design tools and databases write them. */
const { columnReadings, findingsOf, NoHeader, openList, takenToBe } = require("../../src/lists");
const { call } = require("../support/bundle");
const { checked, optionsOf, tableOf } = require("../support/lists");

const US = { top: 8, wall: 5, bottom: 8, "water depth": 0, soil: 120, "required FS": 1.1 };
const SI = { ...US, units: "SI", top: 200, wall: 125, bottom: 200, soil: 19 };

const open = (lines, options) => openList(tableOf(lines), optionsOf(options));
/** What each checked row was taken to be. */
const taken = (lines, options) =>
  open(lines, options)
    .rows()
    .flatMap((row) => (row.kind === "checked" ? takenToBe(row.set[row.governing].case) : []));

test("a pipe is judged at its worse end", () => {
  const lines = [
    "Line ID|Line Size (in)|Invert Dn|Invert Up|Gnd/Rim El Dn|Gnd/Rim El Up",
    "P-1|36|90|91|94.5|101",
    "P-2|36|91|97|101|101.5",
  ];
  const options = { ...US, "pipe wall": 2, material: "HDPE" };
  const atEnd = call(
    "CHECK_FS",
    "pipe",
    "inside diameter",
    36,
    "grade level",
    94.5,
    "invert",
    90,
    ...["pipe wall", 2, "material", "HDPE", "soil", 120, "water depth", 0, "required FS", 1.1]
  );
  expect(checked(lines, options).slice(1)).toMatchObject([
    { id: "P-1", FS: expect.closeTo(atEnd, 9), note: expect.stringMatching(/^Downstream end: /) },
    { id: "P-2", FS: expect.closeTo(atEnd, 9), note: expect.stringMatching(/^Upstream end: /) },
  ]);
});

test.each([
  [
    "Run|Manhole From|Manhole To|Start GL|Stop GL|dia|Start IL|Stop IL|Manhole From GL|Manhole From IL",
    "R1|K1|K2|3|3|900|-1|-1|3|-1",
    "900 mm concrete pipe, 4 m deep",
  ],
  ["From|CL|IL|To|CL|IL|Dia|Length", "K1|3|1|K2|3|0.5|900|30", "900 mm concrete pipe, 2 m deep"],
  ["id|type|U/S GL (m)|U/S IL (m)", "7|1|28.5|26", "1200 mm round concrete, 2.5 m deep"],
  ["LABEL|GRD_EL|INV_EL|MH_DIA", "MH-1|367|364|1.5", "1500 mm round concrete, 3 m deep"],
  ["Name|WD|LEN|Depth", "A1|600|900|1.5", "0.9 × 0.6 m concrete box, 1.5 m deep"],
  ["Name|Dia|Depth", "A1|1.05|2400", "1050 mm round concrete, 2.4 m deep"],
])("%s", (header, row, what) =>
  expect(taken([header, row], { ...SI, diameter: 1200, "pipe wall": 75 })).toEqual([`${what}, water at grade`])
);

test("a column's only possible unit is taken, and said; metres are never taken for feet", () => {
  const [header, row] = checked(["ID|Dia|Depth", "A|4|6", "B|5|6"], US);
  expect([header.note, row.FS]).toEqual([
    expect.stringMatching(/Dia = inside diameter \(ft\) by its values/),
    call("ROUND_FS", 48, 6 - 8 / 12, 8, 5, 8, 0, 0),
  ]);
  expect(checked(["ID|Dia|Depth", "A|1.2|3", "B|2.4|3"], US)[2].note).toMatch(/^diameter is 2.4 in/);
});

describe("an InfoWorks export", () => {
  const lines = [
    "**** hw_settings",
    "ObjectTable|min_depth|height",
    "FieldDescription|Depth|Height",
    "UserUnits|m|m",
    "hw_settings|0.5|2",
    "**** hw_node",
    "ObjectTable|node_id|node_type|ground_level|chamber_floor|chamber_roof|chamber_area|shaft_area",
    "FieldDescription|Node ID|Node type|Ground level|Chamber floor level|Chamber roof level|Chamber plan area|Shaft plan area",
    "UserUnits|||m AD|m AD|m AD|m2|m2",
    `hw_node|N1|Manhole|20|16|16.9|1|${Math.PI}`,
    "hw_node|N2|Outfall|18|15.5",
    "**** hw_conduit",
    "ObjectTable|us_node_id|ds_node_id|barrels|conduit_width|conduit_height|us_invert|ds_invert",
    "FieldDescription|US node ID|DS node ID|Number of barrels|Width|Height|US invert level|DS invert level",
    "UserUnits||||mm|mm|m AD|m AD",
    "hw_conduit|N1|N2|1|900|900|16|15.5",
  ];

  test("has its ground as the rim, the larger area as its size, and its nodes' ground over its pipes", () =>
    expect(taken(lines, { ...SI, "pipe wall": 75 })).toEqual([
      "2000 mm round concrete, 4 m deep, water at grade",
      "900 mm concrete pipe, 2.5 m deep, water at grade",
    ]));

  test("names the tables that are passed over", () =>
    expect(checked(lines, SI)[4]).toMatchObject({
      verdict: "NOT CHECKED",
      note: "The table hw_settings lists no structures or pipes.",
    }));
});

test("a table whose header is at fault does not refuse the others", () =>
  expect(
    checked(["ID|Dia|Depth", "A|48|4", "", "ID|Lenght|Width|Height", "B|4|4|4"], US).map(({ verdict }) => verdict)
  ).toEqual(["Verdict", "OK", "", "Verdict", "CHECK INPUT"]));

test.each([
  [
    [
      "STRUCTURE NAME|DETAILS",
      ["MH-1", '60" MH\nRIM = 104.50\nSUMP = 94.0\nINV IN = 96.20 (12" RCP)\nINV OUT = 96.00 (15" RCP)'],
    ],
  ],
  [
    [
      "NAME|DIA|RIM|PIPES IN|PIPES OUT",
      ["MH-1", 60, "RIM = 104.50", '12" RCP INV IN = 95.2\n12" RCP INV IN = 94.0', '15" RCP INV OUT = 94.1'],
    ],
  ],
  [["Structure|Size|Levels", ["MH-1", 60, "Rim Elev: 104.5\nInv (N): 95\nInv (S): 94"]]],
  [["Node|CL|Dia|Link|IL|Dia", "S1|104.5|60|1.000|96|12", "|||1.001|94|18", "|||1.002|95|18"]],
])("the lowest of a structure's labels and lines counts: %j", (lines) =>
  expect(taken(lines, US)).toEqual(["60 in round concrete, 10.5 ft deep, water at grade"])
);

test("meanings are proposed from the values, and hold only once they are confirmed", () => {
  const lines = [
    "Schacht|RW|Sohle|Deckel|Weite",
    "S1|379997.35|125.69|128.8|1000",
    "S2|379676.41|116.84|119.51|1200",
    "S3|379600.2|110.1|113|1000",
  ];
  let refusal;
  try {
    open(lines, SI);
  } catch (error) {
    refusal = error;
  }
  expect(refusal).toBeInstanceOf(NoHeader);
  const { columns } = refusal.proposal;
  expect(columns).toEqual(["Schacht=id", "Deckel=rim (m)", "Sohle=invert (m)", "Weite=inside diameter (mm)"]);
  expect(taken(lines, { ...SI, column: columns })[1]).toBe("1200 mm round concrete, 2.67 m deep, water at grade");
});

describe("what is left to ask", () => {
  const lines = [
    "ID|Dia|Rim|Invert|Floor|Material",
    "A|60|100|96|88|RC",
    "B|60|100|96|87|RC",
    "C|48|100|97|96.9|RC",
    "D|48|100|97||CR",
  ];

  test("is asked once for its column, with the verdicts that hang on it, and each answer settles it", () => {
    const { questions, unknownMaterials } = findingsOf(open(lines, US).rows());
    expect(questions).toMatchObject([{ text: 'What is "Floor"?', verdicts: 2 }]);
    expect(unknownMaterials).toEqual([{ heading: "Material", word: "CR", rows: 1 }]);
    for (const { option } of questions[0].answers)
      expect(findingsOf(open(lines, { ...US, column: option[1] }).rows()).questions).toEqual([]);
  });

  test.each([
    [lines, US],
    [
      [
        "Label|Start Node|Stop Node|Ground (Start)|Ground (Stop)|Diameter|Invert (Start)|Invert (Stop)",
        "P|A|B|99|96|24|92|91",
      ],
      { ...US, "pipe wall": 3 },
    ],
    [["Node|CL|Dia|Link|IL|Dia", "S1|104.5|60|1.000|96|12"], US],
    [["Type|Inside diameter|Wall|Cover|Height", "pipe|24|3|3|", "MH|48|5|0|6"], US],
    [["STRUCTURE NAME|DETAILS", ["MH-1", '60" MH\nRIM = 104.50\nINV OUT = 96.00']], US],
    [["ID|Rim|Invert|Chamber plan area (sf)", "A|100|95|20"], US],
  ])("saying what every column means changes no figure: %j", (table, options) => {
    const list = open(table, options);
    list.rows();
    const column = columnReadings(list, 0).flatMap(({ option }) => option ?? []);
    const factors = (more) =>
      checked(table, { ...options, ...more })
        .slice(1)
        .map(({ FS }) => FS);
    expect(factors({ column })).toEqual(factors({}));
    expect(factors({}).filter((FS) => /^#/.test(FS))).toEqual([]);
  });
});

/** An OK must survive every reading that is still open, and an honest list must not be nagged. */
const { call } = require("../support/bundle");
const { checked } = require("../support/lists");

const US = { top: 8, wall: 5, bottom: 8, "water depth": 0, soil: 120, "required FS": 1.1 };
const SI = { ...US, units: "SI", top: 200, wall: 125, bottom: 200, soil: undefined };
const PIPE = { ...US, "required FS": 1.25 };
const WELL = { ...US, top: 12, wall: 9, bottom: 12, "water depth": undefined };
const SIX = { ...US, top: 6, wall: 6, bottom: 6 };

const last = (list, options) => checked(list.split("//"), options).at(-1);

/** The FS that the row is given, or that its Note says the other reading gives. */
function trueFactor({ verdict, FS, note }) {
  return verdict === "NOT OK" ? FS : Number(/FS is ([\d.]+)/.exec(note)?.[1]);
}

describe("no OK rests on one reading of several", () => {
  const floor = (heading) => [`Dia|Rim|Invert|GW Elev|${heading} // 96|120|113|119|102`, WELL, 1.286, 0.927];
  const flood = (heading) => [`Dia|Rim|Bottom El.|GW El.|${heading} // 96|12|-4|5|12`, WELL, 1.53, 0.9];
  const hatch = (heading) => [`Dia|Depth|${heading} // 96|7|48x72`, { ...WELL, "water depth": 0 }, 1.125, 1.024];
  const size = (heading) => [`manhole_id|rim_to_invert|${heading} // A|5.5|72`, { ...US, diameter: 48 }, 1.113, 0.951];
  const weight = (heading) => [
    `Type|Length|Width|Height|Cover|${heading} // Septic tank|10|5|5|2|1100`,
    SIX,
    1.145,
    0.514,
  ];
  const inside = (heading) => [`Length|Width|Soil Cover|${heading} // 12|8|2|8`, { ...US, wall: 8 }, 1.152, 1.01];
  const plastic = (text) => [
    ["Dia", "Depth", "Description"].join("|") + ` // 48|6|${text}`,
    { ...US, wall: 6 },
    1.173,
    0,
  ];

  test.each([
    ...[
      "Floor",
      "Inside Bottom Elev",
      "Top of Base Slab",
      "Wet well floor (finished)",
      "Sohle",
      "Z2",
      "Pit base RL",
    ].map(floor),
    ...["100-yr Flood El.", "BFE", "Design flood stage", "FEMA flood elevation (ft)"].map(flood),
    ...["Hatch Size", "Access opening", "Bilco hatch (in)", "Grate size"].map(hatch),
    ...["wall_diameter", "Barrel_Bore", "Durchmesser", "NW"].map(size),
    ...["Weight (lb)", "Tank weight", "Empty Weight", "Catalog wt"].map(weight),
    ...["Inside Depth", "Clear depth", "Internal depth (ft)", "Depth"].map(inside),
    ...['48" HDPE manhole', "Sanitary manhole, fiberglass", "Existing brick manhole", "30 in Nyloplast basin"].map(
      plastic
    ),
    ["Dia|Depth|Werkstoff // 48|6|PVC", { ...US, wall: 6 }, 1.173, 0],
    ["Type|Material|Size|Ground Elev|Invert|Min Cover (ft) // Pipe|HDPE|48|102|92|1.5", PIPE, 1.889, 0.567],
    ["Dia|Rim|Invert|Boring ground elev|Depth to groundwater // 48|100|88|106|6", US, 1.768, 0.931],
    ["Dia|Rim|Invert|Existing grade|DTW // 48|100|88|106|6", US, 1.768, 0.931],
    ["Dia|Rim|Inv|Pipe Size|Cover (ft) // 60|100|88|24|9.75", { ...US, wall: 6 }, 1.825, 0.91],
    ["Dia|Rim|Inv|Depth of cover // 60|100|88|9.75", { ...US, wall: 6 }, 1.825, 0.91],
    ["Dia|Rim|Inv|Pipe Size|Cover (in) // 60|100|88|24|30", { ...US, wall: 6 }, 1.145, 0.91],
    ["Dia|Ground level|Chamber floor level|Chamber roof level // 1200|20|16|16.9", { ...SI, soil: 19 }, 1.786, 0.914],
    ["Dia|Ground level|Chamber floor level|Top of slab level // 1200|20|16|16.9", { ...SI, soil: 19 }, 1.786, 0.914],
    ["Dia|Manhole From GL|Manhole From IL // 1200|1.5|-3.5", SI, undefined, 0.884],
    ["Type|Diameter|Pipe wall|Grade level|Invert // pipe|48|5|100|95", PIPE, 5.279, 1.105],
    ["Dia|CL|IL|GWL (m) // 1500|48.5|44.5|0.5", SI, undefined, 0.915],
    ["Dia|Height|Depth // 48|6|30", { ...US, wall: 7, fill: 0 }, 1.225, 1.026],
    ["Type|Description|Size|Pipe wall|Cover // pipe|HDPE|48|3|2", PIPE, 1.309, 0.648],
    ["Type|Description|Size|Pipe wall|Cover // pipe|48 inch ADS N-12 WT|48|3|2", PIPE, 1.309, 0.648],
    ["Type|Material|Size|Ground|Invert // pipe|HDPE|48|100|92", PIPE, 1.301, 1.008],
    ["Type|Dia|Depth // Grate inlet|48|4.7", US, 1.166, 0.962],
    ["Description|Dia|Depth // Catch basin|48|4.7", US, 1.166, 0.962],
    ["Dia|Depth|Cone height|Neck diameter // 48|9|3|24", US, 1.122, 1.031],
    ["Dia|Depth|Extra weight // 1500|4|90", SI, 1.715, 0.815],
  ])("%s", (list, options, shown, truth) => {
    const row = last(list, options);
    expect(row.verdict).toMatch(/^(CHECK INPUT|NOT OK)$/);
    if (row.verdict === "CHECK INPUT" && shown) expect(row.FS).toBeCloseTo(shown, 3);
    expect(trueFactor(row)).toBeCloseTo(truth, 3);
  });

  test.each([
    ["Type|Material|Size|Ground|Invert|Pipe wall // pipe|HDPE|48|100|92|3", PIPE, 1.106],
    ["Dia|Depth|Cone height|Neck diameter|Top // 48|9|3|24|0", US, 1.031],
  ])("what was not said, once it is: %s", (list, options, FS) =>
    expect(last(list, options)).toMatchObject({ FS: expect.closeTo(FS, 3), verdict: "NOT OK" })
  );

  test("a Note names the column, both readings, the other FS and how to settle it", () =>
    expect(last(...floor("Floor")).note).toBe(
      '"Floor" is not read; as floor level, FS is 0.927; say which, as "column","Floor=floor level". NPCA method.'
    ));

  test.each([
    [floor("Floor"), { column: "Floor=ignore" }, "OK"],
    [floor("Floor"), { column: "Floor=floor level" }, "NOT OK"],
    [floor("Floor (ft)"), {}, "CHECK INPUT"],
    [inside("Inside Depth"), { column: "Inside Depth=depth" }, "OK"],
    [["Dia|CL|IL|GWL (m) // 1500|48.5|44.5|0.5 m", SI], {}, "OK"],
    [["Dia|CL|IL|GWL (m) // 1500|48.5|44.5|0.5", SI], { column: "GWL=groundwater level" }, "OK"],
    [["Type|Length|Width|Depth // Grate inlet|4|4|6", { ...US, wall: 6 }], { "top openings": "12" }, "OK"],
    [
      ["Dia|Rim|Invert|Boring ground elev|DTW // 48|100|88|106|6", US],
      { column: "Boring ground elev=boring level" },
      "NOT OK",
    ],
  ])("only the user's word closes one: %j %j", ([list, options], word, verdict) =>
    expect(last(list, { ...options, ...word }).verdict).toBe(verdict)
  );

  test("one that changes no verdict is not mentioned", () =>
    expect(last("Dia|Rim|Invert|Floor|Hatch size // 48|100|97|96.9|12", US)).toMatchObject({
      verdict: "OK",
      note: "NPCA method.",
    }));

  test("a case by names follows the same rule", () => {
    const pipe = (name) =>
      call(
        "CHECK_FS",
        "pipe",
        name,
        48,
        "pipe wall",
        5,
        "grade level",
        100,
        "invert",
        95,
        ...["water depth", 0, "soil", 120, "required FS", 1.25]
      );
    expect(pipe("diameter").message).toMatch(/as the bore, FS is 1.105/);
    expect(pipe("od")).toBeCloseTo(5.279, 3);
  });
});

describe("honest input is neither refused nor nagged", () => {
  const manhole = call("ROUND_FS", 48, 4 - 8 / 12, 8, 5, 8, 0, 0);

  test.each([
    "ID|Dia|Rim|Invert|Area (ac) // A|48|100|96|0.35",
    "ID|Dia|Rim|Invert|Drainage area (sq mi)|Volume (MG) // A|48|100|96|0.35|2",
    "ID|Dia|Depth|Flow (cfs)|Depth // A|48|4|2.5|0.4",
    "ID|Type|Dia|Depth|Casting|Type // A|MH|48|4|R-1642|B",
    "Node|Diameter|Rim|Invert|Pipe|Diameter // A|48|100|96|P-1|12",
    "Pipe|Diameter|Manhole|Diameter|Rim|Invert // P-1|12|A|48|100|96",
    ...["Type C", "B", "SEP", "1", "Std. 201"].map((type) => `ID|Type|Dia|Rim|Invert // A|${type}|48|100|96`),
    'ID|Description|Dia|Depth // A|MH with 24" PVC drop|48|4',
    "ID|Description|Dia|Depth // A|PVC lined concrete manhole|48|4",
    "ID|Dia|Depth|Lid material|Pipe material|Remarks // A|48|4|Steel|HDPE|Replaces brick manhole",
    "ID|Dia|Rim|Invert|Northing|Easting|HGL|Q (cfs)|Sheet|Station // A|48|100|96|5012.5|90.25|97|3.5|12|10+50",
  ])("%s", (list) =>
    expect(last(list, US)).toMatchObject({ FS: expect.closeTo(manhole, 9), verdict: "OK", note: "NPCA method." })
  );

  test("a yard drain is a structure", () =>
    expect(last("ID|Type|Dia|Rim|Invert|Top // A|Yard Drain|48|100|96|8", US).FS).toBeCloseTo(manhole, 9));

  test("a misspelt type is still refused", () =>
    expect(last("Type|Dia|Rim|Invert // pipee|48|100|96", US).note).toMatch(/^type is "pipee"/));

  test("a tank's plain names", () =>
    expect(last("Type|Diameter|Length|Empty Weight|Fill // Horizontal tank|96|30|3500|7.5", US).FS).toBe(
      call(
        "CHECK_FS",
        "horizontal tank",
        "outside diameter",
        96,
        "outside length",
        30,
        "structure weight",
        3500,
        "fill",
        7.5,
        "water depth",
        0
      )
    ));

  const pipe = call(
    "CHECK_FS",
    "pipe",
    "inside diameter",
    48,
    "pipe wall",
    3,
    "material",
    "HDPE",
    "cover",
    6,
    ...["water depth", 0, "soil", 120, "required FS", 1.25]
  );
  test.each([
    "Pipe ID|Size|Material|Wall thickness|Min. Cover // P-1|48|HDPE|3|6",
    "Type|Outside diameter|Inside diameter|Material|Pipe wall|Cover // pipe||48|HDPE|3|6",
  ])("%s", (list) => expect(last(list, PIPE)).toMatchObject({ FS: pipe, verdict: "OK" }));

  test("a heading that says that it is an elevation is believed", () =>
    expect(last("Dia|Rim|Invert|GW El. // 48|45|30|12", US)).toMatchObject({ FS: "No uplift", verdict: "OK" }));

  test("lift stations are named by Station, and chainages name nothing", () =>
    expect(["Elm Street LS", "10+50"].map((name) => last(`Dia|Station|Depth // 48|${name}|4`, US).id)).toEqual([
      "Elm Street LS",
      "",
    ]));
});

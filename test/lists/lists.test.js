/** Real lists: each way in which one gave a wrong OK, and that an honest one draws no doubt. */
const { call } = require("../support/bundle");
const { checked } = require("../support/lists");

const SHELL = { top: 8, wall: 7, bottom: 8 };
const USUAL = { ...SHELL, fill: 0, "water depth": 0 };

/** The last row's result. Rows are parted by //. */
const last = (list, options) => checked(list.split("//"), { ...USUAL, ...options }).at(-1);
const roundFS = (diameter, height, { top = 8, wall = 7, fill = 0, water = 0 } = {}) =>
  call("ROUND_FS", diameter, height, top, wall, 8, fill, water);

describe("a doubt withholds an OK, keeps the FS, and says how to confirm the input", () => {
  test.each([
    ["ID|Dia|Height|Top // MH|72|20|104.5", {}, 1.257, /write it in inches or mm/],
    ["ID|Dia|Height|Top (ft)|Bottom (ft) // A|96|8|9.5|1.5", {}, 1.633, /write it in inches or mm/],
    ["ID|Dia|Height|Cover // MH|72|20|24", {}, 1.406, /name it fill/],
    ["ID|Dia (mm)|Height (m)|Wall // A|1800|4|115", {}, 2.283, /beside metric headings/],
    ["ID|Dia|Height|Length|Width // MH|72|20|2|2", {}, 1.505, /both a diameter and a length/],
    [
      "Type|Volume|Weight|Base|Barrel|Depth|Buoyant soil|Phi // station|565.5|1500|72|72|20|57.6|30",
      {},
      1.937,
      /no flange/,
    ],
  ])("%s", (list, options, FS, note) =>
    expect(last(list, options)).toMatchObject({
      FS: expect.closeTo(FS, 3),
      verdict: "CHECK INPUT",
      note: expect.stringMatching(note),
    })
  );

  const DRY = { "water depth": 10 };
  test.each([
    [
      "Type|od|Weight|Cover // pipe|500|14.4|1",
      { units: "SI", soil: 19, "required FS": 4, top: 200, wall: 200, bottom: 200 },
      /if that is in kg/,
    ],
    ["Dia_mm|Wall_mm|Height // 1800|200|4", {}, /height is 4, read in ft beside metric/],
    ["ID|Dia|Wall|Height // |mm|mm| // A|1800|200|4", {}, /height is 4, read in ft beside metric/],
    ["Dia (mm)|Wall (mm) // 1800|200", { height: 4 }, /height is 4, read in ft beside metric/],
    [
      "Dia|Rim (m)|Invert (m)|GWL // 4 ft|31|27|30",
      { top: "8 in", "required FS": 1.8 },
      /groundwater level is 30, read in ft/,
    ],
    ["Dia|Rim (m)|Depth (ft)|GWL // 48|31|12|30", { "required FS": 1.8 }, /beside a rim in m/],
    ["ID|Type|Dia|Height|Length|Width // A|MH|72|20|2|2", {}, /both a diameter and a length/],
    ["ID|MH_DIA|Depth|L|W // A|72|20|2|2", {}, /both a diameter and a length/],
    ["ID|Dia|Height|GWT // A|48|10|3", DRY, /"GWT" may be a depth or a level/],
    ["ID|Dia|Height|GW reading March // A|48|10|3", DRY, /"GW reading March" is not read/],
    ["ID|Dia|Height|Groundwater // A|48|10|EL. 102", DRY, /may be a depth or a level/],
    ["Dia (mm)|Height|Easting (m) // 1800|4|5120", {}, /beside metric headings/],
    ["ID|Dia|Height|W/T // A|48|10|3", DRY, /may be a depth or a level/],
    ["ID|Dia|Height|DTW // A|72|20|999", {}, /as a mark for not known/],
    ["ID|Dia|Height|GW depth|SHWT depth // A|72|20|10|1", {}, /"SHWT depth" differs from "GW depth"/],
    ["ID|Dia|Rim|Invert|GWL // A|72|12|-8|9 // B|72|12|-8|0", {}, /as a blank/],
    ["ID|Dia|Height|WT // A|72|20|5", { wall: 12 }, /as (wall|structure weight), FS is/],
    ["ID|Dia|Measure down // A|72|20", { height: 4 }, /as height, FS is 0.824/],
    ["ID|Height|MH_WIDTH // A|10|96", { diameter: 48 }, /as (diameter|size)( in ft)?, FS is 0.788/],
    ["ID|Shape|Height|Width // A|Circular|10|8", { diameter: 48 }, /as (diameter|size)( in ft)?, FS is 0.788/],
    ["ID|Dia|Height|Construction // A|48|10|HDPE", {}, /as material, FS is 0.000/],
    ["ID|Description|Height // A|Cylindrical Structure 96 dia 18 frame|10", { diameter: 48 }, /type speaks of 96 dia/],
    ['ID|Type|Height // A|96" MH with 24" cover|10', { diameter: 48 }, /type speaks of 96"/],
    ['ID|Size|Length|Width|Height // A|72" dia|2|2|20', {}, /both a diameter and a length/],
    ["ID|Size|Dia|Height // A|10'x10'|24|20", {}, /both a diameter and a length/],
    ["ID|Dia|Height|Structure weight // A|48|10|3 tons", {}, /"Structure weight" is not used/],
    ["ID|Dia|Height|Backfilled // A|48|10|Not yet", {}, /"Backfilled" is not used/],
    ["Dia|Top|Invert|Depth // 96|30|22|8", {}, /as rim, FS is 0.855/],
    ["Dia|Rim|Invert|Bottom // 72|50|40|8 // 72|50|40|39.5", {}, /as floor level, FS is 0.920/],
    ['Dia|Rim|Inv In|Inv Out (18" RCP) // 60|100|96|80', {}, /as invert, FS is 0.925/],
    ["Dia|Rim|Inv In|Inv Out // 60|100|96|TBD", {}, /"Inv Out" may be lower/],
    [
      "MH Ref|Dia (mm)|CL|IL // S1|1200|30|26",
      { top: "150 mm", wall: "150 mm", bottom: "150 mm" },
      /beside metric sizes/,
    ],
    [
      "Size|Wall|Depth // 48|7|6 // DN1200|200 mm|6",
      { top: "0.2 m", bottom: "0.2 m", "required FS": 1.3 },
      /depth is 6, read in ft beside metric sizes/,
    ],
    ["ID|Dia|Height|Water level // A|48|10|101", DRY, /"Water level" is not read/],
    ["ID|Dia|Height|GW Elev // A|48|10|101", DRY, /"GW Elev" is not used, as rim is missing/],
    ["ID|Dia|Height|DTW // A|48|10|~2", DRY, /"DTW" is not used/],
    ["ID|Dia|Height|DTW // A|48|10|at surface", DRY, /"DTW" is not used/],
    ["ID|Dia|Height|Thickness // A|72|20|5", { wall: 12 }, /as (wall|structure weight), FS is/],
    ["ID|Height|Riser dia // A|10|96", { diameter: 48 }, /as (diameter|size)( in ft)?, FS is 0.788/],
    ["ID|Height|Size // A|10|8x8x10", { diameter: 48, type: "round" }, /"Size" is not used/],
    ["ID|Dia|Depth to soffit // A|72|20", { height: 4 }, /as height, FS is 0.824/],
    ["I.D.|Height // 96|10", { diameter: 48 }, /as (diameter|size)( in ft)?, FS is 0.788/],
    ["ID|Dia|Height|Tank weight // A|48|10|2000", {}, /as structure weight, FS is 0.135/],
    ["MH|Dia|Rim|Invert|Depth // A|48|104|96|30", {}, /"Depth" differs from "Invert"/],
    ["MH|Dia|Rim|Invert|DTW|GW Elev // A|72|104|84|15|104", {}, /"GW Elev" differs from "DTW"/],
    ["MH|Rim|Invert|Size|Slope // A|104|84|18|0.005", {}, /as the pipe's/],
    ["MH|Dia|Rim|Invert|Grade // A|72|9|-8|0.5", {}, /as a slope or a class/],
    ["ID|Dia|Height // A|48|10 // Bauwerk|Tiefe|Weite // B|20|6", {}, /Row 3 of the table looks like another header/],
  ])("%s %j", (list, options, note) => {
    const row = last(list, options);
    expect(row).toMatchObject({ verdict: "CHECK INPUT", note: expect.stringMatching(note) });
    expect(row.FS === "No uplift" || row.FS >= row.required).toBe(true);
  });

  test.each([
    ['ID|Dia|Height|Top // MH|72|20|104.5"', {}],
    ["ID|Dia|Height|Top (in) // MH|72|20|104.5", {}],
    ["ID|Dia|Height|Fill // MH|72|20|24", {}],
    ["ID|Dia|Height|Cover (ft) // MH|72|20|24", {}],
    ["ID|Dia|Height|Cover // MH|72|20|24", { column: "Cover=fill" }],
    ["Dia_mm|Wall_mm|Height // 1800|200|4", { units: "US" }],
    ["Dia_mm|Wall_mm|Height // 1800|200|4 ft", {}],
    ["ID|Type|Dia|Height|Length|Width // MH|box|72|20|2|2", {}],
    ["ID|Dia|Height|GWT // A|48|10|3", { column: "GWT=water depth" }],
    ["ID|Dia|Height|GWT // A|48|10|3", { column: "GWT=ignore" }],
    ["MH|Rim|Invert|Structure dia|Slope // A|104|84|18|0.005", {}],
  ])("confirmed: %s %j", (list, options) => expect(last(list, options).verdict).toBe("OK"));

  test("it leaves a NOT OK as it is", () => expect(last("ID|Dia|Height|GWT // A|72|20|3").verdict).toBe("NOT OK"));
});

test.each([
  ["ID|Dia|Height|Depth to groundwater // MH|72|20|1", { "water depth": 10 }, 0.865],
  ["ID|Dia|Height|Wall thk // MH|72|20|5", { wall: 12 }, 0.666],
  ["I.D. (in)|Height // 96|10", { diameter: 48 }, 0.788],
  ['Size|Height // 96"|10', { diameter: 48 }, 0.788],
  ["ID|OD|Height // A|110|10", { diameter: 48 }, 0.788],
  ["ID|Dia|Height // A|Ø96|10", { size: '48" dia' }, 0.788],
  ["ID|Dia|Depth // A|72|20", { height: 4 }, roundFS(72, 20 - 8 / 12)],
  ["ID|Dia|Rim|Invert // A|72|120|100", { height: 4 }, roundFS(72, 20 - 8 / 12)],
  ["ID|Dia|Height // A|72|20", { depth: 4 }, 0.824],
  ["ID|Dia|Rim|Invert|GWL // A|72|120|100|119", { "water depth": 15 }, roundFS(72, 20 - 8 / 12, { water: 1 })],
  ["ID|Type|Dia|Height // A|Junction box|72|20", { length: 2, width: 2 }, 0.824],
  ['ID|Type|Height // A|96" MH|10', { diameter: 48 }, 0.788],
  ["ID|Type|Height // A|8' Dia Manhole|10", { diameter: 48 }, 0.788],
  ["ID|Type|Height // A|10x10 Vault|20", { diameter: 48 }, call("BOX_FS", 10, 10, 20, 8, 7, 8, 0, 0)],
  ["ID|Diametre|Height // A|96|10", {}, 0.788],
  ["ID|Dia|Height|MATERIAL_CD // A|48|10|HDPE", {}, 0],
  ["ID|Dia|Height|Wall thk // A|72|20|0", {}, 0.824],
  ["ID|Dia|Rim|Inv In|Outlet Elev // A|72|120|115|100", {}, roundFS(72, 20 - 8 / 12)],
  ["ID|Dia|Rim|Inv In|BOS // A|72|120|115|100", {}, roundFS(72, 20 - 8 / 12)],
  ["ID|Dia|Height|GWL (mbgl) // A|72|20|0.3048", { "water depth": 10 }, 0.865],
  ["ID|Dia|Height|Depth to SHWT (in. below grade) // A|72|20|12", { "water depth": 10 }, 0.865],
  ["ID|Dia|Height|Material // A|48|10|HDPE", {}, 0],
  ["ID|Type|Dia|Height // A|Fiberglass wet well|48|10", {}, 0],
  ["ID|Dia|Height|Material // A|48|10|Unknown", { material: "HDPE" }, 0],
  ["ID|Shape|Dia|Height|Length|Width // A|Circular Structure|72|20|2|2", {}, 0.824],
  ["ID|Dia|Height // A|48|10 // // Structure|Depth|Size // B|20|72", {}, roundFS(72, 20 - 8 / 12)],
  ["ID|Dia|Rim|Inv In|Inv Out // A|72|120|115|100", {}, roundFS(72, 20 - 8 / 12)],
  ["ID|Dia|Rim|Inv Out|Sump Elev // A|72|120|102|100", {}, roundFS(72, 20 - 8 / 12)],
  ["ID|Dia|Rim|Invert|GWL // A|72|120|100|0", {}, roundFS(72, 20 - 8 / 12)],
  ["ID|Dia|Height|Water depth // A|72|20|-9999", {}, 0.824],
])("%s %j fails, by the row's own value", (list, options, FS) =>
  expect(last(list, options)).toMatchObject({ FS: expect.closeTo(FS, 3), verdict: "NOT OK" })
);

test.each([
  ["||OUTLET PIPE // ID|Height|Dia // A|20|18", {}, /^diameter is missing; give it a column/],
  [
    "Label|Start Node|Stop Node|Diameter|Length // C-1|MH-1|MH-2|24|300",
    { height: 6, width: 4 },
    /^pipe wall, .* are missing/,
  ],
  ["Label|Conduit Type|Diameter // C-1|Circle|24", { height: 6 }, /^pipe wall, .* are missing/],
  ["ID|Type|From|To|Diameter // C-1|Circular|MH-1|MH-2|24", { height: 6 }, /^weight, .* are missing/],
  ["Pipe ID|Dia|US Invert|DS Invert // C-1|24|90|89", { height: 6 }, /^pipe wall, .* are missing/],
  ["FACILITYID|DIAMETER|FROMMH|TOMH // C-1|24|MH-1|MH-2", { depth: 6 }, /^pipe wall, .* are missing/],
  ["Label|Dia|Height|Size // V-1|48|10| // V-2|||10x10x12", {}, /^size is "10x10x12", which is more than a plan/],
  ["ID|Size|Depth // A|24x24|5", {}, /ambiguous; write its unit/],
  ["ID|Size|Depth // A|1000|5", {}, /ambiguous; write its unit/],
  ...[-99, -9999, "-99", "NaN", "Unknown", "(N/A)", "<Null>", "TBD"].map((rim) => [
    `ID|Dia|Rim|Invert // A|48|${rim}|90`,
    {},
    /^rim is .*not known/,
  ]),
  ["ID|Dia|Rim|Invert // A|48|0|90", {}, /^rim is 0, far from the other levels/],
  ["ID|Dia|Rim|Invert // A|48|104|0", {}, /^invert is 0, far from the other levels/],
  ["ID|Dia|Rim|Invert // A|48||90", {}, /^rim is blank/],
  ["ID|Dia|Rim|Invert // A|48|90|90", {}, /must be below the rim/],
  ["ID|Dia|Rim|Invert // A|48|90|95", { height: 4 }, /must be below the rim/],
  ["ID|Dia|Rim|Inv In|Inv Out // A|48|104|100|90.2 (S)", {}, /^invert is "90.2 \(S\)"/],
  ["ID|Dia|Rim|Invert|SHWT // A|48|9|1|4", {}, /^"SHWT" may be a depth or a level/],
  [
    "ID|Dia|Rim|Invert|Sump // A|48|9|3|2",
    {},
    /^"Sump" may be a depth or a level; head it "sump depth" or "floor level"/,
  ],
  ["ID|Dia|Rim|Invert|Backfilled // A|48|9|3|not yet", {}, /^backfilled is "not yet"/],
  ["ID|Dia|Rim|Invert|Grade level|Fill // A|48|100|90|102|1", {}, /grade level less rim is 2 ft/],
  ["ID|Dia|Elevation // A|48|100", {}, /^height \(or rim and invert, or depth\) is missing.*rename "Elevation"/],
  ["ID|Dia|Height // A|48|10", { "water depth": undefined }, /^water depth \(or groundwater level\) is missing/],
  ["ID|Dia|Height|Rim // A|||TBD", { diameter: 48, height: 4 }, /nothing of its own/],
  ["ID|Dia|Height // A|48|10", { "required FS": 1.2, "design code": "ASCE 7" }, /both give the criterion/],
])("%s %j is refused", (list, options, note) =>
  expect(last(list, options)).toMatchObject({
    FS: expect.stringMatching(/^#VALUE!/),
    verdict: "CHECK INPUT",
    note: expect.stringMatching(note),
  })
);

test.each([
  ...["Headwall", "Concrete headwall", "OUTFALL", "Cleanout", "C.O.", "Null Structure", "Flared End Section"].map(
    (type) => [`ID|Type|Dia|Depth // A|${type}|48|5`, type]
  ),
  ["ID|Description|Dia|Depth // A|Concrete Rectangular Headwall|48|5", "Headwall"],
  ["ID|Feature_Type|Dia|Depth // A|Cleanout|48|5", "Cleanout"],
  ["Label|Conduit Type|Diameter // C-1|Box|24", "not round"],
  ["ID|Dia|Height|Not checked // A|48|10|It has no shape.", "It has no shape."],
  ["Dia|Height|Masse // 48|10| // ||10x10x12", "Nothing in this row"],
])("%s is not checked", (list, reason) =>
  expect(last(list)).toMatchObject({ FS: "", verdict: "NOT CHECKED", note: expect.stringContaining(reason) })
);

test("a lower invert on a line of its own counts", () => {
  const rows = ["ID|Dia|Rim|Invert", "MH-0|60|100|96", "MH-1|60|100|96", "|||97", "|||80", "MH-2|60|100|96", "|||97"];
  expect(checked(rows, USUAL).flatMap(({ id, verdict }) => (/^MH/.test(id) ? verdict : []))).toEqual([
    "OK",
    "NOT OK",
    "OK",
  ]);
});

test("rows of figures above the first header are not passed over in silence", () =>
  expect(
    checked(["Job|1234", "Bauwerk|Weite|Tiefe|Wand", "S1|48|10|5", "ID|Dia|Height", "A|48|10"], USUAL).map(
      ({ verdict }) => verdict
    )
  ).toEqual(["", "", "NOT CHECKED", "Verdict", "OK"]));

test("with no header it says what one needs", () =>
  expect(checked(["Bauwerk|Tiefe", "S1|3"])[0].id).toMatch(/no header row.*rim and invert.*"column","Tiefe=/));

describe("a structure's bare Weight is not read, and the row says how to have it read", () => {
  const HINT = /If "Weight \(lb\)" is the maker's weight, head it "structure weight"\.$/;
  const TANKS = "ID|Outside length|Outside width|Outside height|Weight (lb) // A|9|5|5.5|9000 // B|9|5|5.5|9100";
  const SITE = { fill: 1.5, "water depth": "top" };
  const rowsOf = (list, options) => checked(list.split("//"), options).slice(1);

  test("in place of its thicknesses", () =>
    expect(rowsOf(TANKS, SITE).map(({ note }) => note)).toEqual(Array(2).fill(expect.stringMatching(HINT))));

  test("beside them", () => expect(rowsOf(TANKS, { ...SHELL, ...SITE })[0].note).toMatch(/Not used: Weight \(lb\)\.$/));

  test("which then gives the maker's figure", () =>
    expect(rowsOf(TANKS.replace("Weight", "Structure weight"), SITE)[0].FS).toBeCloseTo(1.107226, 6));

  test("but not where the cell is blank, or the row is a pipe's", () => {
    const list = "Type|Dia|Height|od|Weight (lb/ft)|Cover // round|48|10||| // pipe|||30|100|3";
    const notes = rowsOf(list, { ...USUAL, soil: 120, "required FS": 1.1 }).map(({ note }) => note);
    expect(notes).toEqual(["NPCA method.", "ACPA method; net per unit length."]);
  });
});

test("a tank with a length and a diameter lies on its side, whichever column calls it a tank", () => {
  const sizes = "Outside diameter|Outside length|Structure weight";
  const { FS } = last(`Type|${sizes} // horizontal tank|60|10|900`, { fill: 2 });
  expect(FS).toEqual(expect.any(Number));
  for (const words of ["Cistern|", "Structure|Septic tank"])
    expect(last(`Type|Structure type|${sizes} // ${words}|60|10|900`, { fill: 2 }).FS).toBe(FS);
});

test("a type word says that it is a structure, and its sizes give the shape", () => {
  const header = "ID|Type|Size|Outside diameter|Outside length|Structure weight|Depth";
  const rows = [
    "1|MH|48|||| 10",
    "2|CB|4'x3'||||10",
    "3|Wet well|DN1200||||10",
    "4|Vault|1200x900 mm||||10",
    "5|Septic tank||60|10|900|",
  ];
  const height = 10 - 8 / 12;
  expect(
    checked([header, ...rows], USUAL)
      .slice(1)
      .map(({ FS }) => FS)
  ).toEqual(
    [
      roundFS(48, height),
      call("BOX_FS", 4, 3, height, 8, 7, 8, 0, 0),
      roundFS("1200 mm", height),
      call("BOX_FS", "1200 mm", "900 mm", height, 8, 7, 8, 0, 0),
      call(
        "CHECK_FS",
        "horizontal tank",
        "outside diameter",
        60,
        "outside length",
        10,
        "structure weight",
        900,
        "fill",
        0,
        "water depth",
        0
      ),
    ].map((FS) => expect.closeTo(FS, 9))
  );
});

test("a list of conduits is checked as pipes, by their bore and at their higher end", () => {
  const list =
    "Label|Start Node|Stop Node|Diameter (in)|Invert (Start)|Invert (Stop)|Ground // C-1|MH-1|MH-2|48|94|92|100";
  expect(last(list, { "pipe wall": 5, soil: 120, "required FS": 1.25 }).FS).toBeCloseTo(
    call(
      "CHECK_FS",
      "pipe",
      "inside diameter",
      48,
      "pipe wall",
      5,
      "cover",
      6 - 53 / 12,
      "soil",
      120,
      "required FS",
      1.25,
      "water depth",
      0
    ),
    9
  );
});

test("where blanks arrive as 0, a level of 0 is a blank", () => {
  const lines = ["ID|Dia|Height|Rim|Inv In|Inv Out|GWL", "A|48|0|12|0|5|0", "0|0|0|0|0|0|0"];
  expect(checked(lines, USUAL)[1].FS).toBeCloseTo(roundFS(48, 7 - 8 / 12), 9);
});

test("where a row states a quantity twice, the basic name gives the FS, and an OK must survive the other", () =>
  expect(last("ID|Dia|Size|Height|Depth // A|48|96|10|30")).toMatchObject({
    FS: roundFS(48, 10),
    verdict: "CHECK INPUT",
    note: expect.stringMatching(/"Size" differs from "Dia".*"Depth" differs from "Height"/),
  }));

test("the header's note says how each column was read", () =>
  expect(checked(["Asset_ID|Rim_Elev_m|IL|Diameter|Size|Owner", "A|31|28|1200||City"], { units: "SI" })[0].note).toBe(
    "Note (Asset_ID = id, Rim_Elev_m = rim level (m), IL = invert level (m), Diameter = inside diameter (mm), Size (mm); ignored columns: Owner)"
  ));

test("an import note goes into the row's", () =>
  expect(last("ID|Dia|Height|Import note // A|48|10|Its sump was above an invert.").note).toBe(
    "NPCA method. Its sump was above an invert."
  ));

describe("an honest list draws no doubt and no remark", () => {
  const SI = { units: "SI", top: 200, wall: 200, bottom: 200 };
  test.each([
    [
      "OBJECTID|Feature_Type|Asset_ID|Rim_Elev_m|Bottom_Elev_m|Constr_Year|Diameter_mm // 7|Offset Sump|D1|7.1|5.2|1987|1050",
      SI,
    ],
    [
      "ID|Label|Elevation (Ground) (m)|Elevation (Rim) (m)|Elevation (Invert) (m)|Depth (Out) (m)|Depth (Flooding) (m)|Hydraulic Grade Line (In) (m) // 196|196|2.8|2.8|0|0.2|0|1.4",
      { ...SI, diameter: 1200 },
    ],
    [
      "MH Ref|CL (m)|IL (m)|Depth (m)|Chamber size (mm)|Pipe dia (mm)|Cover size|Cover type // S1|31.5|29.25|2.25|1200|300|600x600|D400",
      SI,
    ],
    ["Dia (mm)|Height (m)|Wall (mm) // 1200|3|200", {}],
    ["Dia (mm)|Height (m)|Wall (in)|Fill // 1200|3|8|1", {}],
    [
      "Structure|Station|Offset|Rim|Inv In|Inv Out|Size|Pipe size|Slope|Casting // MH-1|10+50|12 L|104.5|96.1|96|48|12|0.005|R-1642",
      {},
    ],
    ["MH|Dia|Rim|Invert // A|48|0|-9", {}],
    ["MH|Dia|Rim|Invert|GWL // A|48|8|-2|0", {}],
    ["MH|Dia|Rim|Invert|Depth // A|48|104.5|96|8.5", {}],
    ["MH|Dia|Rim|Invert|DTW|GW Elev // A|48|104.5|96|2|102.5", {}],
    ["MH|Dia|Rim|Grade|Invert // A|48|104.5|104|98", {}],
    ["MH|Dia|Rim|Invert|Material // A|48|104.5|96|Precast", {}],
    ["ID|Dia|Height|Water depth|GW reading March // A|48|10|2|3", {}],
    ["ID|Dia|Height|High water level|Pump depth // A|48|10|96|8", {}],
    ["ID|Dia|Height|Thickness|Riser height // A|48|10|8|2", {}],
    ["ID|Description|Dia|Depth // A|Drains to outfall|48|6", {}],
    ['ID|Description|Depth // A|MH with 24" PVC drop|6', { diameter: 48 }],
    ["ID|Type|Dia|Depth|Construction // A|Type 2 MH|48|6|Precast", {}],
    ["Dia|Rim|Invert|Top|Bottom // 48|12|5|12|8", {}],
    ["Dia|Rim|Inv In|Inv Out|Invert drop // 48|104|96.1|96|0.1", {}],
    ["Dia|Height|Base length|Base width // 48|6|0|0", { extension: 6 }],
    ["Dia|Height // 48|6", { top: "200 mm", wall: "150 mm" }],
    ["ID|Dia|Height|Cover // A|48|10|6", {}],
    ["ID|Dia|Height|Bottom // A|120|20|84", {}],
    ["ID|Dia|Height|From|To // A|30|10|MH-1|MH-2", {}],
    [";;Name|Elevation|MaxDepth|InitDepth|SurDepth|Aponded // J1|100|8|0|0|0", { diameter: 48 }],
  ])("%s", (list, options) =>
    expect(last(list, options)).toMatchObject({ verdict: expect.stringMatching(/^(NOT )?OK$/), note: "NPCA method." })
  );
});

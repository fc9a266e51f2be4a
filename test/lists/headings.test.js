/** What a heading is taken to mean, in the forms that offices, CAD and GIS give it. */
const { columnReadings, openList } = require("../../src/lists");
const { tableOf } = require("../support/lists");

/** Such as "rim (m)", with the unit only where the heading states it. */
function readings(lines, options = []) {
  const list = openList(tableOf(lines), options);
  list.rows();
  return columnReadings(list, 0).map(({ column, inputs: [input], unit }) => {
    if (column.role === "unclear") return column.choices.map(({ name }) => name).join(" or ");
    return input ? `${input.name}${column.unit ? ` (${unit})` : ""}` : "ignored";
  });
}

const MEANINGS = {
  id: "Label; Structure Name; Str #; STRUCTURE NO.; MH Ref; Node; Asset_ID; FACILITYID; M.H. No; MH#; Pit Number",
  rim: "Rim; elevRim; RIM_ELEV; Z_Rim; Cover Level; CL; C.L.; Top of Grate; T/G; RIMELEV; RIM_ELEVAT; Rim/Grate El.; Top of MH; Lid Level",
  "rim (m)": "Rim_Elev_m; CL (m AOD); Rim [m]; Cover level in metres",
  "rim (ft)": "Elevation (Rim) (US Survey Ft); Rim Elev. (ft NAVD88); Rim ft",
  "grade level": "Ground Elev; Finished Grade; FG; Surface Level",
  invert:
    "Invert; INV_ELEVATION; IL; Inv In; Invert In; Invert (In); Inv Out; Inv. In (N); INV IN 1; I.E.; Flowline; Pipe Inv Out",
  "invert (m)": "Elevation (Invert) (m); Invert_Level_mAOD; Invert In (m)",
  "floor level": "elevSump; Z_Sump; Sump Elevation; Floor Elev; SUMPELEV",
  "floor level (m)": "Bottom_Elev_m",
  depth: "Depth; MaxDepth; Manhole_Depth; Depth to Invert; Rim to Invert; Total Depth",
  "depth (ft)": "Depth (Structure) (ft); Depth in feet; DEPTH_FT",
  height: "Ht; Inside Ht; Clear Height; Height, inside",
  "outside height": "Overall Height; Ext. Ht",
  size: "Size; Manhole_Size; Inside Dimensions; Size (LxW)",
  diameter: "MH_DIA; MHDIA; Inner Diameter; Int. Dia; Ø; Nominal Diameter; Chamber Dia",
  "diameter (in)": 'I.D. (in); MH ID (in); DIAM_IN; Dia (")',
  "diameter (mm)": "DN; ID (mm); Ø (mm); Diameter_mm",
  "outside diameter": "Outer Dia; Ext Dia",
  wall: "Wall thk; Wall Thickness; Thickness (Wall); WALL_THICK; Wall t",
  "wall (mm)": "WallThk_mm; Wall (mm) thickness",
  top: "Top thk; Roof Slab; Cover slab",
  bottom: "Base thk; Floor Thickness; Btm Slab",
  fill: "Depth of Cover; Earth Cover",
  "water depth": "Depth to groundwater; DTW; Depth to GW; Depth to Water Table; GWT Depth; GW BGS; Est. GW depth",
  "water depth (ft)": "GW (ft bgs)",
  "groundwater level": "GW Elev; GWL; G.W.L.; Water Table Elev; SHWT El.; Design GWL; W.T. Elev",
  "water depth or groundwater level": "GWT; SHWT; Groundwater; Ground Water; Seasonal High Water Table",
  material: "Material; Matl; MH Material; Wall Mat",
  type: "Feature_Type; Structure Type; Shape; MH_TYPE",
  "structure weight": "Structure Wt",
  soil: "Soil Unit Wt",
  "required FS": "Target FOS; FS Req",
  ignored:
    "Depth (Out) (m); Depth (Flooding) (m); Flow Depth; InitDepth; Depth to rock; Depth of water; Wet well water depth; " +
    "Max GW depth; Hydraulic Grade Line (In) (m); Pipe Dia; Outlet Size; Cover Size; Grate Length; Pipe Material; " +
    "Tank weight; Tank contents; Manhole extension; Area (ha); Length (Scaled) (ft); Zone; Northing; FOS",
};

test.each(Object.entries(MEANINGS))("%s", (meaning, headings) => {
  const read = headings.split("; ").map((heading) => {
    const sample = /^id|material|type/.test(meaning) ? "A1" : 48;
    return [
      heading,
      readings(
        [
          [heading, "Outside length", "Outside width"],
          [sample, 4, 4],
        ],
        [["type", /diameter/.test(meaning) ? "round" : "box"]]
      )[0],
    ];
  });
  expect(read.filter(([, one]) => one !== meaning)).toEqual([]);
});

test.each([
  [
    "merged labels",
    [
      "Structure | Elevations (m) | | | Inside | Thickness (mm) | | | ",
      "No. | Top | Inv In | Inv Out | Dia | Top | Wall | Bottom | Fill",
    ],
    "id, rim (m), invert (m), invert (m), diameter, top (mm), wall (mm), bottom (mm), fill",
  ],
  [
    "names above, and their parts below",
    ["ID | Rim | Invert | | Size", " | | In | Out | "],
    "id, rim, invert, invert, size",
  ],
  [
    "names broken over two rows",
    ["MH | Rim | Invert | Inside | Water", "No. | Elev | Elev | Dia | Depth"],
    "id, rim, invert, diameter, water depth",
  ],
  [
    "outside sizes",
    [" | Outside dimensions | | | ", "ID | Length | Width | Height | Wall"],
    "id, outside length, outside width, outside height, wall",
  ],
  [
    "a pipe's columns",
    [" | | | OUTLET PIPE | | | ", "ID | Dia | Rim | Dia | Material | Invert | Depth"],
    "id, diameter, rim, ignored, ignored, invert, depth",
  ],
  ["a grate's columns", [" | Frame & grate | | ", "ID | Length | Width | Height"], "id, ignored, ignored, height"],
  ["a label in the first column", ["Incoming pipe | | ", "Dia | Height | ID"], "ignored, height, id"],
  ["a title that is no label", [" | Storm pipe and manhole schedule", "ID | Dia | Height"], "id, diameter, height"],
  [
    "a label that adds nothing",
    [" | Manhole data | | Materials", "ID | Dia | Height | Concrete"],
    "id, diameter, height, concrete",
  ],
  [
    "a row of units with datums",
    ["MH | Dia | Rim | Invert | GWT", " | mm | m AOD | m AOD | m bgl"],
    "id, diameter (mm), rim (m), invert (m), water depth (m)",
  ],
  [
    "three rows",
    [" | Levels | | ", "MH | Rim | Invert | Dia", " | (m) | (m) | (mm)"],
    "id, rim (m), invert (m), diameter (mm)",
  ],
  ["the depths of the flow", ["ID | Dia | Height | Depth In | Depth Out"], "id, diameter, height, ignored, ignored"],
  ["the ground as it was", ["ID | Dia | Existing ground | Rim | Invert"], "id, diameter, ignored, rim, invert"],
  ["the best of several IDs", ["OBJECTID | No. | Asset_ID | Dia | Depth"], "ignored, ignored, id, diameter, depth"],
])("%s", (_, header, expected) => {
  const figures = expected.split(", ").map((meaning) => (meaning.startsWith("rim") ? 31 : 25));
  expect(readings([...header, figures]).join(", ")).toBe(expected);
});

test.each([
  ["ID | I.D. | Height", "A | 96 | 10", "id, diameter, height"],
  ["Mark | I.D. | Height", "A | 1200 | 10", "id, diameter, height"],
  ["Label | ID | Height", "A | 196 | 10", "ignored, id, height"],
  ["Rim | Invert | SHWT", "104.5 | 90 | 102", "rim, invert, groundwater level"],
  ["Rim | Invert | SHWT", "104.5 | 90 | 2.5", "rim, invert, water depth"],
  ["Rim | Invert | SHWT", "9 | 1 | 4", "rim, invert, water depth or groundwater level"],
  ["Rim | Invert | Sump", "104.5 | 90 | 2", "rim, invert, sump depth"],
  ["Rim | Invert | Sump", "104.5 | 90 | 88", "rim, invert, floor level"],
  ["Rim | Invert | Sump", "9 | 3 | 2", "rim, invert, sump depth or floor level"],
  ["Rim | Invert | Sump (in)", "9 | 3 | 2", "rim, invert, sump depth (in)"],
  ["Dia | Rim | Invert", "48 | 12 | 5", "diameter, rim, invert"],
  ["Dia | Rim | Invert", "48 | 104.5 | 12", "diameter, rim, depth or invert level"],
  ["Dia | Rim | Invert level", "48 | 104.5 | 12", "diameter, rim, invert"],
  ["Dia | Rim | Invert", "48 | 904.5 | 12", "diameter, rim, depth"],
  ["Dia | Height | Grade | Size", "48 | 9 | C40 | Type 2", "diameter, height, ignored, ignored"],
])("%s, holding %s", (header, row, expected) => expect(readings([header, row]).join(", ")).toBe(expected));

test("a column settles its reading as a whole", () => {
  const lines = ["Rim | Invert | GWT", "9 | 1 | 4", "80 | 70 | 76"];
  expect(readings(lines).at(-1)).toBe("groundwater level");
  expect(readings([...lines, "80 | 70 | 3"]).at(-1)).toBe("water depth or groundwater level");
});

test('the option "column" says what a heading means, in any language', () => {
  const columns = ["Bauwerk=id", "deckel = rim (m)", "#3=Inv (m)", "Weite=diameter", "Cover=ignore", "Walll=ignore"];
  expect(
    readings(
      ["Bauwerk | Deckel | Sohle | Weite (mm) | Cover | Walll", "S1 | 31 | 28 | 1200 | 24 | 1"],
      columns.map((one) => ["column", one])
    )
  ).toEqual(["id", "rim (m)", "invert (m)", "diameter (mm)", "ignored", "ignored"]);
});

test.each([
  ["Depth=rim", /no such heading/],
  ["Height=tallness", /"tallness" is not a meaning of a column/],
  ["Height", /must be such as "Top=rim \(m\)"/],
])('"column", "%s" is refused', (column, message) =>
  expect(() => readings(["ID | Dia | Height", "A | 48 | 10"], [["column", column]])).toThrow(message)
);
